//! The panel as its users see it. It owns the stages, keeps the time, and hands each one's output to the next.

mod capture;
mod control;
mod host;
#[cfg(test)]
mod tests;
mod timeline;
mod video;

pub use capture::Capture;

use crate::levels::{BusSampler, Mends, Probes, SpiSampler, Traces, Ungate};
use crate::measure::{Deserializer, VideoMeter};
use crate::model::{Connector, FieldValue, Glass, RegisterBank, Settings, State, Tcon, word_length};
use crate::verdict::{Case, Judge, Report};
use host::Host;
use panel_core::descriptor::{Board, Descriptor};
use panel_core::internal::mode;
use panel_core::{Config, Configured, Frequency, Mode, Tick, Time};
use std::fmt;
use timeline::Timeline;

/// Time stops here, after 13 days, so that sums of a few times cannot overflow.
const LATEST: i64 = 1 << 60;
/// Clocks are placed on whole picoseconds.
const TICK_RESOLUTION: i64 = 2;
/// The ticks that are looked at together.
const BATCH: usize = 256;

/// A panel that takes signals as the real one would.
///
/// It knows its mode only from the registers and control pins written to it. Memory stays bounded however long
/// the input is, and [`report`](Self::report) and [`glass`](Self::glass) may be called at any time.
#[derive(Clone)]
pub struct VirtualPanel {
    descriptor: Descriptor,
    connector: Connector,
    timeline: Timeline,
    host: Host,
    // Levels.
    traces: Traces,
    mends: Mends,
    ungate: Option<Ungate>,
    probes: Probes,
    /// The video pins that are known: those of a capture, or all that are fed.
    video_pins: u128,
    bus: BusSampler,
    spi: Option<SpiSampler>,
    /// When the VSYNC pin last moved, which may be before a clock edge finds it.
    vsync_moved: Option<i64>,
    // Measurement.
    meter: VideoMeter,
    words: Deserializer,
    /// The lines of the input's frames, which outlast a change of mode.
    frame_lines: Option<i64>,
    // Model.
    registers: RegisterBank,
    tcon: Tcon,
    // Verdict.
    judge: Judge,
}

impl VirtualPanel {
    /// A panel in its reset state, with its supplies off if the host switches them.
    ///
    /// Of `config` it takes the profile, the DAC, the wiring, the limits that are allowed, and the host's clock.
    #[must_use]
    pub fn new(config: &impl Configured) -> Self {
        Self::assemble(config.config(), false)
    }

    /// A panel as `config`'s power-on sequence leaves it: lit, and in that mode.
    #[must_use]
    pub fn running(config: &impl Configured) -> Self {
        Self::assemble(config.config(), true)
    }

    fn assemble(config: Config, is_running: bool) -> Self {
        let (descriptor, board) = (*config.descriptor(), config.board());
        let registers =
            if is_running { RegisterBank::running(&descriptor) } else { RegisterBank::at_reset(&descriptor) };
        let (connector, settings) =
            (Connector::new(&descriptor), Settings::new(registers.active(), &descriptor, None));
        let probes = Probes::new(connector.idle());
        Self {
            timeline: Timeline::new(is_running),
            host: Host::new(&config),
            traces: Traces::default(),
            mends: Mends::default(),
            ungate: None,
            video_pins: u128::MAX,
            bus: capture::bus_sampler(&connector, &settings, u128::MAX, probes.levels()),
            probes,
            spi: connector.spi_wiring().map(SpiSampler::new),
            vsync_moved: None,
            meter: VideoMeter::new(settings.format()),
            words: Deserializer::new(board.profile.serial.as_ref().and_then(word_length)),
            frame_lines: None,
            registers,
            judge: Judge::new(board, &settings),
            tcon: Tcon::new(&descriptor, settings),
            connector,
            descriptor,
        }
    }

    pub(crate) fn board(&self) -> &Board {
        &self.descriptor.board
    }

    fn set_video_resolution(&mut self, resolution: i64) {
        self.meter.set_resolution(resolution);
        self.judge.set_video_resolution(resolution);
    }

    /// Sets the rate at which [`feed`](Self::feed) and [`feed_bytes`](Self::feed_bytes) take their clocks.
    /// Until then it is that of the configuration.
    pub fn set_clock(&mut self, clock: Frequency) {
        self.host.set_clock(clock.as_hz());
    }

    /// Takes the video pins, one tick for each clock. Successive calls follow on without a gap.
    ///
    /// If the board has a `wiring`, the data is the host's lines, and the colour pins that they miss are low.
    pub fn feed(&mut self, ticks: impl IntoIterator<Item = Tick>) {
        self.start_feeding();
        let (mut ticks, mut batch) = (ticks.into_iter(), [Tick::default(); BATCH]);
        loop {
            let length = batch.iter_mut().zip(&mut ticks).map(|(place, tick)| *place = tick).count();
            let batch = &mut batch[..length];
            self.wire(batch);
            self.take_batch(batch);
            if length < BATCH {
                return;
            }
        }
    }

    /// Takes the data pins alone, one byte for each clock, as a `.bin` file holds them.
    ///
    /// BT.656 carries its own timing, and may start anywhere. On other buses the first byte is clock 0 of line 0,
    /// and the syncs are put where the configuration's timing has them.
    pub fn feed_bytes(&mut self, bytes: &[u8]) {
        self.start_feeding();
        for bytes in bytes.chunks(BATCH) {
            let batch: Vec<Tick> = bytes.iter().map(|&byte| self.host.frame(byte)).collect();
            self.take_batch(&batch);
        }
    }

    fn start_feeding(&mut self) {
        self.set_video_resolution(TICK_RESOLUTION);
        if self.video_pins != u128::MAX {
            self.set_video_pins(u128::MAX);
        }
    }

    fn wire(&self, ticks: &mut [Tick]) {
        if self.descriptor.wiring.is_some() {
            for tick in ticks {
                *tick = tick.with_data(self.descriptor.data_at_panel(tick.data()));
            }
        }
    }

    fn take_batch(&mut self, mut ticks: &[Tick]) {
        while let [tick, rest @ ..] = ticks {
            self.tick(*tick);
            ticks = &rest[self.coast(rest)..];
        }
    }

    fn tick(&mut self, tick: Tick) {
        self.take(tick, false);
        let end = self.timeline.now() + self.host.pass(1);
        self.pass_to(end.min(LATEST));
    }

    /// Lets time pass. The clock stands still meanwhile, unless [`set_video`](Self::set_video) keeps it running.
    pub fn wait(&mut self, time: Time) {
        let end = self.timeline.now().saturating_add(time.as_picos().max(0)).min(LATEST);
        self.run_free(end);
        self.pass_to(end);
    }

    /// The time since the panel was made, or the time of a capture.
    #[must_use]
    pub fn now(&self) -> Time {
        Time::from_picos(self.timeline.now())
    }

    /// Whether the glass shows anything. A write that waits for VSYNC does not count yet.
    #[must_use]
    pub fn state(&self) -> State {
        self.tcon.settings().state
    }

    /// The mode and standard that the panel is in.
    #[must_use]
    pub fn mode(&self) -> Mode {
        mode(self.tcon.settings().mode)
    }

    /// What was last written to the field or control with this name, even if it still waits for VSYNC.
    #[must_use]
    pub fn field(&self, name: &str) -> Option<FieldValue> {
        let field = self.board().profile.fields.iter().find(|field| field.name == name)?;
        Some(self.registers.written().value(field))
    }

    /// The dots as they are now. A frame or line that has not ended is drawn as far as it has come.
    #[must_use]
    pub fn glass(&self) -> Glass {
        self.finished().tcon.glass()
    }

    /// The serial words, the timing, the violations and their likely causes, so far.
    #[must_use]
    pub fn report(&self) -> Report {
        let panel = self.finished();
        panel.judge.report(&Case {
            board: panel.board(),
            connector: &panel.connector,
            wires: &panel.wires(),
            mends: &panel.mends,
            cut_frames: panel.spi.as_ref().map_or([false; 2], SpiSampler::cut_frames),
            timing: panel.host.timing(),
            frame_period: panel.host.frame_period(),
            descriptor: &panel.descriptor,
            has_padded_words: panel.words.has_padded_words(),
            steps: panel.timeline.steps(),
            data_changes: panel.bus.data_changes(),
            tally: panel.meter.tally(),
            registers: &panel.registers,
            settings: panel.tcon.settings(),
            matrix: panel.tcon.matrix(),
            evidence: panel.tcon.evidence(),
            history: *panel.timeline.history(),
            is_running: panel.is_video_running(),
        })
    }

    /// A copy for which the input has ended.
    fn finished(&self) -> Self {
        let mut panel = self.clone();
        panel.restart_video();
        panel
    }
}

impl fmt::Debug for VirtualPanel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut panel = f.debug_struct("VirtualPanel");
        panel.field("profile", &self.board().profile.name).field("mode", &self.mode().name());
        panel.field("state", &self.state()).field("now", &self.now()).finish_non_exhaustive()
    }
}
