//! Why a command stopped, and the exit code that says so.

use panel_codegen::{ChoiceError, Report};
use std::fmt::{self, Display};
use std::io;

/// What commands return.
pub type Result<T = ()> = std::result::Result<T, Failure>;

/// Messages for stderr, each without its leading `error: `.
#[derive(Debug)]
pub struct Failure {
    report: Report,
    code: u8,
}

impl Failure {
    /// A fault in what the command was given: a file, a profile or a value.
    pub fn input(message: impl Display) -> Self {
        Report { messages: vec![message.to_string()] }.into()
    }

    /// A command line that could be right for no input.
    pub fn usage(message: impl Display) -> Self {
        Self { code: 2, ..Self::input(message) }
    }

    /// Adds the way out.
    #[must_use]
    pub fn help(mut self, help: impl Display) -> Self {
        if let Some(message) = self.report.messages.last_mut() {
            *message = format!("{message}\n  = help: {help}");
        }
        self
    }

    pub fn exit_code(&self) -> u8 {
        self.code
    }
}

/// The system's words for an error, without its number.
pub fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split_once(" (os error").map_or(text.clone(), |(words, _)| words.to_lowercase())
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.report.fmt(f)
    }
}

impl From<Report> for Failure {
    fn from(report: Report) -> Self {
        Self { report, code: 1 }
    }
}

impl From<Vec<ChoiceError>> for Failure {
    fn from(errors: Vec<ChoiceError>) -> Self {
        Report { messages: errors.iter().map(ToString::to_string).collect() }.into()
    }
}
