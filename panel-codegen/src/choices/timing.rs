//! The clock, the lengths, the serial clock, and `allow`.

use super::list::{Asked, Blame, Choices};
use super::settings::Settings;
use crate::model::{Mode, Profile};
use crate::quantity::{self, Dimension, ONE};
use crate::state::value_of;
use crate::suggest::did_you_mean;
use panel_core::__private::{self as descriptor, Bus, Cause, Request, Role};
use panel_core::{Timing, Violation};

type Slot = fn(&mut Request) -> &mut Option<u32>;

/// The keys of a request, the likeliest culprit for a broken limit first.
const KEYS: [(&str, Dimension, Slot); 7] = [
    ("h_start", Dimension::Clocks, |request| &mut request.h_start),
    ("h_sync", Dimension::Clocks, |request| &mut request.h_sync),
    ("v_start", Dimension::Lines, |request| &mut request.v_start),
    ("v_sync", Dimension::Lines, |request| &mut request.v_sync),
    ("line_clocks", Dimension::Clocks, |request| &mut request.line_clocks),
    ("frame_lines", Dimension::Lines, |request| &mut request.frame_lines),
    ("clock", Dimension::Frequency, |request| &mut request.clock),
];

pub(super) fn allowed(profile: &Profile, mode: &Mode, choices: &mut Choices) -> Vec<&'static str> {
    let rules =
        mode.descriptor.rules.iter().chain(profile.descriptor.serial.iter().flat_map(|serial| serial.rules));
    let liftable = || {
        rules.clone().map(|rule| rule.1.symbol).chain(profile.rows("electrical").iter().map(|row| row.symbol))
    };
    let mut allowed = Vec::new();
    for asked in choices.group("allow") {
        if let Some(symbol) = asked.find_name(liftable()) {
            allowed.push(symbol);
        } else if let Some(rating) = asked.find_name(profile.rows("ratings").iter().map(|row| row.symbol)) {
            let message = format!("`{rating}` is an absolute maximum rating, which nothing lifts");
            choices.fail::<()>(asked.blame_name(), message, "past it the panel may be damaged; remove this");
        } else {
            let message =
                format!("mode `{}` enforces no limit called `{}`", mode.descriptor.name, asked.name);
            choices.fail::<()>(asked.blame_name(), message, did_you_mean(asked.name, liftable()));
        }
    }
    allowed
}

pub(super) fn serial_clock(profile: &Profile, allowed: &[&str], choices: &mut Choices) -> Option<u32> {
    match (&profile.descriptor.serial, choices.get("serial_clock")) {
        (None, None) => Some(0),
        (Some(serial), None) => Some(descriptor::fastest_serial_clock(serial)),
        (None, Some(asked)) => choices.fail(
            asked.blame_key(),
            format!("the {} has no serial port", profile.descriptor.name),
            "leave it out",
        ),
        (Some(serial), Some(asked)) => {
            let hz = number(asked, Dimension::Frequency, choices)?;
            let Err(violation) = descriptor::check_serial_clock(serial, hz, allowed) else { return Some(hz) };
            let is_sound = |khz: &u32| descriptor::check_serial_clock(serial, khz * 1000, allowed).is_ok();
            let fastest = (1..=(hz / 1000).min(200_000)).rev().find(is_sound);
            let advice = fastest.map_or("change it".to_owned(), |khz| {
                format!("use at most {}", panel_core::Frequency::from_hz(khz * 1000))
            });
            let help = way_out(&advice, &violation, choices);
            choices.fail(
                asked.blame_value(),
                format!("with a serial clock of {}, {violation}", panel_core::Frequency::from_hz(hz)),
                help,
            )
        }
    }
}

/// A frequency in hertz, or a count, whose unit may be left out.
fn number(asked: Asked, dimension: Dimension, choices: &mut Choices) -> Option<u32> {
    let has_unit =
        quantity::quantity(asked.value).is_ok_and(|quantity| quantity.dimension != Dimension::Number);
    let value = match dimension {
        Dimension::Frequency => Some(choices.quantity(asked, dimension)?),
        _ if has_unit => {
            Some(choices.quantity(asked, dimension)?).filter(|raw| raw % ONE == 0).map(|raw| raw / ONE)
        }
        _ => Some(choices.parsed(asked, quantity::integer(asked.value))?),
    };
    let help = if dimension == Dimension::Frequency {
        "use a frequency above 0"
    } else {
        "use a whole number that is not negative"
    };
    value.and_then(|value| u32::try_from(value).ok()).or_else(|| {
        choices.fail(asked.blame_value(), format!("`{}` cannot be {}", asked.key, asked.value), help)
    })
}

pub(super) fn solve(
    profile: &Profile,
    mode: &Mode,
    settings: &Settings,
    allowed: &[&str],
    choices: &mut Choices,
) -> Option<(Request, Timing)> {
    let mut request = Request::default();
    let mut culprits: Vec<(Slot, Asked)> = Vec::new();
    let mut sound = true;
    for (key, dimension, slot) in KEYS {
        if let Some(asked) = choices.get(key) {
            *slot(&mut request) = number(asked, dimension, choices);
            sound &= slot(&mut request).is_some();
            culprits.push((slot, asked));
        }
    }
    for link in mode.descriptor.links {
        let Some((setting, asked)) = settings.chosen(link.field) else { continue };
        let field = &profile.fields[usize::from(link.field)];
        let length = i64::from(link.base)
            + i64::from(link.step) * value_of(&field.descriptor, field.width, setting.code);
        let length = length + if link.role == Role::VStart { i64::from(mode.descriptor.v_offset) } else { 0 };
        // A porch is not a key of its own; setting its field is checked against the timing afterwards.
        if let Some((_, _, slot)) =
            KEYS.iter().find(|(key, _, slot)| *key == link.role.key() && slot(&mut request).is_none())
        {
            *slot(&mut request) = Some(length.clamp(0, i64::from(u32::MAX)) as u32);
            culprits.insert(0, (*slot, asked));
        }
    }
    if !sound {
        return None;
    }

    let violation = match descriptor::solve(mode.descriptor, &request, allowed) {
        Ok(timing) => return Some((request, timing)),
        Err(violation) => violation,
    };
    let cures = |slot: Slot| {
        let mut without = request;
        *slot(&mut without) = None;
        descriptor::solve(mode.descriptor, &without, allowed)
            .err()
            .is_none_or(|other| other.symbol() != violation.symbol())
    };
    let role =
        mode.descriptor.rules.iter().find(|rule| rule.1.symbol == violation.symbol()).map(|rule| rule.0);
    let is_own = |asked: &Asked| Some(asked.key) == role.map(Role::key) || asked.key == violation.symbol();
    let culprit = (culprits.iter().find(|(_, asked)| is_own(asked)))
        .or_else(|| culprits.iter().find(|(slot, _)| cures(*slot)))
        .or(culprits.last());
    let advice = advice(mode.descriptor, &request, role, culprit.map(|(_, asked)| *asked), choices);
    let help = way_out(&advice, &violation, choices);
    choices.fail(
        culprit.map_or(Blame::Whole, |(_, asked)| asked.blame_value()),
        explain(mode.descriptor, &request, role, &violation),
        help,
    )
}

/// Says how a limit on a time follows from the counts that were chosen.
fn explain(mode: &descriptor::Mode, request: &Request, role: Option<Role>, violation: &Violation) -> String {
    let everything: Vec<&str> = mode.rules.iter().map(|rule| rule.1.symbol).collect();
    match (role, descriptor::solve(mode, request, &everything)) {
        (Some(Role::LinePeriod), Ok(timing)) => {
            format!("with {} clocks a line at {}, {violation}", timing.line_clocks(), timing.clock())
        }
        (Some(role), Ok(timing))
            if role != Role::Clock && role.units()[0] == descriptor::Unit::Picoseconds =>
        {
            format!("at {}, {violation}", timing.clock())
        }
        _ => violation.to_string(),
    }
}

fn advice(
    mode: &descriptor::Mode,
    request: &Request,
    role: Option<Role>,
    culprit: Option<Asked>,
    choices: &Choices,
) -> String {
    let typical = descriptor::solve(mode, &Request::default(), &[])
        .map(|timing| timing.clock().to_string())
        .unwrap_or_default();
    match culprit {
        Some(asked) if asked.key == "clock" && matches!(mode.bus, Bus::ShiftRegisters { .. }) => {
            format!("this tick cannot place every edge inside its window; use a finer one, such as {typical}")
        }
        Some(asked)
            if asked.key == "clock" && role == Some(Role::LinePeriod) && request.line_clocks.is_none() =>
        {
            format!("the data takes too long at this clock; use one nearer to {typical}")
        }
        Some(asked) if asked.key == "clock" => format!("use a clock nearer to {typical}"),
        Some(asked) => {
            format!("change {}, or leave it out to have it chosen", choices.spell(asked.key, asked.name, ""))
        }
        None => "change the timing".to_owned(),
    }
}

/// Adds `allow` to the advice where it would help.
pub(super) fn way_out(advice: &str, violation: &Violation, choices: &Choices) -> String {
    match violation.cause() {
        Cause::Below(_) | Cause::Above(_) => format!(
            "{advice}; to leave the datasheet on purpose, add {}",
            choices.spell("allow", violation.symbol(), "")
        ),
        Cause::RotatesColors { .. } => format!(
            "if your panel does start there, say so with {}",
            choices.spell("assume", "h_start", "N clk")
        ),
        _ => advice.to_owned(),
    }
}
