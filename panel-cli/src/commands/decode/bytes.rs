//! Decodes a `.bin`, which has the data pins alone.

use super::{CaptureFile, Decode, Decoded};
use crate::commands::encode::no_bytes;
use crate::failure::{Failure, Result};
use panel_core::{Config, Encoder};
use panel_sim::VirtualPanel;

pub fn decode(args: &Decode, file: CaptureFile, config: &Config) -> Result<Decoded> {
    if !args.pin.is_empty() || args.scope.is_some() || args.sample_rate.or(args.timescale).is_some() {
        let failure = Failure::usage("a .bin has no signals to name, and no times");
        return Err(failure.help("it has a byte for each clock, whose rate --clock gives"));
    }
    Encoder::bytes(config).map_err(|_| no_bytes(config).help("capture the pins as a VCD, .sr or CSV"))?;
    let mut panel = VirtualPanel::running(config);
    let length = file.play_bytes(&mut panel)?;

    let mut notes = vec!["A .bin has no times or syncs: those below are the chosen ones.".to_owned()];
    let mut fault = None;
    // Without syncs, its length is the only sign that it was made for another mode.
    if !length.is_multiple_of(frame(config)) && !config.board().mode.bus.is_interlaced() {
        notes.push(format!("Its {length} bytes are no whole number of frames of {} bytes.", frame(config)));
        let modes = args.every_mode()?;
        fault = modes.iter().find(|other| length.is_multiple_of(frame(other))).map(|other| {
            let (meant, present) = (flags(other), flags(config));
            Failure::input(format!("the file holds whole frames of `{meant}`, but is read as `{present}`"))
                .help("decode it with the choices that it was made with")
        });
    }
    Ok(Decoded { panel, notes, fault })
}

fn frame(config: &Config) -> u64 {
    u64::from(config.timing().line_clocks()) * u64::from(config.timing().frame_lines())
}

/// The flags that choose a mode.
fn flags(config: &Config) -> String {
    let mode = config.board().mode;
    let standard = mode.standard.map(|name| format!(" --standard {name}")).unwrap_or_default();
    format!("--mode {}{standard}", mode.name)
}
