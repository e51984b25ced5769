// The glass as an image. A browser shrinks one smoothly, where a canvas would show the dots as false colours.

import { element, save } from "./dom";

/** Of RGB rows from the top. Compressing would cost more time than all the rest of showing it. */
export function toBmp(rgb: Uint8Array, width: number, height: number): Blob {
  const row = (3 * width + 3) & ~3;
  const pixels = new Uint8Array(row * height);
  for (let y = 0, from = 0; y < height; y++) {
    for (let to = y * row; to < y * row + 3 * width; to += 3, from += 3) {
      pixels[to] = rgb[from + 2] ?? 0;
      pixels[to + 1] = rgb[from + 1] ?? 0;
      pixels[to + 2] = rgb[from] ?? 0;
    }
  }
  const [start, infoSize, planesAndBits] = [54, 40, 1 | (24 << 16)];
  const header = new Int32Array(13);
  header.set([start + pixels.length, 0, start, infoSize, width, -height, planesAndBits]);
  return new Blob(["BM", header, pixels], { type: "image/bmp" });
}

export function draw(image: HTMLImageElement, picture: Blob | undefined): void {
  const old = image.src;
  image.hidden = !picture;
  if (!picture) return;
  image.src = URL.createObjectURL(picture);
  // The old one may still be loading.
  setTimeout(() => URL.revokeObjectURL(old), 1000);
}

export async function saveAsPng(image: HTMLImageElement, name: string): Promise<void> {
  if (image.hidden) return;
  await image.decode();
  const canvas = Object.assign(element("canvas", ""), {
    width: image.naturalWidth,
    height: image.naturalHeight,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  canvas.toBlob((png) => save(name, png));
}
