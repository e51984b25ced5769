//! The active part of a line on the buses where the host samples the picture at each dot.
//!
//! A row with a pixel for each dot is filtered at the dot's true position. In a narrower row, or one of
//! palette indices, a dot takes the pixel under its centre.

use super::Line;
use super::blanking::{Flag, State};
use super::loops::{Pixels, clip, through_bytes, unroll};
use super::raster::{self, DotRow};
use super::wire::{Wire, thresholds};
use super::word::{Word, narrow, widen};
use crate::config::Configured;
use crate::descriptor::Color;
use crate::kernel;
use crate::source::Row;
use crate::source::format::{Lookup, Model, Unpack, to_rgb};

impl DotRow {
    /// How far each dot lies beyond the centre of the pixel of the same number, in half dots.
    #[inline(always)]
    fn shift(self) -> i8 {
        (self.first - 1).clamp(i8::MIN.into(), i8::MAX.into()) as i8
    }

    /// Where dot `index` lies in a row of `width` pixels, in pixels times `2 * span`.
    ///
    /// A centre on the edge between two pixels goes to the one that an unshifted dot would take.
    #[inline(always)]
    const fn position(self, index: usize, width: usize) -> i32 {
        (self.first + 2 * index as i32) * width as i32 - (self.first > 1) as i32
    }

    #[inline(always)]
    pub(super) fn filters<F: Unpack>(self, row: &Row<'_, F>) -> bool {
        F::MODEL != Model::Indexed && row.width == self.span
    }

    /// One channel of the filtered row at dot `index`.
    #[inline(always)]
    pub(super) fn filtered<F: Unpack>(self, pixels: Pixels<'_, F>, index: usize, color: Color) -> u8 {
        kernel::dot(|x| to_rgb::<F>(pixels.at(x)), self.span, index, color, self.shift())
    }

    /// Tries the loops for the widths at which twelve dots span whole pixels.
    #[inline(always)]
    fn by_dozens<F: Unpack, W>(
        self,
        pixels: Pixels<'_, F>,
        out: &mut [W],
        shade: impl Fn(Color, [u8; 3]) -> W + Copy,
    ) -> bool {
        let is_regular =
            self.dots == self.span && self.dots.is_multiple_of(12) && matches!(self.first, 0..=2);
        let suits = |count: usize| {
            is_regular && pixels.row.width == self.dots / 12 * count && pixels.splits_into(count)
        };
        match () {
            () if suits(4) => self.dozens::<4, F, W>(pixels, out, shade),
            () if suits(6) => self.dozens::<6, F, W>(pixels, out, shade),
            () if suits(8) => self.dozens::<8, F, W>(pixels, out, shade),
            () if suits(9) => self.dozens::<9, F, W>(pixels, out, shade),
            () if const { matches!(F::MODEL, Model::Indexed) } && suits(12) => {
                self.dozens::<12, F, W>(pixels, out, shade)
            }
            () => return false,
        }
        true
    }

    /// Twelve dots span `COUNT` pixels, so each dot's pixel and colour are constants.
    #[inline(always)]
    fn dozens<const COUNT: usize, F: Unpack, W>(
        self,
        mut pixels: Pixels<'_, F>,
        out: &mut [W],
        shade: impl Fn(Color, [u8; 3]) -> W,
    ) {
        for dots in out.as_chunks_mut::<12>().0 {
            let Some(block) = pixels.take(COUNT) else { return };
            unroll!(index in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] {
                let pixel = block.at(self.position(index, COUNT) as usize / 24);
                dots[index] = shade(self.colors[index % 3], pixel);
            });
        }
    }
}

/// Gives the pixel under each dot in turn, by Bresenham's method. Dots beyond an edge take the last pixel.
pub(super) struct Nearest<'a, F> {
    pixels: Pixels<'a, F>,
    index: usize,
    /// How far the next dot lies beyond the end of that pixel.
    beyond: i32,
    span: i32,
}

impl<'a, F: Unpack> Nearest<'a, F> {
    #[inline(always)]
    pub(super) fn new(dots: DotRow, pixels: Pixels<'a, F>) -> Self {
        let span = 2 * dots.span as i32;
        Self { pixels, index: 0, beyond: dots.position(0, pixels.row.width) - span, span }
    }

    #[inline(always)]
    pub(super) fn next(&mut self) -> [u8; 3] {
        while self.beyond >= 0 && self.index + 1 < self.pixels.row.width {
            (self.index, self.beyond) = (self.index + 1, self.beyond - self.span);
        }
        self.beyond += 2 * self.pixels.row.width as i32;
        self.pixels.at(self.index)
    }
}

impl<W: Word> Wire<'_, W> {
    /// A choice between two constants, where `DotRow::new(board, odd)` would read the descriptor.
    #[inline(always)]
    pub(super) const fn dot_row(self, odd: bool) -> DotRow {
        if odd { DotRow::new(self.board, true) } else { DotRow::new(self.board, false) }
    }

    /// Gives each dot the `shade` of its colour and its nearest pixel.
    #[inline(always)]
    fn nearest<C: Configured, F: Unpack>(
        self,
        odd: bool,
        pixels: Pixels<'_, F>,
        out: &mut [W],
        shade: impl Fn(Color, [u8; 3]) -> W + Copy,
    ) {
        // A copy of the loops for each parity makes their colours and positions constants.
        if const { C::FIXED.is_some() } {
            let (even_dots, odd_dots) = (self.dot_row(false), self.dot_row(true));
            if if odd {
                odd_dots.by_dozens(pixels, out, shade)
            } else {
                even_dots.by_dozens(pixels, out, shade)
            } {
                return;
            }
        }
        let dots = self.dot_row(odd);
        let (mut nearest, [mut color, mut next, mut last]) = (Nearest::new(dots, pixels), dots.colors);
        for slot in out {
            *slot = shade(color, nearest.next());
            (color, next, last) = (next, last, color);
        }
    }

    /// Whether a line's data lands on an odd row of the glass.
    #[inline(always)]
    const fn lands_on_odd_row(self, line: Line) -> bool {
        let count = raster::count(self.board, self.timing, line.number());
        raster::is_odd_row(self.board, raster::gate(self.board, count))
    }

    #[inline(always)]
    pub(super) fn dots_row<C: Configured, F: Lookup<W>>(self, line: Line, row: Row<'_, F>, out: &mut [W]) {
        let (pixels, odd) = (Pixels { row, backward: self.is_backward() }, self.lands_on_odd_row(line));
        let dots = self.dot_row(odd);
        if self.suits_kernel(&row) && dots.dots == dots.span {
            let forward = if pixels.backward { dots.backward() } else { dots };
            let kernel = |bytes: &mut [u8]| {
                kernel::dots(row.bytes, bytes, forward.colors, forward.shift());
                if pixels.backward {
                    bytes.reverse();
                }
            };
            through_bytes(out, kernel, |byte| self.color(byte, None));
        } else if dots.filters(&row) || self.dithers() {
            let (mut nearest, [mut color, mut next, mut last]) = (Nearest::new(dots, pixels), dots.colors);
            for (index, slot) in out.iter_mut().enumerate() {
                let threshold = self.dithers().then(|| thresholds(line.number())[index % 4]);
                *slot = if dots.filters(&row) {
                    self.color(dots.filtered(pixels, index, color), threshold)
                } else {
                    self.shade_dot(color, row.format, nearest.next(), threshold)
                };
                (color, next, last) = (next, last, color);
            }
        } else {
            let shade = |color, pixel| self.shade_dot(color, row.format, pixel, None);
            self.nearest::<C, F>(odd, pixels, out, shade);
        }
    }

    /// Each clock holds a whole pixel, so the picture is right whichever channel the panel takes.
    #[inline(always)]
    pub(super) fn analog_row<C: Configured, F: Lookup<W>>(
        self,
        polarity_delay: u16,
        line: Line,
        state: State,
        row: Row<'_, F>,
        out: &mut [W],
    ) {
        let (pixels, odd) = (Pixels { row, backward: self.is_backward() }, self.lands_on_odd_row(line));
        let dots = self.dot_row(odd);
        let positive = state.is(Flag::Positive);
        let signals = self.during_data() | self.polarity(positive);
        if dots.filters(&row) {
            for (index, slot) in out.iter_mut().enumerate() {
                let channel = |color| dots.filtered(pixels, index, color);
                let rgb = [channel(Color::Red), channel(Color::Green), channel(Color::Blue)];
                *slot = narrow(self.video(rgb, positive) | signals);
            }
        } else {
            let shade = |_, pixel| narrow(self.shade_video(positive, row.format, pixel) | signals);
            self.nearest::<C, F>(odd, pixels, out, shade);
        }

        // Video that starts before the polarity flips.
        if positive != state.is(Flag::WasPositive) {
            let others = self.during_data() | self.polarity(!positive);
            for slot in clip(out, self.active_start(), 0..usize::from(polarity_delay)) {
                *slot = narrow(self.inverted(widen(*slot) ^ signals) | others);
            }
        }
    }
}
