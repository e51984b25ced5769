"""Checks that a picture of the glass is a red, a green and a blue bar."""

import sys

import png


def main(path: str) -> None:
    width, height, rows, _ = png.Reader(filename=path).asRGB8()
    band = list(rows)[height // 4 : 3 * height // 4]
    for bar in range(3):
        columns = range((4 * bar + 1) * width // 12, (4 * bar + 3) * width // 12)
        for channel in range(3):
            mean = sum(row[3 * x + channel] for row in band for x in columns) / (len(band) * len(columns))
            if abs(mean - (255 if channel == bar else 0)) > 40:
                sys.exit(f"bar {bar} has {mean:.0f} in channel {channel}")


main(sys.argv[1])
