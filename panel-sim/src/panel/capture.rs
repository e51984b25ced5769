//! Timestamped pin levels, as a logic analyser or a simulator records them.

use super::{LATEST, VirtualPanel};
use crate::levels::{BusSampler, Change, Instant, Mends, Traces, Ungate};
use crate::model::{Connector, Pin, Settings, is_same};
use crate::verdict::{Probed, Wires};
use panel_core::descriptor::Role;
use panel_core::{Edge, Time};

/// Enough of each pin to show its rhythm: several frames of HSYNC.
const TRACED_EDGES: usize = 1 << 13;

/// Feeds a [`VirtualPanel`] with timestamped pin levels. [`VirtualPanel::capture`] makes one.
#[derive(Debug)]
pub struct Capture<'a> {
    panel: &'a mut VirtualPanel,
    is_new: bool,
    now: i64,
}

impl Capture<'_> {
    /// Gives the levels of all pins from `time` on: bit `n` is pin `n` of [`VirtualPanel::pins`].
    ///
    /// Call it once for each instant at which any of them changes, and once more for the end of the capture.
    /// A pin in `unknown` (`x` or `z`) makes no edge, and is a fault only where the panel needs its level.
    /// Time never runs backward: an earlier one is taken as the present.
    pub fn levels(&mut self, time: Time, high: u128, unknown: u128) {
        let (panel, time) = (&mut *self.panel, time.as_picos().clamp(-LATEST, LATEST));
        // Logic analysers count from their trigger, so a capture may start before 0.
        if std::mem::take(&mut self.is_new) && panel.timeline.now() == 0 {
            self.now = time;
        }
        let time = time.max(self.now);
        self.now = time;
        panel.traces.take(time, high, unknown);
        let instant = (time, panel.mends.swapped(high), panel.mends.swapped(unknown));
        match &mut panel.ungate {
            None => panel.take_levels(instant),
            Some(ungate) => ungate.take(instant).into_iter().for_each(|instant| panel.take_levels(instant)),
        }
    }

    /// What the wires have been found to need so far. If the capture was started with other mends, it is worth
    /// playing again.
    #[doc(hidden)]
    #[must_use]
    pub fn needed_mends(&self) -> Mends {
        self.panel.wires().mends
    }
}

impl VirtualPanel {
    /// The pins that the panel reads in any of its modes; at most 128.
    #[must_use]
    pub fn pins(&self) -> &[Pin] {
        self.connector.pins()
    }

    /// Starts to take timestamped levels of the pins in `captured`, whose bit `n` is pin `n` of [`pins`](Self::pins).
    ///
    /// `resolution` is the capture's time step, or zero if its times are exact. An edge may lie anywhere in its
    /// step, so a limit is reported only if even the best case breaks it.
    ///
    /// What the pins that are left out would show is not judged, and the probed bits of a colour span its range. Controls and supplies that are left out are taken to be as the
    /// power-on sequence leaves them, and so are reset, standby and backlight if the serial port is left out.
    pub fn capture(&mut self, resolution: Time, captured: u128) -> Capture<'_> {
        self.mended_capture(resolution, captured, Mends::default())
    }

    /// The same, with the faults of the wires undone that [`Capture::needed_mends`] has found.
    #[doc(hidden)]
    pub fn mended_capture(&mut self, resolution: Time, captured: u128, mends: Mends) -> Capture<'_> {
        let captured = captured & !u128::MAX.unbounded_shl(self.pins().len() as u32);
        self.traces = Traces::new(captured, TRACED_EDGES);
        let captured = captured & !mends.ignored;
        self.set_video(false);
        let resolution = resolution.as_picos().clamp(0, LATEST >> 8);
        self.judge.set_port_resolution(resolution);
        self.set_video_resolution(resolution);
        let serial = self.connector.serial();
        let has_port = !mends.is_port_idle
            && serial.iter().all(|pin| pin & captured != 0)
            && self.connector.dc() & !captured == 0;
        let unused = if has_port {
            0
        } else {
            serial.iter().fold(0, |all, pin| all | pin) & self.connector.slow_alone()
        };
        let captured = captured & !unused;

        let unprobed = self.connector.controls().enumerate().filter(|(_, pin)| pin & captured == 0);
        self.registers.assume_unprobed(
            &self.descriptor.board,
            unprobed.map(|(control, _)| control),
            has_port,
        );
        self.probes.attach(captured);
        self.timeline.start_capture();
        self.meter.set_mid_stream(true);
        self.registers.latch();
        self.set_video_pins(captured);
        let settings = self.tcon.settings();
        self.bus = self.rewire(settings).following(&self.bus);
        let starts_rising = settings.signaling.data_edge == Edge::Falling;
        let ungate = Ungate::new(&mends, self.connector.clock(settings.mode), starts_rising);
        (self.ungate, self.mends) = (Some(ungate).filter(|_| mends.gated != 0), mends);
        Capture { now: self.timeline.now(), panel: self, is_new: true }
    }

    pub(super) fn wires(&self) -> Wires {
        let timing = is_same(self.tcon.settings().mode, self.board().mode).then(|| self.host.timing());
        let (connector, settings) = (&self.connector, self.tcon.settings());
        let step = self.judge.port_resolution();
        Wires::check(&Probed { traces: &self.traces, step, connector, settings, board: self.board(), timing })
    }

    #[inline]
    fn take_levels(&mut self, (time, high, unknown): Instant) {
        self.pass_to(time);
        let change = self.probes.update(high, unknown);
        if change.changed & self.connector.slow() != 0 {
            self.slow_pins(&change);
        }
        if change.changed & !self.connector.slow_alone() != 0 {
            self.video_pins(&change);
        }
    }

    /// A sampler of the probed pins under these settings.
    pub(super) fn rewire(&self, settings: &Settings) -> BusSampler {
        bus_sampler(&self.connector, settings, self.video_pins, self.probes.levels())
    }

    fn slow_pins(&mut self, change: &Change) {
        let moved = self.connector.controls().enumerate().filter(|(_, pin)| pin & change.changed != 0);
        let controls: Vec<_> = moved.map(|(control, pin)| (control, change.new & pin != 0)).collect();
        if !controls.is_empty() {
            let is_edge = self.connector.controls().any(|pin| pin & change.changed & !change.first_seen != 0);
            self.set_controls(controls, is_edge);
        }
        self.serial_pins(change);
    }

    #[inline]
    fn video_pins(&mut self, change: &Change) {
        let now = self.timeline.now();
        if self.bus.moves_vsync(change) {
            self.vsync_moved = Some(now);
            self.meter.set_mid_stream(false);
        }
        let tally = self.meter.tally();
        let sample = self.bus.sample(change, now, tally.clock, tally.lines > 0, self.judge.video());
        if self.bus.take_misguess() {
            self.restart_video();
            self.meter.set_mid_stream(true);
        }
        if let Some((tick, floating)) = sample {
            self.take(tick, floating);
        }
    }
}

pub(super) fn bus_sampler(
    connector: &Connector,
    settings: &Settings,
    probed: u128,
    levels: u128,
) -> BusSampler {
    let margins = [Role::DataHold, Role::DataSetup].map(|role| settings.mode.window(role)?.min);
    BusSampler::new(connector.pin_map(settings.mode, probed), &settings.signaling, margins, levels)
}
