//! Finds the picture by data enable, with or without syncs beside it.

use super::overhang::Overhang;
use super::samples::Samples;
use super::sync::SyncSeparator;
use super::{Burst, Event, Outlet, sample};
use panel_core::Tick;
use panel_core::descriptor::Role;

/// A clock, counted from the first one seen, and its time.
#[derive(Clone, Copy, Debug)]
struct Moment {
    clock: i64,
    time: i64,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Enable {
    samples: Samples,
    clock: i64,
    /// The clocks of the burst in progress, and of the longest so far.
    length: i64,
    longest: i64,
    /// The clocks since the last burst.
    gap: i64,
    shortest_gap: Option<i64>,
    overhang: Overhang,
    /// The start of the last burst, and of this frame, if they were seen.
    burst_start: Option<Moment>,
    frame_start: Option<Moment>,
    /// The lines of this frame from burst to burst, their clocks, and the mean of those.
    lines: (i64, i64),
    line: Option<f64>,
    /// The bursts so far in this frame, once it is known where a frame starts.
    bursts: Option<i64>,
    /// Whether a burst has ended since HSYNC.
    has_ended: bool,
    /// The line of the last burst.
    last_line: Option<i64>,
}

impl Enable {
    #[inline]
    pub fn is_resting(&self) -> bool {
        self.length == 0
    }

    /// A clock without data enable.
    #[inline]
    pub fn rest(&mut self, sample: u32, span: Option<i64>) {
        self.overhang.rest(sample, self.gap);
        self.gap += span.unwrap_or(1);
        self.clock += span.unwrap_or(1);
    }

    /// A clock with it.
    #[inline]
    pub fn take(&mut self, sample: u32, span: Option<i64>) {
        self.samples.push(sample, span);
        self.length += span.unwrap_or(1);
        self.clock += span.unwrap_or(1);
    }

    /// More clocks of the burst or the gap that is in progress.
    pub fn go_on(&mut self, ticks: &[Tick]) {
        if self.is_resting() {
            return ticks.iter().for_each(|&tick| self.rest(sample(tick), None));
        }
        self.samples.extend(ticks);
        self.length += ticks.len() as i64;
        self.clock += ticks.len() as i64;
    }

    /// `place` is the clocks since HSYNC, and that pulse's width. Gives whether a frame begins that no VSYNC has
    /// announced.
    pub fn start_burst(
        &mut self,
        time: i64,
        place: Option<(i64, Option<i64>)>,
        sync: &mut SyncSeparator,
        out: &mut Outlet,
    ) -> bool {
        if self.clock == 0 {
            return false;
        }
        let (now, format) = (Moment { clock: self.clock, time }, out.input.format);
        let (has_hsync, has_vsync) = (format.signaling.hsync.is_some(), format.signaling.vsync.is_some());
        self.overhang.end_gap(self.gap, self.burst_start.is_some());

        let active = format.active.filter(|_| out.has_clock());
        let active = active.or(Some(self.longest).filter(|&longest| longest > 0));
        let skips_a_line =
            active.is_some_and(|active| self.gap > self.shortest_gap.unwrap_or(2 * active) + active);
        if let (Some(before), false) = (self.burst_start.replace(now), skips_a_line) {
            self.shortest_gap = Some(self.shortest_gap.map_or(self.gap, |gap| gap.min(self.gap)));
            self.lines = (self.lines.0 + 1, self.lines.1 + now.clock - before.clock);
            self.line = Some(self.lines.1 as f64 / self.lines.0 as f64);
            if !has_hsync {
                sync.set_line_period(time - before.time);
                out.line_length(now.clock - before.clock);
                out.line_period(time - before.time);
            }
        }
        let is_frame = skips_a_line && !has_vsync;
        if is_frame {
            out.input.tally.has_vsync = true;
            self.next_frame(None, time, out);
        } else if self.bursts.is_none() && sync.line().is_some() && has_vsync {
            self.bursts = Some(0);
        }

        if let Some((clock, hsync)) = place {
            out.clocks(Role::HStart, clock);
            if let Some(hsync) = hsync {
                out.clocks(Role::HBack, clock - hsync);
            }
            self.last_line = sync.line().filter(|_| sync.place().is_certain && has_vsync);
        } else if has_vsync && !has_hsync {
            // The data may start on the first clock of its line, which rounding must not move to the line before.
            self.last_line = self.lines_since_frame().map(|lines| (lines + 0.01) as i64);
        }
        if let (Some(line), Some(0)) = (self.last_line, self.bursts) {
            out.emit(Event::FirstBurst { line, vsync_lines: sync.vsync_lines() });
        }
        is_frame
    }

    fn lines_since_frame(&self) -> Option<f64> {
        Some((self.clock - self.frame_start?.clock) as f64 / self.line?)
    }

    /// Data enable is inactive, and may have just become so.
    #[inline]
    pub fn end_burst(&mut self, out: &mut Outlet) {
        if self.length > 0 {
            self.emit_burst(true, out);
            (self.length, self.gap, self.has_ended) = (0, 0, true);
        }
    }

    fn emit_burst(&mut self, has_end: bool, out: &mut Outlet) {
        let has_start = self.burst_start.is_some();
        let length = (has_start && has_end).then_some(self.length);
        let samples = self.samples.by_clock(out.input.format.active.unwrap_or(0));
        if out.has_clock() && length.is_some() {
            self.overhang.take_burst(samples);
            out.input.tally.data_lead = self.overhang.lead();
        }
        // Without a clock, only a whole burst can be divided into pixels.
        let samples = if out.has_clock() || length.is_some() { samples } else { &[] };
        let counted = length.filter(|_| out.has_clock());
        out.emit(Event::Burst(Burst { samples, has_start, length: counted, number: self.bursts }));
        self.samples.clear();
        self.bursts = self.bursts.map(|bursts| bursts + 1);
        self.longest = self.longest.max(length.unwrap_or(0));
    }

    /// HSYNC starts.
    pub fn next_line(&mut self, out: &mut Outlet) {
        if std::mem::take(&mut self.has_ended) && self.length == 0 {
            out.clocks(Role::HFront, self.gap);
        }
    }

    /// A frame starts. `counted` is the lines of the one before, if both syncs give them.
    pub fn next_frame(&mut self, counted: Option<i64>, time: i64, out: &mut Outlet) {
        let signaling = out.input.format.signaling;
        let mut lines = counted;
        if signaling.hsync.is_none() || signaling.vsync.is_none() {
            lines = self.lines_since_frame().map(|lines| lines.round() as i64);
            if let (Some(lines), Some(before)) = (lines, self.frame_start) {
                out.frame_length(lines, time - before.time);
            }
        }
        (self.frame_start, self.lines) = (Some(Moment { clock: self.clock, time }), (0, 0));
        out.emit(Event::BurstsEnd(self.bursts.replace(0)));
        if let (Some(lines), Some(last)) = (lines, self.last_line.take()) {
            out.observer().count(Role::VFront, lines - 1 - last);
        }
    }

    pub fn finish(&mut self, out: &mut Outlet) {
        if self.length > 0 {
            self.emit_burst(false, out);
        }
    }
}
