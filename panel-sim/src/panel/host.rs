//! Stands in for the host where the input leaves something out: its clock, and the syncs that raw bytes lack.

use crate::finding::SECOND;
use panel_core::descriptor::Signaling;
use panel_core::{Config, Polarity, Signal, Tick, Timing};

#[derive(Clone, Debug)]
pub(crate) struct Host {
    timing: Timing,
    signaling: Signaling,
    /// The VSYNC periods in a frame.
    fields: i64,
    hertz: i64,
    /// A clock lasts `whole + part / hertz` picoseconds.
    whole: i64,
    part: i64,
    carry: i64,
    /// Where the next raw byte lies.
    clock: u32,
    line: u32,
}

impl Host {
    pub(crate) fn new(config: &Config) -> Self {
        let (timing, signaling, fields) =
            (*config.timing(), config.board().signaling, config.fields().into());
        let mut host =
            Self { timing, signaling, fields, hertz: 1, whole: 0, part: 0, carry: 0, clock: 0, line: 0 };
        host.set_clock(timing.clock().as_hz());
        host
    }

    pub(crate) fn set_clock(&mut self, hertz: u32) {
        self.hertz = i64::from(hertz.max(1));
        (self.whole, self.part, self.carry) = (SECOND / self.hertz, SECOND % self.hertz, 0);
    }

    pub(crate) fn timing(&self) -> &Timing {
        &self.timing
    }

    pub(crate) fn period(&self) -> i64 {
        self.whole
    }

    /// The length of the next `clocks`, in whole picoseconds that add up to the true time, and the carry after them.
    #[inline]
    fn split(&self, clocks: usize) -> (i64, i64) {
        let (whole, parts) = (clocks as i64 * self.whole, self.carry + clocks as i64 * self.part);
        if clocks > 1 {
            return (whole + parts / self.hertz, parts % self.hertz);
        }
        let is_over = parts >= self.hertz;
        (whole + i64::from(is_over), parts - if is_over { self.hertz } else { 0 })
    }

    #[inline]
    pub(crate) fn length(&self, clocks: usize) -> i64 {
        self.split(clocks).0
    }

    /// Moves on by so many clocks, and gives their length.
    #[inline]
    pub(crate) fn pass(&mut self, clocks: usize) -> i64 {
        let (length, carry) = self.split(clocks);
        self.carry = carry;
        length
    }

    /// The time from one VSYNC to the next.
    pub(crate) fn frame_period(&self) -> i64 {
        let clocks = i128::from(self.timing.line_clocks()) * i128::from(self.timing.frame_lines());
        (clocks * i128::from(SECOND) / i128::from(self.hertz * self.fields)).clamp(1, super::LATEST.into())
            as i64
    }

    /// The next raw byte, with the syncs and data enable that its place in the frame has.
    #[inline]
    pub(crate) fn frame(&mut self, byte: u8) -> Tick {
        let (timing, clock, line) = (&self.timing, self.clock, self.line);
        let is_data = clock.wrapping_sub(timing.h_start()) < timing.h_active()
            && line.wrapping_sub(timing.v_start()) < timing.v_active();
        self.clock += 1;
        if self.clock >= timing.line_clocks() {
            (self.clock, self.line) = (0, (line + 1) % timing.frame_lines());
        }
        let halves = 2 * line + u32::from(clock >= timing.line_clocks() / 2);
        let is_second_vsync =
            timing.has_half_lines() && halves.wrapping_sub(timing.frame_lines()) < 2 * timing.v_sync();
        let level =
            |polarity: Option<_>, active: bool| polarity.is_some_and(|at| active == (at == Polarity::High));
        Tick::from_data(byte.into())
            .with(Signal::Hsync, level(self.signaling.hsync, clock < timing.h_sync()))
            .with(Signal::Vsync, level(self.signaling.vsync, line < timing.v_sync() || is_second_vsync))
            .with(Signal::DataEnable, level(self.signaling.data_enable, is_data))
    }
}
