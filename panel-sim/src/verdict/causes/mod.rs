//! From what was seen to the mistake that would explain it.

mod card;
pub(super) mod controller;
mod data_pins;
mod explains;
mod mode;
mod parallel;
pub(super) mod setting;

use super::wording::WORD_LENGTH;
use super::{Case, Measurement, Violation};
use crate::model::{RegisterFile, State, signal_name};
use panel_core::descriptor::{Bus, Place, Port, Role, Step, Switch, Unit};
use panel_core::{Edge, Polarity, Signal};
use std::fmt;

/// A mistake that people make when they bring a panel up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Mistake {
    /// The video is made for another mode or standard than the panel is in.
    WrongMode,
    /// The data changes on the clock edge that samples it.
    WrongEdge,
    /// A sync or data enable has the wrong polarity.
    InvertedSync,
    /// The panel finds no clock, no lines or no frames.
    NoSync,
    /// The clock pauses while the glass is driven.
    ClockPause,
    /// The dummy byte is where the panel expects a colour.
    MisplacedDummy,
    /// Cb and Cr are swapped.
    SwappedChroma,
    /// Red and blue are swapped.
    SwappedRedBlue,
    /// Odd rows have the colour order of even ones, and the reverse.
    SwappedRows,
    /// Each dot has the value that was meant for another colour.
    RotatedColors,
    /// Video is sent to a panel that is left in standby, in reset, unpowered, or with its outputs or backlight off.
    NotLit,
    /// A serial word has the wrong length.
    WordLength,
    /// The capture has too few samples to follow the clock.
    CoarseCapture,
    /// A register field or a command that the board did not choose spoils the picture.
    WrongSetting,
    /// A pin that must move never changes.
    DeadPin,
    /// Two pins carry each other's signals.
    SwappedPins,
    /// A signal pulses with the clock, and does not hold for the whole of it.
    GatedSignal,
    /// The two bytes of each RGB565 pixel are swapped.
    SwappedBytes,
    /// The picture has drifted against the syncs, and wraps round the glass.
    WrappedPicture,
    /// The data comes before or after data enable.
    MisalignedData,
    /// Data pins carry each other's bits, or are shorted.
    CrossedBits,
    /// The host's lines are longer or shorter than the panel's, which shears the picture.
    LineLength,
}

/// A likely mistake, and the way out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cause {
    /// Its kind.
    pub mistake: Mistake,
    /// What was seen.
    pub finding: String,
    /// What to change.
    pub remedy: String,
    /// The symbols of the violations that follow from it. Any others are faults of their own.
    pub explains: Vec<&'static str>,
}

impl Cause {
    pub(super) fn new(mistake: Mistake, finding: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { mistake, finding: finding.into(), remedy: remedy.into(), explains: Vec::new() }
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.finding)?;
        if !self.explains.is_empty() {
            write!(f, "\n    explains: {}", self.explains.join(", "))?;
        }
        write!(f, "\n    fix: {}", self.remedy)
    }
}

/// The causes, each before those that it may bring about.
pub(super) fn find(
    case: &Case,
    violations: &[Violation],
    measurements: &[Measurement],
    resolution: i64,
    has_sound_wires: bool,
) -> Vec<Cause> {
    let mut causes = case.wires.causes.clone();
    if !has_sound_wires {
        return causes;
    }
    match controller::padded_words(case) {
        Some(cause) => causes.push(cause),
        None => causes.extend(
            word_length(case, violations)
                .into_iter()
                .chain(not_lit(case))
                .chain(controller::wrong_setup(case)),
        ),
    }
    causes.extend(clock_pause(case).into_iter().chain(wrong_edge(case, resolution)));

    // Each of these garbles the picture, and would set off the ones after it.
    let inverted = inverted_syncs(case, violations, measurements);
    if inverted.is_empty() {
        let garbling = (mode::wrong_mode(case).or_else(|| no_sync(case)))
            .or_else(|| parallel::wrong_length(case, violations))
            .or_else(|| mode::misplaced_dummy(case))
            .or_else(|| setting::wrong_setting(case))
            .or_else(|| parallel::spoiled_picture(case))
            .or_else(|| card::wrong_colors(case));
        causes.extend(garbling);
    }
    causes.iter_mut().for_each(|cause| cause.explains = explains::symbols(case, cause.mistake, violations));
    causes.extend(inverted);
    causes
}

fn word_length(case: &Case, violations: &[Violation]) -> Option<Cause> {
    let length = violations.iter().find(|violation| violation.symbol == WORD_LENGTH)?.worst?;
    let serial = case.board.profile.serial.as_ref()?;
    let wanted = match serial.port {
        Port::Words(frames) => frames.first()?.bits,
        port => port.command_bits()?,
    };
    let select = serial.pins[0];
    Some(Cause::new(
        Mistake::WordLength,
        format!("a serial word has {length} bits between the edges of {select}, so the panel ignores it"),
        match serial.port {
            Port::Words(_) => {
                format!("hold {select} low for exactly {wanted} clocks, and raise it after every word")
            }
            Port::Commands => {
                format!("send words of {wanted} bits: 0 before a command, and 1 before each parameter")
            }
            Port::CommandBytes { .. } => format!("send whole bytes while {select} is low"),
        },
    ))
}

fn not_lit(case: &Case) -> Option<Cause> {
    // Video that has stopped after a time of being shown was switched off on purpose.
    let is_meant = !case.history.had_video || case.history.was_lit && !case.is_running;
    let (state, registers) = (case.settings.state, case.registers.active());
    if state == State::Lit || is_meant {
        return None;
    }
    if let Some(supply) = registers.missing_supply() {
        let finding = format!("video is sent, but {state}: {supply} is off");
        return Some(Cause::new(Mistake::NotLit, finding, format!("switch {supply} on first")));
    }
    let effect = State::EFFECTS.iter().find(|known| known.1 == state)?.0;
    // A write that only waits for its VSYNC is no mistake.
    if !case.registers.written().has(effect) {
        return None;
    }
    if let Some(switch @ Switch { leave, .. }) = registers.held_switch(effect) {
        if let Some([why, remedy]) = controller::undone(case, switch) {
            return Some(Cause::new(Mistake::NotLit, format!("video is sent, but {state}: {why}"), remedy));
        }
        let remedy = format!("send command {leave:#04X} while the panel is powered and out of reset");
        return Some(Cause::new(Mistake::NotLit, format!("video is sent, but {state}"), remedy));
    }
    let culprits = registers.behavior(effect)?.when;
    let running = RegisterFile::running(case.board);
    let wanted: Vec<_> =
        culprits.iter().map(|setting| running.value(registers.field(setting.field)).to_string()).collect();
    let is_driven = |pin: u8| {
        case.board
            .sequences
            .power_on
            .iter()
            .any(|step| matches!(step, Step::Control { control, .. } if *control == pin))
    };
    let remedy = match registers.field(culprits.first()?.field).place {
        _ if running.has(effect) => "choose another value; the power-on sequence leaves this one".to_owned(),
        Place::Control(pin) if !is_driven(pin) => {
            let level = if running.level(pin.into()) { "high" } else { "low" };
            format!("hold pin {} {level}", case.board.profile.controls[usize::from(pin)].name)
        }
        _ => format!("set {}, as the power-on sequence does", wanted.join(", ")),
    };
    Some(Cause::new(
        Mistake::NotLit,
        format!("video is sent, but {state}: {}", registers.describe(culprits)),
        remedy,
    ))
}

fn clock_pause(case: &Case) -> Option<Cause> {
    let clock = case.settings.mode.pins.clock.filter(|_| case.history.had_pause)?;
    Some(Cause::new(
        Mistake::ClockPause,
        format!("{clock} pauses while the glass is driven, which flashes it white"),
        "keep the clock running through blanking and from one DMA buffer to the next; stop it only in standby",
    ))
}

fn wrong_edge(case: &Case, resolution: i64) -> Option<Cause> {
    let changes = case.data_changes;
    let is_resolved = 2.0 * resolution as f64 <= case.tally.clock.period.ceil();
    let is_habit = changes.at_edge >= 16 && 4 * changes.at_edge > 3 * changes.all;
    let clock = case.settings.mode.pins.clock.filter(|_| is_resolved && is_habit)?;
    let [edge, other] = match case.settings.signaling.data_edge {
        Edge::Rising => ["rising", "falling"],
        Edge::Falling => ["falling", "rising"],
    };
    Some(Cause::new(
        Mistake::WrongEdge,
        format!("the data changes on the {edge} edge of {clock}, which is the sampling edge"),
        format!("change the data on the {other} edge: invert the host's pixel clock"),
    ))
}

/// Where the datasheet lets a sync be active for most of its period, it is inverted only if it outlasts that limit,
/// or if the rest of the period is the board's own pulse.
fn may_be_long(case: &Case, measurements: &[Measurement], [sync, total]: [Role; 2], own_width: u32) -> bool {
    let mode = case.settings.mode;
    let mean = |role: Role| {
        let symbol = mode.window(role).map_or(role.key(), |window| window.symbol);
        measurements
            .iter()
            .find(|measurement| measurement.symbol == symbol)
            .map(|measurement| measurement.mean.to_f64())
    };
    let longest =
        mode.window(sync).filter(|window| window.unit != Unit::Picoseconds).and_then(|window| window.max);
    let (Some(longest), Some(width), Some(total)) = (longest, mean(sync), mean(total)) else { return false };
    width <= longest as f64 && (total - width - f64::from(own_width)).abs() >= 1.0
}

fn inverted_syncs(case: &Case, violations: &[Violation], measurements: &[Measurement]) -> Vec<Cause> {
    let (signaling, [along, down]) =
        (&case.settings.signaling, case.tally.long_pulses.map(|count| count > 0));
    let signals = [
        (
            Signal::Hsync,
            signaling.hsync,
            along && !may_be_long(case, measurements, [Role::HSync, Role::LineClocks], case.timing.h_sync()),
        ),
        (
            Signal::Vsync,
            signaling.vsync,
            down && !may_be_long(case, measurements, [Role::VSync, Role::FrameLines], case.timing.v_sync()),
        ),
        (Signal::DataEnable, signaling.data_enable, case.evidence.enable_inverted),
    ];
    let cause = |(signal, polarity, is_inverted): (Signal, Option<Polarity>, bool)| {
        let [wanted, sent] = if polarity.filter(|_| is_inverted)? == Polarity::Low {
            ["low", "high"]
        } else {
            ["high", "low"]
        };
        let name = signal_name(case.settings.mode, signal);
        let finding = format!(
            "{name} is inverted: it is sent active {sent}, but the panel takes it as active {wanted}"
        );
        let explains = match signal {
            Signal::Vsync => explains::among(case, explains::DOWN, &["v_active"], violations),
            // The start of each line moves, and with it the line in which VSYNC falls.
            Signal::Hsync => {
                explains::among(case, &[explains::ALONG, explains::DOWN].concat(), &[], violations)
            }
            _ => explains::all_video(case, violations),
        };
        let remedy = format!("make {name} active {wanted} on the host");
        Some(Cause { explains, ..Cause::new(Mistake::InvertedSync, finding, remedy) })
    };
    signals.into_iter().filter_map(cause).collect()
}

fn no_sync(case: &Case) -> Option<Cause> {
    let mode = case.settings.mode;
    let [line, frame] = match mode.bus {
        Bus::Bt656(_) => ["the codes FF 00 00 XY", "the V bit of the codes"],
        Bus::ShiftRegisters { .. } => {
            [Signal::Vck, Signal::Vst].map(|signal| signal_name(case.settings.mode, signal))
        }
        _ if case.settings.signaling.data_enable.is_some() => {
            [signal_name(case.settings.mode, Signal::DataEnable); 2]
        }
        _ => [Signal::Hsync, Signal::Vsync].map(|signal| signal_name(case.settings.mode, signal)),
    };
    // Data enable shows no lines in the vertical blanking.
    let patience = if mode.signaling.data_enable.is_some() { 256 } else { 16 } * u64::from(mode.h_active);
    let [has_lines, has_frames] = case.settings.probed_framing();
    let (what, source) = if !case.wires.causes.is_empty() {
        return None;
    } else if has_lines && case.tally.lines == 0 && case.tally.clocks > patience {
        ("lines", line)
    } else if has_frames
        && !case.tally.has_vsync
        && case.tally.lines > 2 * case.settings.frame_lines().unsigned_abs()
    {
        ("frames", frame)
    } else {
        return None;
    };
    Some(Cause::new(
        Mistake::NoSync,
        format!("the panel, in mode {}, finds no {what}: it looks for them in {source}", mode.name),
        "check that the host sends that, that it reaches the right pin, and that the panel's mode is the host's",
    ))
}
