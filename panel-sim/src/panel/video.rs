//! Video on its way through the stages as time passes: frames begin, the clock pauses, the video stops.

use super::timeline::STOPPED;
use super::{LATEST, VirtualPanel};
use crate::finding::{Fault, Observer, SECOND};
use crate::levels::SpiSampler;
use crate::model::{RegisterFile, Settings, State};
use panel_core::descriptor::{Sequences, Step};
use panel_core::{Tick, Time};

/// On a bus without a clock, the longest that all pins stand still while video runs.
const QUIET: i64 = SECOND / 1000;

impl VirtualPanel {
    /// Starts or stops a host's free-running video, which goes on while [`wait`](Self::wait) lets time pass.
    ///
    /// It has the configuration's frame period and no picture. Writes take effect at its VSYNCs, the first of
    /// which is now. What is [fed](Self::feed) meanwhile takes its place.
    pub fn set_video(&mut self, on: bool) {
        if on == self.timeline.history().is_free {
            return;
        }
        if on && self.timeline.since_clock().is_some_and(|gap| gap > 4 * self.host.period()) {
            self.resume();
        }
        self.timeline.note_clock(self.state());
        self.timeline.set_free_running(on);
        if on {
            self.spi.iter_mut().for_each(SpiSampler::skip_vsync);
            self.vsync(self.timeline.now());
        } else {
            self.restart_video();
            self.apply_writes();
        }
    }

    /// The time until the next VSYNC of the free-running video, if that is on.
    #[must_use]
    pub fn until_vsync(&self) -> Option<Time> {
        let since = self.timeline.since_vsync().filter(|_| self.timeline.history().is_free)?;
        Some(Time::from_picos(self.host.frame_period() - since % self.host.frame_period()))
    }

    /// Runs the free video until `end`.
    pub(super) fn run_free(&mut self, end: i64) {
        let Some(until) = self.until_vsync() else { return };
        let (first, period) = (self.timeline.now() + until.as_picos(), self.host.frame_period());
        if first <= end {
            let more = (end - first) / period;
            self.timeline.skip_to(first);
            self.vsync(first);
            self.timeline.note_frames(more as u64, first + more * period);
            self.meter.skip_fields();
            self.tcon.skip_fields();
        }
        self.timeline.skip_to(end);
        self.timeline.note_clock(self.state());
    }

    #[inline]
    fn longest_gap(&self) -> i64 {
        if self.meter.has_clock() { self.meter.tally().clock.longest_gap } else { QUIET }
    }

    pub(super) fn is_video_running(&self) -> bool {
        self.timeline.is_running(self.longest_gap())
    }

    #[inline]
    pub(super) fn pass_to(&mut self, time: i64) {
        self.timeline.pass_to(time);
        self.judge.pass_to(time);
        if self.registers.is_pending() {
            self.apply_writes_unless_due();
        }
        if self.timeline.since_clock().is_some_and(|gap| gap > STOPPED) {
            self.stop();
        }
    }

    /// Takes the video pins at a sampling edge or, on a bus with no clock, from now on.
    #[inline]
    pub(super) fn take(&mut self, tick: Tick, floating: bool) {
        if self.timeline.since_clock().is_some_and(|gap| gap > self.longest_gap()) {
            self.resume();
        }
        self.timeline.note_clock(self.state());
        let time = self.timeline.video_time();
        let is_frame = self.meter.take(tick, floating, time, &mut self.tcon.input(self.judge.video()));
        if is_frame {
            self.begin_frame(tick, floating);
        }
    }

    /// Takes in one step the first of the ticks that follow on a tick, for as long as they would only be kept and
    /// counted. Gives how many those are.
    #[inline]
    pub(super) fn coast(&mut self, ticks: &[Tick]) -> usize {
        let (now, period) = (self.timeline.now(), self.host.period() + 1);
        let longest = ticks.len() as i64 * period;
        let is_steady = self.timeline.since_clock().is_some()
            && period <= self.longest_gap().min(STOPPED)
            && now + longest <= LATEST;
        // Writes that have waited through that tick go on waiting, unless VSYNC stays away for too long.
        let writes_wait = !self.registers.is_pending()
            || self.timeline.history().is_free
            || self.timeline.since_vsync().is_some_and(|time| time + longest < STOPPED);
        if !is_steady || !writes_wait {
            return 0;
        }
        let start = self.timeline.video_time();
        let count = self.meter.coast(ticks, |index| start + self.host.length(index));
        if count > 0 {
            self.timeline.pass_to(now + self.host.length(count - 1));
            self.timeline.note_clock(self.state());
            let end = now + self.host.pass(count);
            self.pass_to(end);
        }
        count
    }

    #[cold]
    fn begin_frame(&mut self, tick: Tick, floating: bool) {
        // Fed video takes over from the free-running kind at a moment that no host chose, and codes are no pulse.
        if self.timeline.history().is_free || self.tcon.settings().signaling.vsync.is_none() {
            self.spi.iter_mut().for_each(SpiSampler::skip_vsync);
        }
        self.frame_lines = self.meter.tally().frame_lines.or(self.frame_lines);
        let moved = self.vsync_moved.take();
        self.vsync(moved.unwrap_or(self.timeline.now()));
        self.meter.retake(
            tick,
            floating,
            self.timeline.video_time(),
            &mut self.tcon.input(self.judge.video()),
        );
    }

    fn vsync(&mut self, time: i64) {
        if let Some(spi) = &mut self.spi {
            spi.vsync(time, self.judge.lasting(time));
        }
        self.timeline.note_frames(1, time);
        if self.registers.is_pending() || self.tcon.settings().auto_standard {
            self.apply_writes();
        }
        if self.state() == State::Lit {
            self.timeline.note_lit_frame();
        }
    }

    /// The clock comes back after a gap.
    #[cold]
    fn resume(&mut self) {
        self.meter.restart_clock();
        match self.timeline.since_clock() {
            _ if !self.timeline.stayed_driven() => self.restart_video(),
            Some(gap) if self.meter.has_clock() => self.pause(gap, true),
            _ => {}
        }
    }

    /// The clock has not come back.
    #[cold]
    fn stop(&mut self) {
        self.restart_video();
        let is_fault =
            self.timeline.stayed_driven() && self.meter.has_clock() && !self.may_stop_while_driven();
        if let Some(gap) = self.timeline.since_clock().filter(|_| is_fault) {
            self.pause(gap, false);
        }
        self.timeline.note_stop();
        self.meter.restart_clock();
    }

    /// Whether the profile's own way to switch off stops the clock with the glass still driven.
    fn may_stop_while_driven(&self) -> bool {
        let Sequences { power_on, power_off, .. } = self.board().sequences;
        let before_stop = power_off.split(|step| *step == Step::Video(false)).next().unwrap_or_default();
        let registers = RegisterFile::after(self.board().profile, &[power_on, before_stop].concat());
        Settings::of(self.board().mode, &registers).state.is_driven()
    }

    fn pause(&mut self, length: i64, has_ended: bool) {
        self.judge.lasting(self.timeline.now() - length).fault(Fault::ClockPause { length, has_ended });
        self.tcon.flash();
        self.timeline.note_pause();
    }

    /// Draws the lines in hand, and looks for the syncs anew.
    pub(super) fn restart_video(&mut self) {
        self.meter.restart(self.timeline.video_time(), &mut self.tcon.input(self.judge.video()));
    }
}
