//! `panel export`: a board in the form that another tool wants.

use crate::board::Board;
use crate::failure::{Failure, Result};
use panel_codegen::model::Source;
use panel_formats::export::Dialect;
use std::fmt::Display;

/// Gives the text, and each warning to `warn`.
pub fn export(board: &Board, to: &Dialect, warn: &mut dyn FnMut(&dyn Display)) -> Result<String> {
    let mut chosen = board.set_up()?;
    chosen.warnings.iter().for_each(|warning| warn(warning));
    chosen.findings.iter().for_each(|finding| warn(finding));
    // An imported profile only guesses its host, which should not keep it from the tools of others.
    let is_assumed =
        board.profile.notes.iter().any(|note| note.path == "board.host" && note.source == Source::Assumed);
    if let Some(host) = chosen.host.take_if(|host| is_assumed && !board.has_chosen("host") && !to.suits(host))
    {
        chosen.pinout = Default::default();
        warn(&format_args!(
            "{} is not for the {}, so the board's host and pins are left out",
            to.name, host.name
        ));
    }
    let export = to.export(&chosen).map_err(|refusal| {
        let (panel, mode) = (chosen.profile.descriptor.name, chosen.config.mode().name());
        Failure::input(format!("{} cannot drive mode `{mode}` of the {panel}: {}", to.name, refusal.reason))
            .help(refusal.help)
    })?;
    export.warnings.iter().for_each(|warning| warn(warning));
    Ok(export.text)
}
