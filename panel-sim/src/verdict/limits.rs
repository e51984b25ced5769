//! Holds measured values to their windows, and keeps the tally.

use super::wording::Wording;
use super::{Measurement, Quantity, Violation};
use crate::finding::{Fault, Measure, Observer, Reading, SECOND, open};
use crate::levels::Unprobed;
use panel_core::descriptor::{Mode, Role, Rule, Unit, Window};
use panel_core::internal::Shown;
use panel_core::{Signal, Time};

/// Worth showing even where the profile has no row for them.
const ALWAYS_SHOWN: [Role; 6] =
    [Role::Clock, Role::LinePeriod, Role::LineClocks, Role::FrameRate, Role::FrameLines, Role::SerialPeriod];

#[derive(Clone, Debug)]
struct Gauge {
    window: Window,
    about: &'static str,
    shown: bool,
    /// Whether `allow` can override the window.
    overridable: bool,
    /// The parts of its unit in which the values are kept.
    parts: i64,
    count: u64,
    least: i64,
    most: i64,
    sum: i128,
}

impl Gauge {
    fn new(window: Window, about: &'static str, shown: bool) -> Self {
        Self {
            window,
            about,
            shown,
            overridable: true,
            parts: 1,
            count: 0,
            least: i64::MAX,
            most: i64::MIN,
            sum: 0,
        }
    }

    #[inline]
    fn include(&mut self, value: i64) {
        self.count += 1;
        self.sum += i128::from(value);
        self.least = self.least.min(value);
        self.most = self.most.max(value);
    }
}

/// A violation, with how far its worst case was from the limit.
#[derive(Clone, Debug)]
struct Entry {
    violation: Violation,
    excess: i64,
}

#[derive(Clone, Debug)]
pub(crate) struct Limits {
    /// One for each role, then one for each voltage.
    gauges: Vec<Gauge>,
    entries: Vec<Entry>,
    last_duty: Option<((Role, i64, i64, i64), Reading)>,
    allowed: &'static [&'static str],
    /// What a capture cannot show.
    pub(super) unprobed: Unprobed,
    /// What names the pins.
    pub(super) mode: &'static Mode,
    /// The time that violations are stamped with.
    pub(super) now: i64,
    /// The input's time step in picoseconds; 0 if its times are exact.
    pub(super) resolution: i64,
}

impl Limits {
    pub(super) fn new(rules: &[&Rule], mode: &'static Mode, allowed: &'static [&'static str]) -> Self {
        let gauge = |&role: &Role| match rules.iter().find(|rule| rule.0 == role) {
            Some(rule) => Gauge::new(rule.1, role.about(), true),
            None => Gauge::new(open(role.key(), role.units()[0]), role.about(), ALWAYS_SHOWN.contains(&role)),
        };
        Self {
            gauges: Role::ALL.iter().map(gauge).collect(),
            entries: Vec::new(),
            last_duty: None,
            allowed,
            unprobed: Unprobed::default(),
            mode,
            now: 0,
            resolution: 0,
        }
    }

    /// Narrows a length to the one value that a register or a standard leaves it.
    pub(super) fn require(&mut self, role: Role, length: i64) {
        let gauge = &mut self.gauges[role as usize];
        let length = Some(length);
        gauge.window =
            Window { unit: role.units()[0], min: length, typ: length, max: length, ..gauge.window };
        (gauge.shown, gauge.overridable) = (true, false);
    }

    pub(super) fn window(&self, role: Role) -> &Window {
        &self.gauges[role as usize].window
    }

    /// The shortest frame that was seen, or a little less.
    pub(super) fn shortest_frame(&self) -> Option<i64> {
        Some(&self.gauges[Role::FrameRate as usize])
            .filter(|rate| rate.count > 0)
            .map(|rate| SECOND / ((rate.most.max(0) + rate.parts / 2) / rate.parts + 1))
    }

    /// Enters a violation that was found afterward.
    pub(super) fn breach(&mut self, symbol: &'static str, time: i64, allowed: bool, problem: String) {
        self.now = time;
        self.enter(symbol, allowed, None, 0, || problem);
    }

    /// The time between two instants, each known only to the resolution.
    #[inline]
    fn interval(&self, picos: i64) -> Reading {
        Reading::within(picos, (self.resolution - 1).max(0))
    }

    #[inline]
    fn record(&mut self, role: Role, reading: Reading) {
        self.take(role as usize, reading);
    }

    /// The share of a period that a clock is high.
    #[inline]
    fn duty(&mut self, role: Role, high: i64, period: i64) {
        if period <= 0 {
            return;
        }
        // A steady clock gives the same times over and over, and working them out takes a division.
        let times = (role, high, period, self.resolution);
        if let Some((_, duty)) = self.last_duty.filter(|last| last.0 == times) {
            return self.record(role, duty);
        }
        let (high, low, window) = (self.interval(high), self.interval(period - high), self.window(role));
        let percent =
            |high: i64, low: i64| 100.0 * high.max(0) as f64 / (high.max(0) + low.max(0)).max(1) as f64;
        let mut duty = Reading::exact((percent(high.value, low.value) + 0.5) as i64);
        if window.min >= Some(duty.value) || window.max.is_some_and(|max| max <= duty.value) {
            // Rounded inward, so that comparing with whole percents gives what the fractions would.
            duty.least = percent(high.least, low.most).ceil() as i64;
            duty.most = percent(high.most, low.least) as i64;
        }
        self.last_duty = Some((times, duty));
        self.record(role, duty);
    }

    /// A length along the line, in clocks or as a time, whichever its window has.
    fn clocks(&mut self, role: Role, clocks: Reading, period: f64) {
        if self.window(role).unit != Unit::Picoseconds {
            self.record(role, clocks);
        } else if period > 0.0 {
            let time = clocks.map(|clocks| (clocks as f64 * period).round() as i64);
            // The period is itself a measurement.
            let slack = self.resolution.saturating_mul(1 + clocks.most.abs() / 64);
            let (least, most) = (time.least.saturating_sub(slack), time.most.saturating_add(slack));
            self.record(role, Reading { least, most, ..time });
        }
    }

    #[inline]
    fn take(&mut self, index: usize, reading: Reading) {
        self.gauges[index].include(reading.value);
        self.judge(index, reading);
    }

    /// A frame rate is judged in whole hertz, as its limits are, but shown more closely.
    fn frame_rate(&mut self, reading: Reading, time: i64) {
        let gauge = &mut self.gauges[Role::FrameRate as usize];
        gauge.parts = 100;
        gauge.include((100 * SECOND + time / 2) / time.max(1));
        self.judge(Role::FrameRate as usize, reading);
    }

    /// Whether a fault may be no more than the want of a pin.
    fn is_unfounded(&self, fault: Fault) -> bool {
        let lacks = |signals: &[Signal]| signals.iter().any(|&signal| self.unprobed.contains(signal));
        let lacks_level = self.unprobed.data & 0b111 != 0 || lacks(&[Signal::VideoPolarity]);
        match fault {
            Fault::ReservedVideoCode | Fault::DacCodeTooWide { .. } => self.unprobed.data != 0,
            Fault::PolarityNotFlipped | Fault::MeanVoltage(_) if lacks_level => true,
            Fault::NeverLatched { clock, .. } => lacks(&[clock]),
            _ => lacks(&[Signal::Hst, Signal::Hck1, Signal::Vst, Signal::Vck, Signal::GateEnable]),
        }
    }

    #[inline]
    fn judge(&mut self, index: usize, reading: Reading) {
        let gauge = &self.gauges[index];
        match (gauge.window.min, gauge.window.max) {
            (Some(min), _) if reading.most < min => {
                self.outside(index, reading.value, min, "below its minimum")
            }
            (_, Some(max)) if reading.least > max => {
                self.outside(index, reading.value, max, "above its maximum")
            }
            _ => {}
        }
    }

    #[cold]
    fn outside(&mut self, index: usize, value: i64, limit: i64, side: &str) {
        let Gauge { window: Window { symbol, unit, .. }, overridable, .. } = self.gauges[index];
        let (worst, shown) = (Quantity::new(value, unit), Shown(limit, unit));
        let allowed = overridable && self.allowed.contains(&symbol);
        self.enter(symbol, allowed, Some(worst), value.saturating_sub(limit).saturating_abs(), || {
            if overridable {
                format!("is {worst}, {side} of {shown}")
            } else {
                format!("is {worst}, but must be {shown}")
            }
        });
    }

    fn enter(
        &mut self,
        symbol: &'static str,
        allowed: bool,
        worst: Option<Quantity>,
        excess: i64,
        problem: impl FnOnce() -> String,
    ) {
        match self.entry(symbol, allowed) {
            Some(entry) => {
                entry.violation.count += 1;
                if excess > entry.excess {
                    (entry.excess, entry.violation.worst, entry.violation.problem) =
                        (excess, worst, problem());
                }
            }
            None => {
                let first = Time::from_picos(self.now);
                let violation = Violation { symbol, problem: problem(), worst, count: 1, first, allowed };
                self.entries.push(Entry { violation, excess });
            }
        }
    }

    fn entry(&mut self, symbol: &str, allowed: bool) -> Option<&mut Entry> {
        self.entries
            .iter_mut()
            .find(|entry| entry.violation.symbol == symbol && entry.violation.allowed == allowed)
    }

    /// Adds the violations of other limits to these.
    pub(super) fn absorb(&mut self, other: &Self) {
        for theirs in &other.entries {
            let Some(ours) = self.entry(theirs.violation.symbol, theirs.violation.allowed) else {
                self.entries.push(theirs.clone());
                continue;
            };
            let count = ours.violation.count + theirs.violation.count;
            let first = ours.violation.first.min(theirs.violation.first);
            if theirs.excess > ours.excess {
                *ours = theirs.clone();
            }
            (ours.violation.count, ours.violation.first) = (count, first);
        }
    }

    /// In the order of their first times.
    pub(super) fn violations(&self) -> Vec<Violation> {
        let mut violations: Vec<_> = self.entries.iter().map(|entry| entry.violation.clone()).collect();
        violations.sort_by_key(|violation| violation.first);
        violations
    }

    pub(super) fn measurements(&self) -> impl Iterator<Item = Measurement> {
        self.gauges.iter().filter(|gauge| gauge.shown && gauge.count > 0).map(|gauge| {
            let Window { symbol, unit, min, typ, max } = gauge.window;
            let quantity = |value| Quantity::new(value, unit);
            let measured = |value| Quantity::in_parts(value, gauge.parts, unit);
            let count = i128::from(gauge.count);
            Measurement {
                symbol,
                about: gauge.about,
                least: measured(gauge.least),
                mean: measured((gauge.sum + count / 2).div_euclid(count) as i64),
                most: measured(gauge.most),
                min: min.map(quantity),
                typ: typ.map(quantity),
                max: max.map(quantity),
            }
        })
    }
}

impl Observer for Limits {
    #[inline(always)]
    fn measure(&mut self, role: Role, measure: Measure) {
        if !self.gauges[role as usize].shown {
            return;
        }
        let reading = match measure {
            Measure::Time(time) => self.interval(time),
            Measure::CorrectedTime(time) => Reading::within(time, 2 * self.resolution),
            Measure::Count(count) => Reading::exact(count),
            Measure::Rate { cycles, time } => {
                let hertz = |time: i64| (cycles * SECOND as f64 / time.max(1) as f64).round() as i64;
                if role == Role::FrameRate {
                    return self.frame_rate(self.interval(time).map(hertz), time);
                }
                self.interval(time).map(hertz)
            }
            Measure::Period { cycles, time } => self.interval(time).map(|time| (time + cycles / 2) / cycles),
            Measure::Duty { high, period } => return self.duty(role, high, period),
            Measure::Clocks { clocks, period } => return self.clocks(role, clocks, period),
            Measure::Uncounted(time) => {
                let window = &mut self.gauges[role as usize].window;
                if window.unit != Unit::Picoseconds {
                    *window = open(window.symbol, Unit::Picoseconds);
                }
                self.interval(time)
            }
            Measure::Width { time, period } => {
                let unit = if self.window(role).unit == Unit::Clocks { period } else { 1.0 };
                self.interval(time).map(|time| (time as f64 / unit).round() as i64)
            }
        };
        self.record(role, reading);
    }

    fn voltage(&mut self, window: &Window, about: &'static str, microvolts: i64) {
        if self.unprobed.data & 0b111 != 0 {
            return;
        }
        let known = self.gauges.iter().rposition(|gauge| gauge.window == *window);
        let index = known.unwrap_or_else(|| {
            self.gauges.push(Gauge::new(*window, about, true));
            self.gauges.len() - 1
        });
        self.take(index, Reading::exact(microvolts));
    }

    fn fault(&mut self, fault: Fault) {
        if self.is_unfounded(fault) {
            return;
        }
        let wording = Wording { fault, mode: self.mode };
        let (worst, excess) = wording.size().unzip();
        let allowed = matches!(fault, Fault::OddFields { .. }) && self.allowed.contains(&"even_lines");
        self.enter(wording.symbol(), allowed, worst, excess.unwrap_or(0), || wording.to_string());
    }
}
