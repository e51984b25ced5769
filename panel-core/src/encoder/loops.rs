//! Loops that the buses share, shaped for small chips: unrolled, with word-wide stores, and without
//! division or any check that could panic.

use super::word::{Quad, Word, as_bytes_mut};
use crate::config::Configured;
use crate::source::Row;
use crate::source::format::{Unpack, row_bytes};
use core::ops::Range;

/// Whether `kernel` has SIMD for this target. Elsewhere the loops here are quicker.
pub(super) const HAS_SIMD: bool = cfg!(any(target_arch = "x86_64", target_arch = "aarch64"));

/// Repeats a statement for each of the values. A loop would stay a loop in builds for size.
macro_rules! unroll {
    ($index:ident in [$($value:literal),*] $body:block) => {$({
        let $index: usize = $value;
        $body
    })*};
}
pub(super) use unroll;

/// The quotient and the remainder by long division, which takes far less flash than the compiler's routine.
/// `divisor` is not 0.
#[inline]
pub(super) fn divide(mut rest: usize, divisor: usize) -> (usize, usize) {
    let (mut quotient, mut bit) = (0, 1);
    let mut part = divisor.max(1);
    while part <= rest / 2 {
        (part, bit) = (part * 2, bit * 2);
    }
    while bit > 0 {
        if part <= rest {
            (rest, quotient) = (rest - part, quotient | bit);
        }
        (part, bit) = (part / 2, bit / 2);
    }
    (quotient, rest)
}

/// How many times `part` goes into `whole`, if it does so evenly.
#[inline(always)]
pub(super) fn times(part: usize, whole: usize) -> Option<usize> {
    match part {
        0 => None,
        1 => Some(whole),
        _ if part == whole => Some(1),
        _ if whole.is_multiple_of(2) && part == whole / 2 => Some(2),
        _ => match divide(whole, part) {
            (times, 0) => Some(times),
            _ => None,
        },
    }
}

/// The words of `out`, which starts at clock `start`, that lie within `clocks`.
#[inline(always)]
pub(super) fn clip<W>(out: &mut [W], start: usize, clocks: Range<usize>) -> &mut [W] {
    let end = clocks.end.saturating_sub(start).min(out.len());
    out.get_mut(clocks.start.saturating_sub(start)..end).unwrap_or_default()
}

/// Fills `out` with a pattern of period 1 or 2.
#[inline]
pub(crate) fn fill<W: Word>(out: &mut [W], Quad([mut even, mut odd, ..]): Quad<W>) {
    let (head, quads, tail) = Quad::split(out);
    let mut singly = |words: &mut [W]| {
        for word in words.iter_mut().take(3) {
            (*word, even, odd) = (even, odd, even);
        }
        Quad([even, odd, even, odd])
    };
    let quad = singly(head);
    singly(tail);
    let (blocks, rest) = quads.as_chunks_mut::<4>();
    for block in blocks {
        unroll!(index in [0, 1, 2, 3] { block[index] = quad });
    }
    for slot in rest.iter_mut().take(3) {
        *slot = quad;
    }
}

/// Has a kernel write bytes at the front of `out`, then spreads them over its words.
#[inline(always)]
pub(super) fn through_bytes<W: Word>(out: &mut [W], kernel: impl FnOnce(&mut [u8]), word: impl Fn(u8) -> W) {
    const BLOCK: usize = 32;
    let mut end = out.len();
    kernel(as_bytes_mut(out).get_mut(..end).unwrap_or_default());
    if size_of::<W>() == 1 {
        return;
    }
    // From the back, so that no word covers a byte that is still to be read.
    while let Some(start) = end.checked_sub(BLOCK) {
        let Some(&bytes) = as_bytes_mut(out).get(start..).and_then(<[u8]>::first_chunk::<BLOCK>) else {
            return;
        };
        out.iter_mut().skip(start).zip(bytes).for_each(|(slot, byte)| *slot = word(byte));
        end = start;
    }
    for index in (0..end.min(out.len())).rev() {
        let byte = as_bytes_mut(out).get(index).copied().unwrap_or_default();
        out[index] = word(byte);
    }
}

/// What is left of a row, in the order of the wire.
#[derive(Clone, Copy)]
pub(super) struct Pixels<'a, F> {
    pub(super) row: Row<'a, F>,
    pub(super) backward: bool,
}

impl<F: Unpack> Pixels<'_, F> {
    #[inline(always)]
    pub(super) fn at(&self, index: usize) -> [u8; 3] {
        self.row.pixel(if self.backward { (self.row.width - 1).wrapping_sub(index) } else { index })
    }

    /// Whether the row can be cut into blocks of `count` pixels that start on bytes.
    #[inline(always)]
    pub(super) fn splits_into(&self, count: usize) -> bool {
        count.is_multiple_of(F::GROUP) && self.row.width.is_multiple_of(F::GROUP)
    }

    /// Takes the next `count` pixels. With a constant count, reading them needs no check.
    #[inline(always)]
    pub(super) fn take(&mut self, count: usize) -> Option<Self> {
        let (bytes, length) = (self.row.bytes, row_bytes::<F>(count));
        let (block, rest) = if self.backward {
            let (rest, block) = bytes.split_at_checked(bytes.len().checked_sub(length)?)?;
            (block, rest)
        } else {
            bytes.split_at_checked(length)?
        };
        (self.row.bytes, self.row.width) = (rest, self.row.width - count);
        Some(Self { row: Row { bytes: block, width: count, ..self.row }, ..*self })
    }

    /// Gives each pixel's `shade` to `repeat` slots running.
    #[inline(always)]
    pub(super) fn spread<S, T: Copy>(
        self,
        slots: &mut [S],
        repeat: usize,
        shade: impl Fn([u8; 3]) -> T,
        put: impl Fn(&mut S, T),
    ) {
        let mut slots = slots.iter_mut();
        for index in 0..self.row.width {
            let value = shade(self.at(index));
            for _ in 0..repeat {
                let Some(slot) = slots.next() else { return };
                put(slot, value);
            }
        }
    }

    /// The same, unrolled for single and double pixels. It returns the slots that it leaves for `spread`.
    #[inline(always)]
    pub(super) fn spread_blocks<'s, T: Copy>(
        &mut self,
        slots: &'s mut [T],
        repeat: usize,
        shade: impl Fn([u8; 3]) -> T,
    ) -> &'s mut [T] {
        if repeat > 2 || !self.splits_into(4) {
            return slots;
        }
        let (blocks, rest) = slots.as_chunks_mut::<8>();
        if repeat == 1 {
            for block in blocks {
                let Some(pixels) = self.take(8) else { break };
                unroll!(index in [0, 1, 2, 3, 4, 5, 6, 7] { block[index] = shade(pixels.at(index)) });
            }
        } else {
            for block in blocks {
                let Some(pixels) = self.take(4) else { break };
                unroll!(index in [0, 1, 2, 3] {
                    let value = shade(pixels.at(index));
                    (block[2 * index], block[2 * index + 1]) = (value, value);
                });
            }
        }
        rest
    }

    /// Gives each pixel's `shade` to `repeat` runs of four words, with word-wide stores if `out` allows.
    #[inline(always)]
    pub(super) fn spread_quads<C: Configured, W: Word>(
        mut self,
        out: &mut [W],
        repeat: usize,
        shade: impl Fn([u8; 3]) -> Quad<W> + Copy,
    ) {
        let mut rest = out.as_chunks_mut::<4>().0;
        if const { C::FIXED.is_some() }
            && let ([], quads, _) = Quad::split(rest.as_flattened_mut())
        {
            let left = self.spread_blocks(quads, repeat, shade).len();
            rest = clip(rest, 0, rest.len() - left..usize::MAX);
        }
        // Word by word, as copying an array to an unaligned place would call `memcpy`.
        self.spread(rest, repeat, shade, |[a, b, c, d], Quad(words)| [*a, *b, *c, *d] = words);
    }
}
