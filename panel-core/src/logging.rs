//! `defmt` for the types that cannot derive it. Numbers go out raw, so that no formatting code is linked.

use crate::driver::Failure;
use crate::{Config, Count, Current, Figure, Frequency, Mode, Resistance, Time, Voltage};
use defmt::{Format, Formatter, write};

macro_rules! quantities {
    ($($name:ident $text:literal,)*) => {$(
        impl Format for $name {
            fn format(&self, f: Formatter<'_>) {
                write!(f, $text, self.0);
            }
        }
    )*};
}

quantities! {
    Count "{=i64} millionths",
    Current "{=i64} nA",
    Figure "{=i64} millionths",
    Frequency "{=i64} Hz",
    Resistance "{=i64} mohm",
    Time "{=i64} ps",
    Voltage "{=i64} uV",
}

impl Format for Mode {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "Mode {{ name: {=str}, standard: {} }}", self.name(), self.standard());
    }
}

impl Format for Config {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "Config {{ mode: {}, timing: {} }}", self.mode(), self.timing());
    }
}

impl<D, E: Format> Format for Failure<D, E> {
    fn format(&self, f: Formatter<'_>) {
        self.error.format(f);
    }
}

/// Logs a register as its name and its bits.
pub fn log_register(f: Formatter<'_>, symbol: &str, bits: u32) {
    write!(f, "{=str}({=u32:#x})", symbol, bits);
}

/// Lets `defmt` log a generated register type, since this crate has that feature.
#[doc(hidden)]
#[macro_export]
macro_rules! __log_register {
    ($name:ident, $symbol:literal) => {
        impl $crate::__private::defmt::Format for $name {
            fn format(&self, f: $crate::__private::defmt::Formatter<'_>) {
                $crate::__private::log_register(f, $symbol, self.bits() as _);
            }
        }
    };
}
