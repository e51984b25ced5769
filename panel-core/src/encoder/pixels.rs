//! The active part of a line on the buses that carry whole pixels.

use super::Line;
use super::loops::{HAS_SIMD, Pixels, through_bytes, times};
use super::wire::{Wire, places, thresholds};
use super::word::{Quad, Word, as_bytes_mut};
use crate::config::Configured;
use crate::descriptor::{Bus, Color, YCbCrOrder};
use crate::kernel;
use crate::source::Row;
use crate::source::format::{Lookup, Model, Unpack};

/// Walks a row whose pixels are each sent `repeat` times.
struct Repeated<'a, F> {
    pixels: Pixels<'a, F>,
    repeat: usize,
    index: usize,
    left: usize,
}

impl<'a, F: Unpack> Repeated<'a, F> {
    #[inline(always)]
    fn new(pixels: Pixels<'a, F>, repeat: usize) -> Self {
        Self { pixels, repeat, index: 0, left: repeat }
    }

    #[inline(always)]
    fn next(&mut self) -> [u8; 3] {
        let pixel = self.pixels.at(self.index);
        self.left -= 1;
        if self.left == 0 {
            (self.index, self.left) = (self.index + 1, self.repeat);
        }
        pixel
    }
}

impl<W: Word> Wire<'_, W> {
    /// The row in the order of the wire, and how often each pixel is sent.
    #[inline(always)]
    fn pixels<F: Unpack>(self, row: Row<'_, F>) -> (Pixels<'_, F>, usize) {
        let repeat = times(row.width, usize::from(self.board.mode.width)).unwrap_or(1);
        (Pixels { row, backward: self.is_backward() }, repeat)
    }

    /// Whether a SIMD kernel can take the row as it stands, and give the bus's bytes.
    #[inline(always)]
    pub(super) const fn suits_kernel<F: Unpack>(self, row: &Row<'_, F>) -> bool {
        let mode = self.board.mode;
        HAS_SIMD
            && matches!(F::MODEL, Model::PackedRgb)
            && mode.data_bits == 8
            && row.width == mode.width as usize
    }

    /// Hands the row to a kernel if nothing else need be done to it, and says whether it did.
    ///
    /// These kernels run at the speed of their stores, so the registers that the general path saves show.
    #[inline(always)]
    pub(super) fn by_kernel_alone<F: Unpack>(self, row: &Row<'_, F>, out: &mut [W]) -> bool {
        if !self.suits_kernel(row) || size_of::<W>() > 1 || self.is_backward() {
            return false;
        }
        match self.board.mode.bus {
            Bus::SerialRgb(&[a, b, c, d]) => kernel::padded(row.bytes, as_bytes_mut(out), [a, b, c, d]),
            Bus::YCbCr(order) | Bus::Bt656(order) => kernel::ycbcr(row.bytes, as_bytes_mut(out), order),
            _ => return false,
        }
        true
    }

    #[inline(always)]
    pub(super) fn serial_row<C: Configured, F: Lookup<W>>(
        self,
        order: &[Option<Color>],
        line: Line,
        row: Row<'_, F>,
        out: &mut [W],
    ) {
        let (pixels, repeat) = self.pixels(row);
        let shade = |pixel| self.shade_serial(order, row.format, pixel, None);
        match *order {
            _ if self.dithers() => {
                let (mut pixels, thresholds) = (Repeated::new(pixels, repeat), thresholds(line.number()));
                let mut slots = out.iter_mut();
                for index in 0..usize::from(self.board.mode.width) {
                    let Quad(words) =
                        self.shade_serial(order, row.format, pixels.next(), Some(thresholds[index % 4]));
                    words.into_iter().take(order.len()).zip(&mut slots).for_each(|(word, slot)| *slot = word);
                }
            }
            [a, b, c, d] if self.suits_kernel(&row) => {
                let kernel = |bytes: &mut [u8]| {
                    kernel::padded(row.bytes, bytes, [a, b, c, d]);
                    if pixels.backward {
                        bytes.as_chunks_mut::<4>().0.reverse();
                    }
                };
                through_bytes(out, kernel, |byte| self.color(byte, None));
            }
            [_, _, _, _] => pixels.spread_quads::<C, W>(out, repeat, shade),
            _ => {
                let put = |[a, b, c]: &mut [W; 3], Quad(words)| [*a, *b, *c, _] = words;
                pixels.spread(out.as_chunks_mut().0, repeat, shade, put);
            }
        }
    }

    #[inline(always)]
    pub(super) fn ycbcr_row<C: Configured, F: Lookup<W>>(
        self,
        order: YCbCrOrder,
        row: Row<'_, F>,
        out: &mut [W],
    ) {
        let (pixels, repeat) = self.pixels(row);
        if self.suits_kernel(&row) {
            let kernel = |bytes: &mut [u8]| {
                kernel::ycbcr(row.bytes, bytes, order);
                if pixels.backward {
                    reverse_pairs(bytes.as_chunks_mut().0, order);
                }
            };
            through_bytes(out, kernel, |byte| self.color(byte, None));
        } else if repeat % 2 == 0 {
            pixels
                .spread_quads::<C, W>(out, repeat / 2, |pixel| self.shade_doubled(order, row.format, pixel));
        } else {
            let mut pixels = Repeated::new(pixels, repeat);
            for [a, b, c, d] in out.as_chunks_mut().0 {
                [*a, *b, *c, *d] = self.shade_pair(order, row.format, pixels.next(), pixels.next()).0;
            }
        }
    }

    #[inline(always)]
    pub(super) fn parallel_row<C: Configured, F: Lookup<W>>(
        self,
        bits: [u8; 3],
        line: Line,
        row: Row<'_, F>,
        out: &mut [W],
    ) {
        let (mut pixels, repeat) = self.pixels(row);
        if self.dithers() {
            let (mut pixels, thresholds) = (Repeated::new(pixels, repeat), thresholds(line.number()));
            for (index, slot) in out.iter_mut().enumerate() {
                *slot = self.shade_parallel(bits, row.format, pixels.next(), Some(thresholds[index % 4]));
            }
        } else {
            let shade = |pixel| self.shade_parallel(bits, row.format, pixel, None);
            let rest =
                if const { C::FIXED.is_some() } { pixels.spread_blocks(out, repeat, shade) } else { out };
            pixels.spread(rest, repeat, shade, |slot, word| *slot = word);
        }
    }
}

/// Mirrors a row of 4:2:2: the pairs change places, and so do the two lumas of each.
#[inline]
fn reverse_pairs(pairs: &mut [[u8; 4]], order: YCbCrOrder) {
    let lumas = if places(order)[1] == 0 { 0x00FF_00FF } else { 0xFF00_FF00 };
    pairs.reverse();
    for pair in pairs {
        let bits = u32::from_le_bytes(*pair);
        *pair = (bits & !lumas | bits.rotate_left(16) & lumas).to_le_bytes();
    }
}
