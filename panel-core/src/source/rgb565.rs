//! RGB565 in eight bits a colour.
//!
//! Red and blue are rounded. Green's bits lie in both bytes, so its top three stand for the middle of their eight
//! levels and the rest add four each. Six of its 64 levels then lie 0.52 to 0.62 from their true value, not within
//! 0.5. Mending that takes a third look-up, which a Cortex-M0 has no time for in a line of 320 pixels.

use super::format::Pixel;

/// `level` of `top` in eight bits, rounded.
const fn expand(level: usize, top: usize) -> u8 {
    ((2 * 255 * level + top) / (2 * top)) as u8
}

macro_rules! table {
    (|$index:ident| $entry:expr; $length:literal) => {{
        let (mut table, mut $index) = ([0; $length], 0);
        while $index < $length {
            table[$index] = $entry;
            $index += 1;
        }
        table
    }};
}

static FIVE_BITS: [u8; 32] = table!(|level| expand(level, 31); 32);
static GREENS_TOP: [u8; 8] = table!(|bits| expand(8 * bits + 3, 63) - 4 * 3; 8);

/// Red, and what the byte adds to green.
static HIGH_BYTE: [u16; 256] =
    table!(|byte| u16::from_le_bytes([FIVE_BITS[byte >> 3], GREENS_TOP[byte & 7]]); 256);
/// What the byte adds to green, and blue.
static LOW_BYTE: [u16; 256] =
    table!(|byte| u16::from_le_bytes([byte as u8 >> 5 << 2, FIVE_BITS[byte & 31]]); 256);

/// By tables of 40 bytes.
#[inline(always)]
pub(crate) fn rgb([high, low, _]: Pixel) -> [u8; 3] {
    let (high, low) = (high as usize % 256, low as usize % 256);
    [FIVE_BITS[high >> 3], GREENS_TOP[high & 7].wrapping_add(low as u8 >> 5 << 2), FIVE_BITS[low & 31]]
}

#[inline(always)]
fn halves([high, low, _]: Pixel) -> (u32, u32) {
    (HIGH_BYTE[high as usize % 256].into(), LOW_BYTE[low as usize % 256].into())
}

/// The same by tables of 1 KiB, which are quicker where the colours are stored as they are, a byte at a time.
#[inline(always)]
pub(crate) fn bytes(pixel: Pixel) -> [u8; 3] {
    let (high, low) = halves(pixel);
    [high as u8, ((high >> 8) + low) as u8, (low >> 8) as u8]
}

/// Likewise where they are stored together: the little-endian bytes R, G, B and 0.
#[inline(always)]
pub(crate) fn padded(pixel: Pixel) -> u32 {
    let (high, low) = halves(pixel);
    high + (low << 8)
}
