//! A profile for a timing and a table that were measured on the wire.

use super::controllers::recognize;
use super::write::{self, Attempt};
use super::{Import, Step, Table, Timing, check};
use panel_codegen::Report;

/// The fullest profile that passes `check`. `file` is the capture's name.
///
/// # Errors
/// If even the timing makes none.
pub fn from_capture(file: &str, timing: Option<&Timing>, table: Option<&Table>) -> Result<Import, Report> {
    let attempt =
        |timing, table, controller, attempt| check(write::measured(file, timing, table, controller, attempt));
    let mut refusal = None;
    let words_alone = table.map(|table| {
        let steps = table.steps.iter().filter(|step| !matches!(step, Step::Pin(..))).cloned().collect();
        Table { steps, ..table.clone() }
    });
    // The host may drive fewer lines than its table sets the controller for.
    let as_wired = timing.map(|timing| Timing { is_hosts_bus: true, ..timing.clone() });
    let controller = table.and_then(recognize);
    for (table, controller) in
        [(table, controller), (table, None), (words_alone.as_ref(), None), (None, None)]
    {
        match attempt(timing, table, controller, Attempt::default()) {
            Ok((mut import, profile)) => {
                let other =
                    Attempt { lines: panel_codegen::lines_driven(&profile), has_board: true, host: None };
                let is_open = controller.is_some() && (timing.is_none() || !import.warnings.is_empty());
                if let Some(Ok((other, _))) =
                    is_open.then(|| attempt(as_wired.as_ref(), table, controller, other))
                    && (timing.is_none() || other.warnings.len() < import.warnings.len())
                {
                    import = other;
                }
                let lost = if table.is_some() {
                    "the controller's name or the control pins are"
                } else {
                    "the start-up words are"
                };
                let reason =
                    refusal.iter().flat_map(|report: &Report| report.messages.first()?.lines().next());
                import.warnings.extend(reason.map(|reason| format!("{lost} left out, since {reason}")));
                return Ok(import);
            }
            Err(report) => refusal = Some(report),
        }
    }
    Err(refusal.unwrap_or(Report { messages: Vec::new() }))
}
