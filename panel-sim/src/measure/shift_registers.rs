//! A panel with no controller: follows its two shift registers from the edges alone.

use super::pulses::{RowPulses, Skew, StartPulse, Step};
use super::{Event, Extremes, LONGEST_LINE, Outlet, Precharge, Row};
use crate::finding::Measure;
use panel_core::descriptor::Role;
use panel_core::{Edge, Signal, Tick};

#[derive(Clone, Debug)]
pub(super) struct ShiftRegisters {
    /// Red, green, blue and perhaps the precharge level.
    channels: usize,
    last: Option<Tick>,
    hst: StartPulse,
    vst: StartPulse,
    skew: Skew,
    row_pulses: RowPulses,
    /// When the horizontal register started, while it shifts.
    shifting: Option<i64>,
    stages: Vec<Tick>,
    /// The selected gate's place in the scan, once VST has been seen.
    place: Option<i64>,
    was_enabled: bool,
    /// The pins at the end of this row's precharge pulse.
    precharge: Option<Tick>,
    /// When this field began, and its lines so far.
    field: Option<(i64, i64)>,
    extremes: Option<Extremes>,
}

impl ShiftRegisters {
    pub fn new(hck_latch: Edge, vck_latch: Edge, channels: usize) -> Self {
        Self {
            channels,
            last: None,
            hst: StartPulse::horizontal(hck_latch == Edge::Rising),
            vst: StartPulse::vertical(vck_latch == Edge::Rising),
            skew: Skew::default(),
            row_pulses: RowPulses::default(),
            shifting: None,
            stages: Vec::new(),
            place: None,
            was_enabled: false,
            precharge: None,
            field: None,
            extremes: None,
        }
    }

    #[inline]
    pub fn change(&mut self, new: Tick, time: i64, out: &mut Outlet) -> bool {
        let old = self.last.replace(new).unwrap_or(new);
        old != new && self.step(Step { old, new, time }, out)
    }

    /// How many of the first ticks change nothing.
    #[inline]
    pub fn coast(&self, ticks: &[Tick]) -> usize {
        ticks.iter().take_while(|&&tick| Some(tick) == self.last).count()
    }

    fn step(&mut self, step: Step, out: &mut Outlet) -> bool {
        self.shift(step, out);
        if step.edge(Signal::Precharge) == Some(false) {
            self.precharge = Some(step.old);
        }
        let ended = self.row_pulses.follow(step, out);
        let is_frame = self.vst.follow(step, ended.unwrap_or_default().delay, out.observer());
        if let Some(ended) = ended {
            self.end_row(true, out);
            self.place = self.place.map(|place| place + 1);
            self.field = self.field.map(|(start, lines)| (start, lines + ended.lines));
            if let Some(extremes) = self.extremes.replace(Extremes::default()) {
                out.emit(Event::Codes(extremes));
            }
        }
        if is_frame {
            let ended = self.field.replace((step.time, 0)).map(|(start, lines)| (lines, step.time - start));
            out.emit(Event::Field { ended, rows: self.place.replace(0) });
            out.input.tally.has_vsync = true;
        }
        self.was_enabled |= step.new.is_high(Signal::GateEnable);
        if let Some(extremes) = &mut self.extremes {
            let channels =
                if out.input.format.unprobed.contains_precharge_level() { 3 } else { self.channels };
            extremes.include(&step.new.codes()[..channels], step.new.is_high(Signal::VideoPolarity));
        }
        is_frame
    }

    fn shift(&mut self, step: Step, out: &mut Outlet) {
        if out.is_probed(Signal::Hck2) {
            self.skew.follow(step, self.shifting.is_some(), out.observer());
        }
        if let (Some(start), Some(_)) = (self.shifting, step.edge(Signal::Hck1)) {
            self.stages.push(step.old);
            if self.stages.len() >= out.input.format.active.map_or(LONGEST_LINE, |stages| stages as usize) {
                let cycles = self.stages.len() as f64 / 2.0;
                out.observer().measure(Role::ShiftClock, Measure::Rate { cycles, time: step.time - start });
                self.shifting = None;
            }
        }
        if self.hst.follow(step, 0, out.observer()) {
            self.shifting = Some(step.time);
            self.stages.clear();
        }
    }

    pub fn end_row(&mut self, is_whole: bool, out: &mut Outlet) {
        let precharge = match self.precharge.take() {
            _ if !out.is_probed(Signal::Precharge) => Precharge::Unknown,
            None => Precharge::Missing,
            Some(_) if out.input.format.unprobed.contains_precharge_level() => Precharge::Unknown,
            Some(tick) => Precharge::Sent(tick),
        };
        let was_enabled = std::mem::take(&mut self.was_enabled);
        out.emit(Event::Row(Row {
            stages: &self.stages,
            place: self.place,
            was_enabled,
            precharge,
            is_whole,
        }));
        self.stages.clear();
        self.shifting = None;
    }
}
