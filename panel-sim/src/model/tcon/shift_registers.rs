//! A panel with no controller: each gate closes on the voltages that its stages have taken.

use super::Scan;
use crate::finding::{Fault, MEAN_VOLTAGE};
use crate::measure::{Event, Precharge, Row};
use crate::model::dac::Levels;
use crate::model::matrix::{Backlog, Line, members_below};
use panel_core::descriptor::{Analog, Role};
use panel_core::{Signal, Tick};
use std::sync::Arc;

/// The mean that a still picture may leave beyond one DAC step, in microvolts: the usual tolerance of a common
/// electrode's voltage.
const MEAN_TOLERANCE: i64 = 100_000;

#[derive(Clone, Debug)]
pub(super) struct ShiftRegisters {
    video: &'static Analog,
    /// Whether the row before was positive.
    was_positive: Option<bool>,
    backlog: Backlog,
    levels: Levels,
}

impl ShiftRegisters {
    pub fn new(video: &'static Analog) -> Self {
        Self { video, was_positive: None, backlog: Backlog::default(), levels: Levels::default() }
    }

    pub fn take(&mut self, event: Event, scan: &mut Scan) {
        match event {
            Event::Row(row) => self.draw(&row, scan),
            Event::Codes(extremes) => scan.converter.check(extremes, scan.observer),
            Event::Field { ended, rows } => self.next_field(ended, rows, scan),
            Event::End => self.flush(None, scan),
            _ => {}
        }
    }

    fn draw(&mut self, row: &Row, scan: &mut Scan) {
        let triple = |&tick: &Tick| [swing(tick, 0, scan), swing(tick, 1, scan), swing(tick, 2, scan)];
        let stages: Vec<[i64; 3]> = row.stages.iter().map(triple).collect();
        let count = usize::from(scan.settings.mode.h_active);
        // The last stage may have fewer than three dots, and a leftward scan starts with it.
        let missing =
            if scan.settings.scan_left { (3 * count).saturating_sub(scan.matrix.width()) } else { 0 };
        let swings = by_dot(stages.iter().copied(), missing);
        let offer = |tick: &Tick| {
            let polarity = tick.is_high(Signal::VideoPolarity);
            self.levels
                .of(self.video, tick.codes(), polarity, |code| scan.converter.swing(code, polarity).abs())
        };
        let line = if row.was_enabled { by_dot(row.stages.iter().map(offer), missing) } else { Line::new() };

        let Some(place) = row.place else { return self.backlog.push(&line, scan.settings.frame_lines()) };
        let Some(gate) = scan.matrix.gate(scan.settings, place).filter(|_| !line.is_empty()) else {
            self.was_positive = None;
            return;
        };
        scan.matrix.draw_at(scan.settings, place, 0, &line);
        if row.is_whole {
            scan.active_clocks(stages.len() as i64);
            self.check_polarity(stages.as_flattened().iter().sum::<i64>() > 0, row.precharge, scan);
        }
        charge(gate, &swings, scan);
    }

    fn check_polarity(&mut self, positive: bool, precharge: Precharge, scan: &mut Scan) {
        if self.was_positive.replace(positive) == Some(positive) {
            scan.observer.fault(Fault::PolarityNotFlipped);
        }
        match (self.video.precharge, precharge) {
            (None, _) | (_, Precharge::Unknown) => {}
            (Some(_), Precharge::Missing) => scan.observer.fault(Fault::NoPrecharge),
            (Some(window), Precharge::Sent(tick)) => {
                let about =
                    "The precharge level from the centre; negative if its polarity is not the video's.";
                let swing = swing(tick, 3, scan);
                scan.observer.voltage(&window, about, if positive { swing } else { -swing });
            }
        }
    }

    fn next_field(&mut self, ended: Option<(i64, i64)>, rows: Option<i64>, scan: &mut Scan) {
        // Dropped lines have no edge, and are dropped only while gates remain.
        let (dropped, gates) = (scan.settings.mode.dropped_lines, scan.matrix.gates() as i64);
        let lines = scan.settings.frame_lines();
        let scanned =
            (0..lines).find(|&count| count - members_below(dropped, count) >= gates).unwrap_or(lines);
        // The same edge latches in every field, so there is an even number of them.
        self.flush(Some((lines - members_below(dropped, scanned)) / 2 * 2), scan);

        if let Some((lines, period)) = ended {
            scan.observer.count(Role::FrameLines, lines);
            scan.observer.frame_period(period);
            scan.holds(Role::FrameLines, rows.unwrap_or(gates), gates);
        }
        self.was_positive = None;
    }

    fn flush(&mut self, end: Option<i64>, scan: &mut Scan) {
        for (place, line) in self.backlog.place(end).filter(|(_, line)| !line.is_empty()) {
            scan.matrix.draw_at(scan.settings, place, 0, &line);
        }
    }
}

/// What each stage has, for each of its three dots but the first that are `missing`.
fn by_dot<T: Copy>(stages: impl Iterator<Item = T>, missing: usize) -> Vec<T> {
    let mut dots = stages.map(|stage| [stage; 3]).collect::<Vec<_>>().into_flattened();
    dots.drain(..missing.min(dots.len()));
    dots
}

/// A channel in microvolts from the centre.
#[inline]
fn swing(tick: Tick, channel: usize, scan: &Scan) -> i64 {
    scan.converter.swing(tick.codes()[channel], tick.is_high(Signal::VideoPolarity))
}

/// Keeps a row's voltages, and judges what they leave across the liquid crystal from field to field.
fn charge(gate: usize, swings: &[[i64; 3]], scan: &mut Scan) {
    let (width, colors) = (scan.matrix.width(), scan.matrix.glass.colors[scan.matrix.parity(gate)]);
    if swings.len() < width || !scan.settings.state.is_driven() {
        return;
    }
    let step = |dot: usize| if scan.settings.scan_left { width - 1 - dot } else { dot };
    let voltages: Vec<_> = (0..width).map(|dot| swings[step(dot)][colors[dot % 3] as usize] as i32).collect();
    let [last, earlier] = &mut Arc::make_mut(&mut scan.matrix.rows[gate]).voltages;

    let (mut greatest, mut harmful) = (None::<i64>, None::<i64>);
    let keep_greater = |kept: &mut Option<i64>, mean: i64| {
        *kept = kept.filter(|kept| kept.abs() > mean.abs()).or(Some(mean))
    };
    for (dot, (&now, &before)) in voltages.iter().zip(last.iter()).enumerate() {
        let mean = (i64::from(now) + i64::from(before)) / 2;
        keep_greater(&mut greatest, mean);
        // A picture that changes leaves a mean for a moment, which does no harm.
        let lasts = (now > 0) == (before > 0) || earlier.get(dot) == Some(&now);
        if lasts && mean.abs() > MEAN_TOLERANCE + scan.converter.step() {
            keep_greater(&mut harmful, mean);
        }
    }
    *earlier = std::mem::replace(last, voltages);

    if let Some(mean) = greatest {
        scan.observer.voltage(
            &MEAN_VOLTAGE,
            "The greatest mean of two fields on any dot of a row, from the centre.",
            mean,
        );
    }
    if let Some(mean) = harmful {
        scan.observer.fault(Fault::MeanVoltage(mean));
    }
}
