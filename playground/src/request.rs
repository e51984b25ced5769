//! A job's request, and the board that it describes.

use crate::browser::Input;
use crate::flags::Flags;
use panel_codegen::{Choice, Document};
use panel_tools::board::Board;
use panel_tools::failure::{Failure, Result};
use serde_json::Value;
use std::io::Read;

/// What messages call the editor's text.
pub const FILE_NAME: &str = "panel.yaml";
/// The choices that have a list of their own.
const LISTED: [&str; 5] = ["mode", "standard", "host", "wiring", "clock"];

pub struct Request(Value);

impl Request {
    pub fn read(length: u64) -> Result<Self> {
        let mut bytes = Vec::new();
        Input::new(0, "the request", length).read_to_end(&mut bytes).map_err(Failure::input)?;
        serde_json::from_slice(&bytes).map(Self).map_err(Failure::input)
    }

    /// Empty if it is not there.
    pub fn text(&self, key: &str) -> &str {
        self.0[key].as_str().unwrap_or_default()
    }

    pub fn files(&self) -> impl Iterator<Item = Input> {
        let files = self.0["files"].as_array().into_iter().flatten();
        files.zip(1..).map(|(file, index)| {
            Input::new(index, file["name"].as_str().unwrap_or_default(), file["size"].as_u64().unwrap_or(0))
        })
    }

    pub fn choices(&self) -> Result<Vec<Choice>> {
        let flags = Flags::parse(self.text("flags"), &["dither"])?;
        let listed = LISTED.map(|key| (key, self.text(key))).into_iter().filter(|own| !own.1.is_empty());
        Ok(listed.chain(flags.all()).flat_map(|(key, value)| Choice::from_flag(key, value)).collect())
    }

    pub fn board(&self) -> Result<Board> {
        let document = Document::parse(FILE_NAME, self.text("text").as_bytes())?;
        Ok(Board { profile: document.check()?, document, choices: self.choices()? })
    }
}
