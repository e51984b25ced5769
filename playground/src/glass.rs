//! The preview, of the test card or a photograph.

use crate::browser::{self, Input};
use crate::request::Request;
use panel_core::Config;
use panel_sim::Fit;
use panel_tools::failure::Result;
use panel_tools::picture::Placement;
use panel_tools::verdict;
use serde_json::{Value, json};
use std::cell::RefCell;

thread_local! {
    /// The last photograph at the mode's size, by all that it depends on. Decoding and scaling outlast a preview.
    static PLACED: RefCell<(String, Vec<u8>)> = RefCell::default();
}

pub fn preview(request: &Request) -> Result<Value> {
    let config = request.board()?.set_up()?.config;
    let fit = match request.text("fit") {
        "cover" => Fit::Cover,
        "stretch" => Fit::Stretch,
        _ => Fit::Contain,
    };
    let quarter_turns = (request.text("rotate").parse::<u16>().unwrap_or(0) / 90 % 4) as u8;
    let placement = Placement { fit, quarter_turns };
    let rgb = match request.files().next() {
        Some(file) => photograph(&config, placement, file, request.text("photo"))?,
        None => placement.test_card(&config),
    };
    let panel = panel_tools::preview::preview(&config, &rgb)?;
    browser::give_glass(&panel);
    let report = panel.report();
    let mut messages = verdict::findings(&report);
    messages.extend(verdict::judge(&report).err().map(|failure| failure.to_string()));
    Ok(json!({ "messages": messages }))
}

/// `identity` differs for each file that the user gives.
fn photograph(config: &Config, placement: Placement, file: Input, identity: &str) -> Result<Vec<u8>> {
    let (board, Placement { fit, quarter_turns }) = (config.board(), placement);
    let lines = (board.mode.first_dot, board.mode.dropped_lines, board.mode.v_offset, board.mode.v_active);
    let shape = (board.profile.glass, config.descriptor().mask, lines, config.width(), config.height());
    let key = format!("{:?}", (identity, fit, quarter_turns, shape));
    PLACED.with_borrow_mut(|placed| {
        if placed.0 != key {
            let name = file.name.clone();
            let bytes = panel_tools::picture::read_file(&name, file.length, file)?;
            *placed = (key, placement.file(config, &name, &bytes)?);
        }
        Ok(placed.1.clone())
    })
}
