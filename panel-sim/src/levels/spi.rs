//! A serial port's three pins: finds the bits, and times every edge.

use super::Change;
use crate::finding::{Fault, Measure, Observer, SECOND};
use panel_core::descriptor::Role;

/// If a capture starts with chip select low and no clock comes for this long, it has not started within a word.
const QUIET: i64 = SECOND / 1000;

#[derive(Clone, Copy, Debug)]
pub(crate) struct SpiWiring {
    /// Chip select, clock and data.
    pub pins: [u128; 3],
    pub data_name: &'static str,
    pub samples_rising: bool,
    /// A host may rest after this many bits, as it may after each byte.
    pub word_bits: u64,
    /// Whether chip select may be tied low.
    pub may_stay_selected: bool,
}

/// What takes the bits.
pub(crate) trait SpiDevice {
    fn observer(&mut self) -> &mut dyn Observer;

    /// Takes a bit while chip select is low. Gives the bit that the device drives in its place, if it does.
    fn shift(&mut self, bit: bool) -> Option<bool>;

    /// Chip select rises.
    fn release(&mut self);
}

struct Levels {
    select: bool,
    clock: bool,
    data: bool,
}

/// The times within one frame.
#[derive(Clone, Debug, Default)]
struct Frame {
    /// Until the first sampling edge.
    selected: Option<i64>,
    sampled: Option<i64>,
    /// The last sampling edge, until the data moves.
    holding: Option<i64>,
    /// The last two clock edges, the later first.
    edges: [Option<i64>; 2],
    edge_count: u64,
    period: i64,
}

#[derive(Clone, Debug)]
pub(crate) struct SpiSampler {
    wiring: SpiWiring,
    /// `None` between frames, and in one that began before the capture.
    frame: Option<Frame>,
    data_moved: Option<i64>,
    released: Option<i64>,
    /// The end of the last frame, until a VSYNC follows it.
    before_vsync: Option<i64>,
    reply: Option<bool>,
    /// When the pins were first seen, until chip select is high or the clock moves.
    quiet_since: Option<i64>,
    began_within: bool,
}

impl SpiSampler {
    pub fn new(wiring: SpiWiring) -> Self {
        Self {
            wiring,
            frame: None,
            data_moved: None,
            released: None,
            before_vsync: None,
            reply: None,
            quiet_since: None,
            began_within: false,
        }
    }

    /// What the device drives on the data pin since the last sampling edge.
    pub fn reply(&self) -> Option<bool> {
        self.reply
    }

    /// Times a VSYNC from the last frame before it.
    pub fn vsync(&mut self, time: i64, observer: &mut impl Observer) {
        if let Some(released) = self.before_vsync.take_if(|released| *released <= time) {
            observer.time(Role::SelectToVsync, time - released);
        }
    }

    /// Whether the capture began within a frame, and whether it ends within one that has bits.
    pub fn cut_frames(&self) -> [bool; 2] {
        [self.began_within, self.frame.as_ref().is_some_and(|frame| frame.sampled.is_some())]
    }

    /// The next VSYNC is none that the host has placed, and is not to be timed.
    pub fn skip_vsync(&mut self) {
        self.before_vsync = None;
    }

    pub fn change(&mut self, change: &Change, now: i64, device: &mut impl SpiDevice) {
        let [select, clock, data] = self.wiring.pins;
        let [old, new] = [change.old, change.new].map(|levels| Levels {
            select: levels & select != 0,
            clock: levels & clock != 0,
            data: levels & data != 0,
        });
        if old.select && !new.select {
            if let Some(released) = self.released {
                device.observer().time(Role::SelectIdle, now - released);
            }
            self.frame = Some(Frame { selected: Some(now), ..Frame::default() });
        }
        if change.first_seen & select != 0 {
            self.quiet_since = Some(now);
        }
        if let Some(since) = self.quiet_since.take_if(|_| new.select || old.clock != new.clock)
            && self.wiring.may_stay_selected
            && !new.select
            && now - since >= QUIET
        {
            self.frame = Some(Frame::default());
        }
        if old.data != new.data {
            self.data_moved = Some(now);
        }
        let Some(frame) = &mut self.frame else {
            self.began_within |= !old.select && !new.select && old.clock != new.clock;
            return;
        };

        // A clock that goes to its idle level as chip select moves is no bit.
        let is_sampling = new.clock == self.wiring.samples_rising;
        if old.clock != new.clock && (is_sampling || old.select == new.select) {
            frame.clock_edge(new.clock, now, self.wiring.word_bits, device.observer());
            if is_sampling {
                self.reply = device.shift(old.data);
                if let Some(selected) = frame.selected.take() {
                    device.observer().time(Role::SelectSetup, now - selected);
                }
                // The host's times do not bind the bits that the panel drives.
                let moved = self.data_moved.take().filter(|_| self.reply.is_none());
                if let Some(moved) = moved {
                    device.observer().time(Role::SerialSetup, now - moved);
                }
                if change.floated & data != 0 && self.reply.is_none() {
                    device.observer().fault(Fault::FloatingSerialData { pin: self.wiring.data_name });
                }
                (frame.sampled, frame.holding) = (Some(now), Some(now).filter(|_| self.reply.is_none()));
            }
        }
        if let Some(sampled) = frame.holding.take_if(|_| old.data != new.data) {
            device.observer().time(Role::SerialHold, now - sampled);
        }

        if new.select {
            if let Some(sampled) = frame.sampled {
                device.observer().time(Role::SelectHold, now - sampled);
                (self.released, self.before_vsync) = (Some(now), Some(now));
            }
            device.release();
            (self.frame, self.reply) = (None, None);
        }
    }
}

impl Frame {
    fn clock_edge(&mut self, high: bool, now: i64, word_bits: u64, observer: &mut dyn Observer) {
        // A host may rest between the bytes or words of a frame, and that is no cycle of the clock.
        let is_between = self.edge_count.is_multiple_of(16) || self.edge_count.is_multiple_of(2 * word_bits);
        let period = self.edges[1].map(|before| now - before);
        let is_rest = is_between && period.is_some_and(|period| period > self.period);
        if let (Some(last), false) = (self.edges[0], is_rest) {
            observer.time(Role::SerialPulse, now - last);
            if let (Some(period), true) = (period, self.edge_count.is_multiple_of(2)) {
                observer.time(Role::SerialPeriod, period);
                observer.measure(Role::SerialFrequency, Measure::Rate { cycles: 1.0, time: period });
                let high = if high { period - (now - last) } else { now - last };
                observer.measure(Role::SerialDuty, Measure::Duty { high, period });
                self.period = period;
            }
        }
        self.edges = [Some(now), self.edges[0]];
        self.edge_count += 1;
    }
}
