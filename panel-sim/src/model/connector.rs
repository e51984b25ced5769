//! The pins that a capture may hold, and where each sits in a set of levels.

use crate::levels::{PinMap, SpiWiring, Unprobed, each_pin};
use panel_core::Signal;
use panel_core::descriptor::{Bus, Dac, Descriptor, Mode, Serial};
use std::fmt;

/// A pin that the panel reads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pin {
    /// The datasheet's name. An analog pin is the bits of its DAC code: `RED0`, `RED1` and so on.
    pub name: String,
    /// Whether the picture can be had without it, in the mode that the panel was made for.
    pub optional: bool,
}

/// The error for a name that is none of the panel's control or serial pins.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownPin {
    name: String,
    known: Vec<&'static str>,
}

impl fmt::Display for UnknownPin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the panel has no control or serial pin `{}`", self.name)?;
        if self.known.is_empty() { Ok(()) } else { write!(f, "; it has {}", self.known.join(", ")) }
    }
}

impl std::error::Error for UnknownPin {}

/// The datasheet's name for a signal. An outside inverter needs the polarity even where the panel has no such pin.
pub(crate) fn signal_name(mode: &Mode, signal: Signal) -> &'static str {
    mode.pins.signals.iter().find(|pin| pin.0 == signal).map_or("POLARITY", |pin| pin.1)
}

fn signals(mode: &Mode, dac: Option<&Dac>) -> Vec<Signal> {
    let mut signals: Vec<_> = mode.pins.signals.iter().map(|pin| pin.0).collect();
    if dac.is_some_and(|dac| dac.outside_inverter) && !signals.contains(&Signal::VideoPolarity) {
        signals.push(Signal::VideoPolarity);
    }
    signals
}

/// The data pins of a digital bus, or the code bits of each analog channel.
fn channels(mode: &Mode, dac: Option<&Dac>) -> Vec<Vec<String>> {
    let names = mode.pins.data.iter();
    match mode.bus.analog() {
        Some(_) => names
            .map(|name| (0..dac.map_or(0, |dac| dac.bits)).map(|bit| format!("{name}{bit}")).collect())
            .collect(),
        None => vec![names.map(|&name| name.to_owned()).collect()],
    }
}

fn is_needed(mode: &Mode, signal: Signal, dac: Option<&Dac>) -> bool {
    let signaling = &mode.signaling;
    match signal {
        Signal::Hsync => signaling.hsync.is_some() && signaling.data_enable.is_none(),
        Signal::Vsync => signaling.vsync.is_some() && signaling.data_enable.is_none(),
        Signal::DataEnable => signaling.data_enable.is_some(),
        Signal::VideoPolarity => {
            dac.is_some_and(|dac| dac.outside_inverter) && matches!(mode.bus, Bus::ShiftRegisters { .. })
        }
        Signal::Hck2 | Signal::Precharge => false,
        _ => true,
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Connector {
    list: Vec<Pin>,
    dac: Option<&'static Dac>,
    port: Option<&'static Serial>,
    /// Chip select, clock and data.
    serial: [u128; 3],
    controls: Vec<(&'static str, u128)>,
    /// All serial and control pins.
    slow: u128,
    dc: u128,
    /// The serial pins that are video pins too.
    shared: u128,
    /// The colour pins that the board ties low.
    unwired: u128,
}

impl Connector {
    pub fn new(descriptor: &Descriptor) -> Self {
        let board = &descriptor.board;
        let (dac, port) = (board.dac, board.profile.serial.as_ref());
        let mut pins = Self {
            list: Vec::new(),
            dac,
            port,
            serial: [0; 3],
            controls: Vec::new(),
            slow: 0,
            dc: 0,
            shared: 0,
            unwired: 0,
        };
        for (index, &mode) in [&board.mode].into_iter().chain(board.profile.modes).enumerate() {
            let is_spare = index > 0;
            for (channel, names) in channels(mode, dac).iter().enumerate() {
                names.iter().for_each(|name| _ = pins.add(name, is_spare || channel == 3));
            }
            mode.pins.clock.iter().for_each(|name| _ = pins.add(name, is_spare));
            for signal in signals(mode, dac) {
                pins.add(signal_name(mode, signal), is_spare || !is_needed(mode, signal, dac));
            }
        }
        let (names, wired) = (board.mode.pins.data, descriptor.wired_pins());
        for (_, name) in (0..u32::BITS).zip(names).filter(|(bit, _)| wired >> bit & 1 == 0) {
            pins.unwired |= pins.bit(name);
            pins.list.iter_mut().filter(|pin| pin.name == *name).for_each(|pin| pin.optional = true);
        }
        if let Some(port) = port {
            pins.serial = port.pins.map(|name| pins.add(name, true));
        }
        pins.controls = board
            .profile
            .controls
            .iter()
            .map(|control| (control.name, pins.add(control.name, true)))
            .collect();
        pins.dc = port.and_then(|port| port.port.dc()).map_or(0, |dc| pins.controls[usize::from(dc)].1);
        pins.shared = port
            .iter()
            .flat_map(|port| port.shared_pins(board.mode))
            .fold(0, |all, name| all | pins.bit(name));
        pins.slow = pins.serial.into_iter().chain(pins.controls()).fold(0, |all, bit| all | bit);
        pins
    }

    fn add(&mut self, name: &str, optional: bool) -> u128 {
        if self.bit(name) == 0 && self.list.len() < u128::BITS as usize {
            self.list.push(Pin { name: name.to_owned(), optional });
        }
        self.bit(name)
    }

    fn bit(&self, name: &str) -> u128 {
        self.list.iter().position(|pin| pin.name == name).map_or(0, |index| 1 << index)
    }

    pub fn pins(&self) -> &[Pin] {
        &self.list
    }

    /// Chip select, clock and data; all 0 without a port.
    pub fn serial(&self) -> [u128; 3] {
        self.serial
    }

    /// In the profile's order.
    pub fn controls(&self) -> impl Iterator<Item = u128> {
        self.controls.iter().map(|control| control.1)
    }

    /// The serial and control pins.
    #[inline]
    pub fn slow(&self) -> u128 {
        self.slow
    }

    /// The pins that no video uses.
    #[inline]
    pub fn slow_alone(&self) -> u128 {
        self.slow & !self.shared
    }

    /// The data/command pin, or 0.
    pub fn dc(&self) -> u128 {
        self.dc
    }

    pub fn shares_pins(&self) -> bool {
        self.shared != 0
    }

    /// The pins that are high before a host drives them.
    pub fn idle(&self) -> u128 {
        let [select, clock, _] = self.serial;
        select | if self.port.is_some_and(|port| port.spi_mode & 2 != 0) { clock } else { 0 }
    }

    /// A pin's place among the controls and then the serial port's pins, and its name as the profile spells it.
    pub fn find_slow(&self, name: &str) -> Result<(usize, &'static str), UnknownPin> {
        let serial = self.port.iter().flat_map(|port| port.pins);
        let known: Vec<_> = self.controls.iter().map(|control| control.0).chain(serial).collect();
        let exact = known.iter().position(|&known| known == name);
        match exact.or_else(|| known.iter().position(|known| known.eq_ignore_ascii_case(name))) {
            Some(index) => Ok((index, known[index])),
            None => Err(UnknownPin { name: name.to_owned(), known }),
        }
    }

    pub fn spi_wiring(&self) -> Option<SpiWiring> {
        self.port.map(|port| SpiWiring {
            pins: self.serial,
            data_name: port.pins[2],
            samples_rising: matches!(port.spi_mode, 0 | 3),
            word_bits: super::word_length(port).unwrap_or(8),
            may_stay_selected: port.port.command_bits().is_some(),
        })
    }

    /// A mode's data pins from bit 0 up, or each analog channel's. Those that the board ties low are 0.
    pub fn channels(&self, mode: &Mode) -> Vec<Vec<u128>> {
        let bits = |names: Vec<String>| names.iter().map(|name| self.bit(name) & !self.unwired).collect();
        channels(mode, self.dac).into_iter().map(bits).collect()
    }

    /// 0 on a bus without one.
    pub fn clock(&self, mode: &Mode) -> u128 {
        mode.pins.clock.map_or(0, |name| self.bit(name))
    }

    /// A mode's other pins.
    pub fn signals(&self, mode: &Mode) -> impl Iterator<Item = (Signal, u128)> {
        signals(mode, self.dac).into_iter().map(move |signal| (signal, self.bit(signal_name(mode, signal))))
    }

    /// The names of a set of pins.
    pub fn names(&self, pins: u128) -> Vec<&str> {
        each_pin(pins).map(|pin| self.list[pin.trailing_zeros() as usize].name.as_str()).collect()
    }

    /// What a capture of these pins leaves unknown.
    pub fn unprobed(&self, mode: &Mode, probed: u128) -> Unprobed {
        let (channels, lacks) = (self.channels(mode), |pins: u128| pins & !probed != 0);
        let parts = match mode.bus.analog() {
            Some(_) => channels.iter().map(|pins| pins.iter().fold(0, |all, pin| all | pin)).collect(),
            None => channels.concat(),
        };
        let signals = self.signals(mode).filter(|signal| lacks(signal.1));
        Unprobed {
            signals: signals.fold(0, |all, signal| all | 1 << signal.0 as u32),
            clock: lacks(self.clock(mode)),
            data: (0..).zip(parts).fold(0, |all, (bit, pins)| all | u32::from(lacks(pins)) << bit),
        }
    }

    pub fn pin_map(&self, mode: &Mode, probed: u128) -> PinMap {
        let mut channels = self.channels(mode);
        match mode.bus {
            Bus::Parallel([_, green, blue]) => {
                let (blues, rest) = channels[0].split_at_mut(blue.into());
                let (greens, reds) = rest.split_at_mut(green.into());
                [blues, greens, reds].into_iter().for_each(|pins| fill_range(pins, probed));
            }
            // Colour differences rest at half their range, which the top bits give as they are.
            Bus::YCbCr(_) | Bus::Bt656(_) => channels[0].iter_mut().for_each(|pin| *pin &= probed),
            _ => channels.iter_mut().for_each(|pins| fill_range(pins, probed)),
        }
        let map = PinMap::new(mode.pins.clock.map(|_| self.clock(mode) & probed), &channels);
        self.signals(mode)
            .fold(map, |map, (signal, pin)| map.with_signal(signal, pin, is_needed(mode, signal, self.dac)))
    }
}

/// Repeats the probed bits of a number from its top down, so that they span its whole range.
fn fill_range(pins: &mut [u128], probed: u128) {
    let known: Vec<u128> = pins.iter().rev().copied().filter(|pin| pin & probed != 0).collect();
    let mut known = known.into_iter().cycle();
    pins.iter_mut().rev().filter(|pin| **pin != 0).for_each(|pin| *pin = known.next().unwrap_or(0));
}
