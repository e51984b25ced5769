//! YAML as a tree of text with positions. Nothing outside this module knows the parser.
//!
//! Scalars stay as typed, so `on`, `010` and `1E0` mean what their key makes of them.

mod decode;
mod parser;
mod prepare;
mod tidy;

pub(crate) use decode::{decode, plain};

use crate::diagnostic::{Diagnostic, Span};
use crate::model::{Note, Source};

#[derive(Clone, Debug, Default)]
pub(crate) struct Node {
    /// A map or list has the span of the key that it stands under, or else of its first item.
    pub span: Span,
    pub value: Value,
    /// From a `derived`, `driver` or `assumed` key.
    pub origin: Option<(Source, String)>,
}

#[derive(Clone, Debug, Default)]
pub(crate) enum Value {
    /// `~`, `null`, a lone dash, or no value at all.
    #[default]
    Nothing,
    Text(String),
    List(Vec<Node>),
    Map(Vec<Entry>),
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub key: String,
    pub key_span: Span,
    pub value: Node,
}

/// Parses the text of file number `file`. Mistakes that leave a usable tree go to `mistakes`.
pub(crate) fn parse(text: &str, file: usize, mistakes: &mut Vec<Diagnostic>) -> Result<Node, Diagnostic> {
    let prepared = prepare::prepare(text, file)?;
    let mut root = parser::parse(&prepared, text, file)?;
    tidy::tidy(&mut root, mistakes);
    Ok(root)
}

impl Node {
    pub fn is_nothing(&self) -> bool {
        matches!(self.value, Value::Nothing)
    }

    pub fn text(&self) -> Option<&str> {
        if let Value::Text(text) = &self.value { Some(text) } else { None }
    }

    pub fn items(&self) -> Option<&[Self]> {
        if let Value::List(items) = &self.value { Some(items) } else { None }
    }

    pub fn entries(&self) -> Option<&[Entry]> {
        if let Value::Map(entries) = &self.value { Some(entries) } else { None }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        self.entries()?.iter().find(|entry| entry.key == key).map(|entry| &entry.value)
    }

    /// The map under `key`, made if it is missing. A node that is not a map becomes one.
    pub fn child(&mut self, key: &str) -> &mut Self {
        if self.entries().is_none() {
            self.value = Value::Map(Vec::new());
        }
        let Value::Map(entries) = &mut self.value else { unreachable!("made a map just above") };
        let index = entries.iter().position(|entry| entry.key == key).unwrap_or_else(|| {
            let value = Self { span: Span::NOWHERE, ..Self::default() };
            entries.push(Entry { key: key.to_owned(), key_span: Span::NOWHERE, value });
            entries.len() - 1
        });
        &mut entries[index].value
    }

    /// Detaches the node from its file.
    pub fn forget_spans(&mut self) {
        self.span = Span::NOWHERE;
        match &mut self.value {
            Value::List(items) => items.iter_mut().for_each(Self::forget_spans),
            Value::Map(entries) => entries.iter_mut().for_each(|entry| {
                entry.key_span = Span::NOWHERE;
                entry.value.forget_spans();
            }),
            Value::Nothing | Value::Text(_) => {}
        }
    }

    /// Every value at or under this node that is not from the datasheet, with its path from `path`.
    pub fn notes(&self, path: &str) -> Vec<Note> {
        let mut notes = Vec::new();
        self.collect_notes(&mut path.to_owned(), &mut notes);
        notes
    }

    fn collect_notes(&self, path: &mut String, notes: &mut Vec<Note>) {
        if let Some((source, text)) = &self.origin {
            notes.push(Note {
                path: path.clone(),
                value: self.summary(),
                source: *source,
                text: text.clone(),
            });
        }
        let mut descend = |step: &str, child: &Self| {
            if child.origin.is_none() && child.text().is_some() {
                return;
            }
            let length = path.len();
            path.push_str(if length == 0 { "" } else { "." });
            path.push_str(step);
            child.collect_notes(path, notes);
            path.truncate(length);
        };
        match &self.value {
            Value::List(items) => {
                items.iter().zip(1..).for_each(|(item, n): (_, u32)| descend(&n.to_string(), item))
            }
            Value::Map(entries) => entries.iter().for_each(|entry| descend(&entry.key, &entry.value)),
            Value::Nothing | Value::Text(_) => {}
        }
    }

    /// The value on one line, or nothing if that would be long.
    pub fn summary(&self) -> String {
        const LONGEST: usize = 120;
        let nested = |node: &Self| match node.value {
            Value::List(_) => format!("[{}]", node.summary()),
            Value::Map(_) => format!("{{{}}}", node.summary()),
            _ => node.summary(),
        };
        let parts: Vec<String> = match &self.value {
            Value::Nothing => return "-".to_owned(),
            Value::Text(text) => return text.clone(),
            Value::List(items) => items.iter().map(nested).collect(),
            Value::Map(entries) => {
                let shown = entries.iter().filter(|entry| entry.key != "about");
                shown.map(|entry| format!("{}: {}", entry.key, nested(&entry.value))).collect()
            }
        };
        let line = parts.join(", ");
        if line.len() > LONGEST || line.contains("{}") { String::new() } else { line }
    }
}
