//! Maps with fixed keys.

use super::reader::Reader;
use crate::keys::{Key, Keys};
use crate::model::Source;
use crate::suggest::{closest, did_you_mean};
use crate::yaml::{Entry, Node};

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

    pub fn entries(&self) -> impl Iterator<Item = &'n Entry> {
        self.entries.iter().map(|(_, entry)| *entry)
    }

    pub fn get(&self, key: &str) -> Option<&'n Node> {
        self.entry(key).map(|entry| &entry.value).filter(|node| !node.is_nothing())
    }
}

impl Reader<'_> {
    /// A map with the given keys. A misspelt key is reported, and then read as the key that it resembles.
    pub fn section<'n>(&mut self, node: &'n Node, keys: Keys) -> Option<Section<'n>> {
        let entries: &[Entry] = if node.is_nothing() { &[] } else { self.named(node)? };
        let mut section = Section { node, entries: Vec::with_capacity(entries.len()), garbled: false };
        let mut after_comma = false;
        for entry in entries {
            let known = keys.iter().find_map(|group| group.iter().find(|key| key.name == entry.key));
            // Text with several commas leaves several keys, but is one mistake.
            let is_stray = known.is_none() && entry.value.is_nothing();
            if std::mem::replace(&mut after_comma, is_stray) && is_stray {
                continue;
            }
            match known.or_else(|| self.unknown_key(node, entry, keys)) {
                Some(key) if section.entry(key.name).is_none() => section.entries.push((key.name, entry)),
                Some(_) => self.lost_names |= entry.value.entries().is_some(),
                None => section.garbled = true,
            }
        }
        let absent: Vec<&Key> =
            all(keys).filter(|key| key.required && section.get(key.name).is_none()).collect();
        if let Some(first) = absent.first().filter(|_| !section.garbled) {
            let list: Vec<String> = absent.iter().map(|key| format!("`{}`", key.name)).collect();
            let span = section.entry(first.name).map_or(node.span, |entry| entry.key_span);
            self.report(span, format!("missing {}", list.join(" and ")), add(first.name, first.about));
        }
        Some(section)
    }

    /// Gives the key that was most likely meant, unless the map has that too.
    fn unknown_key(&mut self, map: &Node, entry: &Entry, keys: Keys) -> Option<&'static Key> {
        if self.errors.is_full() {
            return None;
        }
        let names = || all(keys).map(|key| key.name);
        let free = names().filter(|name| map.get(name).is_none());
        let likely = closest(&entry.key, free.chain(Source::KEYS));
        let help = match (likely, entry.key.split_once(':')) {
            (_, Some((key, value))) => format!("put a space after the `:`, as in `{key}: {value}`"),
            (Some(name), _) => format!("did you mean `{name}`?"),
            _ if entry.value.is_nothing() => {
                "inside braces a comma ends a value, so put text that has commas in quotes".to_owned()
            }
            _ => did_you_mean(&entry.key, names()),
        };
        self.report(entry.key_span, format!("unknown key `{}`", entry.key), help);
        let key = all(keys).find(|key| Some(key.name) == likely);
        self.lost_names |= key.is_none() && entry.value.entries().is_some();
        key
    }
}

fn all(keys: Keys) -> impl Iterator<Item = &'static Key> {
    keys.iter().copied().flatten()
}

/// The help for a missing key, from the sentence that describes it.
pub(super) fn add(key: &str, about: &str) -> String {
    let (first, rest) = about.trim_end_matches('.').split_at(1);
    format!("add `{key}`: {}{rest}", first.to_lowercase())
}
