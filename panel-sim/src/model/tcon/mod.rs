//! The timing controller: puts measured lines on the dots, with one decoder for each kind of bus.

mod bt656;
mod enable;
mod evidence;
mod pixels;
mod pll;
mod shift_registers;
mod syncs;

pub(crate) use bt656::standard_lengths;
pub(crate) use evidence::{Evidence, Extent, Values};

use super::dac::Converter;
use super::{DotMatrix, Glass, Settings};
use crate::finding::{Fault, Observer};
use crate::measure::{Event, Sink, Tally};
use panel_core::descriptor::{Bus, Descriptor, Role};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(crate) struct Tcon {
    settings: Settings,
    converter: Converter,
    decoder: Decoder,
    matrix: DotMatrix,
    evidence: Evidence,
}

impl Tcon {
    pub fn new(Descriptor { board, mask, .. }: &Descriptor, settings: Settings) -> Self {
        Self {
            converter: board.dac.map(Converter::new).unwrap_or_default(),
            decoder: Decoder::new(&settings),
            matrix: DotMatrix::new(&board.profile.glass, *mask),
            evidence: Evidence::default(),
            settings,
        }
    }

    #[inline]
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn matrix(&self) -> &DotMatrix {
        &self.matrix
    }

    pub fn evidence(&self) -> &Evidence {
        &self.evidence
    }

    pub fn glass(&self) -> Glass {
        Glass::new(&self.matrix, self.settings.backlight)
    }

    /// If the signals mean something else from now on, the lines in hand must have been ended.
    pub fn apply(&mut self, settings: Settings) {
        if !settings.reads_like(&self.settings) {
            (self.decoder, self.evidence) = (Decoder::new(&settings), Evidence::default());
        }
        if !settings.state.is_driven() {
            self.clear();
        }
        self.settings = settings;
    }

    pub fn clear(&mut self) {
        self.matrix.clear();
    }

    /// The clock has paused.
    pub fn flash(&mut self) {
        self.matrix.flash();
    }

    /// Fields have passed unseen, so the video's polarity may be either.
    pub fn skip_fields(&mut self) {
        match &mut self.decoder {
            Decoder::Pll(decoder) => decoder.lose_phase(),
            Decoder::ShiftRegisters(_) => {
                self.matrix.rows.iter_mut().for_each(|row| Arc::make_mut(row).voltages = Default::default())
            }
            _ => {}
        }
    }

    /// Its input, with findings going to `observer`.
    #[inline]
    pub fn input<'a>(&'a mut self, observer: &'a mut dyn Observer) -> impl Sink {
        Input { tcon: self, observer }
    }
}

struct Input<'a> {
    tcon: &'a mut Tcon,
    observer: &'a mut dyn Observer,
}

impl Sink for Input<'_> {
    fn observer(&mut self) -> &mut dyn Observer {
        self.observer
    }

    fn take(&mut self, event: Event<'_>, tally: &Tally) {
        let Tcon { settings, converter, decoder, matrix, evidence } = self.tcon;
        let scan = &mut Scan { settings, converter, matrix, evidence, tally, observer: self.observer };
        match (event, &mut *decoder) {
            (Event::LineLength(clocks), _) => scan.line_length(clocks),
            (Event::FrameLength { lines, period }, _) => scan.frame_length(lines, period),
            (Event::OddAgain { lines }, _) if settings.mode.even_lines => {
                scan.observer.fault(Fault::OddFields { lines })
            }
            (_, Decoder::Syncs(decoder)) => decoder.take(event, scan),
            (_, Decoder::Enable(decoder)) => decoder.take(event, scan),
            (_, Decoder::Bt656(decoder)) => decoder.take(event, scan),
            (_, Decoder::Pll(decoder)) => decoder.take(event, scan),
            (_, Decoder::ShiftRegisters(decoder)) => decoder.take(event, scan),
        }
        if let Event::End = event {
            *decoder = Decoder::new(settings);
        }
    }
}

#[derive(Clone, Debug)]
enum Decoder {
    Syncs(syncs::Syncs),
    Enable(enable::Enable),
    Bt656(bt656::Bt656),
    Pll(pll::Pll),
    ShiftRegisters(shift_registers::ShiftRegisters),
}

impl Decoder {
    fn new(settings: &Settings) -> Self {
        match settings.mode.bus {
            Bus::Bt656(_) => Self::Bt656(bt656::Bt656::default()),
            Bus::Analog { video, polarity_delay } => Self::Pll(pll::Pll::new(video, polarity_delay)),
            Bus::ShiftRegisters { video, .. } => {
                Self::ShiftRegisters(shift_registers::ShiftRegisters::new(video))
            }
            _ if settings.signaling.data_enable.is_some() => Self::Enable(enable::Enable::default()),
            _ => Self::Syncs(syncs::Syncs::default()),
        }
    }
}

/// What a decoder reads and drives while it takes one event.
struct Scan<'a> {
    settings: &'a Settings,
    converter: &'a Converter,
    tally: &'a Tally,
    matrix: &'a mut DotMatrix,
    evidence: &'a mut Evidence,
    observer: &'a mut dyn Observer,
}

impl Scan<'_> {
    fn line_length(&mut self, clocks: i64) {
        let period = self.tally.clock.period;
        self.observer.count(Role::LineClocks, clocks);
        self.observer.clocks(Role::HBlank, clocks - i64::from(self.settings.mode.h_active), period);
        self.holds(Role::LineClocks, clocks, self.settings.shortest_line(period));
    }

    fn frame_length(&mut self, lines: i64, period: i64) {
        self.observer.count(Role::FrameLines, lines);
        self.observer.count(Role::VBlank, lines - i64::from(self.settings.mode.v_active));
        self.observer.frame_period(period);
        self.holds(Role::FrameLines, lines, self.settings.shortest_frame());
    }

    /// A line or a frame must hold what comes within it.
    fn holds(&mut self, role: Role, length: i64, needed: i64) {
        if length < needed {
            self.observer.fault(Fault::TooShort { role, length, needed });
        }
    }

    /// The active part of a line has one length.
    fn active_clocks(&mut self, length: i64) {
        let wanted = self.settings.mode.h_active.into();
        if length != wanted {
            self.observer.fault(Fault::ActiveClocks { length, wanted });
        }
    }
}
