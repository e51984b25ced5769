//! A source line with a part of it underlined.

use super::{File, Place, Span};
use crate::text::printable;
use std::fmt::Write as _;

/// Characters shown on each side of an error in a long line.
const CONTEXT: usize = 70;

/// One source line, cut to fit, and the columns to underline.
pub(super) struct Excerpt<'a> {
    file: &'a str,
    pub line: usize,
    column: usize,
    text: String,
    indent: usize,
    length: usize,
    /// Whether it may look wrong because the file is in another code page.
    pub may_be_garbled: bool,
}

impl<'a> Excerpt<'a> {
    pub fn new(span: Span, files: &'a [File]) -> Option<Self> {
        let File { name, text, is_guess, .. } = files.get(span.file)?;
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
        let may_be_garbled = *is_guess && !tail.chars().take(length).all(|c| c.is_ascii());
        Some(Self {
            file: name,
            line,
            column: head.len() + 1,
            text: printable(&shown),
            indent,
            length,
            may_be_garbled,
        })
    }

    pub fn underlined(&self) -> Place {
        Place { line: self.line, column: self.column, length: self.length }
    }

    /// `file:line:column`.
    pub fn place(&self) -> String {
        format!("{}:{}:{}", printable(self.file), self.line, self.column)
    }

    pub fn write(&self, out: &mut String, gutter: usize, arrow: &str, mark: char, label: &str) {
        let (Self { line, indent, .. }, margin) = (self, " ".repeat(gutter));
        let marks = format!("{:indent$}{} {label}", "", mark.to_string().repeat(self.length));
        let _ = write!(out, "\n{margin}{arrow} {}\n{margin} |", self.place());
        let _ = write!(out, "\n{line:gutter$} | {}\n{margin} | {}", self.text.trim_end(), marks.trim_end());
    }
}
