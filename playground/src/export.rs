//! The exports, and the derive that makes the same choices.

use crate::request::{FILE_NAME, Request};
use crate::{catalogue, labelled};
use panel_codegen::{Spelling, names, set_up};
use panel_formats::export::DIALECTS;
use panel_tools::board::Board;
use panel_tools::failure::{Failure, Result};
use serde_json::{Value, json};

pub fn export(request: &Request) -> Result<Value> {
    let (board, target) = (request.board()?, request.text("target"));
    if target == "derive" {
        return derive(&board, catalogue::name_of(request.text("text")));
    }
    let to = DIALECTS.iter().find(|to| to.name == target).ok_or_else(|| {
        Failure::usage(format!("there is no export called `{target}`")).help("choose one from the list")
    })?;
    let mut warnings = Vec::new();
    let text = panel_tools::export::export(&board, to, &mut |warning| warnings.push(warning.to_string()))?;
    Ok(json!({ "text": text, "messages": labelled("warning", warnings) }))
}

fn derive(board: &Board, bundled: Option<&str>) -> Result<Value> {
    // Firmware is refused some choices that the command takes.
    let chosen = set_up(&board.document, &board.profile, &board.choices, Spelling::Attribute)?;
    let advice = match bundled {
        Some(_) => String::new(),
        None => format!("// Save the profile as {FILE_NAME}, beside Cargo.toml.\n"),
    };
    let choices: String =
        board.choices.iter().map(|choice| format!("#[panel({})]\n", choice.as_attribute())).collect();
    let text = format!(
        "{advice}#[derive(panel_macros::Panel)]\n#[panel(profile = {:?})]\n{choices}pub struct {};\n",
        bundled.unwrap_or(FILE_NAME),
        names::camel(chosen.profile.descriptor.name),
    );
    Ok(
        json!({ "text": text, "messages": labelled("warning", chosen.warnings.iter().chain(&chosen.findings)) }),
    )
}
