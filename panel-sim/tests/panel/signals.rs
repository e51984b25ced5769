//! Builds signals, and reads the results.

use panel_core::{Config, Signal, Tick, Time};
use panel_sim::{Mistake, VirtualPanel};
use std::collections::BTreeMap;

pub type Choices<'a> = &'a [(&'a str, &'a str)];

/// A bundled profile, or one of the files beside this one.
pub fn config(profile: &str, choices: Choices) -> Config {
    let path = format!("{}/tests/panel/profiles/{profile}", env!("CARGO_MANIFEST_DIR"));
    let profile = if profile.ends_with(".yaml") { &path } else { profile };
    panel_codegen::configure(profile, choices).unwrap_or_else(|error| panic!("{error}"))
}

pub fn running(profile: &str, choices: Choices) -> VirtualPanel {
    VirtualPanel::running(&config(profile, choices))
}

/// Lines and frames with both syncs active low.
#[derive(Clone, Copy)]
pub struct Raster {
    pub clocks: i64,
    pub hsync: i64,
    pub lines: i64,
    pub vsync: i64,
}

pub const UPS051: Raster = Raster { clocks: 616, hsync: 1, lines: 262, vsync: 1 };
pub const UPS052: Raster = Raster { clocks: 1560, ..UPS051 };

impl Raster {
    /// One frame, whose other pins `tick` gives from the line and the clock.
    pub fn ticks(self, tick: impl Fn(i64, i64) -> Tick) -> Vec<Tick> {
        let places = (0..self.lines).flat_map(|line| (0..self.clocks).map(move |clock| (line, clock)));
        let syncs = |(line, clock)| {
            tick(line, clock).with(Signal::Hsync, clock >= self.hsync).with(Signal::Vsync, line >= self.vsync)
        };
        places.map(syncs).collect()
    }

    /// One frame, with data that is 0 outside the given clocks and lines and is counted from their starts.
    pub fn frame(
        self,
        clocks: std::ops::Range<i64>,
        lines: std::ops::Range<i64>,
        data: impl Fn(i64, i64) -> i64,
    ) -> Vec<Tick> {
        self.ticks(|line, clock| {
            let is_data = clocks.contains(&clock) && lines.contains(&line);
            Tick::from_data(if is_data { data(line - lines.start, clock - clocks.start) as u32 } else { 0 })
        })
    }
}

/// Changes of named pins, at times in nanoseconds, given in any order.
#[derive(Clone, Default)]
pub struct Wave(BTreeMap<i64, Vec<(String, Option<bool>)>>);

impl Wave {
    pub fn set(&mut self, nanos: i64, pin: &str, level: impl Into<Option<bool>>) {
        self.0.entry(nanos).or_default().push((pin.to_owned(), level.into()));
    }

    /// Sets the pins `NAME0` and up.
    pub fn set_bits(&mut self, nanos: i64, name: &str, bits: u32, value: u32) {
        (0..bits).for_each(|bit| self.set(nanos, &format!("{name}{bit}"), value >> bit & 1 != 0));
    }

    /// Plays it as a capture of just these pins, sampled every `step` nanoseconds.
    pub fn play(&self, panel: &mut VirtualPanel, step: i64) {
        let pins = panel.pins().to_vec();
        let bit = |name: &str| 1_u128 << pins.iter().position(|pin| pin.name == name).expect(name);
        let captured = self.0.values().flatten().fold(0, |all, change| all | bit(&change.0));
        let (mut high, mut unknown, mut samples) = (0, captured, BTreeMap::new());
        for (&nanos, changes) in &self.0 {
            for (name, level) in changes {
                high = high & !bit(name) | if *level == Some(true) { bit(name) } else { 0 };
                unknown = unknown & !bit(name) | if level.is_none() { bit(name) } else { 0 };
            }
            samples.insert((nanos + step - 1).div_euclid(step) * step, (high, unknown));
        }
        let mut capture = panel.capture(Time::from_nanos(step), captured);
        samples
            .into_iter()
            .for_each(|(nanos, (high, unknown))| capture.levels(Time::from_nanos(nanos), high, unknown));
    }
}

/// Holds the panel to exactly these violations, in any order.
#[track_caller]
pub fn assert_broken(panel: &VirtualPanel, symbols: &[&str]) {
    let report = panel.report();
    let (mut found, mut wanted): (Vec<_>, _) =
        (report.violations.iter().map(|found| found.symbol).collect(), symbols.to_vec());
    found.sort_unstable();
    wanted.sort_unstable();
    assert_eq!(found, wanted, "\n{report}");
    assert!(!symbols.is_empty() || report.is_clean(), "{report}");
}

pub fn mistakes(panel: &VirtualPanel) -> Vec<Mistake> {
    panel.report().causes.iter().map(|cause| cause.mistake).collect()
}

pub fn levels(panel: &VirtualPanel, row: usize) -> Vec<u8> {
    panel.glass().rows()[row].iter().map(|dot| dot.level).collect()
}

pub fn column(panel: &VirtualPanel, dot: usize) -> Vec<u8> {
    panel.glass().rows().iter().map(|row| row[dot].level).collect()
}

/// The top left corner, a character for each half dot: a colour's letter if it is more on than off, else `.`.
pub fn corner(panel: &VirtualPanel, dots: usize, rows: usize) -> Vec<String> {
    let text = |row: &Vec<panel_sim::Dot>| {
        let letters =
            row[..dots].iter().map(|dot| if dot.level > 127 { ["R", "G", "B"][dot.channel] } else { "." });
        " ".repeat((2.0 * row[0].center) as usize - 1) + &letters.collect::<Vec<_>>().join(" ")
    };
    panel.glass().rows()[..rows].iter().map(text).collect()
}
