//! Which channels may be data.

use super::roles::Roles;
use super::wires::{Wire, Wires};

/// Whether the data often lasts a single sample, though the clock seems to take more than two.
pub fn is_outrun(wires: &Wires, period: f64, data: &[Wire]) -> bool {
    let is_quick = |&&wire: &&Wire| {
        let pulses = wires.trace(wire).pulses();
        50 * pulses.clone().filter(|pulse| 10 * pulse.2 < 11 * wires.step).count() > pulses.count()
    };
    (2.05..16.0).contains(&(period / wires.step as f64))
        && 2 * data.iter().filter(is_quick).count() > data.len()
}

/// Those of `spare` that may be data: they move often once the video runs, and are neither a clock nor a counter.
pub fn data_channels(wires: &Wires, roles: &Roles, spare: &[Wire]) -> Vec<Wire> {
    const NAMES: [&str; 10] = ["r", "g", "b", "red", "green", "blue", "rgb", "d", "data", "pixel"];
    let runs_freely = |wire: Wire| {
        wires
            .trace(wire)
            .rhythm(wires.step)
            .filter(|own| (own.is_clock_like() || own.is_steady() && own.cycles >= 3) && own.is_unbroken())
    };
    // Another clock, a backlight's PWM or a panel's polarity output. Black in YCbCr has a period of two clocks.
    let is_clock = |wire: Wire| {
        let like = [roles.clock.map(|clock| 2.0 * clock.1), roles.line];
        runs_freely(wire)
            .is_some_and(|own| like.iter().flatten().all(|period| (own.period / period - 1.0).abs() > 0.01))
    };
    let is_named =
        |wire: Wire| wires.channels[wire].vector.is_some() && wires.channels[wire].is_called(&NAMES);
    let is_counter = |wire: Wire| {
        let mut kin =
            spare.iter().filter(|&&other| wires.channels[other].vector == wires.channels[wire].vector);
        wires.channels[wire].vector.is_some()
            && kin.next().is_some_and(|&lowest| runs_freely(lowest).is_some())
    };
    let busy: Vec<Wire> = spare
        .iter()
        .copied()
        .filter(|&wire| wires.trace(wire).count(roles.start..i64::MAX) > 8 && !is_clock(wire))
        .collect();
    let named: Vec<Wire> = busy.iter().copied().filter(|&wire| is_named(wire) && !is_counter(wire)).collect();
    let mut data = if named.len() >= 3 {
        named
    } else {
        busy.iter().copied().filter(|&wire| !is_counter(wire)).collect()
    };
    data.truncate(24);
    data
}
