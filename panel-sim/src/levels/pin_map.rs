//! Which pin carries each part of a video bus.

use panel_core::{Signal, Tick};

/// Neighbouring pins that are neighbouring bits of one channel.
#[derive(Clone, Copy, Debug)]
struct Run {
    channel: usize,
    from: u32,
    to: u32,
    length: u32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct PinMap {
    /// 0 on a bus of DAC codes, which has no clock, and where it is not probed.
    clock: u128,
    is_analog: bool,
    /// The data pins, or those of each analog channel.
    channels: [u128; 4],
    runs: Vec<Run>,
    signals: Vec<(Signal, u128)>,
    /// The signals that the picture cannot do without.
    needed: u128,
}

impl PinMap {
    /// A digital bus if there is a `clock`, and else one of DAC codes. Each channel's pins are from bit 0 up.
    pub fn new(clock: Option<u128>, channels: &[Vec<u128>]) -> Self {
        let mut map = Self { clock: clock.unwrap_or(0), is_analog: clock.is_none(), ..Self::default() };
        for (channel, pins) in channels.iter().enumerate() {
            for (place, &pin) in (0..).zip(pins).filter(|&(_, &pin)| pin != 0) {
                let from = pin.trailing_zeros();
                map.channels[channel] |= pin;
                match map.runs.last_mut() {
                    Some(run)
                        if (run.channel, run.from + run.length, run.to + run.length)
                            == (channel, from, place) =>
                    {
                        run.length += 1;
                    }
                    _ => map.runs.push(Run { channel, from, to: place, length: 1 }),
                }
            }
        }
        map
    }

    pub fn with_signal(mut self, signal: Signal, pin: u128, is_needed: bool) -> Self {
        self.signals.push((signal, pin));
        self.needed |= if is_needed { pin } else { 0 };
        self
    }

    /// 0 if the bus lacks the signal.
    pub fn pin(&self, signal: Signal) -> u128 {
        self.signals.iter().find(|pin| pin.0 == signal).map_or(0, |pin| pin.1)
    }

    pub(super) fn clock(&self) -> u128 {
        self.clock
    }

    pub(super) fn data(&self) -> u128 {
        self.channels[0]
    }

    pub(super) fn needed(&self) -> u128 {
        self.needed
    }

    pub(super) fn signals_on(&self, pins: u128) -> impl Iterator<Item = Signal> {
        self.signals.iter().filter(move |signal| signal.1 & pins != 0).map(|signal| signal.0)
    }

    #[inline]
    pub(super) fn tick(&self, levels: u128) -> Tick {
        let mut values = [0; 4];
        for run in &self.runs {
            values[run.channel] |= (((levels >> run.from) as u64 & ((1 << run.length) - 1)) << run.to) as u32;
        }
        let data = match self.is_analog {
            true => Tick::from_codes(values.map(|code| code as u16)).unwrap_or_default(),
            false => Tick::from_data(values[0]),
        };
        self.signals.iter().fold(data, |tick, &(signal, bit)| tick.with(signal, levels & bit != 0))
    }
}

/// The parts of a bus that a capture lacks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Unprobed {
    /// A bit for each [`Signal`].
    pub signals: u32,
    pub clock: bool,
    /// A bit for each data pin; on an analog bus, for each channel that lacks a bit of its code.
    pub data: u32,
}

impl Unprobed {
    pub fn contains(self, signal: Signal) -> bool {
        self.signals >> signal as u32 & 1 != 0
    }

    pub fn contains_precharge_level(self) -> bool {
        self.data >> 3 & 1 != 0
    }
}
