//! The chosen timing beside the panel's limits and the host's.

use panel_codegen::ChosenBoard;
use panel_core::Config;
use panel_core::descriptor::Role;
use panel_core::internal::{Shown, measure};
use serde_json::{Value, json};

/// What every driver asks for, which is shown even where nothing limits it.
const ALWAYS: [&str; 11] = [
    "clock",
    "h_active",
    "h_front",
    "h_sync",
    "h_back",
    "line_clocks",
    "v_active",
    "v_front",
    "v_sync",
    "v_back",
    "frame_lines",
];

/// VSYNC periods a second.
pub fn rate(config: &Config) -> String {
    let timing = config.timing();
    let clocks =
        f64::from(timing.line_clocks()) * f64::from(timing.frame_lines()) / f64::from(config.fields());
    format!("{:.1} Hz", f64::from(timing.clock().as_hz()) / clocks)
}

pub fn summary(config: &Config) -> String {
    format!("{} × {} at {}, {}", config.width(), config.height(), config.timing().clock(), rate(config))
}

pub fn rows(chosen: &ChosenBoard) -> Value {
    let (mode, timing) = (chosen.config.board().mode, chosen.config.timing().counted());
    let row = |key: &str| {
        let role = Role::ALL.iter().copied().find(|role| role.key() == key);
        let window = role.and_then(|role| mode.window(role));
        let most = chosen.host.iter().flat_map(|host| host.limits).find(|limit| limit.extent.key() == key);
        if window.is_none() && most.is_none() && !ALWAYS.contains(&key) {
            return None;
        }
        let (value, unit, about) = match role.filter(|role| *role != Role::VActive) {
            Some(role) => {
                let unit = window.map_or(role.units()[0], |window| window.unit);
                (measure(mode, &timing, role, unit)?, unit, role.about())
            }
            None if role.is_some() => {
                (timing.v_active().into(), Role::VActive.units()[0], "The lines of data.")
            }
            None => (timing.h_active().into(), Role::LineClocks.units()[0], "The clocks of data."),
        };
        let shown = |value: Option<i64>| value.map(|value| Shown(value, unit).to_string());
        Some(json!({
            "key": key,
            "symbol": window.map(|window| window.symbol).filter(|symbol| *symbol != key),
            "about": about,
            "value": shown(Some(value)),
            "min": shown(window.and_then(|window| window.min)),
            "typ": shown(window.and_then(|window| window.typ)),
            "max": shown(window.and_then(|window| window.max)),
            "host": most.map(|limit| Shown(limit.max.into(), limit.extent.unit()).to_string()),
            "outside": window.is_some_and(|window| window.check(value).is_err()),
        }))
    };
    let others = Role::ALL.iter().map(|role| role.key()).filter(|key| !ALWAYS.contains(key));
    ALWAYS.into_iter().chain(others).filter_map(row).collect()
}
