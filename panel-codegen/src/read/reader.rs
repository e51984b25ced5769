//! Reads single values. Each method reports what is wrong and gives `None`, so that reading goes on.

use crate::diagnostic::{Diagnostic, Errors, Span, is_invisible};
use crate::keys::{self, Key, Keys};
use crate::quantity::{self, Dimension, Mistake, Quantity};
use crate::suggest::{closest, did_you_mean};
use crate::yaml::{Entry, Node, Value};
use crate::{leak, names};
use std::collections::HashMap;
use std::ops::RangeInclusive;

/// The longest name, in characters.
const LONGEST_NAME: usize = 64;

pub(crate) struct Reader<'e> {
    pub errors: &'e mut Errors,
    /// Whether some definitions could not be read. A reference to a missing name may then be fine.
    lost_names: bool,
}

/// A map with fixed keys.
pub(crate) struct Section<'n> {
    pub node: &'n Node,
    entries: Vec<(&'static str, &'n Entry)>,
    /// Whether it has a key that could not be understood, and so may not lack what it seems to.
    pub garbled: bool,
}

impl<'n> Section<'n> {
    /// The entry for a key, even if its value is `~`.
    pub fn entry(&self, key: &str) -> Option<&'n Entry> {
        self.entries.iter().find(|(name, _)| *name == key).map(|(_, entry)| *entry)
    }

    pub fn get(&self, key: &str) -> Option<&'n Node> {
        self.entry(key).map(|entry| &entry.value).filter(|node| !node.is_nothing())
    }
}

/// Things by name. One that was defined but is broken is `None`, and references to it stay quiet.
pub(crate) struct Names<T> {
    items: Vec<(String, Option<T>)>,
    places: HashMap<String, usize>,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { items: Vec::new(), places: HashMap::new() }
    }
}

impl<T> Names<T> {
    pub fn define(&mut self, name: &str, item: Option<T>) {
        self.places.entry(name.to_owned()).or_insert(self.items.len());
        self.items.push((name.to_owned(), item));
    }

    pub fn get(&self, name: &str) -> Option<Option<&T>> {
        self.places.get(name).map(|&place| self.items[place].1.as_ref())
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.items.iter().map(|(name, _)| name.as_str())
    }

    pub fn sound(&self) -> impl Iterator<Item = &T> {
        self.items.iter().filter_map(|(_, item)| item.as_ref())
    }
}

impl<'e> Reader<'e> {
    pub fn new(errors: &'e mut Errors) -> Self {
        Self { errors, lost_names: false }
    }

    pub fn fail<T>(&mut self, span: Span, message: impl Into<String>, help: impl Into<String>) -> Option<T> {
        self.errors.fail(Diagnostic::new(span, message).help(help))
    }

    /// Reports an error unless `holds`.
    pub fn require(
        &mut self,
        holds: bool,
        span: Span,
        words: impl FnOnce() -> (String, String),
    ) -> Option<()> {
        if holds {
            return Some(());
        }
        let (message, help) = words();
        self.fail(span, message, help)
    }

    pub fn parsed<T>(&mut self, span: Span, result: Result<T, Mistake>) -> Option<T> {
        result.map_or_else(|mistake| self.fail(span, mistake.message, mistake.help), Some)
    }

    /// Reports a reference to a name that is not defined.
    pub fn missing<'a, T>(
        &mut self,
        span: Span,
        what: &str,
        name: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> Option<T> {
        if self.lost_names || self.errors.is_full() {
            return None;
        }
        self.fail(span, format!("there is no {what} called `{name}`"), did_you_mean(name, known))
    }

    pub fn lookup<'a, T>(
        &mut self,
        names: &'a Names<T>,
        what: &str,
        name: &str,
        span: Span,
    ) -> Option<&'a T> {
        names.get(name).unwrap_or_else(|| self.missing(span, what, name, names.names()))
    }

    fn wrong_shape<T>(&mut self, node: &Node, wanted: &str, example: &str) -> Option<T> {
        let found = match node.value {
            Value::Nothing => "nothing",
            Value::Text(_) => "a single value",
            Value::List(_) => "a list",
            Value::Map(_) => "a map",
        };
        let help = match node.get("value") {
            Some(_) => {
                "`value` goes with one of `derived`, `driver` and `assumed`; without one, give the value alone"
            }
            None => example,
        };
        self.fail(node.span, format!("expected {wanted}, but found {found}"), help)
    }

    /// A map with the given keys. A misspelt key is reported, and then read as the key that it resembles.
    pub fn section<'n>(&mut self, node: &'n Node, keys: Keys) -> Option<Section<'n>> {
        let all = || keys.iter().flat_map(|group| group.iter());
        let entries: &[Entry] = if node.is_nothing() { &[] } else { self.named(node)? };
        let mut section = Section { node, entries: Vec::with_capacity(entries.len()), garbled: false };
        for entry in entries {
            match all().find(|key| key.name == entry.key).or_else(|| self.unknown_key(node, entry, keys)) {
                Some(key) => section.entries.push((key.name, entry)),
                None => section.garbled = true,
            }
        }
        let absent: Vec<&Key> = all().filter(|key| key.required && section.get(key.name).is_none()).collect();
        if let Some(first) = absent.first().filter(|_| !section.garbled) {
            let list: Vec<String> = absent.iter().map(|key| format!("`{}`", key.name)).collect();
            let message = format!("missing {}", list.join(" and "));
            self.fail::<()>(node.span, message, format!("add `{}`. {}", first.name, first.about));
        }
        Some(section)
    }

    fn unknown_key(&mut self, map: &Node, entry: &Entry, keys: Keys) -> Option<&'static Key> {
        if self.errors.is_full() {
            return None;
        }
        let all = || keys.iter().flat_map(|group| group.iter());
        let names = || all().map(|key| key.name).chain(["derived", "driver", "assumed"]);
        let likely = closest(&entry.key, names());
        let help = if likely.is_none() && entry.value.is_nothing() {
            "inside braces a comma ends a value, so put text that has commas in quotes".to_owned()
        } else {
            did_you_mean(&entry.key, names())
        };
        self.fail::<()>(entry.key_span, format!("unknown key `{}`", entry.key), help);
        let key = all().find(|key| Some(key.name) == likely && map.get(key.name).is_none());
        self.lost_names |= key.is_none() && entry.value.entries().is_some();
        key
    }

    /// A map whose keys are the profile's own names.
    pub fn named<'n>(&mut self, node: &'n Node) -> Option<&'n [Entry]> {
        self.lost_names |= node.items().is_some();
        node.entries().or_else(|| {
            self.wrong_shape(node, "a map", "write `{ key: value }`, or indented `key: value` lines")
        })
    }

    /// The entries of a map of definitions that may be absent, up to a limit.
    pub fn definitions<'n>(&mut self, node: Option<&'n Node>, what: &str, most: usize) -> &'n [Entry] {
        let Some(node) = node else { return &[] };
        let entries = self.named(node);
        if let Some(extra) = entries.and_then(|entries| entries.get(most)) {
            self.fail::<()>(
                extra.key_span,
                format!("there may be at most {most} {what}"),
                "leave out those that are not needed",
            );
        }
        let entries = entries.filter(|entries| entries.len() <= most);
        self.lost_names |= entries.is_none();
        entries.unwrap_or_default()
    }

    pub fn list<'n>(&mut self, node: &'n Node) -> Option<&'n [Node]> {
        node.items().or_else(|| {
            self.wrong_shape(node, "a list", "write `[first, second]`, or lines that start with `- `")
        })
    }

    /// Reads every item of a list, or a lone item, and fails if any one does.
    pub fn each<'n, T>(
        &mut self,
        node: &'n Node,
        mut read: impl FnMut(&mut Self, &'n Node) -> Option<T>,
    ) -> Option<Vec<T>> {
        let items = node.items().unwrap_or(std::slice::from_ref(node));
        let read: Vec<Option<T>> = items.iter().map(|item| read(self, item)).collect();
        read.into_iter().collect()
    }

    /// Reads a value that may be absent.
    pub fn or<'n, T>(
        &mut self,
        node: Option<&'n Node>,
        default: T,
        read: impl FnOnce(&mut Self, &'n Node) -> Option<T>,
    ) -> Option<T> {
        node.map_or(Some(default), |node| read(self, node))
    }

    pub fn text<'n>(&mut self, node: &'n Node) -> Option<&'n str> {
        node.text().or_else(|| {
            self.wrong_shape(
                node,
                "a single value",
                "if this is text that holds `:`, `[` or `{`, put it in quotes",
            )
        })
    }

    /// Free text on one line, empty if there is none.
    pub fn prose(&mut self, node: Option<&Node>) -> String {
        let text = node.and_then(|node| self.text(node)).unwrap_or_default();
        text.split(|c: char| c.is_whitespace() || is_invisible(c))
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// A name from which an identifier can be made.
    pub fn name(&mut self, name: &str, span: Span) -> Option<&'static str> {
        if name.chars().count() > LONGEST_NAME || name.chars().any(is_invisible) {
            let message = format!("a name is one line of at most {LONGEST_NAME} characters");
            return self.fail(span, message, "put the rest under `about`");
        }
        if !name.contains(|c: char| c.is_ascii_alphanumeric()) && names::snake(name).is_empty() {
            return self.fail(span, format!("`{name}` cannot be a name"), "give it a letter or a digit");
        }
        Some(leak::text(name))
    }

    /// The index of one of `words`, whatever its case.
    pub fn word(&mut self, node: &Node, words: &[&str]) -> Option<usize> {
        let text = self.text(node)?;
        let found = words.iter().position(|word| word.eq_ignore_ascii_case(text));
        found.or_else(|| {
            self.fail(
                node.span,
                format!("`{text}` is not one of the choices here"),
                did_you_mean(text, words.iter().copied()),
            )
        })
    }

    pub fn flag(&mut self, node: Option<&Node>) -> Option<bool> {
        self.or(node, false, |reader, node| Some(reader.word(node, keys::BOOLEANS)? == 1))
    }

    pub fn integer<T: TryFrom<i64>>(&mut self, node: &Node, range: RangeInclusive<i64>) -> Option<T> {
        let text = self.text(node)?;
        let value = self.parsed(node.span, quantity::integer(text))?;
        self.within(node, value, range)
    }

    pub fn within<T: TryFrom<i64>>(
        &mut self,
        node: &Node,
        value: i64,
        range: RangeInclusive<i64>,
    ) -> Option<T> {
        T::try_from(value).ok().filter(|_| range.contains(&value)).or_else(|| {
            let help = format!("it must be from {} to {}", range.start(), range.end());
            self.fail(node.span, format!("`{}` is out of range", node.summary()), help)
        })
    }

    /// An unsigned number that fits in `width` bits of `what`.
    pub fn bits(&mut self, text: &str, span: Span, width: u32, what: &str) -> Option<u32> {
        let value = self.parsed(span, quantity::integer(text))?;
        let most = crate::state::ones(width);
        u32::try_from(value).ok().filter(|value| *value <= most).or_else(|| {
            let message = format!(
                "`{text}` does not fit in the {width} {} of {what}",
                if width == 1 { "bit" } else { "bits" }
            );
            self.fail(span, message, format!("it must be from 0 to {most} ({most:#X})"))
        })
    }

    pub fn bits_at(&mut self, node: &Node, width: u32, what: &str) -> Option<u32> {
        let text = self.text(node)?;
        self.bits(text, node.span, width, what)
    }

    pub fn quantity(&mut self, node: &Node, wanted: &[Dimension]) -> Option<Quantity> {
        let text = self.text(node)?;
        self.parsed(node.span, quantity::quantity_of(text, wanted))
    }

    /// The whole number in a raw value that counts millionths.
    pub fn whole(&mut self, node: &Node, raw: i64) -> Option<i64> {
        let words = || (format!("`{}` must come to a whole number", node.summary()), "round it".to_owned());
        self.require(raw % quantity::ONE == 0, node.span, words).map(|()| raw / quantity::ONE)
    }
}
