//! Holds a timing to the datasheet. The macros, the command and firmware all come through here.

use super::choose::Chooser;
use super::{PICOS_PER_SECOND, Timing, picos, rounded};
use crate::descriptor::{Bus, Mode, Role, Rule, Serial, Unit, Window};
use crate::violation::{Cause, Violation, attempt, within};

/// The serial clock of a panel whose datasheet sets no limit, and the fastest default.
const DEFAULT_SERIAL_CLOCK: u32 = 1_000_000;

pub(super) const fn check(mode: &Mode, timing: &Timing, allowed: &[&str]) -> Result<(), Violation> {
    attempt!(data_fits(mode, timing));
    let mut index = 0;
    while index < mode.rules.len() {
        let Rule(role, window) = mode.rules[index];
        if let Some(value) = measure(mode, timing, *role, window.unit) {
            attempt!(check_window(window, value, allowed));
        }
        index += 1;
    }
    attempt!(fields_can_follow(mode, timing));
    attempt!(colors_line_up(mode, timing));
    attempt!(rows_line_up(mode, timing));
    if mode.even_lines
        && !timing.half_lines
        && !timing.frame_lines.is_multiple_of(2)
        && !is_allowed("even_lines", allowed)
    {
        let cause = Cause::OffGrid { base: 0, step: 2 };
        return Err(Violation::new(
            symbol(mode, Role::FrameLines),
            timing.frame_lines as i64,
            Unit::Lines,
            cause,
        ));
    }
    Ok(())
}

/// Whether the compiler holds a board to a limit in this role. The others show only on the wire.
#[must_use]
pub const fn is_enforced(role: Role) -> bool {
    use Role::*;
    !matches!(role, ClockDuty | SerialDuty | SelectSetup | SelectHold | SelectIdle | SelectToVsync)
}

/// What a role comes to, given a clock of even duty whose idle edge changes the other pins.
#[must_use]
pub const fn measure(mode: &Mode, timing: &Timing, role: Role, unit: Unit) -> Option<i64> {
    let (clock, pulses) = (timing.clock, &timing.pulses);
    if let Some(length) = timing.length(role, mode.v_offset) {
        return Some(if matches!(unit, Unit::Picoseconds) { picos(length, clock) } else { length });
    }
    let line = timing.line_clocks as i64;
    let fields = if mode.bus.is_interlaced() { 2 } else { 1 };
    let ticks = match role {
        Role::Clock => return Some(clock as i64),
        Role::ShiftClock if pulses.hck_half > 0 => {
            return Some(rounded(clock as i128, 2 * pulses.hck_half as i128));
        }
        Role::FrameRate => {
            return Some(rounded(fields * clock as i128, line as i128 * timing.frame_lines as i128));
        }
        Role::FramePeriod => return Some(timing.frame_period().0 / fields as i64),
        Role::ClockHigh
        | Role::ClockLow
        | Role::DataSetup
        | Role::DataHold
        | Role::HsyncSetup
        | Role::HsyncHold
        | Role::HsyncMargin
        | Role::VsyncSetup
        | Role::VsyncHold => return Some(picos(1, clock) / 2),
        Role::ClockPeriod => 1,
        Role::LinePeriod => line,
        Role::HstSetup => pulses.hck_half as i64,
        Role::HstHold | Role::HckFallSkew | Role::HckRiseSkew => 0,
        Role::VstSetup => line / 2,
        Role::VstHold => -(line / 2),
        Role::EnableLead => pulses.vck_edge as i64,
        Role::EnableLow => pulses.enable_rise as i64,
        Role::PrechargeLead => pulses.vck_edge as i64 - pulses.precharge_rise as i64,
        Role::PrechargeHigh => pulses.precharge_fall as i64 - pulses.precharge_rise as i64,
        _ => return None,
    };
    Some(picos(ticks, clock))
}

const fn data_fits(mode: &Mode, timing: &Timing) -> Result<(), Violation> {
    let (mut earliest_clock, mut earliest_line) = (timing.h_sync, timing.v_sync);
    let mut lines_after = 0;
    match mode.bus {
        Bus::Bt656(_) => return bt656_is_standard(mode, timing),
        Bus::ShiftRegisters { .. } => {
            earliest_clock = timing.pulses.earliest_start();
            // VST rises in the line before the first gate's, and as many spare gates follow the picture as precede it.
            lines_after = mode.v_offset.unsigned_abs() as u32;
            earliest_line = lines_after + 1;
            attempt!(within("h_sync", timing.h_sync as i64, Unit::Clocks, 0, 0));
            attempt!(within("v_sync", timing.v_sync as i64, Unit::Lines, 0, 0));
        }
        _ => {
            attempt!(holds(mode, Role::HSync, timing.h_sync, 1));
            attempt!(holds(mode, Role::VSync, timing.v_sync, 1));
            if mode.lets_sync_overlap([Role::HSync, Role::HBack, Role::HStart]) {
                attempt!(holds(mode, Role::LineClocks, timing.line_clocks, timing.h_sync + 1));
                earliest_clock = 0;
            }
            if mode.lets_sync_overlap([Role::VSync, Role::VBack, Role::VStart]) {
                attempt!(holds(mode, Role::FrameLines, timing.frame_lines, timing.v_sync + 1));
                earliest_line = 0;
            }
        }
    }
    attempt!(holds(mode, Role::HStart, timing.h_start, earliest_clock));
    attempt!(holds(mode, Role::VStart, timing.v_start, earliest_line));
    attempt!(holds(mode, Role::LineClocks, timing.line_clocks, timing.h_start + timing.h_active));
    holds(mode, Role::FrameLines, timing.frame_lines, timing.v_start + timing.v_active + lines_after)
}

const fn holds(mode: &Mode, role: Role, length: u32, needed: u32) -> Result<(), Violation> {
    if length >= needed {
        return Ok(());
    }
    Err(Violation::new(symbol(mode, role), length as i64, role.units()[0], Cause::TooShort(needed as i64)))
}

/// ITU-R BT.656 fixes everything but which of the lines with V = 0 hold the picture.
const fn bt656_is_standard(mode: &Mode, timing: &Timing) -> Result<(), Violation> {
    let frame_lines = Chooser { mode, clock: timing.clock }.nominal(Role::FrameLines, 525);
    let (frame_lines, line_clocks, first, last) =
        if frame_lines == 625 { (625, 1728, 23, 310) } else { (525, 1716, 20, 262) };
    attempt!(within("frame_lines", timing.frame_lines as i64, Unit::Lines, frame_lines, frame_lines));
    attempt!(within("line_clocks", timing.line_clocks as i64, Unit::Clocks, line_clocks, line_clocks));
    attempt!(within("h_active", timing.h_active as i64, Unit::Clocks, 1440, 1440));
    attempt!(within("h_start", timing.h_start as i64, Unit::Clocks, line_clocks - 1440, line_clocks - 1440));
    attempt!(within("h_sync", timing.h_sync as i64, Unit::Clocks, 0, 0));
    attempt!(within("v_sync", timing.v_sync as i64, Unit::Lines, 0, 0));
    within("v_start", timing.v_start as i64, Unit::Lines, first, last + 1 - timing.v_active as i64)
}

const fn fields_can_follow(mode: &Mode, timing: &Timing) -> Result<(), Violation> {
    let mut index = 0;
    while index < mode.links.len() {
        let link = &mode.links[index];
        let (name, unit) = (symbol(mode, link.role), link.role.units()[0]);
        let (base, step) = (link.base as i64, link.step as i64);
        if let Some(length) = timing.length(link.role, mode.v_offset) {
            attempt!(within(name, length, unit, link.range.0 as i64, link.range.1 as i64));
            if (length - base) % step != 0 {
                return Err(Violation::new(name, length, unit, Cause::OffGrid { base, step }));
            }
        }
        index += 1;
    }
    Ok(())
}

/// A panel that is not told where data starts counts colours from its own start.
const fn colors_line_up(mode: &Mode, timing: &Timing) -> Result<(), Violation> {
    let told = mode.signaling.data_enable.is_some() || mode.bus.is_interlaced();
    if told || mode.link(Role::HStart).is_some() || mode.link(Role::HBack).is_some() {
        return Ok(());
    }
    let chooser = Chooser { mode, clock: timing.clock };
    let base = chooser.start(Role::HStart, 1, Role::HBack);
    let (start, step) = (timing.h_start as i64, mode.bus.color_period() as i64);
    if (start - base) % step == 0 {
        return Ok(());
    }
    Err(Violation::new(symbol(mode, Role::HStart), start, Unit::Clocks, Cause::RotatesColors { base, step }))
}

/// Where each row has its own order of colours, a line must land on a row like the one that it was made for.
const fn rows_line_up(mode: &Mode, timing: &Timing) -> Result<(), Violation> {
    let follows = mode.link(Role::VStart).is_some() || mode.link(Role::VBack).is_some();
    if !matches!(mode.bus, Bus::Dots) || mode.signaling.data_enable.is_some() || follows {
        return Ok(());
    }
    let chooser = Chooser { mode, clock: timing.clock };
    let first_gate = chooser.start(Role::VStart, 1, Role::VBack);
    let (every, dropped) = (mode.dropped_lines.every as i64, mode.dropped_lines.mask.count_ones() as i64);
    let (base, step) = (first_gate + mode.v_offset as i64, every * (1 + (every - dropped) % 2));
    if (timing.v_start as i64 - base) % step == 0 {
        return Ok(());
    }
    Err(Violation::new("v_start", timing.v_start as i64, Unit::Lines, Cause::RotatesColors { base, step }))
}

/// Checks a serial clock of even duty whose idle edge changes the data.
///
/// # Errors
/// If it breaks a limit that is not in `allowed`.
pub const fn check_serial_clock(serial: &Serial, hz: u32, allowed: &[&str]) -> Result<(), Violation> {
    attempt!(within("serial_clock", hz as i64, Unit::Hertz, 1, 1_000_000_000));
    let period = picos(1, hz);
    let mut index = 0;
    while index < serial.rules.len() {
        let Rule(role, window) = serial.rules[index];
        match role {
            Role::SerialPeriod => attempt!(check_window(window, period, allowed)),
            Role::SerialFrequency => attempt!(check_window(window, hz as i64, allowed)),
            Role::SerialPulse | Role::SerialSetup | Role::SerialHold => {
                attempt!(check_window(window, period / 2, allowed));
            }
            _ => {}
        }
        index += 1;
    }
    Ok(())
}

/// The default serial clock: 1 MHz, or as near to it as the limits allow.
#[must_use]
pub const fn fastest_serial_clock(serial: &Serial) -> u32 {
    let mut period = picos(1, DEFAULT_SERIAL_CLOCK);
    let mut index = 0;
    while index < serial.rules.len() {
        let shortest = match serial.rules[index] {
            Rule(Role::SerialPeriod, Window { max: Some(max @ 1..), .. }) if *max < period => {
                let hz = (PICOS_PER_SECOND as u64).div_ceil(*max as u64);
                return if hz > u32::MAX as u64 { u32::MAX } else { hz as u32 };
            }
            Rule(Role::SerialFrequency, Window { min: Some(min), .. })
                if *min > DEFAULT_SERIAL_CLOCK as i64 =>
            {
                return *min as u32;
            }
            Rule(Role::SerialFrequency, Window { max: Some(max @ 1..), .. }) => {
                (PICOS_PER_SECOND as u64).div_ceil(*max as u64) as i64
            }
            Rule(Role::SerialPeriod, Window { min: Some(min), .. }) => *min,
            Rule(Role::SerialPulse | Role::SerialSetup | Role::SerialHold, Window { min: Some(min), .. }) => {
                min.saturating_mul(2)
            }
            _ => 0,
        };
        period = if shortest > period { shortest } else { period };
        index += 1;
    }
    let hz = (PICOS_PER_SECOND / period as i128) as u32;
    if hz == 0 { 1 } else { hz }
}

const fn check_window(window: &Window, value: i64, allowed: &[&str]) -> Result<(), Violation> {
    if is_allowed(window.symbol, allowed) { Ok(()) } else { window.check(value) }
}

const fn is_allowed(symbol: &str, mut allowed: &[&str]) -> bool {
    while let [first, rest @ ..] = allowed {
        if same(first, symbol) {
            return true;
        }
        allowed = rest;
    }
    false
}

const fn same(left: &str, right: &str) -> bool {
    let (mut left, mut right) = (left.as_bytes(), right.as_bytes());
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        if *a != *b {
            return false;
        }
        (left, right) = (left_rest, right_rest);
    }
    left.is_empty() && right.is_empty()
}

const fn symbol(mode: &Mode, role: Role) -> &'static str {
    match mode.window(role) {
        Some(window) => window.symbol,
        None => role.key(),
    }
}
