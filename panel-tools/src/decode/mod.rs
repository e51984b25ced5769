//! `panel decode`: plays a capture into the virtual panel.

mod bytes;
mod json;
mod notes;
mod pins;

use crate::board::Board;
use crate::capture::CaptureFile;
use crate::failure::Result;
use crate::verdict;
use panel_core::Config;
use panel_formats::capture::Assignment;
use panel_sim::{Report, VirtualPanel};
use std::fmt;

/// What the user says of a capture's signals.
#[derive(Debug, Default)]
pub struct Options {
    pub pins: Vec<Assignment>,
    pub scope: Option<String>,
    /// Whether it began after power-on, though it has serial words.
    pub is_running: bool,
}

/// It displays as a page of text.
pub struct Decoded {
    /// It has had the whole capture.
    pub panel: VirtualPanel,
    pub report: Report,
    /// What was taken for granted on the way, as sentences.
    notes: Vec<String>,
    /// The pins that the capture lacks.
    unprobed: Vec<String>,
    /// A fault that the panel cannot see, and the way out.
    misreading: Option<[String; 2]>,
}

/// `config` is what `board` sets up.
pub fn decode(board: &Board, config: &Config, mut file: CaptureFile, options: &Options) -> Result<Decoded> {
    let decode = if file.is_raw() { bytes::decode } else { pins::decode };
    decode(board, config, &mut file, options)
}

impl Decoded {
    pub fn verdict(&self) -> Result {
        match &self.misreading {
            Some([finding, remedy]) => Err(crate::failure::Failure::input(finding).help(remedy)),
            None => verdict::judge(&self.report),
        }
    }
}

impl fmt::Display for Decoded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n\n{}", self.notes.join("\n"), self.report)
    }
}
