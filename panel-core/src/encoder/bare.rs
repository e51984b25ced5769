//! The timing generator of a panel that has no controller.
//!
//! HCK runs through the whole line, and rests round its end at the level of the last sampling edge. That
//! stretches one half period, in which it takes up the next row's phase.

use super::Line;
use super::blanking::{Flag, State};
use super::dots::Nearest;
use super::loops::{Pixels, clip, divide, unroll};
use super::raster;
use super::wire::Wire;
use super::word::{Word, narrow, widen};
use crate::descriptor::{Color, Edge};
use crate::source::Row;
use crate::source::format::Lookup;
use crate::tick::Signal;
use core::ops::Range;

/// Fills a short run. A constant length unrolls, and `slice::fill` might become a call.
#[inline(always)]
fn hold<W: Word>(run: &mut [W], bits: u64) {
    let word = narrow(bits);
    unroll!(index in [0, 1, 2, 3, 4, 5] {
        let Some(slot) = run.get_mut(index) else { return };
        *slot = word;
    });
    run.iter_mut().skip(6).for_each(|slot| *slot = word);
}

#[inline(always)]
fn toggle<W: Word>(run: &mut [W], bits: u64) {
    run.iter_mut().for_each(|slot| *slot = narrow(widen(*slot) ^ bits));
}

impl<W: Word> Wire<'_, W> {
    /// A quarter of an HCK period, in ticks.
    #[inline(always)]
    pub(super) const fn quarter(self) -> usize {
        self.timing.pulses.hck_half as usize / 2
    }

    /// The place in the scan of the gate that is selected by the end of a line. It runs on through blanking.
    #[inline(always)]
    const fn selected_gate(self, number: u32) -> i32 {
        let count = raster::count(self.board, self.timing, number) + 1;
        // The host drops lines only while gates remain.
        let (dropping, gates) = (self.lines_for_all_gates(), raster::gates(self.board));
        (if count > dropping { gates + count - dropping } else { raster::gate(self.board, count) }) - 1
    }

    /// The lines from the panel's start to its last gate's, dropped ones included.
    #[inline(always)]
    const fn lines_for_all_gates(self) -> i32 {
        let (pattern, gates) = (self.board.mode.dropped_lines, raster::gates(self.board));
        let kept = pattern.every as i32 - pattern.mask.count_ones() as i32;
        if pattern.mask == 0 || kept <= 0 {
            return gates;
        }
        // The last gate takes the kept line of this rank in its cycle: the lowest bit left when that many are cleared.
        let (cycles, rank) = ((gates - 1) / kept, (gates - 1) % kept);
        let mut lines = !pattern.mask;
        let mut cleared = 0;
        while cleared < rank {
            lines &= lines - 1;
            cleared += 1;
        }
        cycles * pattern.every as i32 + lines.trailing_zeros() as i32 + 1
    }

    #[inline(always)]
    pub(super) const fn bare_state(self, vck_latch: Edge, line: Line) -> State {
        let (number, gate) = (line.number(), self.selected_gate(line.number()));
        let before = if number == 0 {
            self.selected_gate(self.timing.frame_lines - 1)
        } else {
            self.selected_gate(number - 1)
        };
        // Where a field has an odd number of edges, line 0 gets none, and so every field latches the same way.
        let steps = (gate ^ before) & 1 != 0;
        let latching = self.board.mode.dropped_lines.mask.trailing_ones() as i32;
        let count = raster::count(self.board, self.timing, number);
        State::PLAIN
            .with(Flag::Positive, (gate ^ line.field() as i32) & 1 == 0)
            .with(Flag::OddRow, raster::is_odd_row(self.board, gate))
            .with(Flag::Vck, (gate & 1 == 0) == matches!(vck_latch, Edge::Rising))
            .with(Flag::Steps, steps)
            .with(Flag::VstBefore, count == latching)
            .with(Flag::VstAfter, count + 1 == latching)
    }

    /// The tick of the edge on which stage 0 samples.
    #[inline(always)]
    const fn first_sample(self, state: State) -> usize {
        let [even, odd] = self.board.profile.glass.shift;
        let (own, other) = if state.is(Flag::OddRow) { (odd, even) } else { (even, odd) };
        let late = if self.board.scan.x { own < other } else { own > other };
        self.timing.h_start as usize + if late { self.quarter() } else { 0 }
    }

    #[inline(always)]
    const fn start_pulse(self, state: State) -> Range<usize> {
        self.first_sample(state) - 4 * self.quarter()..self.first_sample(state)
    }

    /// The tick at which VST changes: half a line from the VCK edge.
    #[inline(always)]
    const fn vst_edge(self) -> usize {
        (self.timing.pulses.vck_edge + self.timing.line_clocks.div_ceil(2)) as usize
    }

    /// Both HCKs as they are after the edge that latches HST, and the bits to flip at each further edge.
    #[inline(always)]
    const fn hck(self, latch: Edge) -> (u64, u64) {
        let high = matches!(latch, Edge::Rising);
        let level = self.high(Signal::Hck1, high) | self.high(Signal::Hck2, !high);
        (level, self.high(Signal::Hck1, true) | self.high(Signal::Hck2, true))
    }

    /// The pins that change at most once in a line, as they are while the video is sampled.
    #[inline(always)]
    const fn row_levels(self, state: State) -> u64 {
        self.polarity(state.is(Flag::Positive))
            | self.high(Signal::Vck, state.is(Flag::Vck))
            | self.high(Signal::GateEnable, state.is(Flag::Steps))
            | self.high(Signal::Vst, state.is(Flag::VstBefore))
    }

    /// The bit to flip at [`vst_edge`](Self::vst_edge), if any.
    #[inline(always)]
    const fn vst_change(self, state: State) -> u64 {
        self.high(Signal::Vst, state.is(Flag::VstBefore) != state.is(Flag::VstAfter))
    }

    /// Writes the ticks from `start` on of a line with black video.
    #[inline(always)]
    pub(super) fn bare_blank(self, hck_latch: Edge, state: State, start: usize, out: &mut [W]) {
        let (pulses, half, steps) = (&self.timing.pulses, 2 * self.quarter(), state.is(Flag::Steps));
        let ((latched, flip), hst) = (self.hck(hck_latch), self.start_pulse(state));
        let last_sample = hst.end + (usize::from(self.board.mode.h_active) - 1) * half;
        let resting = if self.board.mode.h_active.is_multiple_of(2) { latched } else { latched ^ flip };
        // Whole periods either side of the last sample, as long as half a period is left to rest in.
        let first_edge = divide(last_sample + half, 2 * half).1;
        let end_of_line = self.timing.line_clocks as usize - half;
        let last_edge = end_of_line - divide(end_of_line - last_sample, 2 * half).1;

        let row = self.row_levels(state) | self.video([0; 3], state.is(Flag::Positive));
        let mut hck = Hck { half, flip, next_edge: first_edge, last_edge, bits: 0 };
        if start >= first_edge {
            let (passed, since) = divide(start.min(last_edge) - first_edge, half);
            hck.bits = if passed % 2 == 0 { flip } else { 0 };
            hck.next_edge = start.min(last_edge) - since + half;
        }
        // Each of these flips its pin from the tick given to the end of the line.
        let (vck, enable) = (self.high(Signal::Vck, steps), self.high(Signal::GateEnable, steps));
        let (precharge, pulse) = (self.high(Signal::Precharge, steps), self.high(Signal::Hst, true));
        let changes: [(usize, W); 7] = [
            (pulses.vck_edge as usize, narrow(vck)),
            (pulses.precharge_rise as usize, narrow(precharge)),
            (pulses.precharge_fall as usize, narrow(precharge)),
            (pulses.enable_rise as usize, narrow(enable)),
            (hst.start, narrow(pulse)),
            (hst.end, narrow(pulse)),
            (self.vst_edge(), narrow(self.vst_change(state))),
        ];
        let (mut tick, end) = (start, start + out.len());
        while tick < end {
            let (mut bits, mut stop) = (row ^ vck ^ enable ^ resting, end);
            unroll!(index in [0, 1, 2, 3, 4, 5, 6] {
                let (at, pin) = changes[index];
                if at <= tick { bits ^= widen(pin) } else { stop = stop.min(at) }
            });
            hck.run(tick, clip(out, start, tick..stop), bits);
            tick = stop;
        }
    }

    #[inline(always)]
    pub(super) fn bare_row<F: Lookup<W>>(
        self,
        hck_latch: Edge,
        state: State,
        row: Row<'_, F>,
        out: &mut [W],
    ) {
        let (start, quarter, positive) = (self.active_start(), self.quarter(), state.is(Flag::Positive));
        let ((latched, flip), black) = (self.hck(hck_latch), self.video([0; 3], positive));
        let lead = self.first_sample(state) - quarter - start;
        let Some((before, rest)) = out.split_at_mut_checked(lead) else { return };
        let mut stages = Stages { rest, quarter, flip, signals: self.row_levels(state) | latched };
        hold(before, black | stages.signals);

        let (pixels, count) =
            (Pixels { row, backward: self.is_backward() }, usize::from(self.board.mode.h_active));
        let dots = self.dot_row(state.is(Flag::OddRow));
        let shade = |pixel| self.shade_video(positive, row.format, pixel);
        // Up to a twentieth of the width is left black so that each pixel can have a stage to itself.
        if row.width <= count && 60 * row.width >= 19 * dots.span {
            let margin = (count - row.width + usize::from(self.board.scan.x)) / 2;
            stages.send(margin, |_| black);
            stages.send(row.width, |index| shade(pixels.at(index)));
            stages.send(count - row.width - margin, |_| black);
        } else if dots.filters(&row) {
            stages.send(count, |stage| {
                let mut rgb = [0; 3];
                for (place, color) in dots.colors.into_iter().enumerate() {
                    rgb[color as usize] = dots.filtered(pixels, 3 * stage + place, color);
                }
                self.video(rgb, positive)
            });
        } else {
            let mut nearest = Nearest::new(dots, pixels);
            let mut dot = |color: Color| shade(nearest.next()) & self.channel(color);
            stages.send(count, |_| dot(dots.colors[0]) | dot(dots.colors[1]) | dot(dots.colors[2]));
        }
        hold(stages.rest, black | stages.signals);

        toggle(clip(out, start, self.start_pulse(state)), self.high(Signal::Hst, true));
        if self.vst_change(state) != 0 {
            toggle(clip(out, start, self.vst_edge()..usize::MAX), self.vst_change(state));
        }
    }
}

/// The horizontal clocks as they run through blanking.
struct Hck {
    half: usize,
    flip: u64,
    next_edge: usize,
    last_edge: usize,
    /// `flip` while they are away from their resting level.
    bits: u64,
}

impl Hck {
    /// Fills `out`, which starts at `tick`, with `others` and the clocks.
    #[inline(always)]
    fn run<W: Word>(&mut self, mut tick: usize, mut out: &mut [W], others: u64) {
        while self.next_edge <= self.last_edge {
            let length = self.next_edge - tick;
            if length > out.len() {
                break;
            }
            let (run, rest) = out.split_at_mut(length);
            // The same either way, but the usual length is a constant.
            match run.get_mut(..self.half) {
                Some(whole) if length == self.half => hold(whole, others ^ self.bits),
                _ => hold(run, others ^ self.bits),
            }
            (out, tick) = (rest, self.next_edge);
            (self.next_edge, self.bits) = (tick + self.half, self.bits ^ self.flip);
        }
        hold(out, others ^ self.bits);
    }
}

/// Sends triples, each held for a quarter period either side of its sampling edge.
struct Stages<'a, W> {
    rest: &'a mut [W],
    quarter: usize,
    flip: u64,
    signals: u64,
}

impl<W: Word> Stages<'_, W> {
    #[inline(always)]
    fn send(&mut self, count: usize, mut codes: impl FnMut(usize) -> u64) {
        for index in 0..count {
            let Some((stage, rest)) = core::mem::take(&mut self.rest).split_at_mut_checked(2 * self.quarter)
            else {
                return;
            };
            let (before, after) = stage.split_at_mut(self.quarter);
            let bits = codes(index) | self.signals;
            hold(before, bits);
            hold(after, bits ^ self.flip);
            (self.rest, self.signals) = (rest, self.signals ^ self.flip);
        }
    }
}
