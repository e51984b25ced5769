//! `pins`, and references to them.

use super::named::Names;
use super::reader::Reader;
use crate::diagnostic::{Diagnostic, Span};
use crate::model::Pin;
use crate::yaml::{Entry, Node};
use crate::{keys, names};
use panel_core::PinKind;
use std::collections::HashMap;

const MOST: usize = 1024;
const KINDS: [PinKind; keys::PIN_KINDS.len()] = [
    PinKind::Input,
    PinKind::Output,
    PinKind::InputOutput,
    PinKind::Power,
    PinKind::PowerOutput,
    PinKind::Capacitor,
    PinKind::NotConnected,
];

#[derive(Default)]
pub(super) struct Pins {
    pub list: Vec<Pin>,
    names: Names<()>,
}

impl Pins {
    pub fn may_have(&self, name: &str) -> bool {
        self.names.get(name).is_some()
    }

    pub fn refer(&self, reader: &mut Reader, name: &str, span: Span) -> Option<&'static str> {
        if !self.may_have(name) {
            return reader.missing(span, "pin", name, self.names.names());
        }
        reader.name(name, span)
    }

    /// As [`refer`](Self::refer), for a pin that must carry a signal.
    pub fn refer_to_signal(&self, reader: &mut Reader, name: &str, span: Span) -> Option<&'static str> {
        let carries = |kind: PinKind| matches!(kind, PinKind::Input | PinKind::Output | PinKind::InputOutput);
        if let Some(pin) = self.list.iter().find(|pin| pin.name == name).filter(|pin| !carries(pin.kind)) {
            let error = Diagnostic::new(
                span,
                format!("pin `{name}` carries no signal"),
                "name another pin, or correct its `io`",
            );
            return reader.errors.fail(error.related(pin.span, "that pin"));
        }
        self.refer(reader, name, span)
    }

    /// The pin that `node` names, or else `default`.
    pub fn refer_or(
        &self,
        reader: &mut Reader,
        node: Option<&Node>,
        default: &'static str,
    ) -> Option<&'static str> {
        reader.or(node, default, |reader, node| {
            reader.text(node).and_then(|name| self.refer_to_signal(reader, name, node.span))
        })
    }
}

pub(super) fn read(reader: &mut Reader, node: Option<&Node>) -> Pins {
    let entries = reader.definitions(node, "pins", MOST);
    let mut pins = Pins::default();
    // Without a pin table, any name will do.
    pins.names.is_partial = entries.is_empty();
    let mut numbers: HashMap<u16, Span> = HashMap::new();
    for entry in entries {
        let Some(pin) = pin(reader, entry, &mut pins) else { continue };
        if let Some(first) = numbers.insert(pin.number, entry.key_span) {
            let repeat = Diagnostic::new(
                entry.key_span,
                format!("pin {} is given twice", pin.number),
                "renumber one of them",
            );
            reader.errors.push(repeat.related(first, "first given here"));
        } else {
            pins.list.push(pin);
        }
    }

    let mut uses: HashMap<String, usize> = HashMap::new();
    pins.list.iter().for_each(|pin| *uses.entry(pin.name.clone()).or_default() += 1);
    for pin in pins.list.iter_mut().filter(|pin| uses[&pin.name] > 1) {
        pin.constant = format!("{}_{}", pin.constant, pin.number);
    }
    pins
}

fn pin(reader: &mut Reader, entry: &Entry, pins: &mut Pins) -> Option<Pin> {
    let number = number(reader, entry);
    let section = reader.section(&entry.value, keys::PIN);
    let name_node = section.as_ref().and_then(|section| section.get("name"));
    let name = name_node.and_then(|node| reader.name_at(node));
    match name {
        Some(name) => pins.names.define(name, Some(())),
        None => pins.names.is_partial = true,
    }
    let section = section?;
    let kind = section.get("io").and_then(|node| reader.word(node, keys::PIN_KINDS));
    let about = reader.prose(section.get("about"));
    Some(Pin {
        number: number?,
        name: name?.to_owned(),
        kind: KINDS[kind?],
        about,
        notes: entry.value.notes(""),
        constant: names::constant(name?),
        span: name_node?.span,
    })
}

/// Pin tables pad their numbers with zeros, and are always decimal.
fn number(reader: &mut Reader, entry: &Entry) -> Option<u16> {
    entry.key.parse().ok().filter(|number| *number > 0).or_else(|| {
        let help = "number the pins from 1, as in `1: { name: GND, io: power }`";
        reader.fail(entry.key_span, format!("`{}` is not a pin number", entry.key), help)
    })
}
