//! Stage 4: holds the findings to the limits, and works out what would explain them.

mod causes;
mod limits;
mod notes;
mod report;
#[cfg(test)]
mod tests;
mod waits;
mod wires;
mod wording;

pub use causes::{Cause, Mistake};
pub use report::{Measurement, Quantity, Report, Violation};
pub(crate) use wires::{Probed, Wires};

use crate::levels::{DataChanges, Mends};
use crate::measure::Tally;
use crate::model::{Connector, DotMatrix, Evidence, RegisterBank, Settings, standard_lengths};
use limits::Limits;
use panel_core::Timing;
use panel_core::descriptor::{Board, Descriptor, Role, Step};

/// What the earlier stages have come to, once the input has ended.
pub(crate) struct Case<'a> {
    pub board: &'a Board,
    pub connector: &'a Connector,
    /// What is wrong with a capture's wires, and what was undone before the panel took it.
    pub wires: &'a Wires,
    pub mends: &'a Mends,
    /// Whether the capture begins within a serial frame, and whether it ends within one.
    pub cut_frames: [bool; 2],
    /// The configuration's timing, and its time from one VSYNC to the next.
    pub timing: &'a Timing,
    pub frame_period: i64,
    pub descriptor: &'a Descriptor,
    /// Whether 9-bit words came as two bytes each within one frame.
    pub has_padded_words: bool,
    /// When controls moved, and when the video started and stopped.
    pub steps: &'a [(i64, Step)],
    pub data_changes: DataChanges,
    pub tally: &'a Tally,
    pub registers: &'a RegisterBank,
    pub settings: &'a Settings,
    pub matrix: &'a DotMatrix,
    pub evidence: &'a Evidence,
    pub history: History,
    /// Whether video is still being sent.
    pub is_running: bool,
}

/// What has happened to the video as a whole.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct History {
    /// Whether the panel was past its power-on from the start.
    pub starts_running: bool,
    pub frames: u64,
    /// Whether it runs by itself while time passes.
    pub is_free: bool,
    pub is_captured: bool,
    pub had_video: bool,
    pub was_lit: bool,
    pub had_pause: bool,
    /// When a serial word first came while the video ran on pins that the two share.
    pub shared_use: Option<i64>,
    /// The last change of mode at which what had been seen was dropped.
    pub judged_from: Option<i64>,
}

#[derive(Clone, Debug)]
pub(crate) struct Judge {
    allowed: &'static [&'static str],
    /// For the serial port and the supplies, and for the video of earlier modes.
    lasting: Limits,
    video: Limits,
}

impl Judge {
    pub fn new(board: &Board, settings: &Settings) -> Self {
        let (rules, allowed) =
            (board.profile.serial.as_ref().map_or(&[][..], |serial| serial.rules), board.allowed);
        Self {
            allowed,
            lasting: Limits::new(rules, settings.mode, allowed),
            video: video_limits(settings, allowed),
        }
    }

    /// Takes what is found at `time` and outlasts a change of mode.
    pub fn lasting(&mut self, time: i64) -> &mut Limits {
        self.lasting.now = time;
        &mut self.lasting
    }

    /// Takes what is found in the video, at the time of the last [`pass_to`](Self::pass_to).
    #[inline]
    pub fn video(&mut self) -> &mut Limits {
        &mut self.video
    }

    #[inline]
    pub fn pass_to(&mut self, time: i64) {
        self.video.now = time;
    }

    pub fn set_video_resolution(&mut self, resolution: i64) {
        self.video.resolution = resolution;
    }

    pub fn set_port_resolution(&mut self, resolution: i64) {
        self.lasting.resolution = resolution;
    }

    pub fn port_resolution(&self) -> i64 {
        self.lasting.resolution
    }

    /// Judges the video by other settings from `time` on. Its violations so far are kept, or forgiven.
    pub fn change_mode(&mut self, settings: &Settings, time: i64, keeps_violations: bool) {
        if keeps_violations {
            self.lasting.absorb(&self.video);
        }
        let resolution = self.video.resolution;
        self.video = video_limits(settings, self.allowed);
        (self.video.now, self.video.resolution, self.lasting.mode) = (time, resolution, settings.mode);
    }

    pub fn report(&self, case: &Case) -> Report {
        let mut all = self.lasting.clone();
        // Until its wires are put right, nothing that the video shows is a fault of its own.
        let is_sound = case.wires.mends.mends_wires_like(case.mends);
        if is_sound {
            all.absorb(&self.video);
        }
        let measurements: Vec<_> = self.video.measurements().chain(self.lasting.measurements()).collect();
        let (accesses, accesses_left_out) = case.registers.log();
        let mut warnings = Vec::new();
        let measured = self.video.shortest_frame().unwrap_or(i64::MAX);
        let stated =
            waits::too_short(case, &accesses, case.frame_period.min(measured), self.lasting.resolution);
        for wait in waits::with_controllers(case, stated, self.lasting.resolution) {
            let is_allowed = self.allowed.contains(&waits::SYMBOL);
            match wait.is_limit {
                true => all.breach(waits::SYMBOL, wait.end, is_allowed, wait.problem),
                false if is_allowed => {}
                false => warnings.push(format!("the {} {}", waits::SYMBOL, wait.problem)),
            }
        }
        warnings.extend(causes::controller::warnings(case));
        let violations = all.violations();
        Report {
            mode: case.settings.mode.name,
            standard: case.settings.mode.standard,
            state: case.settings.state,
            frames: case.history.frames,
            accesses,
            accesses_left_out,
            notes: notes::find(case, &measurements),
            causes: causes::find(case, &violations, &measurements, self.video.resolution, is_sound),
            measurements,
            warnings,
            violations,
        }
    }
}

fn video_limits(settings: &Settings, allowed: &'static [&'static str]) -> Limits {
    let mut limits = Limits::new(settings.mode.rules, settings.mode, allowed);
    limits.unprobed = settings.unprobed;
    // A start that a register sets is where the panel looks; a host that misses it only shifts the picture.
    let is_start = |role| matches!(role, Role::HStart | Role::HBack | Role::VStart | Role::VBack);
    for &(role, length) in &settings.linked {
        if !is_start(role) || settings.signaling.data_enable.is_some() {
            limits.require(role, length);
        }
    }
    if settings.mode.bus.is_interlaced() {
        let (line_clocks, frame_lines) = standard_lengths(settings);
        limits.require(Role::LineClocks, line_clocks);
        limits.require(Role::FrameLines, frame_lines);
    }
    limits
}
