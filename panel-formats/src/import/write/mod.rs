//! Writes the profile, as a person would lay it out.

mod power_on;
mod video;
mod yaml;

use super::controllers::{Controller, recognize};
use super::select::{Origin, Selection};
use super::source::Source;
use super::table::Table;
use super::timing::{Axis, Timing};
use yaml::{Yaml, quoted};

/// The size of a panel of which only the table is known, unless that sets the lines.
const USUAL_SIDE: u32 = 480;

/// What is left open until the profile has been checked.
#[derive(Clone, Copy, Debug, Default)]
pub struct Attempt {
    /// The lines that the table sets, if there is no timing.
    pub lines: Option<u32>,
    /// Whether to write the `board` section, and for which host if it has pins.
    pub has_board: bool,
    pub host: Option<&'static str>,
}

/// The text, and what it assumes, a line each.
pub fn profile(selection: &Selection, sources: &[Source], attempt: Attempt) -> (String, Vec<String>) {
    let (table, mut out) = (selection.table.as_ref().map(|(table, _)| table), Yaml::default());
    let controller = table.and_then(recognize);
    let origins: Vec<&Origin> = selection.origins().collect();
    let source = |origin: &Origin| &sources[usize::from(origin.place.file)];
    let cite = |origin: &Origin| match (origin.entry.split('@').next().unwrap_or_default(), source(origin)) {
        (entry, source) if entry == source.stem() => {
            format!("{}, line {}", source.file_name(), origin.place.line)
        }
        (entry, source) => format!("{entry} in {}, line {}", source.file_name(), origin.place.line),
    };

    let from = match origins[..] {
        [timing, table] if timing.place != table.place => {
            format!("the timing is from {}; the table from {}", cite(timing), cite(table))
        }
        _ => format!("from {}", cite(origins[0])),
    };
    let framework = table
        .and_then(|table| table.framework)
        .map_or(String::new(), |name| format!(", with the steps that {name} adds"));
    head(&mut out, controller, &name(origins[0], source(origins[0])), &format!("{from}{framework}"));
    body(out, selection.timing.as_ref().map(|(timing, _)| timing), table, controller, attempt)
}

/// The same for what a capture shows. `file` is the capture's name.
pub fn measured(
    file: &str,
    timing: Option<&Timing>,
    table: Option<&Table>,
    controller: Option<&Controller>,
    attempt: Attempt,
) -> (String, Vec<String>) {
    let (mut out, source) = (Yaml::default(), Source::new(file, &[]));
    head(&mut out, controller, &model_name(source.stem()), &format!("measured in {}", source.file_name()));
    body(out, timing, table, controller, attempt)
}

fn head(out: &mut Yaml, controller: Option<&Controller>, name: &str, origin: &str) {
    out.line("format: 1");
    controller.inspect(|controller| out.line(format!("extends: {}", controller.name)));
    out.line(format!("name: {}", quoted(name)));
    out.line(format!("driver: {}", quoted(origin)));
}

fn body(
    mut out: Yaml,
    timing: Option<&Timing>,
    table: Option<&Table>,
    controller: Option<&Controller>,
    attempt: Attempt,
) -> (String, Vec<String>) {
    let placeholder = placeholder(attempt.lines.unwrap_or(USUAL_SIDE));
    let timing = timing.unwrap_or(&placeholder);
    video::glass(&mut out, timing);
    let errata = video::video(&mut out, timing, controller.is_some());
    table.inspect(|table| power_on::port(&mut out, table, controller));
    if attempt.has_board {
        board(&mut out, timing, attempt.host, table.is_some(), controller.is_some());
    }
    if !errata.is_empty() {
        out.section("errata");
        errata.iter().for_each(|erratum| out.line(format!("  - {}", quoted(erratum))));
    }
    table.inspect(|table| power_on::sequence(&mut out, table, controller));
    out.finish(errata)
}

/// In a file of one panel, the variable is seldom named for it.
fn name(origin: &Origin, source: &Source) -> String {
    let is_telling = origin.has_siblings
        || origin.entry.contains(|c: char| c.is_ascii_digit()) && !origin.entry.starts_with("timing");
    model_name(if is_telling && !origin.entry.contains('@') { &origin.entry } else { source.stem() })
}

fn model_name(name: &str) -> String {
    let name: String = name
        .chars()
        .map(|c| if c.is_ascii_alphanumeric() || "-_. ".contains(c) { c } else { '_' })
        .take(64)
        .collect();
    if name.contains(|c: char| c.is_ascii_alphanumeric()) {
        name.trim_matches([' ', '_']).to_owned()
    } else {
        "Imported".to_owned()
    }
}

fn placeholder(lines: u32) -> Timing {
    let keys = ["pixels", "clock", "h_front", "h_sync", "h_back", "v_front", "v_sync", "v_back"];
    Timing {
        across: Axis::new([USUAL_SIDE.min(lines), 20, 10, 10]),
        down: Axis::new([lines, 10, 10, 10]),
        doubts: keys.map(|key| (key, "a placeholder, as the source has no timing".to_owned())).into(),
        ..Timing::default()
    }
}

fn board(out: &mut Yaml, timing: &Timing, host: Option<&str>, has_table: bool, has_controller: bool) {
    // Without a controller, the bus is as wide as the host's, so the plain wirings say nothing.
    let wiring = timing
        .board
        .wiring
        .filter(|name| has_controller || host.is_some() || !matches!(*name, "rgb565" | "rgb666" | "rgb888"));
    let Some(wiring) = wiring else { return };
    out.section("board");
    host.inspect(|host| out.value("host", host, Some("the source does not name its chip")));
    out.value("wiring", wiring, None);
    if host.is_some() {
        out.line("  gpio:");
        let is_needed = |role: &str| {
            has_table || !matches!(role, "select" | "serial_clock" | "serial_data" | "dc" | "reset")
        };
        for (role, pins) in timing.board.pins.iter().filter(|(role, _)| is_needed(role)) {
            out.line(if let [pin] = pins[..] {
                format!("    {role}: {pin}")
            } else {
                format!("    {role}: {pins:?}")
            });
        }
    }
}
