//! Checks a capture's wires by what each pin does, before the panel makes anything of them.

mod port;
mod sampling;
mod video;

use super::{Cause, Mistake};
use crate::finding::SECOND;
use crate::levels::{Mends, Rhythm, Trace, Traces, each_pin};
use crate::model::{Connector, Settings};
use panel_core::Timing;
use panel_core::descriptor::{Board, Role};

/// A capture's pins, and what they are meant to carry.
pub(crate) struct Probed<'a> {
    pub traces: &'a Traces,
    pub step: i64,
    pub connector: &'a Connector,
    pub settings: &'a Settings,
    pub board: &'a Board,
    /// The board's, if the panel is in its mode.
    pub timing: Option<&'a Timing>,
}

impl Probed<'_> {
    /// What the clock's period, in picoseconds, is expected to be; and likewise the clocks in a line.
    fn clock_period(&self) -> f64 {
        let typical = self.settings.mode.window(Role::Clock).map_or(1, |clock| clock.nominal());
        SECOND as f64 / self.timing.map_or(typical, |timing| timing.clock().as_hz().into()).max(1) as f64
    }

    fn line_clocks(&self) -> f64 {
        self.timing.map_or(self.settings.line_clocks(), |timing| timing.line_clocks().into()) as f64
    }
}

/// The faults of the wires, and how to take the capture in spite of them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Wires {
    pub causes: Vec<Cause>,
    pub mends: Mends,
    /// The video pins that never change.
    pub still: u128,
    /// Whether any other does.
    pub has_video: bool,
}

impl Wires {
    pub fn check(probed: &Probed) -> Self {
        let mut check = Check { probed, wires: Self::default() };
        if probed.traces.watched() != 0 {
            port::check(&mut check);
            video::check(&mut check);
        }
        check.wires
    }
}

struct Check<'a> {
    probed: &'a Probed<'a>,
    wires: Wires,
}

impl<'a> Check<'a> {
    /// Those of these pins that are probed, and not yet given up.
    fn usable(&self, pins: u128) -> u128 {
        pins & self.probed.traces.watched() & !self.wires.mends.ignored
    }

    /// The signal that was meant for a pin, wherever it has been found.
    fn trace(&self, pin: u128) -> &'a Trace {
        self.probed.traces.of(self.wires.mends.source(pin))
    }

    fn rhythm(&self, pin: u128) -> Option<Rhythm> {
        (self.usable(pin) != 0).then(|| self.trace(pin).rhythm(self.probed.step))?
    }

    fn still(&self, pins: u128) -> u128 {
        each_pin(self.usable(pins)).filter(|&pin| self.trace(pin).edges.is_empty()).sum()
    }

    fn names(&self, pins: u128) -> String {
        super::wording::listed(&self.probed.connector.names(pins))
    }

    fn blame_swap(&mut self, pins: [u128; 2]) {
        let finding = format!("{} are swapped", self.names(pins[0] | pins[1]));
        let remedy =
            "swap the two wires, or their numbers on the host; if only the probes are swapped, --pin says so";
        self.wires.causes.push(Cause::new(Mistake::SwappedPins, finding, remedy));
        self.wires.mends.swaps.push(pins);
    }

    fn blame_still(&mut self, pins: u128, remedy: &str) {
        for pin in each_pin(pins) {
            let level = match self.trace(pin).first {
                Some(true) => "stays high",
                Some(false) => "stays low",
                None => "is never driven",
            };
            let finding = format!("{} never changes: it {level}", self.names(pin));
            self.wires.causes.push(Cause::new(Mistake::DeadPin, finding, remedy));
        }
        self.wires.mends.ignored |= pins;
    }
}

const CHECK_THE_WIRE: &str = "check the wire, the probe, and that the host has given its pin this function";
