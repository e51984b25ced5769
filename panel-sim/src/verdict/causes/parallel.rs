//! A picture that reaches the pins, but in the wrong place.

use super::{Case, Cause, Mistake, Violation, data_pins};
use crate::card::{Card, Displacement, displacement};
use crate::model::signal_name;
use panel_core::Signal;
use panel_core::descriptor::{Bus, Sampling};

/// What a parallel bus last carried, in the order of the wire.
pub(super) struct Sent {
    pub bits: [u8; 3],
    pub width: usize,
    /// `None` for a row that the input never reached.
    pub rows: Vec<Option<Vec<[u8; 3]>>>,
    /// Where the test card would be.
    pub card: Card,
}

impl Sent {
    /// `None` if the glass does not keep it as it came.
    fn new(case: &Case) -> Option<Self> {
        let (settings, matrix) = (case.settings, case.matrix);
        let Bus::Parallel(bits) = settings.mode.bus else { return None };
        let (width, height) = (usize::from(settings.mode.h_active), usize::from(settings.mode.v_active));
        let is_plain = matches!(settings.mode.sampling, Sampling::Triads { pixels: 1, .. })
            && (3 * width, height) == (matrix.width(), matrix.gates());
        if !is_plain || matrix.is_guessed() || !settings.distortion.is_none() || settings.unprobed.clock {
            return None;
        }
        let (mask, hidden) = (matrix.mask, matrix.mask.size().map(usize::from));
        let origin =
            [mask.columns[usize::from(settings.scan_left)], mask.rows[usize::from(settings.scan_up)]];
        let card = Card::new(origin.map(usize::from), [width - hidden[0], height - hidden[1]]);
        Some(Self { bits, width, rows: (0..height).map(|row| matrix.as_sent(settings, row)).collect(), card })
    }
}

pub(super) fn wrong_length(case: &Case, violations: &[Violation]) -> Option<Cause> {
    case.settings.signaling.data_enable?;
    let sent = violations.iter().find(|violation| violation.symbol == "h_active")?.worst?.to_f64() as i64;
    let (name, wanted) = (signal_name(case.settings.mode, Signal::DataEnable), case.settings.mode.h_active);
    Some(Cause::new(
        Mistake::LineLength,
        format!("the line length is wrong: {name} marks {sent} clocks, and the panel takes {wanted}"),
        format!(
            "give the host {wanted} active clocks; a frame buffer of the panel's width shears until then"
        ),
    ))
}

/// The first of the faults that show in the data.
pub(super) fn spoiled_picture(case: &Case) -> Option<Cause> {
    if case.tally.data_lead != 0 {
        return misaligned(case, case.tally.data_lead);
    }
    let Some(sent) = Sent::new(case) else { return data_pins::stuck_in_bytes(case) };
    match displacement(&sent.rows, sent.width, sent.card) {
        Some(Displacement::Shifted(late)) => misaligned(case, -late),
        Some(Displacement::Wrapped(pixels)) => Some(wrapped(pixels, sent.width as i64)),
        Some(Displacement::Sheared(pitch)) => Some(Cause::new(
            Mistake::LineLength,
            format!(
                "the line length is wrong, which shears the test card: its lines are {pitch} pixels apart, and the panel's {}",
                sent.width
            ),
            format!("give the frame buffer and the host's stride the same width, {} pixels", sent.width),
        )),
        None => data_pins::miswired(case, &sent),
    }
}

/// Without data enable, a picture that starts elsewhere is only shifted, and a note says so.
fn misaligned(case: &Case, lead: i64) -> Option<Cause> {
    case.settings.signaling.data_enable?;
    let (name, clocks) = (signal_name(case.settings.mode, Signal::DataEnable), counted(lead.abs(), "clock"));
    let (side, way, remedy) = match lead > 0 {
        true => ("before", "early", format!("delay the data by {clocks}, or fetch it that much later")),
        false => {
            ("after", "late", format!("delay {name} and the syncs by {clocks}, as the data's pipeline is"))
        }
    };
    Some(Cause::new(
        Mistake::MisalignedData,
        format!("the data is {way}: it comes {clocks} {side} {name}"),
        remedy,
    ))
}

fn wrapped(pixels: i64, width: i64) -> Cause {
    let (size, way) = (pixels.abs(), if pixels > 0 { "behind" } else { "ahead of" });
    let lines = match [size / width, size % width] {
        [0, _] => String::new(),
        [lines, 0] => format!(" ({})", counted(lines, "line")),
        [lines, rest] => format!(" ({} and {rest})", counted(lines, "line")),
    };
    Cause::new(
        Mistake::WrappedPicture,
        format!(
            "the picture has drifted {way} the syncs: the test card is wrapped by {}{lines}",
            counted(size, "pixel")
        ),
        "the host's DMA has lost its place: restart it at each VSYNC, and lower the clock or give it bounce buffers so that it keeps up",
    )
}

fn counted(count: i64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
