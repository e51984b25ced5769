//! What the registers and control pins make the panel do.

use super::{Distortion, RegisterFile};
use crate::levels::Unprobed;
use crate::measure::{Format, Framing, top_byte};
use panel_core::Signal;
use panel_core::Timing;
use panel_core::descriptor::{Bus, Color, Descriptor, Effect, Mode, Role, Signaling, Unit};
use std::cmp::Reverse;
use std::{fmt, ptr};

/// Whether the glass shows anything, and if not, the first reason why.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum State {
    /// A supply is off.
    Unpowered,
    /// The panel is held in reset.
    Reset,
    /// The panel is in standby.
    Standby,
    /// The gate voltages or the outputs are off.
    Blank,
    /// The glass is driven, but the backlight is off.
    Dark,
    /// The glass is driven and lit.
    Lit,
}

impl State {
    /// The effects that keep the glass from being lit, in the order in which they are named.
    pub(crate) const EFFECTS: [(Effect, Self); 4] = [
        (Effect::Reset, Self::Reset),
        (Effect::Standby, Self::Standby),
        (Effect::Blank, Self::Blank),
        (Effect::Dark, Self::Dark),
    ];

    pub(crate) fn is_driven(self) -> bool {
        matches!(self, Self::Dark | Self::Lit)
    }
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Unpowered => "the panel is unpowered",
            Self::Reset => "the panel is held in reset",
            Self::Standby => "the panel is in standby",
            Self::Blank => "the glass is not driven",
            Self::Dark => "the backlight is off",
            Self::Lit => "the glass is lit",
        })
    }
}

/// The two directions of the raster, by the roles that measure them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Axis {
    pub(crate) sync: Role,
    pub(crate) back: Role,
    pub(crate) start: Role,
    pub(crate) front: Role,
}

pub(crate) const ALONG: Axis =
    Axis { sync: Role::HSync, back: Role::HBack, start: Role::HStart, front: Role::HFront };

pub(crate) const DOWN: Axis =
    Axis { sync: Role::VSync, back: Role::VBack, start: Role::VStart, front: Role::VFront };

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub(crate) mode: &'static Mode,
    /// Without the signals that are not probed, and with them.
    pub(crate) signaling: Signaling,
    pub(crate) whole_signaling: Signaling,
    pub(crate) unprobed: Unprobed,
    /// The board's own timing, where it stands in for a data enable or a clock that is not probed.
    stand_in: Option<Timing>,
    /// The lengths that registers set.
    pub(crate) linked: Vec<(Role, i64)>,
    pub(crate) state: State,
    pub(crate) backlight: bool,
    pub(crate) scan_up: bool,
    pub(crate) scan_left: bool,
    pub(crate) first_luma: bool,
    pub(crate) auto_standard: bool,
    /// Whether odd and even fields start a line early.
    pub(crate) advances: [bool; 2],
    /// The channel that the panel picks for each dot of even and odd rows.
    pub(crate) row_colors: [[Color; 3]; 2],
    pub(crate) distortion: Distortion,
}

impl Settings {
    /// The board's mode settles between modes that no field tells apart; `frame_lines` is the input's, once known.
    pub(crate) fn new(registers: &RegisterFile, descriptor: &Descriptor, frame_lines: Option<i64>) -> Self {
        let (has, wired) = (|effect| registers.has(effect), descriptor.board.mode);
        let modes = || registers.profile.modes.iter().copied();
        let misses = |mode: &Mode| mode.select.iter().filter(|setting| !registers.holds(setting)).count();
        let rank = |mode: &&Mode| (misses(mode), Reverse(mode.select.len()), !is_same(mode, wired));
        let mut mode = modes().min_by_key(rank).unwrap_or(wired);
        if let (true, Some(lines)) = (has(Effect::AutoStandard), frame_lines) {
            let distance = |other: &&Mode| {
                other.window(Role::FrameLines).map_or(i64::MAX, |w| (w.nominal() - lines).abs())
            };
            mode = modes().filter(|other| other.name == mode.name).min_by_key(distance).unwrap_or(mode);
        }

        Self {
            distortion: Distortion::new(descriptor.controller, mode, registers),
            ..Self::of(mode, registers)
        }
    }

    /// As [`new`](Self::new), were the panel in `mode` and its controller set for that.
    pub(crate) fn of(mode: &'static Mode, registers: &RegisterFile) -> Self {
        let has = |effect| registers.has(effect);
        let unlit = State::EFFECTS.into_iter().find(|&(effect, _)| has(effect)).map(|(_, state)| state);
        let row_colors = registers.behaviors().find_map(|behavior| match behavior.effect {
            Effect::RowColors(colors) => Some(colors),
            _ => None,
        });
        let linked = mode.links.iter().map(|link| {
            (
                link.role,
                i64::from(link.base) + i64::from(link.step) * registers.number(registers.field(link.field)).0,
            )
        });
        let signaling = mode.signaling.under(|effect| registers.profile.lists(effect).then(|| has(effect)));
        Self {
            mode,
            signaling,
            whole_signaling: signaling,
            unprobed: Unprobed::default(),
            stand_in: None,
            linked: linked.collect(),
            state: registers.missing_supply().map(|_| State::Unpowered).or(unlit).unwrap_or(State::Lit),
            backlight: !has(Effect::Dark),
            scan_up: has(Effect::ScanUp),
            scan_left: has(Effect::ScanLeft),
            first_luma: has(Effect::FirstLuma),
            auto_standard: has(Effect::AutoStandard),
            advances: [Effect::AdvanceOdd, Effect::AdvanceEven].map(has),
            row_colors: row_colors.unwrap_or(registers.profile.glass.colors),
            distortion: Distortion::default(),
        }
    }

    /// As far as a capture can follow them. `timing` is the board's, if that is for this mode.
    pub(crate) fn within(mut self, unprobed: Unprobed, timing: Option<&Timing>) -> Self {
        let Signaling { hsync, vsync, data_enable, .. } = &mut self.signaling;
        for (signal, level) in
            [(Signal::Hsync, hsync), (Signal::Vsync, vsync), (Signal::DataEnable, data_enable)]
        {
            level.take_if(|_| unprobed.contains(signal));
        }
        self.unprobed = unprobed;
        self.stand_in = timing.copied().filter(|_| self.lacks_enable() || unprobed.clock);
        self
    }

    /// Whether the panel goes by a data enable that is not probed.
    pub(crate) fn lacks_enable(&self) -> bool {
        self.signaling.data_enable != self.whole_signaling.data_enable
    }

    /// Whether the pins are probed that mark lines, and those that mark frames.
    pub(crate) fn probed_framing(&self) -> [bool; 2] {
        let Signaling { hsync, vsync, data_enable, .. } = self.signaling;
        match self.format().framing {
            Framing::Bt656 => [true; 2],
            Framing::ShiftRegisters { .. } => [Signal::Vck, Signal::Vst]
                .map(|pin| !self.unprobed.contains(pin) && !self.unprobed.contains(Signal::Vck)),
            _ => [hsync, vsync].map(|sync| sync.or(data_enable).is_some()),
        }
    }

    /// The clocks that a line is expected to have.
    pub(crate) fn line_clocks(&self) -> i64 {
        let period = self.mode.window(Role::Clock).map_or(1.0, |clock| 1e12 / clock.nominal().max(1) as f64);
        let (nominal, active) = (|role| self.nominal(role, period), i64::from(self.mode.h_active));
        let by_period = nominal(Role::LinePeriod);
        let by_parts = self.start(ALONG, period) + active + nominal(Role::HFront).unwrap_or(0);
        let typical =
            nominal(Role::LineClocks).or(by_period).or(nominal(Role::HBlank).map(|blank| active + blank));
        self.stand_in.map(|timing| timing.line_clocks().into()).or(typical).unwrap_or(by_parts)
    }

    /// How the video is to be measured.
    pub(crate) fn format(&self) -> Format {
        let framing = match self.mode.bus {
            _ if self.unprobed.clock => Framing::Unclocked,
            // F, V and H lie in the top four bits.
            Bus::Bt656(_) if top_byte(self.unprobed.data, self.mode.data_bits.into()) < 0x10 => {
                Framing::Bt656
            }
            Bus::Analog { .. } => Framing::Analog,
            Bus::ShiftRegisters { video, hck_latch, vck_latch } => Framing::ShiftRegisters {
                hck_latch,
                vck_latch,
                channels: 3 + usize::from(video.precharge.is_some()),
            },
            _ => Framing::Clocked,
        };
        Format {
            framing,
            signaling: self.signaling,
            data_bits: self.mode.data_bits.into(),
            active: Some(self.mode.h_active.into()),
            line_clocks: self.line_clocks(),
            unprobed: self.unprobed,
        }
    }

    /// Whether the video signals mean the same under both.
    pub(crate) fn reads_like(&self, other: &Self) -> bool {
        is_same(self.mode, other.mode)
            && (self.signaling, self.unprobed) == (other.signaling, other.unprobed)
            && self.linked == other.linked
    }

    /// A length in clocks of `period` picoseconds, or in lines: its least, nominal and greatest value.
    fn lengths(&self, role: Role, period: f64) -> Option<[Option<i64>; 3]> {
        if let Some(&(_, length)) = self.linked.iter().find(|link| link.0 == role) {
            return Some([Some(length); 3]);
        }
        let window = self.mode.window(role)?;
        let scale = if window.unit == Unit::Picoseconds { period.max(1.0) } else { 1.0 };
        let lengths = [window.min, Some(window.nominal()), window.max];
        Some(lengths.map(|length| length.map(|length| (length as f64 / scale).round() as i64)))
    }

    pub(crate) fn nominal(&self, role: Role, period: f64) -> Option<i64> {
        self.lengths(role, period)?[1]
    }

    /// Where the panel starts to take data.
    pub(crate) fn start(&self, axis: Axis, period: f64) -> i64 {
        match self.stand_in.filter(|_| self.lacks_enable() || period == 0.0) {
            Some(timing) if axis.start == Role::HStart => return timing.h_start().into(),
            Some(timing) => return i64::from(timing.v_start()) - i64::from(self.mode.v_offset),
            None => {}
        }
        let nominal = |role| self.nominal(role, period);
        let by_porch = || nominal(axis.sync).unwrap_or(1) + nominal(axis.back).unwrap_or(0);
        let is_linked = |role| self.linked.iter().any(|link| link.0 == role);
        if is_linked(axis.back) && !is_linked(axis.start) {
            return by_porch();
        }
        nominal(axis.start).unwrap_or_else(by_porch)
    }

    /// The earliest start that the datasheet leaves a host.
    pub(crate) fn earliest(&self, axis: Axis, period: f64) -> i64 {
        let least = |role| self.lengths(role, period).and_then(|lengths| lengths[0]);
        least(axis.start).unwrap_or_else(|| least(axis.sync).unwrap_or(0) + least(axis.back).unwrap_or(0))
    }

    /// The clocks that a line must have to hold its data.
    pub(crate) fn shortest_line(&self, period: f64) -> i64 {
        self.earliest(ALONG, period) + i64::from(self.mode.h_active)
    }

    /// The lines that a frame must have to hold its data.
    pub(crate) fn shortest_frame(&self) -> i64 {
        let whole = self.earliest(DOWN, 1.0) + i64::from(self.mode.v_offset) + i64::from(self.mode.v_active);
        self.mode.shortest_cut_frame().map_or(whole, |cut| cut.min(whole))
    }

    /// The lines that a frame is expected to have.
    pub(crate) fn frame_lines(&self) -> i64 {
        let (nominal, active) = (|role| self.nominal(role, 1.0), i64::from(self.mode.v_active));
        let end = self.start(DOWN, 1.0) + i64::from(self.mode.v_offset) + active;
        let by_porch = nominal(Role::VFront).map(|front| end + front);
        nominal(Role::FrameLines)
            .or(by_porch)
            .or(nominal(Role::VBlank).map(|blank| active + blank))
            .unwrap_or(end)
    }
}

/// A constant may be placed more than once, so equal addresses are only the quick case.
pub(crate) fn is_same(one: &Mode, other: &Mode) -> bool {
    ptr::eq(one, other) || (one.name, one.standard) == (other.name, other.standard)
}
