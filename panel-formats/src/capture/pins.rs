//! Wires a capture's signals to a panel's pins: by their names, or as `--pin` says.

use super::catalog::{Catalog, Probe};
use super::names::{Key, expand, fold, list_names};
use super::{Error, Result, Signal, Tap};
use std::str::FromStr;

/// One `--pin PIN=SIGNAL`.
#[derive(Clone, Debug)]
pub struct Assignment {
    pins: String,
    signals: String,
}

impl FromStr for Assignment {
    type Err = &'static str;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        match text.split_once('=').map(|(pins, signals)| (pins.trim(), signals.trim())) {
            Some((pins, signals)) if !pins.is_empty() && !signals.is_empty() => {
                Ok(Self { pins: pins.to_owned(), signals: signals.to_owned() })
            }
            _ => Err("write the panel's pin, `=` and the capture's signal, as in DCLK=D8"),
        }
    }
}

/// The pins that a capture has. Bit `n` of a set is pin `n`.
#[derive(Debug, Default)]
pub struct Connections {
    /// For the reader.
    pub taps: Vec<Tap>,
    /// The pins that have a signal.
    pub captured: u128,
    /// Those that are assigned `none`.
    pub waived: u128,
    /// The capture's names for a message, with any that an assignment took from the pin of that name.
    pub found: String,
    /// The signals that feed no pin, in the scopes of those that do; empty if there are none.
    pub unused: String,
}

impl Connections {
    /// Finds a signal for each of at most 128 `pins`, within `scope` if there is one.
    ///
    /// # Errors
    /// If an assignment names what is not there, or a name fits several signals equally well.
    pub fn new(
        pins: &[&str],
        signals: &[Signal],
        assignments: &[Assignment],
        scope: Option<&str>,
    ) -> Result<Self> {
        let catalog = Catalog::new(signals, pins, scope)?;
        let mut wired = Self { found: catalog.names(), ..Self::default() };
        let mut used = Vec::new();
        for assignment in assignments {
            let chosen = chosen_pins(pins, &assignment.pins)?;
            let probes = assignment.probes(&catalog, chosen.len())?;
            for (index, pin) in chosen.into_iter().enumerate() {
                if (wired.captured | wired.waived) >> pin & 1 != 0 {
                    return Err(Error::new(format!("--pin gives {} twice", pins[pin]), "remove one of them"));
                }
                match probes.get(index) {
                    Some(&probe) => wired.connect(pin, probe, &mut used),
                    None => wired.waived |= 1 << pin,
                }
            }
        }

        // An analyser's channel D0 is not the panel's D0 once it has been given to another pin.
        let (taken, settled) = (wired.taps.clone(), wired.captured | wired.waived);
        let mut robbed = Vec::new();
        for (pin, &name) in pins.iter().enumerate().filter(|&(pin, _)| settled >> pin & 1 == 0) {
            let Some(probe) = catalog.find(name, "")? else { continue };
            match taken.iter().find(|tap| (tap.net, tap.bit) == (probe.net, probe.bit)) {
                Some(tap) => robbed.push((name, pins[tap.pin.trailing_zeros() as usize])),
                None => wired.connect(pin, probe, &mut used),
            }
        }
        if let Some((example, _)) = robbed.first() {
            let from = list_names(robbed.iter().map(|pair| pair.0));
            let to = list_names(robbed.iter().map(|pair| pair.1));
            wired.found +=
                &format!("; --pin gave {from} to {to}, and --pin {example}={example} would share it");
        }
        wired.unused = catalog.unused(&used);
        Ok(wired)
    }

    fn connect<'a>(&mut self, pin: usize, probe: Probe<'a>, used: &mut Vec<Probe<'a>>) {
        used.push(probe);
        self.taps.push(Tap { net: probe.net, bit: probe.bit, pin: 1 << pin });
        self.captured |= 1 << pin;
    }
}

/// The pins on the left of an assignment: one, a range, or a bus by the stem of its names.
fn chosen_pins(pins: &[&str], text: &str) -> Result<Vec<usize>> {
    let unknown = |name: &str| {
        let help = format!("the panel's pin goes on the left; it has {}", list_names(pins.iter().copied()));
        Error::new(format!("--pin names `{name}`, which is no pin that the panel reads"), help)
    };
    let find = |name: &str| {
        let exact = pins.iter().position(|&pin| pin == name);
        exact.or_else(|| pins.iter().position(|pin| Key::new(pin) == Key::new(name)))
    };
    if let Some(names) = expand(text) {
        return names.iter().map(|name| find(name).ok_or_else(|| unknown(name))).collect();
    }
    let mut bus: Vec<_> = (0..pins.len()).filter(|&pin| Key::new(pins[pin]).stem == fold(text)).collect();
    bus.sort_by_key(|&pin| Key::new(pins[pin]).number);
    find(text).map(|pin| vec![pin]).or(Some(bus).filter(|bus| !bus.is_empty())).ok_or_else(|| unknown(text))
}

impl Assignment {
    /// The signals on its right, for `count` pins; none for `none`.
    fn probes<'a>(&self, catalog: &Catalog<'a>, count: usize) -> Result<Vec<Probe<'a>>> {
        let Self { pins, signals } = self;
        let missing = |name: &str| {
            Error::new(
                format!("--pin names `{name}`, which it does not hold"),
                format!("its signals are {}", catalog.names()),
            )
        };
        let probes: Vec<Probe> = if let Some(names) = expand(signals) {
            names
                .iter()
                .map(|name| catalog.find_path(name)?.ok_or_else(|| missing(name)))
                .collect::<Result<_>>()?
        } else if count == 1
            && let Some(probe) = catalog.find_path(signals)?
        {
            vec![probe]
        } else if signals.eq_ignore_ascii_case("none") {
            return Ok(Vec::new());
        } else {
            let bits = (0..=u128::BITS).map(|bit| catalog.find_path(&format!("{signals}[{bit}]")));
            let bus: Vec<_> = bits.filter_map(Result::transpose).collect::<Result<_>>()?;
            if bus.is_empty() {
                vec![catalog.find_path(signals)?.ok_or_else(|| missing(signals))?]
            } else {
                bus
            }
        };
        if probes.len() != count {
            let message =
                format!("--pin {pins}={signals} has {count} on the left and {} on the right", probes.len());
            return Err(Error::new(
                message,
                "name as many bits as pins, as in D0..D7=D8..D15 or D=data[9:2]",
            ));
        }
        Ok(probes)
    }
}
