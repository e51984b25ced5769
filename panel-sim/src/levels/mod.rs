//! Stage 1: from pin levels to what each sampling edge finds, with setup, hold and duty on the way.
//!
//! A set of pins is a `u128` with a bit for each. Nothing here knows a profile.

mod bus;
mod mend;
mod pin_map;
mod spi;
#[cfg(test)]
mod tests;
mod trace;

pub(crate) use bus::{BusSampler, ClockEstimate, DataChanges};
pub use mend::Mends;
pub(crate) use mend::{Instant, Ungate};
pub(crate) use pin_map::{PinMap, Unprobed};
pub(crate) use spi::{SpiDevice, SpiSampler, SpiWiring};
pub use trace::{Rhythm, Trace, Traces, each_pin, rank};

/// The pins just before and just after an instant.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Change {
    pub old: u128,
    pub new: u128,
    /// The pins that moved, or have their first known level.
    pub changed: u128,
    /// Those of them that have their first known level.
    pub first_seen: u128,
    /// Those that were at neither level until now.
    pub floated: u128,
    /// Those that have had no known level yet.
    pub unseen: u128,
}

/// The level of every pin, and which of them are probed.
#[derive(Clone, Debug)]
pub(crate) struct Probes {
    levels: u128,
    floating: u128,
    captured: u128,
    seen: u128,
}

impl Probes {
    /// Every pin is probed, and those in `idle` are high.
    pub fn new(idle: u128) -> Self {
        Self { levels: idle, floating: 0, captured: u128::MAX, seen: 0 }
    }

    /// Starts a capture of just these pins.
    pub fn attach(&mut self, captured: u128) {
        (self.captured, self.seen) = (captured, 0);
    }

    pub fn captured(&self) -> u128 {
        self.captured
    }

    pub fn levels(&self) -> u128 {
        self.levels
    }

    /// Takes a capture's next levels. A pin in `unknown` keeps its last one.
    #[inline]
    pub fn update(&mut self, high: u128, unknown: u128) -> Change {
        let known = self.captured & !unknown;
        // A pin's first known level is no edge.
        let first = known & !self.seen;
        let old = self.levels & !first | high & first;
        let new = old & !known | high & known;
        let floated = std::mem::replace(&mut self.floating, self.captured & unknown) & self.captured;
        (self.levels, self.seen) = (new, self.seen | known);
        Change {
            old,
            new,
            changed: old ^ new | first,
            first_seen: first,
            floated,
            unseen: self.captured & !self.seen,
        }
    }

    /// Sets some pins, whether they are probed or not.
    pub fn drive(&mut self, pins: u128, high: bool) -> Change {
        let old = self.levels;
        self.levels = if high { old | pins } else { old & !pins };
        Change { old, new: self.levels, changed: old ^ self.levels, ..Change::default() }
    }
}
