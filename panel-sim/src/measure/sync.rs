//! Counts lines and frames by their syncs.

use super::{Event, Format, Input, Outlet, Place, is_active};
use panel_core::descriptor::Role;
use panel_core::{Signal, Tick};

/// How the syncs have just moved: `Some(true)` is the start of a pulse.
pub(super) struct Edges {
    pub hsync: Option<bool>,
    pub vsync: Option<bool>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct SyncSeparator {
    /// Whether each sync is active; `None` before the first levels.
    active: Option<[bool; 2]>,
    line_start: Option<i64>,
    line_period: Option<i64>,
    line: Option<i64>,
    /// When this frame began, if its start was seen.
    frame_start: Option<i64>,
    is_even_field: bool,
    vsync_lines: Option<i64>,
    /// The last whole frame's lines.
    frame_lines: Option<i64>,
}

impl SyncSeparator {
    /// When this line began, if its start was seen.
    #[inline]
    pub fn line_start(&self) -> Option<i64> {
        self.line_start
    }

    pub fn line_period(&self) -> Option<i64> {
        self.line_period
    }

    /// This line's number, once there has been a VSYNC.
    pub fn line(&self) -> Option<i64> {
        self.line
    }

    pub fn place(&self) -> Place {
        Place { number: self.line, is_certain: self.frame_start.is_some(), is_even_field: self.is_even_field }
    }

    /// The last VSYNC's width.
    pub fn vsync_lines(&self) -> Option<i64> {
        self.vsync_lines
    }

    pub fn resume_at(&mut self, line: Option<i64>) {
        self.line = line;
    }

    /// Where there is no HSYNC to give it.
    pub fn set_line_period(&mut self, period: i64) {
        self.line_period = Some(period);
    }

    pub fn forget_frame_start(&mut self) {
        self.frame_start = None;
    }

    /// Whether both syncs are as they last were.
    #[inline]
    pub fn is_still(&self, tick: Tick, format: &Format) -> bool {
        self.active == Some(active(tick, format))
    }

    /// `None` if neither sync has moved.
    #[inline]
    pub fn edges(&mut self, tick: Tick, time: i64, input: &Input) -> Option<Edges> {
        let new = active(tick, &input.format);
        let Some(old) = self.active.replace(new) else {
            // A pulse that is already under way places the picture, but gives no measurement.
            self.line = self.line.or(new[1].then_some(0));
            let is_start = new == [true; 2] && !input.mid_stream;
            self.frame_start = is_start.then_some(time);
            return None;
        };
        let moved = |sync: usize| (old[sync] != new[sync]).then_some(new[sync]);
        (old != new).then(|| Edges { hsync: moved(0), vsync: moved(1) })
    }

    pub fn next_line(&mut self, time: i64, out: &mut Outlet) {
        if let Some(start) = self.line_start.replace(time) {
            out.line_period(time - start);
            self.line_period = Some(time - start);
        }
        self.line = self.line.map(|line| line + 1);
    }

    /// VSYNC starts. Gives the lines of the frame that this ends, if all of it was seen.
    pub fn next_frame(&mut self, time: i64, out: &mut Outlet) -> Option<i64> {
        out.emit(Event::Vsync { was_counting: self.line.is_some() });
        let line = self.line_start.zip(self.line_period);
        self.is_even_field =
            line.is_some_and(|(start, period)| (period / 4..period - period / 4).contains(&(time - start)));
        out.input.tally.has_half_lines |= self.is_even_field;
        let (lines, start) = (self.line.replace(0), self.frame_start.replace(time));
        let (lines, start) = (lines?, start?);
        // Without HSYNC, data enable counts the lines.
        let signaling = out.input.format.signaling;
        if signaling.hsync.is_none() && signaling.data_enable.is_none() {
            out.observer().frame_period(time - start);
        }
        self.line_start?;
        out.frame_length(lines, time - start);
        if self.frame_lines.replace(lines).is_some_and(|before| before % 2 == 1) && lines % 2 == 1 {
            out.emit(Event::OddAgain { lines });
        }
        out.weigh_pulse(Signal::Vsync, self.vsync_lines.unwrap_or(0), lines);
        Some(lines)
    }

    pub fn end_vsync(&mut self, time: i64, out: &mut Outlet) {
        out.input.tally.has_vsync = true;
        if let (Some(start), Some(period @ 1..)) = (self.frame_start, self.line_period) {
            let lines = (time - start + period / 2) / period;
            out.observer().count(Role::VSync, lines);
            self.vsync_lines = Some(lines);
        }
    }
}

#[inline]
fn active(tick: Tick, Format { signaling, .. }: &Format) -> [bool; 2] {
    [is_active(tick, Signal::Hsync, signaling.hsync), is_active(tick, Signal::Vsync, signaling.vsync)]
}
