//! A video bus's edges: setup, hold and duty, and the levels that each sampling edge finds.

use super::{Change, PinMap};
use crate::finding::{Fault, Measure, Observer};
use panel_core::descriptor::{Role, Signaling};
use panel_core::{Edge, Signal, Tick};

/// The bus clock as far as it is known, in picoseconds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ClockEstimate {
    /// 0 until it is known.
    pub period: f64,
    /// The longest gap that is no pause.
    pub longest_gap: i64,
}

impl Default for ClockEstimate {
    fn default() -> Self {
        Self { period: 0.0, longest_gap: i64::MAX }
    }
}

/// How often the data has changed, and how often too near a sampling edge for a receiver to be sure of it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct DataChanges {
    pub all: u64,
    pub at_edge: u64,
}

/// Pins that share a sampling edge and a pair of windows.
#[derive(Clone, Debug)]
struct Group {
    pins: u128,
    /// The level that the clock moves to when they are sampled.
    edge: bool,
    setup: Role,
    hold: Role,
    /// Their last change, until it is sampled.
    moved: Option<i64>,
    /// The last sampling edge, until they change.
    sampled: Option<i64>,
}

impl Group {
    #[inline]
    fn observe(&self, role: Role, time: i64, observer: &mut impl Observer) {
        observer.time(role, time);
        if self.setup == Role::HsyncSetup {
            observer.time(Role::HsyncMargin, time);
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct BusSampler {
    map: PinMap,
    vsync: u128,
    /// Data first.
    groups: [Group; 3],
    /// The least hold and setup times of the data, where they are known.
    margins: [Option<i64>; 2],
    /// The last falling and the last rising edge.
    edges: [Option<i64>; 2],
    /// Each pin's level at its last sampling edge.
    latched: u128,
    /// Whether the data was last seen to move in the half period before its sampling edge.
    moves_early: Option<bool>,
    /// Whether a change that shared its instant with an edge was placed before that was known; and wrongly.
    has_guessed: bool,
    has_misguessed: bool,
    data_changes: DataChanges,
}

impl BusSampler {
    /// `margins` are the least hold and setup times of the data, and `levels` the pins as they are.
    pub fn new(map: PinMap, signaling: &Signaling, margins: [Option<i64>; 2], levels: u128) -> Self {
        let used = |signal, polarity: Option<_>| polarity.map_or(0, |_| map.pin(signal));
        let group = |pins, edge, setup, hold| Group {
            pins,
            edge: edge == Edge::Rising,
            setup,
            hold,
            moved: None,
            sampled: None,
        };
        let data = map.data() | used(Signal::DataEnable, signaling.data_enable);
        let (hsync, vsync) = (used(Signal::Hsync, signaling.hsync), used(Signal::Vsync, signaling.vsync));
        let groups = [
            group(data, signaling.data_edge, Role::DataSetup, Role::DataHold),
            group(hsync, signaling.sync_edge, Role::HsyncSetup, Role::HsyncHold),
            group(vsync, signaling.sync_edge, Role::VsyncSetup, Role::VsyncHold),
        ];
        let (vsync, data_changes) = (map.pin(Signal::Vsync), DataChanges::default());
        Self {
            map,
            vsync,
            groups,
            margins,
            edges: [None; 2],
            latched: levels,
            moves_early: None,
            has_guessed: false,
            has_misguessed: false,
            data_changes,
        }
    }

    /// Counts on from another sampler of the same bus.
    pub fn following(self, earlier: &Self) -> Self {
        Self { data_changes: earlier.data_changes, ..self }
    }

    pub fn data_changes(&self) -> DataChanges {
        self.data_changes
    }

    /// Whether the samples so far have just turned out to be a clock late.
    #[inline]
    pub fn take_misguess(&mut self) -> bool {
        std::mem::take(&mut self.has_misguessed)
    }

    #[inline]
    pub fn moves_vsync(&self, change: &Change) -> bool {
        (change.old ^ change.new) & self.vsync != 0
    }

    /// The bus and whether a data pin floats, at a sampling edge or, on a bus with no clock, at any change.
    ///
    /// `has_video` is whether a line has been seen.
    #[inline]
    pub fn sample(
        &mut self,
        change: &Change,
        now: i64,
        clock: ClockEstimate,
        has_video: bool,
        observer: &mut impl Observer,
    ) -> Option<(Tick, bool)> {
        let has_clock = self.map.clock() != 0;
        if has_clock && !self.follow_edges(change, now, clock, observer) {
            return None;
        }
        // A simulation starts with every register unknown, and that is not yet video.
        let floating = self.map.needed() & change.floated;
        let strobes = self.map.needed() | self.groups[1].pins | self.groups[2].pins;
        if strobes & change.unseen != 0 || floating != 0 && !has_video {
            return None;
        }
        if floating != 0 {
            self.map.signals_on(floating).for_each(|signal| observer.fault(Fault::FloatingSignal(signal)));
        }
        let tick = self.map.tick(if has_clock { self.latched } else { change.new });
        Some((tick, change.floated & self.map.data() != 0))
    }

    /// Gives whether the data is sampled now.
    #[inline]
    fn follow_edges(
        &mut self,
        &Change { old, new, .. }: &Change,
        now: i64,
        clock: ClockEstimate,
        observer: &mut impl Observer,
    ) -> bool {
        let changed = old ^ new;
        let (high, is_edge) = (new & self.map.clock() != 0, changed & self.map.clock() != 0);
        // Pins flap while a host sets them up, so nothing is judged until the clock runs.
        let since_edge = self.edges[0].max(self.edges[1]).map_or(i64::MAX, |edge| now - edge);
        let is_running = clock.period > 0.0 && since_edge <= clock.longest_gap;
        let takes_data = is_edge && high == self.groups[0].edge;

        let is_datas = |group: &Group| group.edge == self.groups[0].edge && changed & group.pins != 0;
        match self.moves_early {
            None if self.groups.iter().any(is_datas) && takes_data => self.has_guessed = true,
            None if self.groups.iter().any(is_datas) && is_running || changed & self.groups[0].pins != 0 => {
                self.moves_early = Some(high != self.groups[0].edge);
                self.has_misguessed = self.has_guessed && high != self.groups[0].edge;
            }
            Some(_) if changed & self.groups[0].pins != 0 && !takes_data => {
                self.moves_early = Some(high != self.groups[0].edge);
            }
            _ => {}
        }
        if changed & self.groups[0].pins != 0 && is_running {
            let since_sample = self.edges[usize::from(self.groups[0].edge)].map(|edge| now - edge);
            self.weigh_change(since_sample.filter(|_| !takes_data).unwrap_or(0), clock.period as i64);
        }
        // A change in the same instant as the edge is taken to be on the side where the others were.
        let found = if self.moves_early == Some(true) { new } else { old };
        for group in &mut self.groups {
            let (is_moved, is_sampled) = (changed & group.pins != 0, is_edge && high == group.edge);
            if is_moved {
                group.moved = Some(now);
            }
            if is_sampled {
                self.latched = self.latched & !group.pins | found & group.pins;
                group.sampled = Some(now);
                if let (Some(moved), true) = (group.moved.take(), is_running) {
                    group.observe(group.setup, now - moved, observer);
                }
            }
            if let (Some(sampled), true) = (group.sampled.take_if(|_| is_moved), is_running) {
                group.observe(group.hold, now - sampled, observer);
            }
        }
        if is_edge {
            if !is_running {
                self.edges = [None; 2];
            }
            self.clock_edge(high, now, clock, observer);
        }
        takes_data
    }

    #[inline]
    fn clock_edge(&mut self, high: bool, now: i64, clock: ClockEstimate, observer: &mut impl Observer) {
        let [opposite, same] = [self.edges[usize::from(!high)], self.edges[usize::from(high)].replace(now)];
        if let Some(opposite) = opposite {
            observer.time(if high { Role::ClockLow } else { Role::ClockHigh }, now - opposite);
            if let Some(rose) = same.filter(|&rose| high && now - rose <= clock.longest_gap) {
                observer
                    .measure(Role::ClockDuty, Measure::Duty { high: opposite - rose, period: now - rose });
            }
        }
    }

    #[inline]
    fn weigh_change(&mut self, since_sample: i64, period: i64) {
        let margin = |least: Option<i64>| least.unwrap_or(period / 8).min(period / 4).max(1);
        let is_near =
            since_sample < margin(self.margins[0]) || period - since_sample < margin(self.margins[1]);
        self.data_changes.all += 1;
        self.data_changes.at_edge += u64::from(is_near);
    }
}
