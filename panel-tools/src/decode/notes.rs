//! What a capture leaves out, and what follows from that.

use crate::capture::CaptureFile;
use panel_core::descriptor::{Bus, Role};
use panel_core::{Config, Signal};
use panel_formats::capture::{Connections, list_names};
use panel_sim::{Report, VirtualPanel};

/// The serial port's pins, with any data/command pin.
pub fn port(config: &Config) -> Vec<&'static str> {
    let profile = config.board().profile;
    let dc =
        profile.serial.and_then(|serial| serial.port.dc()).map(|dc| profile.controls[usize::from(dc)].name);
    profile.serial.iter().flat_map(|serial| serial.pins).chain(dc).collect()
}

/// The clock, and the other video pins that the mode uses but for the data.
pub fn timing_pins(config: &Config) -> Vec<&'static str> {
    let (pins, signaling) = (config.board().mode.pins, config.board().signaling);
    let is_used = |(signal, _): &&(Signal, &str)| match signal {
        Signal::Hsync => signaling.hsync.is_some(),
        Signal::Vsync => signaling.vsync.is_some(),
        Signal::DataEnable => signaling.data_enable.is_some(),
        _ => true,
    };
    pins.clock.into_iter().chain(pins.signals.iter().filter(is_used).map(|pin| pin.1)).collect()
}

/// All that the panel reads in this mode.
pub fn used_pins(config: &Config) -> Vec<String> {
    let controls = config.board().profile.controls.iter().map(|control| control.name);
    let named: Vec<&str> = timing_pins(config).into_iter().chain(port(config)).chain(controls).collect();
    let panel = VirtualPanel::new(config);
    let used = panel.pins().iter().filter(|pin| !pin.optional || named.contains(&pin.name.as_str()));
    used.map(|pin| pin.name.clone()).collect()
}

/// One line for the pins that are not probed, and one for the signals that are left over.
pub fn unprobed(config: &Config, unprobed: &[String], wired: &Connections) -> Vec<String> {
    if unprobed.is_empty() {
        return Vec::new();
    }
    let (board, lacks) = (config.board(), |name: &str| unprobed.iter().any(|own| own == name));
    let (pins, timing, port) = (board.mode.pins, timing_pins(config), port(config));
    let signal =
        |wanted| pins.signals.iter().find(|pin| pin.0 == wanted && timing.contains(&pin.1)).map(|pin| pin.1);
    let has = |wanted| signal(wanted).is_some_and(|name| !lacks(name));
    let is_data = |name: &&String| pins.data.iter().any(|data| name.starts_with(data));
    let (lost_data, all_data) =
        (unprobed.iter().filter(is_data).count(), used_pins(config).iter().filter(is_data).count());
    let has_lines = has(Signal::Hsync) || has(Signal::DataEnable) || has(Signal::Vck);
    let is_coded = matches!(board.mode.bus, Bus::Bt656(_)) && !pins.clock.is_some_and(lacks);

    let video = match () {
        () if timing.iter().all(|name| lacks(name)) => vec!["the video is not judged"],
        () if lost_data == all_data || !has_lines && !is_coded => vec!["there is no picture"],
        () => [
            (
                lost_data > 0 && matches!(board.mode.bus, Bus::YCbCr(_) | Bus::Bt656(_)),
                "the other data pins read low",
            ),
            (
                lost_data > 0 && !matches!(board.mode.bus, Bus::YCbCr(_) | Bus::Bt656(_)),
                "each colour's probed bits fill its range",
            ),
            (signal(Signal::DataEnable).is_some_and(lacks), "the syncs place the picture"),
        ]
        .into_iter()
        .filter_map(|(holds, effect)| holds.then_some(effect))
        .collect(),
    };
    let is_timed = pins.clock.is_some_and(lacks) && has_lines;
    let is_control = |name: &String| {
        board.profile.controls.iter().any(|own| own.name == name && !port.contains(&own.name))
    };
    let others = [
        (is_timed, "lengths along a line are timed and not counted"),
        (
            port.iter().any(|name| lacks(name)) && !port.iter().all(|name| lacks(name)),
            "the serial port is not decoded",
        ),
        (unprobed.iter().any(is_control), "the controls are as power-on leaves them"),
    ];
    let effects: Vec<&str> =
        video.into_iter().chain(others.into_iter().filter(|own| own.0).map(|own| own.1)).collect();
    let effects = if effects.is_empty() { String::new() } else { format!(" So {}.", effects.join("; ")) };
    let mut notes =
        vec![format!("Not probed: {}.{effects}", list_names(unprobed.iter().map(String::as_str)))];
    if !wired.unused.is_empty() && (wired.waived.count_ones() as usize) < unprobed.len() {
        notes.push(format!("The capture's other signals are {}; --pin connects them.", wired.unused));
    }
    notes
}

/// A test bench that counts half clocks as `#1` gives a clock that no panel has.
pub fn timescale(config: &Config, report: &Report, file: &CaptureFile) -> Option<String> {
    let window = config.board().mode.window(Role::Clock)?;
    let (measured, typical) = (report.measurement(window.symbol)?.mean, config.timing().clock());
    let ratio = measured.to_f64() / f64::from(typical.as_hz());
    let half = panel_core::Time::from_picos((5e11 / f64::from(typical.as_hz())).round() as i64)
        .to_string()
        .replace(' ', "");
    (!(0.005..40.0).contains(&ratio) && file.overrides.timescale.is_none()).then(|| {
        format!("A clock of {measured} suggests a test bench that counts in no real unit. If its `#1` is half a clock, give --timescale {half}.")
    })
}
