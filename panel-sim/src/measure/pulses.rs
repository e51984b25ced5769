//! The pulses of a bare panel, timed from their edges.

use super::Outlet;
use crate::finding::{Fault, Measure, Observer};
use panel_core::descriptor::Role;
use panel_core::{Signal, Tick};

/// The pins just before and just after an instant.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) old: Tick,
    pub(super) new: Tick,
    pub(super) time: i64,
}

impl Step {
    /// The level that a signal has moved to, if it has.
    pub(super) fn edge(&self, signal: Signal) -> Option<bool> {
        Some(self.new.is_high(signal)).filter(|&high| high != self.old.is_high(signal))
    }
}

#[derive(Clone, Copy, Debug, Default)]
enum Phase {
    #[default]
    Idle,
    Risen(i64),
    /// The clock edge after the latching one, and the pulse's fall, as they come.
    Latched(Option<i64>, Option<i64>),
}

/// A pulse that starts a shift register.
#[derive(Clone, Debug)]
pub(super) struct StartPulse {
    pulse: Signal,
    clock: Signal,
    /// The level to which the clock moves when it latches.
    latch: bool,
    setup: Role,
    hold: Role,
    phase: Phase,
}

impl StartPulse {
    pub(super) fn horizontal(latch: bool) -> Self {
        let (pulse, clock) = (Signal::Hst, Signal::Hck1);
        Self { pulse, clock, latch, setup: Role::HstSetup, hold: Role::HstHold, phase: Phase::Idle }
    }

    pub(super) fn vertical(latch: bool) -> Self {
        let (pulse, clock) = (Signal::Vst, Signal::Vck);
        Self { pulse, clock, latch, setup: Role::VstSetup, hold: Role::VstHold, phase: Phase::Idle }
    }

    /// Gives whether the pulse is latched now. A clock edge is `delayed` by the lines dropped before it.
    #[inline(always)]
    pub(super) fn follow(&mut self, step: Step, delayed: i64, observer: &mut dyn Observer) -> bool {
        let mut latched = false;
        match (step.edge(self.clock), &mut self.phase) {
            (Some(level), &mut Phase::Risen(rose)) if level == self.latch => {
                observer.time(self.setup, step.time - rose);
                (self.phase, latched) = (Phase::Latched(None, None), true);
            }
            (Some(_), Phase::Latched(edge @ None, _)) => *edge = Some(step.time - delayed),
            _ => {}
        }
        match (step.edge(self.pulse), &mut self.phase) {
            (Some(true), phase) => *phase = Phase::Risen(step.time),
            (Some(false), Phase::Latched(_, fell)) => *fell = Some(step.time),
            (Some(false), Phase::Risen(_)) => {
                let Self { setup, pulse, clock, latch: rising, .. } = *self;
                observer.fault(Fault::NeverLatched { setup, pulse, clock, rising });
                self.phase = Phase::Idle;
            }
            _ => {}
        }
        if let Phase::Latched(Some(edge), Some(fell)) = self.phase {
            observer.time(self.hold, fell - edge);
            self.phase = Phase::Idle;
        }
        latched
    }
}

/// The time for which the two horizontal clocks are at the same level.
#[derive(Clone, Debug, Default)]
pub(super) struct Skew {
    /// Since when, and whether HCK1 moved first.
    overlap: Option<(i64, bool)>,
}

impl Skew {
    /// The clocks may be put back in phase in the blanking, so only edges that shift are `judged`.
    pub(super) fn follow(&mut self, step: Step, judged: bool, observer: &mut dyn Observer) {
        let (first_moves, second_moves) =
            (step.edge(Signal::Hck1).is_some(), step.edge(Signal::Hck2).is_some());
        if !first_moves && !second_moves {
            return;
        }
        let high = step.new.is_high(Signal::Hck1);
        let overlaps = high == step.new.is_high(Signal::Hck2);
        let ended = std::mem::replace(&mut self.overlap, overlaps.then_some((step.time, first_moves)));
        let skew = match ended {
            Some((since, first_led)) => (step.time - since) * if first_led { 1 } else { -1 },
            None if overlaps => return,
            None => 0,
        };
        if judged {
            observer.time(if high { Role::HckRiseSkew } else { Role::HckFallSkew }, skew);
        }
    }
}

/// The gate enable and the precharge pulse, about each edge of the vertical clock.
#[derive(Clone, Debug, Default)]
pub(super) struct RowPulses {
    edge: Option<i64>,
    line_period: Option<i64>,
    /// When the enable fell, moved on by any lines dropped since, and the clock edges since.
    disabled: Option<(i64, u32)>,
    /// Whether that time has been moved, which adds the error of the line period.
    moved: bool,
    precharge_rose: Option<i64>,
    /// A precharge pulse that waits for its clock edge.
    early_precharge: Option<i64>,
}

/// What a vertical clock edge ends.
#[derive(Clone, Copy, Default)]
pub(super) struct Ended {
    /// More than one if lines were dropped.
    pub(super) lines: i64,
    /// The time that the dropped ones took.
    pub(super) delay: i64,
}

impl RowPulses {
    pub(super) fn follow(&mut self, step: Step, out: &mut Outlet) -> Option<Ended> {
        if step.edge(Signal::GateEnable) == Some(false) {
            (self.disabled, self.moved) = (Some((step.time, 0)), false);
        }
        let ended = step.edge(Signal::Vck).map(|_| self.clock_edge(step, out));
        let observer = out.observer();
        if step.edge(Signal::GateEnable) == Some(true) {
            // Over several edges it is off for the blanking.
            if let Some((fell, 0..=1)) = self.disabled.take() {
                observer.measure(Role::EnableLow, self.interval(step.time - fell));
            }
        }
        match step.edge(Signal::Precharge) {
            Some(true) => {
                self.precharge_rose = Some(step.time);
                match self.edge.filter(|&edge| self.is_near(step.time - edge)) {
                    Some(edge) => observer.time(Role::PrechargeLead, edge - step.time),
                    None => self.early_precharge = Some(step.time),
                }
            }
            Some(false) => {
                if let Some(rose) = self.precharge_rose.take() {
                    observer.time(Role::PrechargeHigh, step.time - rose);
                }
            }
            None => {}
        }
        ended
    }

    fn is_near(&self, distance: i64) -> bool {
        self.line_period.is_some_and(|line| distance < line / 2)
    }

    fn interval(&self, time: i64) -> Measure {
        if self.moved { Measure::CorrectedTime(time) } else { Measure::Time(time) }
    }

    fn clock_edge(&mut self, step: Step, out: &mut Outlet) -> Ended {
        let Some(before) = self.edge.replace(step.time) else {
            // Its lead is unknown if the capture began in between, or lines were dropped.
            self.disabled = None;
            return Ended { lines: 1, delay: 0 };
        };
        // A dropped line has no edge, and the enable stays low through it. A row is selected for about one line.
        let elapsed = step.time - before;
        let selected = self.disabled.filter(|&(_, edges)| edges == 0).map(|(fell, _)| fell - before);
        let line = self.line_period.unwrap_or(0).max(selected.unwrap_or(0));
        let is_dropping = selected.is_some_and(|selected| elapsed - selected > line / 2) && line > 0;
        let lines = if is_dropping { (elapsed + line / 2) / line } else { 1 }.max(1);
        let (period, delay) = (elapsed / lines, elapsed - elapsed / lines);
        self.line_period = Some(period);
        out.line_period(period);

        if let Some((fell, edges)) = self.disabled {
            (self.disabled, self.moved) = (Some((fell + delay, edges.saturating_add(1))), delay > 0);
            if edges == 0 {
                out.observer().measure(Role::EnableLead, self.interval(step.time - fell - delay));
            }
        } else if step.new.is_high(Signal::GateEnable) {
            out.observer().fault(Fault::GateOpenAtClock);
        }
        if let Some(rose) = self.early_precharge.take().filter(|&rose| self.is_near(step.time - rose)) {
            out.observer().time(Role::PrechargeLead, step.time - rose);
        }
        Ended { lines, delay }
    }
}
