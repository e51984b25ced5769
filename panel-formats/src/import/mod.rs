//! `panel import`: from another tool's description of a panel to a profile that passes `check`.
//!
//! `survey` runs the readers in `forms` over the sources, `select` picks a timing and a table from what they find, and
//! `write` lays out the profile. Nothing in a source is run.

mod code;
mod controllers;
mod entry;
mod forms;
mod frameworks;
mod measured;
mod select;
mod source;
mod survey;
mod table;
mod timing;
mod write;

pub use forms::{FORMS, Form};
pub use measured::from_capture;
pub use source::Source;
pub use table::{RESET, Step, Table};
pub use timing::{Axis, Bus, Timing, edge, level};

use frameworks::{DRIVERS, texts};
use panel_codegen::{Document, Profile, Report};
use select::{Selection, select};
use survey::Survey;
use write::Attempt;

/// The most bytes that the sources of one import may have together.
pub const MOST_BYTES: usize = 4 << 20;
/// The most sources in one import.
pub const MOST_SOURCES: usize = 16;
const MOST_WARNINGS: usize = 16;

/// What the user says beside the sources.
#[derive(Debug, Default)]
pub struct Options {
    /// The form, if it is not to be told from the text.
    pub form: Option<&'static Form>,
    /// The names of a timing, a table, or both.
    pub entries: Vec<String>,
    /// Macros, each with its value, or `None` if it is not defined.
    pub macros: Vec<(String, Option<String>)>,
}

impl Options {
    /// Takes `NAME` or `NAME=VALUE`, as a C compiler's `-D` does.
    pub fn define(&mut self, text: &str) {
        let (name, value) = text.split_once('=').unwrap_or((text, "1"));
        self.macros.push((name.to_owned(), Some(value.to_owned())));
    }
}

/// A profile, and what its user should know.
#[derive(Debug)]
pub struct Import {
    /// The YAML.
    pub profile: String,
    /// What was assumed or corrected, a line each.
    pub notes: Vec<String>,
    /// The importer's and `check`'s, each without its leading `warning: `.
    pub warnings: Vec<String>,
}

/// # Errors
/// If the sources hold no panel or several, or one that cannot be read without a guess.
pub fn import(sources: &[Source], options: &Options) -> Result<Import, Report> {
    let fail = |message: String| Report { messages: vec![message] };
    // Decoding makes a byte into three at most.
    if sources.len() > MOST_SOURCES
        || sources.iter().map(|source| source.text.len()).sum::<usize>() > 3 * MOST_BYTES
    {
        return Err(fail(too_large()));
    }
    let survey = Survey::new(sources, options.form, &options.macros)
        .map_err(|problem| fail(problem.render(sources)))?;
    if survey.found.is_empty() {
        return Err(fail(nothing_found(sources, options, &survey)));
    }
    let selection = select(&survey.found, &options.entries, sources).map_err(fail)?;
    let mut import = checked(&selection, sources)?;

    let mut own = [&survey.warnings[..], &selection.warnings].concat();
    own.extend(selection.timing.iter().flat_map(|(timing, _)| timing.warnings.clone()));
    own.extend(selection.table.iter().flat_map(|(table, _)| table.warnings.clone()));
    if let Selection { timing: None, table: Some((_, origin)), .. } = &selection {
        let help = "add a file that has it, or replace the assumed values under `glass` and `video`";
        own.push(
            origin.place.problem("this table comes with no timing, so the profile's is a placeholder", help),
        );
    }
    import.warnings.splice(0..0, own.iter().take(MOST_WARNINGS).map(|warning| warning.render(sources)));
    let is_used = |file: usize| selection.origins().any(|origin| usize::from(origin.place.file) == file);
    let unused = sources.iter().enumerate().filter(|(file, source)| !is_used(*file) && !source.is_header());
    import.warnings.extend(unused.map(|(_, source)| {
        format!("neither the timing nor the table is from {}\n  = help: if one should be, import that file alone to see why", source.name)
    }));
    Ok(import)
}

/// The message for sources that are past the limits.
#[must_use]
pub fn too_large() -> String {
    format!(
        "an import takes up to {MOST_SOURCES} files, of {} MiB together\n  = help: give just the part that has the timing or the table",
        MOST_BYTES >> 20
    )
}

fn nothing_found(sources: &[Source], options: &Options, survey: &Survey) -> String {
    if let Some(warning) = survey.warnings.first() {
        return warning.render(sources);
    }
    let names: Vec<&str> = sources.iter().map(|source| source.name.as_str()).collect();
    let help = match options.form {
        _ if sources.iter().any(|source| source.text.contains('\0')) => {
            "this is not text; copy the code out of it".to_owned()
        }
        _ if sources.iter().any(Source::is_profile) => {
            "this is a profile already, which the other commands take as it is".to_owned()
        }
        Some(form) => {
            format!("`--from {}` reads this: {}. Without --from, every form is tried", form.name, form.about)
        }
        None => "`panel import --help` lists the forms; what is commented out or under `#if 0` is not read"
            .to_owned(),
    };
    format!("found no timing and no start-up table in {}\n  = help: {help}", names.join(" or "))
}

fn check((profile, notes): (String, Vec<String>)) -> Result<(Import, Profile), Report> {
    let document = Document::parse("the profile", profile.as_bytes())?;
    let checked = document.check()?;
    Ok((Import { profile, notes, warnings: document.warnings(&checked) }, checked))
}

/// The fullest profile that passes `check`.
fn checked(selection: &Selection, sources: &[Source]) -> Result<Import, Report> {
    let attempt = |attempt: Attempt| check(write::profile(selection, sources, attempt));
    let (mut plain, profile) = attempt(Attempt::default()).map_err(|mut report| {
        let alone = Selection { timing: selection.timing.clone(), table: None, warnings: Vec::new() };
        let is_timing_sound = selection.origins().count() == 2 && checked(&alone, sources).is_ok();
        let refusal = selection.origins().skip(usize::from(is_timing_sound)).take(1).map(|origin| {
            origin
                .place
                .problem("what this says makes no sound profile", "correct the source for what follows")
        });
        report.messages.splice(0..0, refusal.map(|refusal| refusal.render(sources)));
        report
    })?;
    let Some((timing, _)) = &selection.timing else {
        let lines = panel_codegen::lines_driven(&profile);
        return Ok(attempt(Attempt { lines, ..Attempt::default() }).map_or(plain, |(import, _)| import));
    };
    let has_pins = ["clock", "red", "green", "blue"].iter().all(|role| timing.board.has(role));
    let hosts = texts(&DRIVERS["hosts"]).filter(|_| has_pins).map(Some).chain([None]);
    let mut refusal: Option<Report> = None;
    for host in hosts {
        match attempt(Attempt { has_board: true, host, lines: None }) {
            Ok((import, _)) if host.is_some() => return Ok(import),
            Ok((import, _)) => plain = import,
            Err(report) => refusal = refusal.or(Some(report)),
        }
    }
    let reason = refusal.iter().flat_map(|report| report.messages.first()?.lines().next());
    plain.notes.extend(reason.map(|reason| format!("the board's pins are left out, since {reason}")));
    Ok(plain)
}
