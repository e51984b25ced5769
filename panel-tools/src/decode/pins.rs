//! Decodes a capture of pins over time.

use super::{Decoded, Options, notes};
use crate::board::Board;
use crate::capture::{CaptureFile, stop_if};
use crate::failure::{Failure, Result};
use panel_core::descriptor::Bus;
use panel_core::{Config, Time};
use panel_formats::capture::{Connections, Header, list_names};
use panel_sim::internal::Mends;
use panel_sim::{Report, VirtualPanel};

/// The wires are checked after so many changes, and then each time that there have been four times as many.
const FIRST_CHECK: u64 = 1 << 17;
/// Mending the port may change the mode, and with it what the video's wires need.
const MOST_PLAYS_AT_THE_END: usize = 3;

pub fn decode(board: &Board, config: &Config, file: &mut CaptureFile, options: &Options) -> Result<Decoded> {
    let (blank, header) = (VirtualPanel::new(config), file.header()?);
    let names: Vec<&str> = blank.pins().iter().map(|pin| pin.name.as_str()).collect();
    let wired = connect(config, &names, &header, options).map_err(|error| file.fault(error))?;
    let is_probed = |name: &str| {
        names.iter().position(|&own| own == name).is_some_and(|bit| wired.captured >> bit & 1 != 0)
    };
    let port = notes::port(config);
    let has_port = !port.is_empty() && port.iter().all(|name| is_probed(name));
    let modes = board.every_mode();
    let has_video = [config].into_iter().chain(&modes).flat_map(notes::timing_pins).any(is_probed);
    if !has_port && !has_video {
        return Err(nothing_to_measure(config, file.name, &wired));
    }
    let (step, step_note) = file.step(&header, &wired.taps)?;

    // What the wires need shows only in the playing, and then the playing starts again.
    let (mut mends, mut next_check, mut plays) = (Mends::default(), FIRST_CHECK, 0);
    let (panel, start, ending) = loop {
        let start = Start::new(board, options, has_port && !mends.is_port_idle);
        let mut panel = start.panel(config);
        let mut input = panel.mended_capture(Time::from_picos(step), wired.captured, mends.clone());
        let (mut changes, mut is_stopped) = (0, false);
        let ending = file.read(&wired.taps, &mut |time, levels| {
            input.levels(Time::from_picos(time), levels.high, levels.unknown);
            changes += 1;
            if changes == next_check {
                next_check *= 4;
                is_stopped = input.needed_mends() != mends;
            }
            stop_if(is_stopped)
        })?;
        plays += usize::from(!is_stopped);
        let needed = input.needed_mends();
        if needed == mends || plays == MOST_PLAYS_AT_THE_END {
            break (panel, start, ending);
        }
        mends = needed;
    };

    let report = panel.report();
    if !has_video && mends.is_port_idle && report.causes.is_empty() {
        return Err(nothing_to_measure(config, file.name, &wired));
    }
    let shown =
        [config].into_iter().chain(&modes).find(|other| other.mode().name() == report.mode).unwrap_or(config);
    let unprobed: Vec<String> = notes::used_pins(shown).into_iter().filter(|name| !is_probed(name)).collect();
    let mut notes = notes::unprobed(shown, &unprobed, &wired);
    notes.extend([step_note].into_iter().chain(ending).chain(notes::timescale(shown, &report, file)));
    if !port.is_empty() && (!has_port || mends.is_port_idle) {
        notes.push("It has no serial words, so the panel is taken to be switched on.".to_owned());
    }
    if !port.is_empty() && !is_mode_settled(config, &report) {
        notes.push(match start {
            Start::Reset => "The mode is the one after reset; --mode gives another.".to_owned(),
            _ => "The mode is the chosen one: no serial word sets it.".to_owned(),
        });
    }
    Ok(Decoded { panel, report, notes, unprobed, misreading: None })
}

/// By the panel's names, or else with the colour pins named as the host numbers its lines.
fn connect(
    config: &Config,
    names: &[&str],
    header: &Header,
    options: &Options,
) -> std::result::Result<Connections, panel_formats::capture::Error> {
    let connect =
        |names: &[&str]| Connections::new(names, &header.signals, &options.pins, options.scope.as_deref());
    let is_data = |bit: &usize| config.board().mode.pins.data.contains(&names[*bit]);
    let data = (0..names.len()).filter(is_data).fold(0, |all, bit| all | 1 << bit);
    let has_data = |wired: &Connections| (wired.captured | wired.waived) & data != 0;
    let wired = connect(names);
    match as_host_lines(config, names).filter(|_| !wired.as_ref().is_ok_and(has_data)) {
        Some(lines) => {
            let lines: Vec<&str> = lines.iter().map(String::as_str).collect();
            connect(&lines).ok().filter(has_data).map_or(wired, Ok)
        }
        None => wired,
    }
}

/// The pins' names with `D0` and so on for the colour pins that a wiring connects.
fn as_host_lines(config: &Config, names: &[&str]) -> Option<Vec<String>> {
    let (mode, wiring) = (config.board().mode, config.descriptor().wiring?);
    let Bus::Parallel(bits) = mode.bus else { return None };
    let rename = |name: &&str| {
        let line = wiring.connections(bits).find(|(_, pin)| mode.pins.data[usize::from(*pin)] == *name);
        line.map_or((*name).to_owned(), |(line, _)| format!("D{line}"))
    };
    Some(names.iter().map(rename).collect())
}

fn nothing_to_measure(config: &Config, name: &str, wired: &Connections) -> Failure {
    let pins = notes::timing_pins(config);
    let (example, port) = (pins.first().copied().unwrap_or("PIN"), notes::port(config));
    let port = if port.is_empty() { String::new() } else { format!(", and no words on {}", port.join(", ")) };
    Failure::input(format!(
        "{name}: it has no signal for {}{port}, so nothing can be measured",
        list_names(pins)
    ))
    .help(format!("its signals are {}", wired.found))
    .help(format!("name one with --pin {example}=SIGNAL; `panel identify` tells which is which"))
}

/// What the registers hold when the capture begins.
#[derive(Clone, Copy)]
enum Start {
    Reset,
    /// Reset values, but for the chosen mode.
    ResetInMode,
    /// What the power-on sequence leaves, with all the choices.
    Running,
}

impl Start {
    fn new(board: &Board, options: &Options, has_words: bool) -> Self {
        const NOT_IN_REGISTERS: [&str; 6] = ["allow", "assume", "dac", "host", "supply", "wiring"];
        let is_chosen = board.choices.iter().any(|choice| !NOT_IN_REGISTERS.contains(&choice.key.as_str()));
        // With one mode there is nothing to guess, and the registers must have been set for a picture to show.
        let is_settled = is_chosen || board.profile.descriptor.modes.len() == 1;
        if options.is_running || is_settled && !has_words {
            Self::Running
        } else if board.has_chosen("mode") || board.has_chosen("standard") {
            Self::ResetInMode
        } else {
            Self::Reset
        }
    }

    fn panel(self, config: &Config) -> VirtualPanel {
        let mut panel = VirtualPanel::new(config);
        match self {
            Self::Reset => {}
            Self::ResetInMode => panel.assume_mode(),
            Self::Running => panel = VirtualPanel::running(config),
        }
        panel
    }
}

/// Whether a serial word has chosen the mode, or there is none to choose.
fn is_mode_settled(config: &Config, report: &Report) -> bool {
    let profile = config.board().profile;
    let settings = || profile.modes.iter().flat_map(|mode| mode.select);
    let selects = |name| settings().any(|setting| profile.fields[usize::from(setting.field)].name == name);
    let mut written = report.accesses.iter().flat_map(|access| &access.fields);
    profile.modes.len() == 1 || written.any(|field| selects(field.name))
}
