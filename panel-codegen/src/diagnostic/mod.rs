//! Mistakes in a profile, shown as rustc shows mistakes in code.

mod errors;
mod excerpt;

pub(crate) use errors::Errors;

use crate::text::printable;
use excerpt::Excerpt;
use std::fmt::{self, Write as _};
use std::path::PathBuf;

/// One of the files that a profile is made of.
#[derive(Clone, Debug)]
pub(crate) struct File {
    /// As the user would write it, so that messages hold no absolute path.
    pub name: String,
    pub text: String,
    /// Whether it is not Unicode, and was taken to be Windows-1252.
    pub is_guess: bool,
    /// `None` for a bundled profile.
    pub path: Option<PathBuf>,
}

/// A range of bytes in one of a document's files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// The place of what is in no file.
    pub const NOWHERE: Self = Self { file: usize::MAX, start: 0, end: 0 };
}

/// Why a text is not the value that was wanted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    /// What is wrong.
    pub message: String,
    /// The way out.
    pub help: String,
}

impl Mistake {
    pub(crate) fn new(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { message: message.into(), help: help.into() }
    }

    pub(crate) fn at(self, span: Span) -> Diagnostic {
        Diagnostic { span, mistake: self, related: None }
    }
}

pub(crate) fn mistake<T>(message: impl Into<String>, help: impl Into<String>) -> Result<T, Mistake> {
    Err(Mistake::new(message, help))
}

/// A mistake and its place.
#[derive(Clone, Debug)]
pub(crate) struct Diagnostic {
    pub span: Span,
    pub mistake: Mistake,
    pub related: Option<(Span, String)>,
}

impl Diagnostic {
    pub fn new(span: Span, message: impl Into<String>, help: impl Into<String>) -> Self {
        Mistake::new(message, help).at(span)
    }

    /// Points at a second place, such as the first of two that clash.
    pub fn related(mut self, span: Span, label: impl Into<String>) -> Self {
        self.related = Some((span, label.into()));
        self
    }

    /// `alike` are the errors that may have the same cause.
    pub fn remark(&self, alike: &[Self], files: &[File]) -> Remark {
        let spans = [self.span].into_iter().chain(alike.iter().map(|other| other.span));
        let own = spans.chain(self.related.as_ref().map(|related| related.0)).filter(|span| span.file == 0);
        Remark {
            text: self.render(alike, files),
            mistake: Mistake::new(printable(&self.mistake.message), printable(&self.mistake.help)),
            places: own.filter_map(|span| Some(Excerpt::new(span, files)?.underlined())).collect(),
        }
    }

    fn render(&self, alike: &[Self], files: &[File]) -> String {
        let place = Excerpt::new(self.span, files);
        let related =
            self.related.as_ref().and_then(|(span, label)| Some((Excerpt::new(*span, files)?, label)));
        let lines = place.iter().chain(related.iter().map(|(excerpt, _)| excerpt));
        let gutter = lines.map(|excerpt| excerpt.line.to_string().len()).max().unwrap_or(1);

        let mut out = printable(&self.mistake.message);
        if let Some(excerpt) = &place {
            excerpt.write(&mut out, gutter, "-->", '^', "");
        }
        if let Some((excerpt, label)) = &related {
            excerpt.write(&mut out, gutter, ":::", '-', &printable(label));
        }
        if place.is_some_and(|excerpt| excerpt.may_be_garbled) {
            let _ = write!(
                out,
                "\n{:gutter$} = note: the file was read as Windows-1252; if it is not, save it as UTF-8",
                ""
            );
        }
        for other in alike {
            let Some(excerpt) = Excerpt::new(other.span, files) else { continue };
            let _ = write!(out, "\n{:gutter$} = note: likewise at {}", "", excerpt.place());
            if other.mistake.message != self.mistake.message {
                let _ = write!(out, ": {}", printable(&other.mistake.message));
            }
        }
        let _ = write!(out, "\n{:gutter$} = help: {}", "", printable(&self.mistake.help));
        out
    }
}

/// A stretch of one line, in characters. Lines and columns count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Place {
    pub line: usize,
    pub column: usize,
    pub length: usize,
}

/// An error or a warning, in parts for an editor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    /// The whole of it as a terminal shows it, without the leading `error: ` or `warning: `.
    pub text: String,
    /// The cause and the way out.
    pub mistake: Mistake,
    /// Where it points in the profile's own file, the chief place first. Places in its bases are left out.
    pub places: Vec<Place>,
}

/// Every mistake found in a profile.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    /// One message for each, without the leading `error: `.
    pub messages: Vec<String>,
}

impl From<Vec<Remark>> for Report {
    fn from(errors: Vec<Remark>) -> Self {
        Self { messages: errors.into_iter().map(|error| error.text).collect() }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let errors: Vec<String> = self.messages.iter().map(|message| format!("error: {message}")).collect();
        f.write_str(&errors.join("\n\n"))
    }
}

impl std::error::Error for Report {}
