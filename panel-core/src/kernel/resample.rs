//! The two passes that scale a picture of any size onto dots: their weights, and their reference kernels.
//!
//! An output is the mean of the picture over a span, so its weights are the parts of that span that each
//! pixel covers. Weights are stored negated, because the whole, 128, fits a signed byte only so.

use core::ops::Range;

use crate::descriptor::Color;

/// The weights of one output add up to 2 to this power, negated.
pub(super) const WEIGHT_BITS: u32 = 7;

/// The bytes that a dot's weights are padded to a multiple of.
pub(super) const CHUNK: usize = 16;

/// The dots whose weights lie together.
pub(super) const GROUP: usize = 16;

/// Equal spans at equal steps along one axis of a picture.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spans {
    pixels: usize,
    /// Half the distance from one output to the next, in pixels with 32 fraction bits.
    half_step: i64,
    /// A span's length, likewise.
    length: i64,
    /// The weight of a whole pixel, with 24 fraction bits.
    density: i64,
}

impl Spans {
    /// `outputs` across `pixels`, each the mean over `steps` of their pitch. Both counts are 1 to 65,535.
    pub(crate) const fn new(pixels: usize, outputs: usize, steps: i64) -> Self {
        let half_step = ((pixels as i64) << 31) / outputs as i64;
        // A span of one pixel interpolates linearly, where a shorter one would show an enlargement's blocks.
        let length = if 2 * steps * half_step > 1 << 32 { 2 * steps * half_step } else { 1 << 32 };
        Self { pixels, half_step, length, density: (1 << (32 + 24 + WEIGHT_BITS - 1)) / length * 2 }
    }

    /// The most pixels that a span touches.
    pub(crate) const fn taps(&self) -> usize {
        ((self.length - 1) >> 32) as usize + 2
    }

    /// The pixels and weights of the span whose centre is `half_steps` from the picture's edge.
    /// What lies outside the picture counts as the nearest pixel.
    #[inline]
    fn at(&self, half_steps: i32) -> (Range<usize>, impl Iterator<Item = u8>) {
        let start = i64::from(half_steps) * self.half_step - self.length / 2;
        let pixel = |place: i64| (place >> 32).clamp(0, self.pixels as i64 - 1) as usize;
        let (first, last) = (pixel(start), pixel(start + self.length - 1));
        // Rounding the running total, not each weight, keeps the sum exact and so flat colour too.
        let density = self.density;
        let covered = ((first as i64 + 1) << 32) - start;
        let mut total = (((covered >> 8) * density) >> 24) + (1 << 23);
        let mut before = 0u8;
        let weights = (first..last + 1).map(move |pixel| {
            let so_far = if pixel == last { 1 << WEIGHT_BITS } else { (total >> 24) as u8 };
            total += density;
            core::mem::replace(&mut before, so_far).wrapping_sub(so_far)
        });
        (first..last + 1, weights)
    }
}

/// The rows that make one output row.
#[derive(Clone, Copy)]
pub(crate) struct Rows<'a> {
    /// From the start of the first row.
    pub(super) bytes: &'a [u8],
    pub(super) stride: usize,
    /// One a row.
    pub(super) weights: &'a [u8],
}

impl<'a> Rows<'a> {
    /// The rows of `picture` under output row `row`. `weights` has room for `spans.taps()`.
    pub(crate) fn new(
        picture: &'a [u8],
        stride: usize,
        spans: &Spans,
        row: i32,
        weights: &'a mut [u8],
    ) -> Self {
        let (rows, values) = spans.at(2 * row + 1);
        let weights = &mut weights[..rows.len()];
        weights.iter_mut().zip(values).for_each(|(weight, value)| *weight = value);
        Self { bytes: &picture[rows.start * stride..], stride, weights }
    }
}

/// Where each dot of a line is in a row of RGB888, and its weights there.
///
/// A dot has a weight for every byte from its start on, 0 for those of other colours, so that no kernel has
/// to take the colours apart.
#[derive(Clone, Copy)]
pub(crate) struct Columns<'a> {
    /// For each dot, the index of its first byte.
    starts: &'a [[[u8; 4]; GROUP]],
    /// By group of dots, then chunk, then dot.
    weights: &'a [[[u8; CHUNK]; GROUP]],
    /// How many chunks each dot has.
    chunks: usize,
    /// No dot's chunks reach past this many bytes of a row.
    reach: usize,
}

impl<'a> Columns<'a> {
    const fn chunks_for(spans: &Spans) -> usize {
        (3 * spans.taps() - 2).div_ceil(CHUNK)
    }

    /// The bytes of a table for `dots`.
    pub(crate) const fn table_len(spans: &Spans, dots: usize) -> usize {
        dots.next_multiple_of(GROUP) * (Self::chunks_for(spans) * CHUNK + 4)
    }

    /// The bytes of a row to mix: its pixels, and the padding that the last dot's chunks reach into.
    pub(crate) const fn row_len(spans: &Spans) -> usize {
        3 * spans.pixels + Self::chunks_for(spans) * CHUNK
    }

    /// Fills a table of [`Self::table_len`] from each dot's colour and its centre in half steps.
    pub(crate) fn new(table: &'a mut [u8], spans: &Spans, dots: impl Iterator<Item = (Color, i32)>) -> Self {
        table.fill(0);
        let chunks = Self::chunks_for(spans);
        let (weights, starts) = table.split_at_mut(table.len() / (chunks * CHUNK + 4) * chunks * CHUNK);
        let (starts, mut last_start) = (starts.as_chunks_mut().0, 0);
        for (index, (start, (color, half_steps))) in starts.iter_mut().zip(dots).enumerate() {
            let (pixels, values) = spans.at(half_steps);
            let first_byte = 3 * pixels.start + color as usize;
            *start = (first_byte as u32).to_le_bytes();
            last_start = last_start.max(first_byte);
            let weights = &mut weights[(index / GROUP * chunks * GROUP + index % GROUP) * CHUNK..];
            for (tap, value) in values.enumerate() {
                weights[3 * tap / CHUNK * GROUP * CHUNK + 3 * tap % CHUNK] = value;
            }
        }
        Self {
            starts: starts.as_chunks().0,
            weights: weights.as_chunks().0.as_chunks().0,
            chunks,
            reach: last_start + chunks * CHUNK,
        }
    }

    #[allow(dead_code, reason = "only the AVX2 kernel asks")]
    pub(super) fn chunks(&self) -> usize {
        self.chunks
    }

    /// Fills `out` a group at a time, from a row of [`Self::row_len`].
    #[inline(always)]
    pub(super) fn each_group(self, row: &[u8], out: &mut [u8], mix: impl Fn(Group<'_>) -> [u8; GROUP]) {
        let (row, mut rest) = (&row[..self.reach], self.weights);
        for (out, starts) in out.chunks_mut(GROUP).zip(self.starts) {
            let Some(weights) = rest.split_off(..self.chunks) else { return };
            let dots = mix(Group { row, starts, weights });
            match out.first_chunk_mut() {
                Some(whole) => *whole = dots,
                None => out.copy_from_slice(&dots[..out.len()]),
            }
        }
    }
}

/// Some neighbouring dots, and the row that they are mixed from.
pub(super) struct Group<'a> {
    /// As long as the table's `reach`.
    row: &'a [u8],
    starts: &'a [[u8; 4]; GROUP],
    weights: &'a [[[u8; CHUNK]; GROUP]],
}

impl Group<'_> {
    #[inline(always)]
    pub(super) fn chunks(&self) -> usize {
        self.weights.len()
    }

    /// One chunk of each dot's weights.
    #[inline(always)]
    pub(super) fn weights(&self, chunk: usize) -> &[[u8; CHUNK]; GROUP] {
        &self.weights[chunk]
    }

    /// The bytes that a dot's chunk weighs. Checking each start here would double the pass's time.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(super) fn bytes(&self, dot: usize, chunk: usize) -> &[u8; CHUNK] {
        assert!(chunk < self.chunks());
        let start = u32::from_le_bytes(self.starts[dot]) as usize + chunk * CHUNK;
        // SAFETY: `Columns::new` set `reach` to cover every chunk of every start, and keeps the table borrowed.
        unsafe { &*self.row.as_ptr().add(start).cast() }
    }
}

fn mean(sum: u16) -> u8 {
    ((sum + (1 << (WEIGHT_BITS - 1))) >> WEIGHT_BITS) as u8
}

fn product(value: u8, weight: u8) -> u16 {
    u16::from(value) * u16::from(weight.wrapping_neg())
}

/// The vertical pass: each byte of `out` is the weighted mean of that byte in the rows.
pub(super) fn mix_rows(rows: Rows<'_>, out: &mut [u8]) {
    const BLOCK: usize = 64;
    for (block, out) in out.chunks_mut(BLOCK).enumerate() {
        let mut sums = [0; BLOCK];
        for (row, &weight) in rows.weights.iter().enumerate() {
            let values = &rows.bytes[row * rows.stride + block * BLOCK..][..out.len()];
            sums.iter_mut().zip(values).for_each(|(sum, &value)| *sum += product(value, weight));
        }
        out.iter_mut().zip(sums).for_each(|(out, sum)| *out = mean(sum));
    }
}

/// The horizontal pass.
pub(super) fn mix_columns(row: &[u8], columns: Columns<'_>, out: &mut [u8]) {
    columns.each_group(row, out, |group| {
        core::array::from_fn(|dot| {
            let terms = |chunk| group.bytes(dot, chunk).iter().zip(&group.weights(chunk)[dot]);
            let sum = |chunk| terms(chunk).map(|(&value, &weight)| product(value, weight)).sum::<u16>();
            mean((0..group.chunks()).map(sum).sum())
        })
    });
}
