//! The one user of `serde_yaml`.
//!
//! It gives no positions, and it turns scalars into numbers unless asked for a string, which only works
//! on a scalar. So a first pass learns the tree's shape, and a second asks for each scalar as a string.
//! Those borrow from the input, and their addresses are the positions.

use super::prepare::{DEEPEST, too_deep};
use super::{Entry, Node, Value};
use crate::diagnostic::{Diagnostic, Span};
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use std::cell::Cell;
use std::fmt;

/// The most keys and values, once aliases are expanded.
const MOST_NODES: usize = 100_000;
/// The most text in them.
const MOST_TEXT: usize = 2 << 20;

/// Parses `prepared`, taking scalars' text from the same offsets of `original`.
pub(super) fn parse(prepared: &str, original: &str, file: usize) -> Result<Node, Diagnostic> {
    let used = Cell::new((0, 0));
    let shape = Survey { depth: 0, used: &used }.deserialize(serde_yaml::Deserializer::from_str(prepared));
    let input = Input { prepared, original, file };
    let near = Span { file, start: 0, end: 1 };
    shape
        .and_then(|shape| {
            Build { shape: &shape, input: &input, near }
                .deserialize(serde_yaml::Deserializer::from_str(prepared))
        })
        .map_err(|error| explain(&error, original, file))
}

fn explain(error: &serde_yaml::Error, text: &str, file: usize) -> Diagnostic {
    let full = error.to_string();
    let mut start = error.location().map_or(0, |location| location.index());
    let known = |phrase: &str| full.contains(phrase);
    let (message, help): (String, &str) = if known("more than one document") {
        start = text.find("\n---").map_or(0, |at| at + 1);
        ("a profile is one YAML document".to_owned(), "remove this `---` and what follows it")
    } else if known("repetition limit") || known(TOO_MUCH) {
        let limits = format!("{MOST_NODES} keys and values and {} MiB of text", MOST_TEXT >> 20);
        (
            format!("a profile may hold {limits}, counting what its aliases expand to"),
            "use fewer aliases of aliases",
        )
    } else if known("recursion limit") || known(&too_deep()) {
        (too_deep(), "look for an alias inside its own anchor")
    } else if known(TAGGED) {
        ("a value that starts with `!` is a YAML tag, and profiles have none".to_owned(), "put it in quotes")
    } else if known("unknown anchor") {
        (
            "no anchor of this name comes before this alias".to_owned(),
            "define it with `&name`, or quote text that starts with `*`",
        )
    } else if known("mapping values are not allowed") {
        (
            "this `:` starts a map where there can be none".to_owned(),
            "check the indentation, or quote text that holds a colon",
        )
    } else if known("control characters are not allowed") {
        start = text.find(|c: char| c.is_control() && !matches!(c, '\n' | '\t')).unwrap_or(0);
        (
            "a profile is text, but this is a control character".to_owned(),
            "remove it, or check that this is the right file",
        )
    } else {
        let cause = full.split(" at line ").next().unwrap_or(&full);
        let context =
            full.split_once(", while ").map(|(_, rest)| format!(", while {rest}")).unwrap_or_default();
        (
            format!("this is not valid YAML: {cause}{context}"),
            "check the indentation, the brackets and the quotes up to here",
        )
    };
    Diagnostic::new(Span { file, start, end: start + 1 }, message).help(help)
}

const TOO_MUCH: &str = "the document expands too far";
const TAGGED: &str = "the value is tagged";

enum Shape {
    Null,
    Scalar,
    List(Vec<Shape>),
    Map(Vec<(Shape, Shape)>),
}

/// The first pass, which also enforces the limits.
#[derive(Clone, Copy)]
struct Survey<'a> {
    depth: usize,
    used: &'a Cell<(usize, usize)>,
}

impl Survey<'_> {
    fn count<E: de::Error>(self, text: usize, shape: Shape) -> Result<Shape, E> {
        let (nodes, bytes) = self.used.get();
        self.used.set((nodes + 1, bytes + text));
        if nodes >= MOST_NODES || bytes + text > MOST_TEXT { Err(E::custom(TOO_MUCH)) } else { Ok(shape) }
    }

    fn inside<E: de::Error>(self) -> Result<Self, E> {
        if self.depth == DEEPEST {
            Err(E::custom(too_deep()))
        } else {
            Ok(Self { depth: self.depth + 1, ..self })
        }
    }
}

impl<'de> DeserializeSeed<'de> for Survey<'_> {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($visit:ident($type:ty)),*) => {$(
        fn $visit<E: de::Error>(self, _: $type) -> Result<Shape, E> {
            // Its text is not seen here, so it counts as a long number.
            self.count(16, Shape::Scalar)
        }
    )*};
}

impl<'de> Visitor<'de> for Survey<'_> {
    type Value = Shape;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, a list or a map")
    }

    scalars!(
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_i128(i128),
        visit_u128(u128),
        visit_f64(f64)
    );

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Shape, E> {
        self.count(text.len(), Shape::Scalar)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Shape, E> {
        self.count(0, Shape::Null)
    }

    fn visit_none<E: de::Error>(self) -> Result<Shape, E> {
        Err(E::custom("the file is empty"))
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, _: A) -> Result<Shape, A::Error> {
        Err(de::Error::custom(TAGGED))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        let (inside, mut items) = (self.inside()?, Vec::new());
        while let Some(item) = list.next_element_seed(inside)? {
            items.push(item);
        }
        self.count(0, Shape::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Shape, A::Error> {
        let (inside, mut entries) = (self.inside()?, Vec::new());
        while let Some(entry) = map.next_entry_seed(inside, inside)? {
            entries.push(entry);
        }
        self.count(0, Shape::Map(entries))
    }
}

struct Input<'a> {
    prepared: &'a str,
    original: &'a str,
    file: usize,
}

/// The second pass.
#[derive(Clone, Copy)]
struct Build<'a> {
    shape: &'a Shape,
    input: &'a Input<'a>,
    /// The span for a node that has none of its own.
    near: Span,
}

impl Build<'_> {
    fn scalar(self, text: &str, span: Span) -> Node {
        let text = text.trim();
        let nothing = matches!(self.shape, Shape::Null) || matches!(text, "-" | "–" | "—");
        Node {
            span,
            value: if nothing { Value::Nothing } else { Value::Text(text.to_owned()) },
            origin: None,
        }
    }
}

impl<'de> DeserializeSeed<'de> for Build<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        match self.shape {
            Shape::Null | Shape::Scalar => deserializer.deserialize_str(self),
            Shape::List(_) | Shape::Map(_) => deserializer.deserialize_any(self),
        }
    }
}

impl<'de> Visitor<'de> for Build<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("what the first pass found")
    }

    /// A scalar with escapes, or over several lines.
    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        Ok(self.scalar(text, self.near))
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Node, E> {
        let Input { prepared, original, file } = *self.input;
        let start = text.as_ptr().addr().wrapping_sub(prepared.as_ptr().addr());
        match original.get(start..start.saturating_add(text.len())) {
            Some(typed) if !typed.is_empty() => {
                Ok(self.scalar(typed, Span { file, start, end: start + typed.len() }))
            }
            _ => self.visit_str(text),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let shapes: &[Shape] = if let Shape::List(shapes) = self.shape { shapes } else { &[] };
        let mut items: Vec<Node> = Vec::with_capacity(shapes.len());
        for shape in shapes {
            items.extend(list.next_element_seed(Build { shape, ..self })?);
        }
        let span = items.first().map_or(self.near, |item| item.span);
        Ok(Node { span, value: Value::List(items), origin: None })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let shapes: &[(Shape, Shape)] = if let Shape::Map(shapes) = self.shape { shapes } else { &[] };
        let mut entries: Vec<Entry> = Vec::with_capacity(shapes.len());
        for (key_shape, shape) in shapes {
            let Some(key) = map.next_key_seed(Build { shape: key_shape, ..self })? else { break };
            let mut value = map.next_value_seed(Build { shape, near: key.span, ..self })?;
            if matches!(value.value, Value::List(_) | Value::Map(_)) {
                value.span = key.span;
            }
            let name = match key.value {
                Value::Text(name) => name,
                // `null` is a fair name for a value.
                _ => self.input.original.get(key.span.start..key.span.end).unwrap_or_default().to_owned(),
            };
            entries.push(Entry { key: name, key_span: key.span, value });
        }
        let span = entries.first().map_or(self.near, |entry| entry.key_span);
        Ok(Node { span, value: Value::Map(entries), origin: None })
    }
}
