//! Faults in words.

use super::Quantity;
use crate::finding::{Fault, MEAN_VOLTAGE};
use crate::model::signal_name;
use panel_core::Signal;
use panel_core::descriptor::{Mode, Role, Unit};
use panel_core::internal::Shown;
use std::fmt;

/// The symbol for a frame of the wrong length. No datasheet has one.
pub(super) const WORD_LENGTH: &str = "word_length";

/// Items as a sentence has them, with "and" before the last.
pub(super) fn listed(items: &[impl AsRef<str>]) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// A fault in a mode's own names. It displays as words that follow its symbol in a sentence.
pub(super) struct Wording {
    pub fault: Fault,
    pub mode: &'static Mode,
}

impl Wording {
    pub fn symbol(&self) -> &'static str {
        let of = |role: Role| self.mode.window(role).map_or(role.key(), |window| window.symbol);
        match self.fault {
            Fault::TooShort { role, .. } | Fault::NeverLatched { setup: role, .. } => of(role),
            Fault::OddFields { .. } => of(Role::FrameLines),
            Fault::GateOpenAtClock => of(Role::EnableLead),
            Fault::NoPrecharge => of(Role::PrechargeHigh),
            Fault::ActiveClocks { .. } => "h_active",
            Fault::ActiveLines { .. } => "v_active",
            Fault::ClockPause { .. } => self.mode.pins.clock.unwrap_or("clock"),
            Fault::FloatingSignal(signal) => signal_name(self.mode, signal),
            Fault::PolarityOutOfStep => signal_name(self.mode, Signal::VideoPolarity),
            Fault::FloatingData | Fault::DataTooWide { .. } | Fault::DacCodeTooWide { .. } => "data",
            Fault::BadTimingCode(_) => "XY",
            Fault::ReservedVideoCode => "video",
            Fault::PolarityNotFlipped => "polarity",
            Fault::MeanVoltage(_) => MEAN_VOLTAGE.symbol,
            Fault::NoSerialPort => "serial",
            Fault::WordLength { .. } => WORD_LENGTH,
            Fault::ConstantBits { .. } => "word",
            Fault::SupplyOrder { supply: name, .. }
            | Fault::FloatingSerialData { pin: name }
            | Fault::MissingParameters { register: name, .. }
            | Fault::UndefinedCode { field: name, .. }
            | Fault::LostWrite { register: name } => name,
        }
    }

    /// Its value if it has one, and how far that is from a sound one.
    pub fn size(&self) -> Option<(Quantity, i64)> {
        let (value, sound, unit) = match self.fault {
            Fault::TooShort { role, length, needed } => (length, needed, role.units()[0]),
            Fault::ActiveClocks { length, wanted } => (length, wanted, Unit::Clocks),
            Fault::ActiveLines { length, wanted } => (length, wanted, Unit::Lines),
            Fault::ClockPause { length, .. } => (length, 0, Unit::Picoseconds),
            Fault::MeanVoltage(mean) => (mean, 0, Unit::Microvolts),
            Fault::WordLength { bits, wanted } => (bits as i64, wanted as i64, Unit::Number),
            _ => return None,
        };
        Some((Quantity::new(value, unit), (value - sound).abs()))
    }
}

impl fmt::Display for Wording {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |signal| signal_name(self.mode, signal);
        match self.fault {
            Fault::TooShort { role, length, needed } => {
                let [length, needed] = [length, needed].map(|count| Shown(count, role.units()[0]));
                write!(f, "is {length}, but must be at least {needed} to hold what comes within it")
            }
            Fault::ActiveClocks { length, wanted } => {
                write!(f, "is {}, but must be {}", Shown(length, Unit::Clocks), Shown(wanted, Unit::Clocks))
            }
            Fault::ActiveLines { length, wanted } => {
                write!(f, "is {}, but must be {}", Shown(length, Unit::Lines), Shown(wanted, Unit::Lines))
            }
            Fault::OddFields { lines } => write!(f, "is {lines}: two fields running must not both be odd"),
            Fault::ClockPause { length, has_ended } => {
                let bound = if has_ended { "" } else { "at least " };
                write!(f, "pauses for {bound}{} while the glass is driven", Shown(length, Unit::Picoseconds))
            }
            Fault::FloatingSignal(_) => f.write_str("is at neither level while the video runs"),
            Fault::FloatingData => f.write_str("is at neither level within the picture"),
            Fault::DataTooWide { bits } => write!(f, "has bits set above the {bits} that the bus has"),
            Fault::BadTimingCode(xy) => write!(f, "is {xy:#04X}, more than one bit from any timing code"),
            Fault::ReservedVideoCode => {
                f.write_str("holds 0x00 or 0xFF, which BT.656 keeps for its timing codes")
            }
            Fault::DacCodeTooWide { code, bits } => {
                write!(f, "holds the code {code}, too wide for a DAC of {bits} bits")
            }
            Fault::PolarityOutOfStep => {
                f.write_str("is out of step: it flips on every line and in every field")
            }
            Fault::PolarityNotFlipped => {
                f.write_str("is the same on two rows running, but must flip on every row")
            }
            Fault::NeverLatched { pulse, clock, rising, .. } => {
                let way = if rising { "rises" } else { "falls" };
                write!(f, "has no end: {} falls again before {} {way} to latch it", name(pulse), name(clock))
            }
            Fault::GateOpenAtClock => {
                write!(
                    f,
                    "is negative: {} is still high when {} moves",
                    name(Signal::GateEnable),
                    name(Signal::Vck)
                )
            }
            Fault::NoPrecharge => write!(f, "is missing: a row has no pulse on {}", name(Signal::Precharge)),
            Fault::MeanVoltage(mean) => {
                let mean = Shown(mean, Unit::Microvolts);
                write!(
                    f,
                    "is {mean} on a dot, which damages the liquid crystal: mirror each row in every other field"
                )
            }
            Fault::SupplyOrder { first, .. } => {
                write!(f, "is on while {first} is off: it must come up last and go down first")
            }
            Fault::NoSerialPort => f.write_str("words were sent, but the panel has no serial port"),
            Fault::FloatingSerialData { .. } => f.write_str("is at neither level when it is sampled"),
            Fault::WordLength { bits, wanted } => {
                write!(f, "is {bits} bits, but must be {wanted}; the word is ignored")
            }
            Fault::ConstantBits { word } => {
                write!(f, "{word:#X} has the wrong constant bits, and is ignored")
            }
            Fault::MissingParameters { given, wanted, .. } => {
                write!(f, "got {given} of its {wanted} parameters, and is unchanged")
            }
            Fault::UndefinedCode { code, .. } => {
                write!(f, "is {code:#b}, a code that the datasheet does not define")
            }
            Fault::LostWrite { .. } => {
                f.write_str("is written while the panel is unpowered or in reset, and the write is lost")
            }
        }
    }
}
