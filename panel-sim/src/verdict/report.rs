//! What the panel made of its input.

use super::Cause;
use crate::model::{Access, Moment, State};
use panel_core::Time;
use panel_core::descriptor::Unit;
use panel_core::internal::Shown;
use std::fmt;

/// Everything that the panel has found so far. It displays as a page of text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The mode that the panel is in.
    pub mode: &'static str,
    /// Its standard, if the panel has standards.
    pub standard: Option<&'static str>,
    /// Whether the glass shows anything.
    pub state: State,
    /// How many frames began; in BT.656, how many fields ended.
    pub frames: u64,
    /// The first 4096 serial reads and writes.
    pub accesses: Vec<Access>,
    /// How many more there were.
    pub accesses_left_out: u64,
    /// The timing since the last change of mode, then that of the serial port.
    pub measurements: Vec<Measurement>,
    /// Each broken limit once, in the order of their first times.
    pub violations: Vec<Violation>,
    /// The mistakes that would explain what was seen.
    pub causes: Vec<Cause>,
    /// What breaks no printed limit but is doubtful, such as a wait that is shorter than an assumed one.
    pub warnings: Vec<String>,
    /// What was left unjudged or was guessed, as sentences.
    pub notes: Vec<String>,
}

impl Report {
    /// Whether there is no likely cause, and no violation but those that the board allows.
    #[must_use]
    pub fn is_clean(&self) -> bool {
        self.causes.is_empty() && self.violations.iter().all(|violation| violation.allowed)
    }

    /// The violation of the limit with this symbol, if it was broken.
    #[must_use]
    pub fn violation(&self, symbol: &str) -> Option<&Violation> {
        self.violations.iter().find(|violation| violation.symbol == symbol)
    }

    /// The measurement with this symbol, if the input allowed it.
    #[must_use]
    pub fn measurement(&self, symbol: &str) -> Option<&Measurement> {
        self.measurements.iter().find(|measurement| measurement.symbol == symbol)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let standard = self.standard.map(|name| format!(", {name}")).unwrap_or_default();
        let plural = if self.frames == 1 { "" } else { "s" };
        writeln!(f, "Mode {}{standard}; {} frame{plural}; {}", self.mode, self.frames, self.state)?;
        section(f, "Serial port", &self.accesses)?;
        if self.accesses_left_out > 0 {
            writeln!(f, "  and {} more", self.accesses_left_out)?;
        }
        if !self.measurements.is_empty() {
            writeln!(f, "\n{:<18} {:>26} {:>12} {:>12} {:>12}", "Timing", "measured", "min", "typ", "max")?;
            self.measurements.iter().try_for_each(|measurement| writeln!(f, "  {measurement}"))?;
        }
        section(f, "Notes", &self.notes)?;
        section(f, "Warnings", &self.warnings)?;
        if self.violations.is_empty() {
            writeln!(f, "\nNo violations")?;
        }
        section(f, "Violations", &self.violations)?;
        section(f, "Likely causes", &self.causes)
    }
}

fn section(f: &mut fmt::Formatter<'_>, title: &str, items: &[impl fmt::Display]) -> fmt::Result {
    if !items.is_empty() {
        writeln!(f, "\n{title}")?;
    }
    items.iter().try_for_each(|item| writeln!(f, "  {item}"))
}

/// A number with its unit. It displays as a datasheet would print it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quantity {
    value: i64,
    /// So many make one of the unit.
    parts: i64,
    unit: Unit,
}

impl Quantity {
    pub(crate) fn new(value: i64, unit: Unit) -> Self {
        Self::in_parts(value, 1, unit)
    }

    pub(crate) fn in_parts(value: i64, parts: i64, unit: Unit) -> Self {
        let is_whole = value % parts == 0 || value.abs() >= 1000 * parts;
        if is_whole {
            Self { value: (value + parts / 2) / parts, parts: 1, unit }
        } else {
            Self { value, parts, unit }
        }
    }

    /// The unit of [`to_f64`](Self::to_f64), as the command's JSON spells it.
    #[doc(hidden)]
    #[must_use]
    pub fn unit(self) -> &'static str {
        match self.unit {
            Unit::Picoseconds => "s",
            Unit::Hertz => "Hz",
            Unit::Microvolts => "V",
            Unit::Percent => "%",
            Unit::Clocks => "clk",
            Unit::Lines => "lines",
            _ => "",
        }
    }

    /// In seconds, hertz, volts, percent, clocks or lines.
    #[must_use]
    pub fn to_f64(self) -> f64 {
        match self.unit {
            Unit::Picoseconds => self.value as f64 / 1e12,
            Unit::Microvolts => self.value as f64 / 1e6,
            _ => self.value as f64 / self.parts as f64,
        }
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.parts {
            1 => f.pad(&Shown(self.value, self.unit).to_string()),
            _ => f.pad(&format!("{} {}", self.to_f64(), self.unit())),
        }
    }
}

/// A measured property of the signals, beside its row of the datasheet.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measurement {
    /// The datasheet's symbol, or the profile's key if it has none.
    pub symbol: &'static str,
    /// What is measured, as a sentence.
    pub about: &'static str,
    /// The least value seen.
    pub least: Quantity,
    /// The mean of the values seen.
    pub mean: Quantity,
    /// The greatest value seen.
    pub most: Quantity,
    /// The datasheet's minimum.
    pub min: Option<Quantity>,
    /// The datasheet's typical value.
    pub typ: Option<Quantity>,
    /// The datasheet's maximum.
    pub max: Option<Quantity>,
}

impl fmt::Display for Measurement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steady = self.most.to_f64() - self.least.to_f64() <= self.mean.to_f64().abs() / 2000.0;
        let seen = if steady { self.mean.to_string() } else { format!("{} to {}", self.least, self.most) };
        write!(f, "{:<16} {seen:>26}", self.symbol)?;
        [self.min, self.typ, self.max].iter().try_for_each(|limit| match limit {
            Some(limit) => write!(f, " {limit:>12}"),
            None => write!(f, " {:>12}", "-"),
        })
    }
}

/// Every breach of one limit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The datasheet's symbol. Where it has none: the name of a pin or field, or the profile's key.
    pub symbol: &'static str,
    /// What was wrong at its worst, in words that follow the symbol.
    pub problem: String,
    /// The value furthest from the limit, if the limit is a number.
    pub worst: Option<Quantity>,
    /// How often it was broken.
    pub count: u64,
    /// When it was first broken.
    pub first: Time,
    /// Whether the board overrides this limit with `allow`, so that it is no fault.
    pub allowed: bool,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} (", self.symbol, self.problem)?;
        match self.count {
            1 => write!(f, "once, at {}", Moment(self.first))?,
            count => write!(f, "{count} times, first at {}", Moment(self.first))?,
        }
        f.write_str(if self.allowed { "; allowed)" } else { ")" })
    }
}
