//! Collects errors so that each mistake is reported once.

use super::File;
use super::{Diagnostic, Mistake, Remark, Span};

/// Past this many, more errors help nobody.
const MOST: usize = 100;
/// How many errors with the same cause are listed under the first.
const MOST_ALIKE: usize = 8;

/// At most one error for each place: a value that many modes share is reported once.
#[derive(Clone, Debug, Default)]
pub(crate) struct Errors(Vec<Group>);

/// Errors that may have one cause.
#[derive(Clone, Debug)]
struct Group {
    cause: Option<String>,
    first: Diagnostic,
    alike: Vec<Diagnostic>,
}

impl Errors {
    /// Whether an error at `span` would be kept, and so is worth working out.
    pub fn wants(&self, span: Span) -> bool {
        let has =
            |group: &Group| group.first.span == span || group.alike.iter().any(|error| error.span == span);
        !self.is_full() && !self.0.iter().any(has)
    }

    pub fn push(&mut self, error: Diagnostic) {
        if self.wants(error.span) {
            self.0.push(Group { cause: None, first: error, alike: Vec::new() });
        }
    }

    /// Records an error that becomes a note on any earlier one of the same `cause`.
    pub fn push_effect_of(&mut self, cause: &str, error: Diagnostic) {
        if !self.wants(error.span) {
            return;
        }
        match self.0.iter_mut().find(|group| group.cause.as_deref() == Some(cause)) {
            Some(group) if group.alike.len() < MOST_ALIKE => group.alike.push(error),
            Some(_) => {}
            None => self.0.push(Group { cause: Some(cause.to_owned()), first: error, alike: Vec::new() }),
        }
    }

    /// Records that a name or key is missing. One definition would serve all its uses, so they are one error.
    pub fn push_reference(&mut self, error: Diagnostic) {
        self.push_effect_of(&error.mistake.message.clone(), error);
    }

    /// Records an error, and gives the `None` that a reader returns for a broken value.
    pub fn fail<T>(&mut self, error: Diagnostic) -> Option<T> {
        self.push(error);
        None
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.0.len() >= MOST
    }

    /// The first error of each cause.
    pub fn into_causes(self) -> impl Iterator<Item = Diagnostic> {
        self.0.into_iter().map(|group| group.first)
    }

    pub fn remarks(mut self, files: &[File]) -> Vec<Remark> {
        self.0.sort_by_key(|group| group.first.span);
        let remarks = self.0.iter().map(|group| group.first.remark(&group.alike, files));
        let stopped = self.is_full().then(|| format!("stopped after {MOST} errors")).map(|text| Remark {
            mistake: Mistake::new(&text, "mend these first"),
            text,
            places: Vec::new(),
        });
        remarks.chain(stopped).collect()
    }
}
