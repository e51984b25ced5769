//! The clocks that are worth offering: each is one that the panel takes and the host makes.

use crate::request::Request;
use crate::{review, timing};
use panel_codegen::model::{Host, Mode};
use panel_codegen::{Choice, Spelling, set_up};
use panel_core::descriptor::{Extent, Role};
use panel_tools::failure::Result;
use serde_json::{Value, json};

const MEGAHERTZ: i64 = 1_000_000;
const PICOS_PER_SECOND: i64 = 1_000_000_000_000;
const FRAME_RATES: [i64; 3] = [30, 50, 60];
/// The range of clocks is cut into this many parts.
const STEPS: i64 = 6;

pub fn clocks(request: &Request) -> Result<Value> {
    let mut board = request.board()?;
    board.choices.retain(|choice| choice.key != "clock");
    let attempt = |hertz: Option<i64>| {
        let clock = hertz.iter().flat_map(|hertz| Choice::from_flag("clock", &format!("{hertz} Hz")));
        let choices: Vec<Choice> = board.choices.iter().cloned().chain(clock).collect();
        set_up(&board.document, &board.profile, &choices, Spelling::Flags).ok().map(|chosen| chosen.config)
    };
    let (mode, host) = review::asked(&board);
    let mut found = Vec::new();
    for (wanted, why, inwards) in candidates(mode, host.as_ref()) {
        // The host's dividers may round a limit to just outside itself.
        let mut tries = [0, 1, 3, 6].into_iter().take(if inwards == 0 { 1 } else { 4 });
        let config = tries.find_map(|percent| attempt(Some(wanted + inwards * wanted * percent / 100)));
        let Some(config) = config else { continue };
        let clock = config.timing().clock();
        let near = if why.is_empty() || i64::from(clock.as_hz()) == wanted { "" } else { "near " };
        let label = format!(
            "{clock}, {}{}{near}{why}",
            timing::rate(&config),
            if why.is_empty() { "" } else { ": " }
        );
        found.push((clock, label));
    }
    found.sort_by_key(|own| own.0);
    found.dedup_by_key(|own| own.0);
    let offers = found.iter().map(|(clock, label)| json!({ "value": clock.to_string(), "label": label }));
    Ok(json!({
        "default": attempt(None).map(|config| config.timing().clock().to_string()),
        "offers": Value::from_iter(offers),
    }))
}

/// Each in hertz, with what it is, and for a limit the sign of the way into the range.
fn candidates(mode: &Mode, host: Option<&Host>) -> Vec<(i64, &'static str, i64)> {
    let Some(timing) = mode.typical_timing() else { return Vec::new() };
    let typical = i64::from(timing.clock().as_hz());
    let [clock, period] = [Role::Clock, Role::ClockPeriod].map(|role| mode.descriptor.window(role));
    let inverse = |picos: Option<i64>| PICOS_PER_SECOND.checked_div(picos?);
    let min = clock.and_then(|own| own.min).or_else(|| inverse(period?.max));
    let max = clock.and_then(|own| own.max).or_else(|| inverse(period?.min));
    let hosts = host.and_then(|host| host.limits.iter().find(|limit| limit.extent == Extent::Clock));
    let hosts = hosts.map(|limit| i64::from(limit.max)).filter(|most| *most < max.unwrap_or(2 * typical));

    let mut all = vec![(typical, "typical", 0)];
    all.extend(min.map(|hertz| (hertz, "the panel's minimum", 1)));
    all.extend(max.map(|hertz| (hertz, "the panel's maximum", -1)));
    all.extend(hosts.map(|hertz| (hertz, "the host's maximum", -1)));
    if max.is_none() {
        let frame = i64::from(timing.line_clocks()) * i64::from(timing.frame_lines());
        all.extend(FRAME_RATES.map(|rate| ((rate * frame + 50_000) / 100_000 * 100_000, "", 0)));
    }
    let (low, high) = (min.unwrap_or(typical * 2 / 3), hosts.or(max).unwrap_or(typical * 4 / 3));
    let round = |hertz: i64| (hertz + MEGAHERTZ / 2) / MEGAHERTZ * MEGAHERTZ;
    all.extend((1..STEPS).map(|step| (round(low + (high - low) * step / STEPS), "", 0)));
    all
}
