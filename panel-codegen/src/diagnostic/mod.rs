//! Mistakes in a profile, shown as rustc shows mistakes in code.

mod excerpt;

use crate::source::File;
use crate::text::printable;
use excerpt::Excerpt;
use std::fmt::{self, Write as _};

/// Past this many, more errors help nobody.
const MOST: usize = 100;
/// How many further uses of a missing name are listed.
const MOST_REPEATS: usize = 8;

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
        Diagnostic { span, mistake: self, related: None, cause: None, repeats: Vec::new() }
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
    cause: Option<String>,
    /// Other places with the same cause.
    repeats: Vec<Span>,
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

    fn render(&self, files: &[File]) -> String {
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
        let repeats = self.repeats.iter().filter_map(|span| Some(Excerpt::new(*span, files)?.place()));
        let repeats: Vec<String> = repeats.collect();
        if !repeats.is_empty() {
            let _ = write!(out, "\n{:gutter$} = note: likewise at {}", "", repeats.join(", "));
        }
        let _ = write!(out, "\n{:gutter$} = help: {}", "", printable(&self.mistake.help));
        out
    }
}

/// Collects errors, at most one for each place: a value shared by many modes is reported once.
#[derive(Clone, Debug, Default)]
pub(crate) struct Errors(Vec<Diagnostic>);

impl Errors {
    /// Whether an error at `span` would be kept, and so is worth working out.
    pub fn wants(&self, span: Span) -> bool {
        !self.is_full() && self.0.iter().all(|other| other.span != span && !other.repeats.contains(&span))
    }

    pub fn push(&mut self, diagnostic: Diagnostic) {
        if self.wants(diagnostic.span) {
            self.0.push(diagnostic);
        }
    }

    /// Records that a name or key is missing. One definition would serve all its uses, so they are one error.
    pub fn push_reference(&mut self, diagnostic: Diagnostic) {
        self.push_effect_of(diagnostic.mistake.message.clone(), diagnostic);
    }

    /// Records an error. Later ones that may have the same cause become a note on it.
    pub fn push_effect_of(&mut self, cause: impl Into<String>, mut diagnostic: Diagnostic) {
        diagnostic.cause = Some(cause.into());
        let (span, is_wanted) = (diagnostic.span, self.wants(diagnostic.span));
        match self.0.iter_mut().find(|first| first.cause == diagnostic.cause) {
            Some(first) if is_wanted && first.repeats.len() < MOST_REPEATS => first.repeats.push(span),
            Some(_) => {}
            None => self.push(diagnostic),
        }
    }

    /// Records an error, and gives the `None` that a reader returns for a broken value.
    pub fn fail<T>(&mut self, diagnostic: Diagnostic) -> Option<T> {
        self.push(diagnostic);
        None
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.0.len() >= MOST
    }

    /// In the order of the files.
    pub fn sorted(mut self) -> Vec<Diagnostic> {
        self.0.sort_by_key(|diagnostic| diagnostic.span);
        self.0
    }

    pub fn report(self, files: &[File]) -> Report {
        let stopped = self.is_full().then(|| format!("stopped after {MOST} errors"));
        Report { messages: self.sorted().iter().map(|error| error.render(files)).chain(stopped).collect() }
    }
}

/// Every mistake found in a profile.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    /// One message for each, without the leading `error: `.
    pub messages: Vec<String>,
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let errors: Vec<String> = self.messages.iter().map(|message| format!("error: {message}")).collect();
        f.write_str(&errors.join("\n\n"))
    }
}

impl std::error::Error for Report {}
