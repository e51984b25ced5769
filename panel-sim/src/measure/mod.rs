//! Stage 2: from samples to measured lines, frames and serial words.
//!
//! It needs no profile: a [`Format`] says only how the bus marks its lines. Times are picoseconds.

mod analog;
mod bt656;
mod clock;
mod clocked;
mod enable;
mod event;
mod overhang;
mod pulses;
mod samples;
mod shift_registers;
mod sync;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use bt656::{VFall, top_byte};
pub use bt656::{bt656_line, timing_code};
pub(crate) use event::*;
pub(crate) use words::{Deserializer, Word};

use crate::finding::{Measure, Observer};
use crate::levels::{ClockEstimate, Unprobed};
use clock::ClockMeter;
use panel_core::descriptor::{Role, Signaling};
use panel_core::{Edge, Polarity, Signal, Tick};

/// The most of a line that is kept, in clocks or changes of level.
const LONGEST_LINE: usize = 1 << 17;

/// How a bus marks its lines and frames.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Framing {
    /// By syncs or data enable, on a clock.
    Clocked,
    /// The same, where the clock is not probed.
    Unclocked,
    /// By codes in the data.
    Bt656,
    /// By syncs, without a clock.
    Analog,
    /// By the pulses of two shift registers, which this many DAC channels feed.
    ShiftRegisters { hck_latch: Edge, vck_latch: Edge, channels: usize },
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Format {
    pub framing: Framing,
    pub signaling: Signaling,
    pub data_bits: u32,
    /// The clocks of data in a line, if known. Without it they are learnt from the first lines.
    pub active: Option<i64>,
    /// Those of a whole line, for a bus whose clock is not probed.
    pub line_clocks: i64,
    pub unprobed: Unprobed,
}

/// What has been counted since the last change of format.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tally {
    pub clock: ClockEstimate,
    pub clocks: u64,
    pub lines: u64,
    /// Whether a VSYNC pulse has ended, or whatever the bus has in its place.
    pub has_vsync: bool,
    /// Whether a VSYNC has started in the middle of a line.
    pub has_half_lines: bool,
    /// The last line's clocks, and the last frame's lines.
    pub line_clocks: Option<i64>,
    pub frame_lines: Option<i64>,
    /// The clocks between BT.656 codes, if the data holds them.
    pub embedded_line: Option<i64>,
    /// By how many more pulses HSYNC and VSYNC were active for most of their period than for less.
    pub long_pulses: [i64; 2],
    /// By how many clocks the data comes before data enable, as far as the blanking shows it.
    pub data_lead: i64,
}

/// Takes what this stage gives.
pub(crate) trait Sink {
    fn observer(&mut self) -> &mut dyn Observer;

    fn take(&mut self, event: Event<'_>, tally: &Tally);
}

/// What is known of the input, whichever receiver follows it.
#[derive(Clone, Debug)]
struct Input {
    format: Format,
    /// Its time step.
    resolution: i64,
    /// VSYNC has not moved yet, so if it is active it may have been for a while.
    mid_stream: bool,
    tally: Tally,
}

/// A receiver's way to the input's facts and to the sink.
struct Outlet<'a> {
    input: &'a mut Input,
    sink: &'a mut dyn Sink,
}

impl Outlet<'_> {
    fn emit(&mut self, event: Event<'_>) {
        self.sink.take(event, &self.input.tally);
    }

    fn observer(&mut self) -> &mut dyn Observer {
        self.sink.observer()
    }

    fn has_clock(&self) -> bool {
        !matches!(self.input.format.framing, Framing::Unclocked)
    }

    /// A length along the line, which without a clock is a time.
    fn clocks(&mut self, role: Role, length: i64) {
        match self.has_clock() {
            true => self.sink.observer().clocks(role, length, self.input.tally.clock.period),
            false => self.sink.observer().measure(role, Measure::Uncounted(length)),
        }
    }

    fn line_length(&mut self, clocks: i64) {
        if self.has_clock() {
            self.input.tally.line_clocks = Some(clocks);
            self.emit(Event::LineLength(clocks));
        }
    }

    fn line_period(&mut self, period: i64) {
        self.input.tally.lines += 1;
        self.observer().time(Role::LinePeriod, period);
    }

    fn frame_length(&mut self, lines: i64, period: i64) {
        self.input.tally.frame_lines = Some(lines);
        self.emit(Event::FrameLength { lines, period });
    }

    fn weigh_pulse(&mut self, sync: Signal, width: i64, period: i64) {
        self.input.tally.long_pulses[usize::from(sync == Signal::Vsync)] +=
            if width > period / 2 { 1 } else { -1 };
    }

    fn is_probed(&self, signal: Signal) -> bool {
        !self.input.format.unprobed.contains(signal)
    }
}

#[inline]
fn is_active(tick: Tick, signal: Signal, polarity: Option<Polarity>) -> bool {
    polarity.is_some_and(|polarity| tick.is_high(signal) == (polarity == Polarity::High))
}

#[inline]
fn sample(tick: Tick) -> u32 {
    tick.data() & !FLOATING
}

/// The first of `ticks`, for as long as they have these signals as `like` has them.
#[inline]
fn while_steady<const N: usize>(ticks: &[Tick], like: Tick, signals: [Signal; N]) -> &[Tick] {
    let levels = |tick: Tick| {
        signals.iter().fold(Tick::default(), |levels, &signal| levels.with(signal, tick.is_high(signal)))
    };
    &ticks[..ticks.iter().position(|&tick| levels(tick) != levels(like)).unwrap_or(ticks.len())]
}

#[derive(Clone, Debug)]
enum Receiver {
    Clocked(Box<clocked::Clocked>),
    Bt656(Box<bt656::Bt656>),
    Analog(Box<analog::Analog>),
    ShiftRegisters(Box<shift_registers::ShiftRegisters>),
}

impl Receiver {
    fn new(format: &Format) -> Self {
        match format.framing {
            Framing::Clocked | Framing::Unclocked => Self::Clocked(Box::new(clocked::Clocked::new(format))),
            Framing::Bt656 => Self::Bt656(Box::default()),
            Framing::Analog => Self::Analog(Box::default()),
            Framing::ShiftRegisters { hck_latch, vck_latch, channels } => Self::ShiftRegisters(Box::new(
                shift_registers::ShiftRegisters::new(hck_latch, vck_latch, channels),
            )),
        }
    }

    #[inline]
    fn take(&mut self, tick: Tick, floating: bool, time: i64, out: &mut Outlet) -> bool {
        let sample = sample(tick) | if floating { FLOATING } else { 0 };
        match self {
            Self::Clocked(receiver) if out.has_clock() => receiver.clock(tick, sample, time, None, out),
            Self::Clocked(receiver) => receiver.change(tick, sample, time, out),
            Self::Bt656(receiver) => receiver.clock(sample, time, out),
            Self::Analog(receiver) => receiver.change(tick, time, out),
            Self::ShiftRegisters(receiver) => receiver.change(tick, time, out),
        }
    }
}

/// Measures one video bus.
#[derive(Clone, Debug)]
pub(crate) struct VideoMeter {
    input: Input,
    clock: ClockMeter,
    receiver: Receiver,
    /// Whether that receiver has had any input.
    has_input: bool,
}

impl VideoMeter {
    pub fn new(format: Format) -> Self {
        let input = Input { format, resolution: 0, mid_stream: false, tally: Tally::default() };
        Self { input, clock: ClockMeter::default(), receiver: Receiver::new(&format), has_input: false }
    }

    /// Starts to count anew.
    pub fn set_format(&mut self, format: Format) {
        (self.input.format, self.input.tally) = (format, Tally::default());
        (self.clock, self.receiver, self.has_input) = (ClockMeter::default(), Receiver::new(&format), false);
    }

    pub fn set_resolution(&mut self, resolution: i64) {
        self.input.resolution = resolution;
    }

    /// Says whether the input may have begun within a VSYNC pulse.
    pub fn set_mid_stream(&mut self, mid_stream: bool) {
        self.input.mid_stream = mid_stream;
    }

    #[inline]
    pub fn tally(&self) -> &Tally {
        &self.input.tally
    }

    #[inline]
    pub fn has_clock(&self) -> bool {
        matches!(self.input.format.framing, Framing::Clocked | Framing::Bt656)
    }

    /// Whether anything has come since the last restart or change of format.
    pub fn has_input(&self) -> bool {
        self.has_input
    }

    /// Takes the pins at a sampling edge or, on a bus with no clock, from `time` on. `floating` says that a data
    /// pin is at neither level. Gives whether a frame begins.
    #[inline]
    pub fn take(&mut self, tick: Tick, floating: bool, time: i64, sink: &mut dyn Sink) -> bool {
        if self.has_clock() {
            self.clock.edge(time, self.input.resolution, &mut self.input.tally.clock, sink);
        }
        self.input.tally.clocks += 1;
        let is_first = !std::mem::replace(&mut self.has_input, true);
        let is_frame = self.receiver.take(tick, floating, time, &mut Outlet { input: &mut self.input, sink });
        is_frame || is_first && self.line().is_some()
    }

    /// Does what [`take`](Self::take) would with the first of `ticks`, stopping short of any that could give an
    /// event or a measurement. Gives how many it took. `time` is that of a tick, by its index.
    #[inline]
    pub fn coast(&mut self, ticks: &[Tick], time: impl Fn(usize) -> i64) -> usize {
        let has_clock = self.has_clock();
        let ticks = if has_clock { &ticks[..ticks.len().min(self.clock.idle_edges())] } else { ticks };
        let count = match &mut self.receiver {
            _ if !self.has_input => 0,
            Receiver::Clocked(receiver) if has_clock => receiver.coast(ticks, &self.input.format),
            Receiver::Clocked(_) => 0,
            Receiver::Bt656(receiver) => receiver.coast(ticks, &self.input.format),
            Receiver::Analog(receiver) => receiver.coast(ticks, time),
            Receiver::ShiftRegisters(receiver) => receiver.coast(ticks),
        };
        if has_clock {
            self.clock.skip(count);
        }
        self.input.tally.clocks += count as u64;
        count
    }

    /// Takes the last pins again if the format changed with them, as the first of the new one.
    pub fn retake(&mut self, tick: Tick, floating: bool, time: i64, sink: &mut dyn Sink) {
        if !std::mem::replace(&mut self.has_input, true) {
            self.receiver.take(tick, floating, time, &mut Outlet { input: &mut self.input, sink });
        }
    }

    /// The line's number, on a bus with syncs once there has been a VSYNC.
    pub fn line(&self) -> Option<i64> {
        match &self.receiver {
            Receiver::Clocked(receiver) => receiver.sync.line(),
            Receiver::Analog(receiver) => receiver.sync.line(),
            Receiver::Bt656(_) | Receiver::ShiftRegisters(_) => None,
        }
    }

    /// Goes on in a new format from part of the way through a line.
    pub fn resume_at(&mut self, line: Option<i64>) {
        (self.has_input, self.input.mid_stream) = (true, true);
        match &mut self.receiver {
            Receiver::Clocked(receiver) => receiver.sync.resume_at(line),
            Receiver::Analog(receiver) => receiver.sync.resume_at(line),
            Receiver::Bt656(_) | Receiver::ShiftRegisters(_) => {}
        }
    }

    /// Gives what is in hand, and then looks for the syncs anew.
    pub fn restart(&mut self, time: i64, sink: &mut dyn Sink) {
        let out = &mut Outlet { input: &mut self.input, sink };
        match &mut self.receiver {
            Receiver::Clocked(receiver) => receiver.finish(out),
            Receiver::Bt656(receiver) => receiver.finish(out),
            Receiver::Analog(receiver) => receiver.finish(time, out),
            Receiver::ShiftRegisters(receiver) => receiver.end_row(false, out),
        }
        out.emit(Event::End);
        (self.receiver, self.has_input) = (Receiver::new(&self.input.format), false);
    }

    /// The clock has had a gap, and may come back at another rate.
    pub fn restart_clock(&mut self) {
        (self.clock, self.input.tally.clock) = (ClockMeter::default(), ClockEstimate::default());
    }

    /// Fields have passed unseen.
    pub fn skip_fields(&mut self) {
        if let Receiver::Analog(receiver) = &mut self.receiver {
            receiver.sync.forget_frame_start();
        }
    }
}
