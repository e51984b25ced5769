//! Undoes faults of the wires, so that what follows from them is not judged as well.

/// How a capture's pins are to be taken.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Mends {
    /// Pairs that carry each other's signals.
    pub(crate) swaps: Vec<[u128; 2]>,
    /// Pins that tell nothing, once those are put right.
    pub(crate) ignored: u128,
    /// Pins that pulse with the clock, and those of them that are high between pulses.
    pub(crate) gated: u128,
    pub(crate) resting_high: u128,
    /// Whether the serial port has no words, so that the capture began after power-on.
    pub is_port_idle: bool,
}

impl Mends {
    pub(crate) fn mends_wires_like(&self, other: &Self) -> bool {
        Self { is_port_idle: other.is_port_idle, ..self.clone() } == *other
    }

    /// Where the signal that was meant for `pin` is.
    pub(crate) fn source(&self, pin: u128) -> u128 {
        self.swaps.iter().rev().fold(pin, exchange)
    }

    #[inline]
    pub(crate) fn swapped(&self, pins: u128) -> u128 {
        self.swaps.iter().fold(pins, exchange)
    }
}

#[inline]
fn exchange(pins: u128, &[one, other]: &[u128; 2]) -> u128 {
    if (pins & one == 0) == (pins & other == 0) { pins } else { pins ^ one ^ other }
}

/// The pins from a time on: those that are high, and those at neither level.
pub(crate) type Instant = (i64, u128, u128);

/// Holds a gated signal for the whole of each clock in which it pulses. That shows only when the clock is over,
/// so all pins are kept back until then.
#[derive(Clone, Debug)]
pub(crate) struct Ungate {
    clock: u128,
    gated: u128,
    resting_high: u128,
    kept: Vec<Instant>,
    last: Option<u128>,
    /// Whether the start of this clock was seen.
    is_whole: bool,
    pulsed: u128,
    /// Positive if the other pins move while the clock is high, so that a rising edge starts each clock.
    votes: i8,
}

impl Ungate {
    /// More changes than any one clock has, so the clock has stopped.
    const MOST_KEPT: usize = 64;

    pub fn new(mends: &Mends, clock: u128, starts_rising: bool) -> Self {
        let Mends { gated, resting_high, .. } = *mends;
        let votes = if starts_rising { 1 } else { -1 };
        Self { clock, gated, resting_high, kept: Vec::new(), last: None, is_whole: false, pulsed: 0, votes }
    }

    /// Gives the instants of the clock that this one ends, if it does.
    pub fn take(&mut self, instant: Instant) -> Vec<Instant> {
        let (changed, is_high) =
            (self.last.replace(instant.1).unwrap_or(instant.1) ^ instant.1, instant.1 & self.clock != 0);
        if changed & !self.clock & !self.gated != 0 {
            self.votes = (self.votes + if is_high { 2 } else { -2 }).clamp(-3, 3);
        }
        let is_start = changed & self.clock != 0 && is_high == (self.votes > 0);
        let mut ended = Vec::new();
        if is_start || changed == 0 && self.is_whole || self.kept.len() >= Self::MOST_KEPT {
            let level = std::mem::take(&mut self.pulsed) ^ self.resting_high;
            ended = std::mem::take(&mut self.kept);
            let unknown = if std::mem::replace(&mut self.is_whole, true) { 0 } else { self.gated };
            ended.iter_mut().for_each(|own| *own = (own.0, own.1 & !self.gated | level, own.2 | unknown));
        }
        self.pulsed |= changed & self.gated & (instant.1 ^ self.resting_high);
        self.kept.push(instant);
        ended
    }
}
