//! Decodes a `.bin`, which has the data pins alone.

use super::{Decoded, Options};
use crate::board::{Board, choices, no_bytes};
use crate::capture::{CaptureFile, stop_if};
use crate::failure::{Failure, Result};
use panel_core::{Config, Encoder};
use panel_formats::capture::Overrides;
use panel_sim::VirtualPanel;
use panel_sim::internal::bt656_line;
use std::ops::ControlFlow;

/// Several lines of any standard.
const SEARCHED_BYTES: usize = 1 << 14;

pub fn decode(board: &Board, config: &Config, file: &mut CaptureFile, options: &Options) -> Result<Decoded> {
    let Overrides { sample_rate, timescale } = file.overrides;
    if !options.pins.is_empty() || options.scope.is_some() || sample_rate.or(timescale).is_some() {
        let failure = Failure::usage("a .bin has no signals to name, and no times");
        return Err(failure.help("it has a byte for each clock, whose rate --clock gives"));
    }
    Encoder::bytes(config).map_err(|_| no_bytes(config).help("capture the pins as a VCD, .sr or CSV"))?;
    let mut notes = vec!["A .bin has no times or syncs: those below are the chosen ones.".to_owned()];
    let (modes, mut config, mut finding) = (board.every_mode(), config, None);

    let mut start = Vec::new();
    file.read_bytes(&mut |bytes| {
        start.extend_from_slice(bytes);
        stop_if(start.len() >= SEARCHED_BYTES)
    })?;
    if let Some(line) = coded_line(&start).filter(|_| !is_coded(config)) {
        let codes = format!("BT.656 codes, {line} bytes a line");
        match modes.iter().find(|other| is_coded(other) && i64::from(other.timing().line_clocks()) == line) {
            Some(other) if !board.has_chosen("mode") => {
                notes.push(format!("It holds {codes}, so it is read as `{}`.", flags(other)));
                config = other;
            }
            Some(other) => finding = Some(format!("{codes}, as `{}` has them", flags(other))),
            None => finding = Some(format!("{codes}, which no mode of this panel has")),
        }
    }

    let mut panel = VirtualPanel::running(config);
    let length = file.read_bytes(&mut |bytes| {
        panel.feed_bytes(bytes);
        ControlFlow::Continue(())
    })?;
    // Without syncs or codes, its length is the only sign that it was made for another mode.
    if !length.is_multiple_of(frame(config)) && !is_coded(config) {
        notes.push(format!("Its {length} bytes are no whole number of frames of {} bytes.", frame(config)));
        let other = modes.iter().find(|other| length.is_multiple_of(frame(other)));
        finding = finding.or(other.map(|other| format!("whole frames of `{}`", flags(other))));
    }
    let misreading = finding.map(|finding| {
        let finding = format!("the file holds {finding}, but is read as `{}`", flags(config));
        [finding, "decode it with the choices that it was made with".to_owned()]
    });
    Ok(Decoded { report: panel.report(), panel, notes, unprobed: Vec::new(), misreading })
}

/// Red in serial RGB has the codes' first three bytes too, but not once in each line of a standard and no more.
fn coded_line(bytes: &[u8]) -> Option<i64> {
    let line = bt656_line(bytes).filter(|line| [1716, 1728].contains(line))?;
    (bt656_line(bytes.get(2 * line as usize..)?)? == line).then_some(line)
}

fn is_coded(config: &Config) -> bool {
    config.board().mode.bus.is_interlaced()
}

fn frame(config: &Config) -> u64 {
    u64::from(config.timing().line_clocks()) * u64::from(config.timing().frame_lines())
}

/// The flags that choose a mode.
fn flags(config: &Config) -> String {
    choices(config.board().mode)
        .map(|(key, value)| format!("--{key} {value}"))
        .collect::<Vec<String>>()
        .join(" ")
}
