//! A digital bus with syncs, or data enable.
//!
//! Lengths along the line are in clocks. Where the clock is not probed they are times, and each set of levels is
//! followed once it has ended.

use super::enable::Enable;
use super::samples::Samples;
use super::sync::{Edges, SyncSeparator};
use super::{Event, Format, Outlet, bt656_line, is_active, top_byte, while_steady};
use panel_core::descriptor::Role;
use panel_core::{Signal, Tick};

/// The most by which the wires and the probes part two edges that a host makes at once.
const SKEW: i64 = 20_000;

#[derive(Clone, Debug)]
pub(super) struct Clocked {
    pub sync: SyncSeparator,
    enable: Option<Enable>,
    /// This line's samples, where there is no data enable.
    samples: Samples,
    /// The clocks since HSYNC.
    clock: i64,
    hsync_clocks: Option<i64>,
    /// Without a clock: the levels since the last change, and the time of that.
    held: Option<(Tick, u32, i64)>,
    followed: Tick,
}

impl Clocked {
    pub fn new(format: &Format) -> Self {
        Self {
            sync: SyncSeparator::default(),
            enable: format.signaling.data_enable.map(|_| Enable::default()),
            samples: Samples::default(),
            clock: 0,
            hsync_clocks: None,
            held: None,
            followed: Tick::default(),
        }
    }

    /// Takes any change of a bus whose clock is not probed.
    pub fn change(&mut self, tick: Tick, sample: u32, time: i64, out: &mut Outlet) -> bool {
        let Some((held, value, since)) = self.held.replace((tick, sample, time)) else {
            self.followed = tick;
            return false;
        };
        let differs = |one: Tick, other: Tick, signal| one.is_high(signal) != other.is_high(signal);
        // A VSYNC that is a hair ahead of its HSYNC would count a line too many.
        let is_skewed = time - since <= SKEW.max(out.input.resolution)
            && differs(held, tick, Signal::Hsync)
            && differs(held, self.followed, Signal::Vsync);
        self.followed = held.with(Signal::Vsync, held.is_high(Signal::Vsync) != is_skewed);
        self.clock(self.followed, value, since, Some((time - since).max(1)), out)
    }

    /// Takes one clock or, without a clock, levels that last for `span`.
    #[inline(always)]
    pub fn clock(&mut self, tick: Tick, sample: u32, time: i64, span: Option<i64>, out: &mut Outlet) -> bool {
        let mut is_frame = false;
        let enabled = is_active(tick, Signal::DataEnable, out.input.format.signaling.data_enable);
        if let (Some(enable), false) = (&mut self.enable, enabled) {
            enable.end_burst(out);
        }
        if let Some(edges) = self.sync.edges(tick, time, out.input) {
            is_frame = self.follow_syncs(&edges, time, out);
        }
        match &mut self.enable {
            Some(enable) if enabled => {
                if enable.is_resting() {
                    let place = self.sync.line_start().map(|_| (self.clock, self.hsync_clocks));
                    is_frame |= enable.start_burst(time, place, &mut self.sync, out);
                }
                enable.take(sample, span);
            }
            Some(enable) => enable.rest(sample, span),
            None => self.samples.push(sample, span),
        }
        self.clock += span.unwrap_or(1);
        is_frame
    }

    /// Takes clocks until a sync or data enable moves, and gives how many.
    pub fn coast(&mut self, ticks: &[Tick], format: &Format) -> usize {
        let Some(&first) = ticks.first().filter(|&&tick| self.sync.is_still(tick, format)) else { return 0 };
        let enabled = is_active(first, Signal::DataEnable, format.signaling.data_enable);
        let ticks = while_steady(ticks, first, [Signal::Hsync, Signal::Vsync, Signal::DataEnable]);
        match &mut self.enable {
            Some(enable) if enable.is_resting() == enabled => return 0,
            Some(enable) => enable.go_on(ticks),
            None => self.samples.extend(ticks),
        }
        self.clock += ticks.len() as i64;
        ticks.len()
    }

    fn follow_syncs(&mut self, edges: &Edges, time: i64, out: &mut Outlet) -> bool {
        let is_counting = self.sync.line_start().is_some();
        match edges.hsync {
            Some(true) => {
                if is_counting {
                    self.end_line(out);
                }
                self.sync.next_line(time, out);
                self.samples.clear();
                self.clock = 0;
            }
            Some(false) if is_counting => {
                out.clocks(Role::HSync, self.clock);
                self.hsync_clocks = Some(self.clock);
            }
            _ => {}
        }
        match edges.vsync {
            Some(true) => {
                let lines = self.sync.next_frame(time, out);
                match &mut self.enable {
                    Some(enable) => enable.next_frame(lines, time, out),
                    None => self.emit_syncs(lines, out),
                }
            }
            Some(false) => self.sync.end_vsync(time, out),
            None => {}
        }
        edges.vsync == Some(true)
    }

    fn end_line(&mut self, out: &mut Outlet) {
        out.line_length(self.clock);
        out.weigh_pulse(Signal::Hsync, self.hsync_clocks.unwrap_or(0), self.clock);
        match &mut self.enable {
            Some(enable) => enable.next_line(out),
            None => {
                let samples = self.samples.by_clock(out.input.format.line_clocks);
                out.emit(Event::Line { samples, place: self.sync.place(), cut_at: None });
            }
        }
    }

    fn emit_syncs(&self, frame_lines: Option<i64>, out: &mut Outlet) {
        out.emit(Event::Syncs {
            hsync_clocks: self.hsync_clocks,
            vsync_lines: self.sync.vsync_lines(),
            frame_lines,
        });
    }

    pub fn finish(&mut self, out: &mut Outlet) {
        if let Some(enable) = &mut self.enable {
            return enable.finish(out);
        }
        // Without a clock, nothing says how much of a line its start is.
        if out.has_clock() {
            let samples = self.samples.by_clock(0);
            if self.sync.line_start().is_none() {
                let top = |&sample: &u32| top_byte(sample, out.input.format.data_bits);
                out.input.tally.embedded_line = bt656_line(&samples.iter().map(top).collect::<Vec<u8>>());
            } else {
                out.emit(Event::Line { samples, place: self.sync.place(), cut_at: Some(self.clock) });
            }
        }
        self.emit_syncs(None, out);
    }
}
