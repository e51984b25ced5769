//! What applies to every map: repeated keys, merge keys, and where its value is from.

use super::{Entry, Node, Value};
use crate::diagnostic::{Diagnostic, Span};
use crate::model::Source;
use std::collections::{HashMap, HashSet};

pub(super) fn tidy(node: &mut Node, mistakes: &mut Vec<Diagnostic>) {
    match &mut node.value {
        Value::List(items) => items.iter_mut().for_each(|item| tidy(item, mistakes)),
        Value::Map(entries) => {
            rejoin_decimal_commas(entries);
            entries.iter_mut().for_each(|entry| tidy(&mut entry.value, mistakes));
            report_repeats(entries, mistakes);
            node.origin = merge(entries, mistakes);
            take_origin(node, mistakes);
        }
        Value::Nothing | Value::Text(_) => {}
    }
}

/// In braces, `typ: 63,56 us` parses as `typ: 63` and a key `56 us`. As one value it gets the right message.
fn rejoin_decimal_commas(entries: &mut Vec<Entry>) {
    entries.dedup_by(|next, entry| {
        let Value::Text(text) = &mut entry.value.value else { return false };
        let split = next.value.is_nothing()
            && next.key_span.start == entry.value.span.end + 1
            && text.ends_with(|c: char| c.is_ascii_digit())
            && next.key.starts_with(|c: char| c.is_ascii_digit());
        if split {
            text.push(',');
            text.push_str(&next.key);
            entry.value.span.end = next.key_span.end;
        }
        split
    });
}

/// Both entries stay, so that whatever refers to the second still finds it.
fn report_repeats(entries: &[Entry], mistakes: &mut Vec<Diagnostic>) {
    const FEW: usize = 16;
    let mut seen: HashMap<&str, Span> = HashMap::new();
    for (index, entry) in entries.iter().enumerate() {
        // Most maps are a table row, where hashing costs more than looking.
        let first = if entries.len() <= FEW {
            entries[..index].iter().find(|earlier| earlier.key == entry.key).map(|earlier| earlier.key_span)
        } else {
            seen.insert(&entry.key, entry.key_span)
        };
        if let Some(first) = first {
            let repeat = Diagnostic::new(entry.key_span, format!("`{}` is given twice", entry.key));
            mistakes.push(repeat.related(first, "first given here").help("remove or change one of them"));
        }
    }
}

/// Replaces `<<` by the entries that the map does not have itself, and gives the origin that came with them.
fn merge(entries: &mut Vec<Entry>, mistakes: &mut Vec<Diagnostic>) -> Option<(Source, String)> {
    let place = entries.iter().position(|entry| entry.key == "<<")?;
    let Entry { key_span, value, .. } = entries.remove(place);
    let sources = match value.value {
        Value::List(items) => items,
        _ => vec![value],
    };
    let mut taken: HashSet<String> = entries.iter().map(|entry| entry.key.clone()).collect();
    let (mut merged, mut origin) = (Vec::new(), None);
    for source in sources {
        origin = origin.or(source.origin);
        match source.value {
            Value::Map(theirs) => {
                merged.extend(theirs.into_iter().filter(|entry| taken.insert(entry.key.clone())))
            }
            _ => {
                mistakes.push(Diagnostic::new(key_span, "`<<` merges only maps").help("write `<<: *anchor`"))
            }
        }
    }
    entries.splice(place..place, merged);
    origin
}

/// Moves `derived`, `driver` or `assumed` into the node's origin, and unwraps a lone `value`.
fn take_origin(node: &mut Node, mistakes: &mut Vec<Diagnostic>) {
    let Value::Map(entries) = &mut node.value else { return };
    let mut first: Option<Span> = None;
    entries.retain(|entry| {
        let Some(source) = Source::from_key(&entry.key) else { return true };
        if let Some(first) = first.replace(entry.key_span) {
            let mistake = Diagnostic::new(entry.key_span, "a value has one source");
            mistakes
                .push(mistake.related(first, "its source is given here").help("keep the least certain one"));
        }
        let note = entry.value.text().filter(|note| !matches!(*note, "" | "true"));
        if note.is_none() {
            let mistake = Diagnostic::new(entry.value.span, format!("`{}` needs a note", entry.key));
            mistakes.push(mistake.help("say in a few words where the value is from"));
        }
        node.origin = Some((source, note.unwrap_or_default().to_owned()));
        false
    });
    if first.is_none() {
        return;
    }
    let Some(place) = entries.iter().position(|entry| entry.key == "value") else { return };
    let inner = entries.remove(place).value;
    for stray in entries.iter() {
        let mistake = Diagnostic::new(stray.key_span, format!("`{}` cannot stand beside `value`", stray.key));
        mistakes
            .push(mistake.help("inside braces a comma ends the note, so put one that has commas in quotes"));
    }
    (node.span, node.value) = (inner.span, inner.value);
}
