//! Whether the analyser was fast enough.

use super::Check;
use super::video::Pins;
use crate::finding::SECOND;
use crate::levels::{Rhythm, Trace, rank};
use crate::verdict::{Cause, Mistake};
use panel_core::descriptor::Role;
use panel_core::{Frequency, Polarity, Time};

/// Gives whether the clock is sampled too slowly.
pub(super) fn check(check: &mut Check, pins: Pins) -> bool {
    let step = check.probed.step as f64;
    let slipping = slipping_period(check, pins);
    let hertz = (check.usable(pins.clock) != 0 && step > 0.0).then(|| true_clock(check, pins)).flatten();
    let (step, hertz) = match slipping.filter(|_| hertz.is_none()) {
        Some(period) => (period / 2.0, Some(SECOND as f64 / period)),
        None => (step, hertz),
    };
    if let Some(hertz) = hertz {
        let rounding = 10_f64.powf(hertz.log10().floor() - 2.0).max(1.0);
        let rate = Frequency::from_hz(((hertz / rounding).round() * rounding) as u32);
        blame(check, pins.clock, &format!("its {rate}"), "edge", [step, SECOND as f64 / hertz / 4.0]);
    }
    // A pulse of one sample may be narrower yet, and then some are missed.
    if let Some(hsync) =
        check.rhythm(pins.hsync).filter(|own| hertz.is_some() || !own.is_unbroken() || !own.is_steady())
        && hsync.widths[0].min(hsync.widths[1]) <= 1.01 * step
        && hsync.period > 8.0 * step
    {
        match hertz {
            Some(_) => check.wires.mends.ignored |= pins.hsync,
            None => blame(check, pins.hsync, "its width", "pulse", [step, step / 4.0]),
        }
    }
    hertz.is_some()
}

fn blame(check: &mut Check, pin: u128, what: &str, part: &str, [step, wanted]: [f64; 2]) {
    let (name, step) = (check.names(pin), Time::from_picos(step as i64));
    check.wires.causes.push(Cause::new(
        Mistake::CoarseCapture,
        format!(
            "{name} is sampled too slowly for {what}: the capture has a sample every {step}, too few to see every {part} of {name}"
        ),
        format!(
            "capture again with a sample every {} or less; most analysers are faster with fewer channels",
            Time::from_picos(wanted as i64)
        ),
    ));
    check.wires.mends.ignored |= pin;
}

/// At almost exactly two samples, a clock looks perfect until it slips. That shows in a line that is a half clock off.
fn slipping_period(check: &Check, pins: Pins) -> Option<f64> {
    let clock = check.rhythm(pins.clock).filter(|own| (own.widths[0] / own.widths[1] - 1.0).abs() < 0.02)?;
    let line = [pins.hsync, pins.enable].into_iter().find(|&pin| check.rhythm(pin).is_some())?;
    let halves = check
        .trace(line)
        .pulses()
        .map(|pulse| 2.0 * pulse.2 as f64 / clock.period)
        .filter(|&halves| halves < 4096.0);
    let is_on_grid = halves.clone().all(|halves| (halves - halves.round()).abs() < 0.05 + halves / 4000.0);
    let odd = halves.clone().filter(|halves| halves.round() % 2.0 == 1.0).count();
    (is_on_grid && odd > 0 && 4 * odd < halves.count()).then_some(clock.period)
}

/// The mean period, and whether some pulses have been lost.
fn seen_clock(trace: &Trace, step: f64) -> Option<(f64, bool)> {
    let lengths = trace.pulses().map(|pulse| pulse.2);
    let usual = rank(lengths.clone().collect(), 0.5).filter(|_| trace.edges.len() >= 8)? as f64;
    // Longer ones are the host's pauses.
    let kept = lengths.map(|length| length as f64).filter(|&length| length < 8.0 * usual + 2.0 * step);
    let count = kept.clone().count();
    let period = 2.0 * kept.clone().sum::<f64>() / count as f64;
    let merged = kept.clone().filter(|&length| length > period + 0.4 * step).count();
    let is_narrow = kept.clone().any(|length| length < 1.1 * step) && period < 8.0 * step;
    Some((period, is_narrow && merged > 2 && 1000 * merged > count))
}

/// A time that the capture shows, and the clocks that should fill it: in the present mode, and in each of the others.
fn yardstick(check: &Check, pins: Pins, seen_period: f64) -> (f64, f64, Vec<f64>) {
    let (probed, modes) = (check.probed, check.probed.board.profile.modes.iter());
    let is_gated = |own: &Rhythm| (own.period / seen_period - 1.0).abs() < 0.2;
    let is_line = |own: &Rhythm| own.is_steady() && own.period > 8.0 * probed.step as f64 && !is_gated(own);
    let nominal = |role| modes.clone().filter_map(|mode| Some(mode.window(role)?.nominal() as f64)).collect();
    if let Some(enable) = check.rhythm(pins.enable).filter(is_line) {
        // It may be inverted.
        let is_high = probed.settings.whole_signaling.data_enable == Some(Polarity::High);
        let width = enable.widths[usize::from(if enable.gaps > 0 { !enable.rest } else { is_high })];
        (width, probed.settings.mode.h_active.into(), modes.map(|mode| mode.h_active.into()).collect())
    } else if let Some(hsync) = check.rhythm(pins.hsync).filter(is_line) {
        (hsync.period, probed.line_clocks(), nominal(Role::LineClocks))
    } else {
        (SECOND as f64, SECOND as f64 / probed.clock_period(), nominal(Role::Clock))
    }
}

/// The clock's rate, if the capture shows another. Sampled at S, a clock of F looks like one of |F - kS|; what the
/// clock should fill tells which it is.
fn true_clock(check: &Check, pins: Pins) -> Option<f64> {
    let step = check.probed.step as f64;
    let (period, has_lost_pulses) = seen_clock(check.trace(pins.clock), step)?;
    let (span, own, others) = yardstick(check, pins, period);
    let (seen, samples) = (span / period, span / step);
    let miss = |count: f64, wanted: f64| (count / wanted - 1.0).abs();
    let as_alias = |wanted: f64| {
        let turns = (wanted / samples).round().max(1.0) * samples;
        miss(turns - seen, wanted).min(miss(turns + seen, wanted))
    };
    let wanted = [own].into_iter().chain(others.into_iter().filter(|_| miss(seen, own) > 0.25));
    let as_seen = wanted.clone().map(|wanted| miss(seen, wanted)).fold(f64::MAX, f64::min);
    // The present mode comes first among those that fit about as well.
    let best = wanted.min_by(|&one, &other| as_alias(one).max(0.05).total_cmp(&as_alias(other).max(0.05)))?;
    let is_aliased = as_alias(best) < 0.25 && as_alias(best) < as_seen - 0.001;
    // The step is known only roughly, so a clock near half its rate cannot be placed. A simulator's is just half.
    let is_marginal =
        samples < 2.05 * own && (0.95 * own..own).contains(&seen) && miss(2.0 * seen, samples) > 1e-6;
    let is_lost = as_seen > 0.003 && (is_aliased || is_marginal) || has_lost_pulses;
    is_lost.then(|| SECOND as f64 * if is_aliased { best } else { own } / span)
}
