//! `decode` and `identify`, on captures that a host of these tests' own makes and spoils.

mod bundled;
mod faults;
mod host;
mod identify;
mod illustrate;
mod partial;
mod wave;

use panel_codegen::{Choice, Document};
use panel_formats::capture::Overrides;
use panel_tools::board::Board;
use panel_tools::capture::CaptureFile;
use panel_tools::decode::{Decoded, Options};
use panel_tools::identify::Identified;
use std::io::Cursor;

/// Runs a property on seeded cases, and reports all that fail. `PANEL_TEST_SEEDS=N` runs more.
fn for_seeds(count: u64, property: impl Fn(&mut fastrand::Rng) -> Result<(), String>) {
    let count = std::env::var("PANEL_TEST_SEEDS").map_or(count, |own| own.parse().unwrap());
    let failure =
        |seed| property(&mut fastrand::Rng::with_seed(seed)).err().map(|why| format!("seed {seed}: {why}"));
    let failures: Vec<String> = (0..count).filter_map(failure).collect();
    assert!(
        failures.is_empty(),
        "{} of {count} fail:\n{}",
        failures.len(),
        failures[..failures.len().min(12)].join("\n")
    );
}

/// `profile` is a bundled name, or YAML.
fn board(profile: &str, choices: &[(&str, &str)]) -> Board {
    let yaml = if profile.contains(':') {
        profile.to_owned()
    } else {
        format!("{{ format: 1, extends: {profile} }}")
    };
    let document = Document::parse("test.yaml", yaml.as_bytes()).unwrap();
    let profile = document.check().unwrap_or_else(|report| panic!("{report}\n{yaml}"));
    Board {
        document,
        profile,
        choices: choices.iter().flat_map(|(key, value)| Choice::from_flag(key, value)).collect(),
    }
}

fn decode_with(board: &Board, capture: &str, pins: &str) -> Decoded {
    let file =
        CaptureFile { name: "bench.vcd", input: &mut Cursor::new(capture), overrides: Overrides::default() };
    let pins = pins.split(',').filter(|pin| !pin.is_empty()).map(|pin| pin.parse().unwrap()).collect();
    let config = board.set_up().unwrap().config;
    panel_tools::decode::decode(board, &config, file, &Options { pins, ..Options::default() }).unwrap()
}

fn decode(profile: &str, capture: &str) -> Decoded {
    decode_with(&board(profile, &[]), capture, "")
}

fn identify(capture: &str) -> Result<Identified, String> {
    let file =
        CaptureFile { name: "bench.vcd", input: &mut Cursor::new(capture), overrides: Overrides::default() };
    panel_tools::identify::identify(file, None).map_err(|failure| failure.to_string())
}

/// The causes and the violations, a line each.
fn blame(decoded: &Decoded) -> Vec<String> {
    let causes = decoded.report.causes.iter().map(|cause| cause.finding.clone());
    causes.chain(decoded.report.violations.iter().map(ToString::to_string)).collect()
}
