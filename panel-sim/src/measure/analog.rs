//! Analog video with syncs, which has no clock: a line is its changes of level.

use super::sync::SyncSeparator;
use super::{AnalogLine, Event, LONGEST_LINE, Outlet, while_steady};
use panel_core::{Signal, Tick};

#[derive(Clone, Debug, Default)]
pub(super) struct Analog {
    pub sync: SyncSeparator,
    last: Option<Tick>,
    /// The levels in this line, each with the time from which it holds.
    changes: Vec<(i64, Tick)>,
    hsync_width: Option<i64>,
    has_polarity: bool,
}

impl Analog {
    #[inline]
    pub fn change(&mut self, tick: Tick, time: i64, out: &mut Outlet) -> bool {
        let last = self.last.replace(tick).unwrap_or(tick);
        self.has_polarity |= last.is_high(Signal::VideoPolarity) != tick.is_high(Signal::VideoPolarity);
        let Some(edges) = self.sync.edges(tick, time, out.input) else {
            if last != tick && self.changes.len() < LONGEST_LINE {
                self.changes.push((time, tick));
            }
            return false;
        };
        match edges.hsync {
            Some(true) => self.next_line(time, out),
            Some(false) => self.hsync_width = self.sync.line_start().map(|start| time - start),
            None => {}
        }
        match edges.vsync {
            Some(true) => _ = self.sync.next_frame(time, out),
            Some(false) => self.sync.end_vsync(time, out),
            None => {}
        }
        if self.changes.len() < LONGEST_LINE {
            self.changes.push((time, tick));
        }
        edges.vsync == Some(true)
    }

    /// Takes ticks until a sync or the polarity moves, and gives how many.
    pub fn coast(&mut self, ticks: &[Tick], time: impl Fn(usize) -> i64) -> usize {
        let Some(last) = &mut self.last else { return 0 };
        let ticks = while_steady(ticks, *last, [Signal::Hsync, Signal::Vsync, Signal::VideoPolarity]);
        for (index, &tick) in ticks.iter().enumerate() {
            if std::mem::replace(last, tick) != tick && self.changes.len() < LONGEST_LINE {
                self.changes.push((time(index), tick));
            }
        }
        ticks.len()
    }

    fn next_line(&mut self, time: i64, out: &mut Outlet) {
        if let Some(start) = self.sync.line_start() {
            if let Some(width) = self.hsync_width {
                out.weigh_pulse(Signal::Hsync, width, time - start);
            }
            self.emit_line(start, time - start, None, out);
        }
        self.sync.next_line(time, out);
        self.changes.clear();
        out.emit(Event::Hsync);
    }

    fn emit_line(&self, start: i64, length: i64, cut_at: Option<i64>, out: &mut Outlet) {
        let Self { ref changes, hsync_width, has_polarity, .. } = *self;
        let place = self.sync.place();
        out.emit(Event::AnalogLine(AnalogLine {
            changes,
            start,
            length,
            cut_at,
            hsync_width,
            place,
            has_polarity,
        }));
    }

    pub fn finish(&mut self, time: i64, out: &mut Outlet) {
        if let (Some(start), Some(length)) = (self.sync.line_start(), self.sync.line_period()) {
            self.emit_line(start, length, Some(time.min(start + length - 1)), out);
        }
    }
}
