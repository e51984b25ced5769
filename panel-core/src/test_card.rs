//! A picture that shows a wrong offset, direction or colour order at a glance.

type Rgb = [u8; 3];

const BLACK: Rgb = [0; 3];
const WHITE: Rgb = [255; 3];
const BACKGROUND: Rgb = [48; 3];
const RED: Rgb = [255, 0, 0];
const GREEN: Rgb = [0, 255, 0];
const BLUE: Rgb = [0, 0, 255];

/// The 100 % bars, in order of falling luma.
const BARS: [Rgb; 8] = [WHITE, [255, 255, 0], [0, 255, 255], GREEN, [255, 0, 255], RED, BLUE, BLACK];

/// Five cells by seven: a byte for each row, with the left cell in bit 4.
type Glyph = [u8; 7];
const LETTERS: [(Glyph, Rgb, Rgb); 4] = [
    ([0x1F, 0x10, 0x10, 0x1E, 0x10, 0x10, 0x10], WHITE, BACKGROUND),
    ([0x1E, 0x11, 0x11, 0x1E, 0x14, 0x12, 0x11], WHITE, RED),
    ([0x0E, 0x11, 0x10, 0x17, 0x11, 0x11, 0x0E], BLACK, GREEN),
    ([0x1E, 0x11, 0x11, 0x1E, 0x11, 0x11, 0x1E], WHITE, BLUE),
];

/// The card is drawn on a grid of this many cells, which are square on 4:3 glass whatever the pixels' shape.
const COLUMNS: usize = 48;
const ROWS: usize = 36;

/// The RGB colour of the test card at `x`, `y` in a picture of any size. Outside the picture it is black.
///
/// From the top it shows an F, which no mirror leaves alone; red, green and blue patches that bear their
/// letters; the eight 100 % bars; and a grey ramp. Round it run a white line one pixel wide and a black one.
/// An arrow points at the middle of each edge: rows or columns that are hidden or lost blunt its tip.
#[must_use]
pub const fn test_card(x: usize, y: usize, width: usize, height: usize) -> [u8; 3] {
    if x >= width || y >= height {
        return BLACK;
    }
    let (across, down) = (Axis::new(x, width, COLUMNS), Axis::new(y, height, ROWS));
    if across.from_edge == 0 || down.from_edge == 0 || across.is_arrow(down) || down.is_arrow(across) {
        return WHITE;
    }
    if across.from_edge == 1 || down.from_edge == 1 {
        return BLACK;
    }
    match (across.cell, down.cell) {
        (4..44, row @ 4..=14) => letter(across.fine / (FINE / 2) - 8, row - 4),
        (column @ 4..44, 16..=25) => BARS[(column - 4) / 5],
        (4..44, 27..=31) => [((across.fine - 4 * FINE) * 256 / (40 * FINE)) as u8; 3],
        _ => BACKGROUND,
    }
}

/// Steps in a cell.
const FINE: usize = 32;

/// The four patches, each ten cells by eleven. `along` is in half cells, so that five can be centred in ten.
const fn letter(along: usize, row: usize) -> Rgb {
    let ((glyph, ink, paper), half) = (LETTERS[along / 20], along % 20);
    let is_ink = matches!((half, row), (5..15, 2..9)) && glyph[row - 2] >> (4 - (half - 5) / 2) & 1 != 0;
    if is_ink { ink } else { paper }
}

/// A pixel's place along one axis.
#[derive(Clone, Copy)]
struct Axis {
    /// Pixels between it and the nearer edge.
    from_edge: usize,
    /// Steps from the first edge to its centre.
    fine: usize,
    cell: usize,
    /// Steps from the nearer edge to its centre.
    depth: usize,
    /// Steps from the middle to its centre.
    off_center: usize,
}

impl Axis {
    const fn new(at: usize, size: usize, cells: usize) -> Self {
        let from_edge = if at < size - 1 - at { at } else { size - 1 - at };
        let (fine, depth) = (steps(at, size, cells), steps(from_edge, size, cells));
        Self { from_edge, fine, cell: fine / FINE, depth, off_center: cells * FINE / 2 - depth }
    }

    /// Whether the pixel is in an arrow that points at one of this axis's two edges.
    const fn is_arrow(self, other: Self) -> bool {
        self.depth < 3 * FINE && other.off_center <= self.depth
    }
}

const fn steps(at: usize, size: usize, cells: usize) -> usize {
    // Dropping the low bits of an absurd size keeps the product within 32 bits.
    let excess = (size >> 20).checked_ilog2();
    let (at, size) = match excess {
        Some(bits) => (at >> (bits + 1), ((size - 1) >> (bits + 1)) + 1),
        None => (at, size),
    };
    (2 * at + 1) * (cells * FINE / 2) / size
}
