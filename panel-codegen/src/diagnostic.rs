//! Mistakes in a profile, shown as rustc shows mistakes in code.

use crate::source::File;
use std::fmt::{self, Write as _};

/// Past this many, more errors help nobody.
const MOST: usize = 100;
/// Characters shown on each side of an error in a long line.
const CONTEXT: usize = 70;

/// A range of bytes in one of a document's files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// The place of a value that came from a board's choices and not from a file.
    pub const NOWHERE: Self = Self { file: usize::MAX, start: 0, end: 0 };
}

#[derive(Clone, Debug)]
pub(crate) struct Diagnostic {
    span: Span,
    message: String,
    related: Option<(Span, String)>,
    help: Option<String>,
}

impl Diagnostic {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into(), related: None, help: None }
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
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

        let mut out = printable(&self.message);
        if let Some(excerpt) = &place {
            excerpt.write(&mut out, gutter, "-->", '^', "");
        }
        if let Some((excerpt, label)) = &related {
            excerpt.write(&mut out, gutter, ":::", '-', &printable(label));
        }
        if let Some(help) = &self.help {
            let _ = write!(out, "\n{:gutter$} = help: {}", "", printable(help));
        }
        out
    }
}

/// Collects errors, at most one for each place: a value shared by many modes is reported once.
#[derive(Debug, Default)]
pub(crate) struct Errors(Vec<Diagnostic>);

impl Errors {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        if !self.is_full() && self.0.iter().all(|other| other.span != diagnostic.span) {
            self.0.push(diagnostic);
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

    pub fn report(mut self, files: &[File]) -> Report {
        self.0.sort_by_key(|diagnostic| diagnostic.span);
        let mut messages: Vec<String> = self.0.iter().map(|diagnostic| diagnostic.render(files)).collect();
        if self.is_full() {
            messages.push(format!("stopped after {MOST} errors"));
        }
        Report { messages }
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

/// One source line, cut to fit, and the columns to underline.
struct Excerpt<'a> {
    file: &'a str,
    line: usize,
    column: usize,
    text: String,
    indent: usize,
    length: usize,
}

impl<'a> Excerpt<'a> {
    fn new(span: Span, files: &'a [File]) -> Option<Self> {
        let File { name, text, .. } = files.get(span.file)?;
        let start = (0..=span.start.min(text.len())).rev().find(|&at| text.is_char_boundary(at))?;
        let (before, after) = text.split_at(start);
        let head: Vec<char> = before.rsplit('\n').next()?.chars().collect();
        let tail = after.split('\n').next()?;
        let length =
            tail.char_indices().take_while(|(at, _)| start + at < span.end).count().clamp(1, CONTEXT);

        let cut = if head.len() > 2 * CONTEXT { head.len() - CONTEXT } else { 0 };
        let mut shown: String =
            if cut > 0 { "..." } else { "" }.chars().chain(head[cut..].iter().copied()).collect();
        let indent = shown.chars().count();
        shown.extend(tail.chars().take(length + CONTEXT));
        if tail.chars().nth(length + CONTEXT).is_some() {
            shown.push_str("...");
        }
        let line = before.bytes().filter(|&byte| byte == b'\n').count() + 1;
        Some(Self { file: name, line, column: head.len() + 1, text: printable(&shown), indent, length })
    }

    fn write(&self, out: &mut String, gutter: usize, arrow: &str, mark: char, label: &str) {
        let Self { line, column, text, indent, .. } = self;
        let marks = format!("{} {label}", mark.to_string().repeat(self.length));
        let _ =
            write!(out, "\n{:gutter$}{arrow} {}:{line}:{column}\n{:gutter$} |", "", printable(self.file), "");
        let _ = write!(
            out,
            "\n{line:gutter$} | {}\n{:gutter$} | {:indent$}{}",
            text.trim_end(),
            "",
            "",
            marks.trim_end()
        );
    }
}

/// Keeps a profile's text from steering the terminal, one character for one so that columns hold.
fn printable(text: &str) -> String {
    const LONGEST: usize = 1000;
    let shown = |c: char| match c {
        '\t' | '\n' => ' ',
        c if is_invisible(c) => char::REPLACEMENT_CHARACTER,
        c => c,
    };
    text.chars().take(LONGEST).map(shown).collect()
}

/// Control characters, and the marks that reorder the text round them.
pub(crate) fn is_invisible(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
