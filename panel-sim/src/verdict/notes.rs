//! What a report cannot vouch for.

use super::causes::setting;
use super::wording::listed;
use super::{Case, Measurement};
use panel_core::Time;
use panel_core::descriptor::{Role, Unit};
use panel_core::internal::Shown;

pub(super) fn find(case: &Case, measurements: &[Measurement]) -> Vec<String> {
    let settled = case.history.judged_from.map(|time| {
        format!(
            "The video before the change of mode at {} is neither judged nor drawn.",
            Time::from_picos(time)
        )
    });
    let waiting = case
        .registers
        .is_pending()
        .then(|| "The last writes wait for a VSYNC, and have not acted yet.".to_owned());
    let guessed = case.matrix.is_guessed().then(|| {
            "No VSYNC places the lines, so they are drawn from the top; on delta glass their colours may be wrong.".to_owned()
        });
    let settings = setting::harmful(case).filter(|(behavior, _)| setting::is_excused(case, behavior));
    [
        mended(case),
        settled,
        waiting,
        guessed,
        shifted(case),
        unmeasured_start(case, measurements),
        still(case),
    ]
    .into_iter()
    .flatten()
    .chain(cut_words(case))
    .chain(settings.map(|(_, harm)| harm + "."))
    .collect()
}

fn mended(case: &Case) -> Option<String> {
    let is_mended = case.wires.mends.mends_wires_like(case.mends);
    (!case.wires.causes.is_empty()).then(|| match is_mended {
        true => "The timing and the picture are those with the wires put right, as far as they could be."
            .to_owned(),
        false => "The video is not judged until the wires are put right.".to_owned(),
    })
}

/// Those that are no likely fault: the picture may not need them.
fn still(case: &Case) -> Option<String> {
    let names = case.connector.names(case.wires.still & !case.mends.ignored);
    match names.len() {
        0 => None,
        _ if !case.wires.has_video => {
            case.wires.causes.is_empty().then(|| "No video runs in the capture.".to_owned())
        }
        1 => Some(format!("{} never changes.", listed(&names))),
        _ => Some(format!("{} never change.", listed(&names))),
    }
}

fn cut_words(case: &Case) -> impl Iterator<Item = String> {
    let is_tied = case.board.profile.serial.is_some_and(|serial| serial.port.command_bits().is_some());
    let notes = [
        "The capture begins within a serial frame, which is left out.",
        if is_tied {
            "The capture ends with chip select low, so its last command may be cut short."
        } else {
            "The capture ends within a serial frame, which is left out."
        },
    ];
    notes.into_iter().zip(case.cut_frames).filter(|note| note.1).map(|note| note.0.to_owned())
}

fn shifted(case: &Case) -> Option<String> {
    let shifts =
        case.evidence.shifts.into_iter().zip([Unit::Clocks, Unit::Lines]).filter(|shift| shift.0 != 0);
    let describe = |(shift, unit): (i64, Unit)| {
        format!("{} {}", Shown(shift.abs(), unit), if shift > 0 { "late" } else { "early" })
    };
    let ways: Vec<String> = shifts.map(describe).collect();
    let effect = match case.settings.lacks_enable() {
        true => "for the chosen timing, which shifts the picture here; the panel goes by data enable",
        false => "for the panel, which shifts the picture",
    };
    (!ways.is_empty()).then(|| format!("The data starts {} {effect}.", ways.join(" and ")))
}

fn unmeasured_start(case: &Case, measurements: &[Measurement]) -> Option<String> {
    let (mode, signaling) = (case.settings.mode, case.settings.signaling);
    let symbol = mode.window(Role::HStart).or(mode.window(Role::HBack))?.symbol;
    let is_unmarked =
        signaling.hsync.is_some() && signaling.data_enable.is_none() && mode.bus.analog().is_none();
    let is_unmarked = is_unmarked && case.settings.unprobed.data == 0 && !case.settings.unprobed.clock;
    let is_measured = measurements.iter().any(|measurement| measurement.symbol == symbol);
    (is_unmarked && case.tally.lines > 0 && !is_measured).then(|| {
        format!("{symbol} is not measured: the picture is dark at its edges, or runs on into the next line.")
    })
}
