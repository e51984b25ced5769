//! What the stages find in the signals, as data. The verdict holds it to the limits and puts it in words.
//!
//! Times are picoseconds.

use panel_core::Signal;
use panel_core::descriptor::{Role, Unit, Window};

pub(crate) const SECOND: i64 = 1_000_000_000_000;

/// A measured value, and the range in which the true one lies. Only a range wholly outside a window breaks it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reading {
    pub(crate) value: i64,
    pub(crate) least: i64,
    pub(crate) most: i64,
}

impl Reading {
    pub(crate) fn exact(value: i64) -> Self {
        Self::within(value, 0)
    }

    pub(crate) fn within(value: i64, slack: i64) -> Self {
        Self { value, least: value.saturating_sub(slack), most: value.saturating_add(slack) }
    }

    /// The reading of something that rises or falls steadily with this one.
    pub(crate) fn map(self, convert: impl Fn(i64) -> i64) -> Self {
        let (one, other) = (convert(self.least), convert(self.most));
        Self { value: convert(self.value), least: one.min(other), most: one.max(other) }
    }
}

/// A measurement as it was taken. Its error follows from the input's resolution, which the verdict knows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Measure {
    /// From one edge to another.
    Time(i64),
    /// The same less some dropped lines, whose length has an error of its own.
    CorrectedTime(i64),
    Count(i64),
    /// The frequency of `cycles` that took `time`.
    Rate {
        cycles: f64,
        time: i64,
    },
    /// The period of `cycles` that took `time`.
    Period {
        cycles: i64,
        time: i64,
    },
    Duty {
        high: i64,
        period: i64,
    },
    /// A length along the line that was counted, for a limit in clocks or in time.
    Clocks {
        clocks: Reading,
        period: f64,
    },
    /// One that could only be timed, for want of the clock. A limit in clocks does not bind it.
    Uncounted(i64),
    /// One that was timed on a bus whose clock the panel makes.
    Width {
        time: i64,
        period: f64,
    },
}

/// Something wrong that is not a value outside a window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// A line or a frame cannot hold what comes within it.
    TooShort {
        role: Role,
        length: i64,
        needed: i64,
    },
    ActiveClocks {
        length: i64,
        wanted: i64,
    },
    ActiveLines {
        length: i64,
        wanted: i64,
    },
    OddFields {
        lines: i64,
    },
    ClockPause {
        length: i64,
        has_ended: bool,
    },
    FloatingSignal(Signal),
    FloatingData,
    DataTooWide {
        bits: u32,
    },
    BadTimingCode(u8),
    ReservedVideoCode,
    DacCodeTooWide {
        code: u16,
        bits: u8,
    },
    PolarityOutOfStep,
    PolarityNotFlipped,
    /// A start pulse ended before the edge of `clock` that would latch it.
    NeverLatched {
        setup: Role,
        pulse: Signal,
        clock: Signal,
        rising: bool,
    },
    GateOpenAtClock,
    NoPrecharge,
    /// This many microvolts stay across the liquid crystal.
    MeanVoltage(i64),
    SupplyOrder {
        supply: &'static str,
        first: &'static str,
    },
    NoSerialPort,
    FloatingSerialData {
        pin: &'static str,
    },
    WordLength {
        bits: u64,
        wanted: u64,
    },
    ConstantBits {
        word: u32,
    },
    MissingParameters {
        register: &'static str,
        given: usize,
        wanted: usize,
    },
    UndefinedCode {
        field: &'static str,
        code: u32,
    },
    LostWrite {
        register: &'static str,
    },
}

/// No datasheet symbol names the voltage that stays across the liquid crystal.
pub(crate) const MEAN_VOLTAGE: Window = open("mean_voltage", Unit::Microvolts);

/// A window that bounds nothing.
pub(crate) const fn open(symbol: &'static str, unit: Unit) -> Window {
    Window { symbol, unit, min: None, typ: None, max: None }
}

/// Takes findings, in the order in which they are made.
pub(crate) trait Observer {
    fn measure(&mut self, role: Role, measure: Measure);

    /// A voltage, with its own window since no role names it.
    fn voltage(&mut self, window: &Window, about: &'static str, microvolts: i64);

    fn fault(&mut self, fault: Fault);

    #[inline]
    fn time(&mut self, role: Role, time: i64) {
        self.measure(role, Measure::Time(time));
    }

    fn count(&mut self, role: Role, count: i64) {
        self.measure(role, Measure::Count(count));
    }

    fn clocks(&mut self, role: Role, clocks: i64, period: f64) {
        self.measure(role, Measure::Clocks { clocks: Reading::exact(clocks), period });
    }

    /// The time from one frame or field to the next.
    fn frame_period(&mut self, time: i64) {
        self.time(Role::FramePeriod, time);
        self.measure(Role::FrameRate, Measure::Rate { cycles: 1.0, time });
    }
}

/// Keeps findings as they came, for a stage's tests.
#[cfg(test)]
#[derive(Debug, Default)]
pub(crate) struct Recorder {
    pub measures: Vec<(Role, Measure)>,
    pub faults: Vec<Fault>,
}

#[cfg(test)]
impl Recorder {
    /// A role's measurements, with repeats left out.
    pub fn of(&self, role: Role) -> Vec<Measure> {
        let mut found: Vec<_> = self.measures.iter().filter(|own| own.0 == role).map(|own| own.1).collect();
        found.dedup();
        found
    }
}

#[cfg(test)]
impl Observer for Recorder {
    fn measure(&mut self, role: Role, measure: Measure) {
        self.measures.push((role, measure));
    }

    fn voltage(&mut self, _: &Window, _: &'static str, _: i64) {}

    fn fault(&mut self, fault: Fault) {
        self.faults.push(fault);
    }
}
