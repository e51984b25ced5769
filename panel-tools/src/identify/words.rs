//! The start-up table: the port's frames as words, with the control pins and the waits between them.

use super::port::{Frame, Port};
use super::wires::{Wire, Wires};
use panel_formats::import::{RESET, Step, Table};
use panel_sim::internal::rank;

const MICROSECOND: i64 = 1_000_000;
/// A pin with more edges than this is no reset, supply or backlight switch.
const MOST_CONTROL_EDGES: usize = 8;

/// How the bits make words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    /// With a bit before each byte, after this much padding.
    Commands { padding: usize },
    /// With a data/command pin.
    CommandBytes(Wire),
    /// An address and data, in this many bits.
    Words(usize),
}

pub struct StartUp {
    pub table: Table,
    pub framing: Option<Framing>,
    /// The control pins, and their names in the table.
    pub controls: Vec<(Wire, String)>,
    /// The frames that fit no word, which may be reads.
    pub left_out: usize,
}

/// A step, from its start to its end.
type Event = (i64, i64, Step);

impl StartUp {
    /// `spare` are the channels that have no other role.
    pub fn new(wires: &Wires, port: Option<&Port>, spare: &[Wire], video: Option<i64>) -> Self {
        let framing = port.map(framing);
        let (mut events, mut left_out) = (Vec::new(), 0);
        if let Some((port, framing)) = port.zip(framing) {
            left_out =
                port.frames.iter().filter(|frame| !take_frame(wires, frame, framing, &mut events)).count();
        }
        let gaps = events.windows(2).map(|pair| pair[1].0 - pair[0].1).collect::<Vec<i64>>();
        // A host takes its time between any two words, and that is no wait.
        let least_wait = rank(gaps.clone(), 0.25)
            .filter(|_| gaps.len() >= 8)
            .map_or(0, |gap| 4 * gap)
            .max(200 * MICROSECOND);

        let first_word = events.first().map_or(video.unwrap_or(i64::MAX), |event| event.0);
        let controls = controls(wires, spare, first_word);
        for (wire, name) in &controls {
            let (trace, pin) = (wires.trace(*wire), |is_high| Step::Pin(name.clone(), is_high));
            // A profile's pins start low.
            events.extend((trace.first == Some(true)).then(|| (i64::MIN, i64::MIN, pin(true))));
            events.extend(trace.edges.iter().map(|&edge| (edge, edge, pin(trace.level_before(edge + 1)))));
        }
        events.extend(video.filter(|_| !events.is_empty()).map(|start| (start, start, Step::Video)));
        events.sort_by_key(|event| event.0);

        let has_dc_pin = framing.map(|framing| matches!(framing, Framing::CommandBytes(_)));
        let mut table = Table { has_dc_pin, spi_mode: port.map(|port| port.spi_mode), ..Table::default() };
        let mut last: Option<(i64, bool)> = None;
        for (start, end, step) in events {
            if let Some((since, was_pin)) = last.filter(|last| last.0 != i64::MIN) {
                let least = if was_pin { 5 * MICROSECOND } else { least_wait };
                table.steps.extend((start - since >= least).then(|| Step::Wait(rounded(start - since))));
            }
            last = Some((end.max(last.map_or(end, |last| last.0)), matches!(step, Step::Pin(..))));
            table.steps.push(step);
        }
        Self { table, framing, controls, left_out }
    }
}

/// In microseconds, to two figures, or to the millisecond if that is finer. What the host adds to a delay is lost in that.
fn rounded(picos: i64) -> u64 {
    let micros = picos as f64 / MICROSECOND as f64;
    let unit = 10_f64.powf(micros.log10().floor() - 1.0).clamp(1.0, 1000.0);
    ((micros / unit).round() * unit) as u64
}

fn number(bits: &[(i64, bool)]) -> u32 {
    bits.iter().fold(0, |number, bit| number << 1 | u32::from(bit.1))
}

fn framing(port: &Port) -> Framing {
    let lengths: Vec<usize> = port.frames.iter().map(|frame| frame.bits.len()).collect();
    let most = |holds: &dyn Fn(&Frame) -> bool| {
        2 * port.frames.iter().filter(|frame| holds(frame)).count() > lengths.len()
    };
    let usual = rank(lengths.clone(), 0.5).unwrap_or(0);
    // A host that sends only bytes fills each frame up with zeros, behind the words or before each.
    let is_filled = |frame: &Frame| {
        let rest = frame.bits.len() % 9;
        frame.bits.len().is_multiple_of(8) && rest < 8 && number(&frame.bits[frame.bits.len() - rest..]) == 0
    };
    let is_led = |frame: &Frame| frame.bits.len() == 16 && number(&frame.bits[..7]) == 0;
    let all = |holds: &dyn Fn(&Frame) -> bool| lengths.len() >= 8 && port.frames.iter().all(holds);
    match port.dc {
        Some(dc) => Framing::CommandBytes(dc),
        None if most(&|frame| frame.bits.len().is_multiple_of(9))
            || all(&is_filled)
            || usual > 32 && port.select.is_some() =>
        {
            Framing::Commands { padding: 0 }
        }
        None if all(&is_led) => Framing::Commands { padding: 7 },
        // Without chip select, only the pauses can part the words.
        None if usual > 32 => {
            let bits = &port.frames[0].bits;
            let beat = rank(bits.windows(2).map(|pair| pair[1].0 - pair[0].0).collect(), 0.5).unwrap_or(0);
            let runs = bits.chunk_by(|one, other| 2 * (other.0 - one.0) < 3 * beat).map(<[_]>::len);
            Framing::Words(rank(runs.collect(), 0.5).filter(|run| (9..=32).contains(run)).unwrap_or(16))
        }
        None => Framing::Words(usual),
    }
}

/// Gives whether all of it was words.
fn take_frame(wires: &Wires, frame: &Frame, framing: Framing, events: &mut Vec<Event>) -> bool {
    let (bits, length) = (
        &frame.bits[..],
        match framing {
            Framing::Commands { padding } => 9 + padding,
            Framing::CommandBytes(_) => 8,
            Framing::Words(length) => length,
        },
    );
    let rest = &bits[bits.len() - bits.len() % length..];
    let is_filled =
        matches!(framing, Framing::Commands { .. }) && bits.len().is_multiple_of(8) && number(rest) == 0;
    if !rest.is_empty() && !is_filled && bits.len() < 8 * length {
        return false;
    }
    for (index, word) in bits.chunks_exact(length).enumerate() {
        let (value, last) = (number(word), word[length - 1].0);
        let start = if index == 0 { frame.span.start } else { word[0].0 };
        let end = if (index + 2) * length > bits.len() { frame.span.end } else { last };
        let is_parameter = match framing {
            Framing::Commands { .. } => value & 0x100 != 0,
            Framing::CommandBytes(dc) => wires.trace(dc).level_before(last),
            Framing::Words(_) => {
                events.push((start, end, Step::Word(value, length as u8)));
                continue;
            }
        };
        match events.last_mut() {
            Some((_, until, Step::Command(_, parameters))) if is_parameter => {
                parameters.push(value as u8);
                *until = end;
            }
            // The capture began after its command.
            _ if is_parameter => return false,
            _ => events.push((start, end, Step::Command(value as u8, Vec::new()))),
        }
    }
    rest.is_empty() || is_filled
}

/// The last pin to rise before the first word is taken for the reset.
fn controls(wires: &Wires, spare: &[Wire], first_word: i64) -> Vec<(Wire, String)> {
    let is_control = |&wire: &Wire| {
        wires.trace(wire).edges.len() <= MOST_CONTROL_EDGES && wires.channels[wire].vector.is_none()
    };
    let pins: Vec<Wire> = spare.iter().copied().filter(is_control).take(8).collect();
    let release = |wire: Wire| {
        wires
            .trace(wire)
            .edges
            .last()
            .copied()
            .filter(|&edge| edge < first_word && wires.trace(wire).level_before(edge + 1))
    };
    let reset =
        pins.iter().filter_map(|&wire| Some((wires.trace(wire).edges.len() > 1, release(wire)?, wire))).max();
    let name = |wire: Wire| match reset {
        Some((.., reset)) if reset == wire => RESET.to_owned(),
        _ => format!(
            "PIN_{}",
            wires.name(wire).replace(|c: char| !c.is_ascii_alphanumeric(), "_").to_ascii_uppercase()
        ),
    };
    pins.iter().map(|&wire| (wire, name(wire))).collect()
}
