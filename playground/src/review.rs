//! What follows each keystroke: the diagnostics, the lists of choices, the timing and the start-up words.

use crate::request::{FILE_NAME, Request};
use crate::{labelled, timing};
use panel_codegen::model::{Host, Mode};
use panel_codegen::{Document, Remark, open_host, possible_wirings};
use panel_formats::words;
use panel_tools::board::Board;
use panel_tools::failure::Result;
use serde_json::{Value, json};

pub fn review(request: &Request) -> Value {
    let (document, profile) = match Document::review(FILE_NAME, request.text("text").as_bytes()) {
        Ok(checked) => checked,
        Err(errors) => return json!({ "problems": problems("error", &errors), "messages": [] }),
    };
    let warnings = problems("warning", &document.doubts(&profile));
    let choices = request.choices();
    let board = Board { document, profile, choices: choices.as_ref().cloned().unwrap_or_default() };
    let (messages, chosen) = match choices.and_then(|_| set_up(&board)) {
        Ok((warnings, chosen)) => (warnings, Some(chosen)),
        Err(failure) => (vec![failure.to_string()], None),
    };
    json!({ "problems": warnings, "lists": lists(&board), "messages": messages, "chosen": chosen })
}

fn problems(severity: &str, remarks: &[Remark]) -> Value {
    let problem = |Remark { text, mistake, places }: &Remark| {
        let places =
            places.iter().map(|at| json!({ "line": at.line, "column": at.column, "length": at.length }));
        json!({
            "severity": severity,
            "text": format!("{severity}: {text}"),
            "message": mistake.message,
            "help": mistake.help,
            "places": Value::from_iter(places),
        })
    };
    remarks.iter().map(problem).collect()
}

fn set_up(board: &Board) -> Result<(Vec<String>, Value)> {
    let chosen = board.set_up()?;
    let results = json!({
        "name": chosen.profile.descriptor.name,
        "summary": timing::summary(&chosen.config),
        "timing": timing::rows(&chosen),
        "words": words::text(&chosen.config),
    });
    Ok((labelled("warning", chosen.warnings.iter().chain(&chosen.findings)), results))
}

fn default<'b>(board: &'b Board, key: &str) -> Option<&'b str> {
    board.profile.board.defaults.iter().find(|choice| choice.key == key).map(|choice| choice.value.as_str())
}

fn in_force<'b>(board: &'b Board, key: &str) -> Option<&'b str> {
    let own = board.choices.iter().find(|choice| choice.key == key);
    own.and_then(|choice| choice.value.as_deref()).or(default(board, key))
}

/// The mode and the host that are asked for. The lists need them most when the choices cannot be made.
pub fn asked(board: &Board) -> (&Mode, Option<Host>) {
    let is = |key, name: &str| in_force(board, key).is_some_and(|own| own.eq_ignore_ascii_case(name));
    let likeness = |mode: &&Mode| {
        (is("mode", mode.descriptor.name), mode.descriptor.standard.is_some_and(|own| is("standard", own)))
    };
    let modes = &board.profile.modes;
    let mode = modes.iter().rev().max_by_key(likeness).unwrap_or(&modes[0]);
    (mode, in_force(board, "host").and_then(|name| open_host(name, None).ok()))
}

fn lists(board: &Board) -> Value {
    let (modes, (mode, host)) = (board.profile.descriptor.modes, asked(board));
    let mut names: Vec<&str> = modes.iter().map(|mode| mode.name).collect();
    names.dedup();
    let standards: Vec<&str> =
        modes.iter().filter(|own| own.name == mode.descriptor.name).filter_map(|own| own.standard).collect();
    let list = |key, otherwise: &str, names: &[&str]| json!({ "default": default(board, key).unwrap_or(otherwise), "names": names });
    json!({
        "mode": list("mode", names[0], &names),
        "standard": list("standard", standards.first().unwrap_or(&"none"), &standards),
        "host": list("host", "none", &Vec::from_iter(panel_codegen::hosts())),
        "wiring": list("wiring", "all pins", &possible_wirings(mode, host.as_ref())),
    })
}
