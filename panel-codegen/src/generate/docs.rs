//! Rustdoc in which a profile's text stays text.

use crate::model::Note;
use proc_macro2::TokenStream;
use std::fmt::Write as _;

/// Markdown that renders as `plain`: no link, code, HTML, list or heading can start in it.
pub(super) fn text(plain: &str) -> String {
    let mut out = String::with_capacity(plain.len() + 8);
    // Only digits can come before what starts a list or a heading.
    let start = plain.bytes().take_while(u8::is_ascii_digit).count();
    let (bytes, mut copied, mut at) = (plain.as_bytes(), 0, 0);
    // Unoptimized, a plain loop is several times quicker than an iterator.
    while at < bytes.len() {
        let is_markup = match bytes[at] {
            b'\\' | b'`' | b'*' | b'_' | b'[' | b']' | b'<' | b'>' | b'&' | b'|' | b'~' | b'#' | b'!'
            | b'{' | b'}' => true,
            b'-' | b'+' | b'=' | b'.' | b')' | b'%' if at == start => true,
            // Rustdoc would typeset these.
            b'"' | b'\'' => true,
            repeated @ (b'-' | b'.') => bytes[at - 1] == repeated,
            // Rustdoc warns of a bare URL.
            b'/' => at > 0 && bytes[at - 1] == b':',
            _ => false,
        };
        if is_markup {
            out.push_str(&plain[copied..at]);
            out.push('\\');
            copied = at;
        }
        at += 1;
    }
    out + &plain[copied..]
}

/// `name: about.`, or whichever of the two there is.
pub(super) fn headline(name: &str, about: &str) -> String {
    let stop = if about.ends_with(['.', '?', '!']) { "" } else { "." };
    let colon = if name.is_empty() || about.is_empty() { "" } else { ": " };
    format!("{}{colon}{}{stop}", text(name), text(about))
}

/// A list that says where values are from; empty if all are the datasheet's.
pub(super) fn notes(notes: &[Note]) -> String {
    let line = |note: &Note| {
        let subject = match (note.path.as_str(), note.value.as_str()) {
            ("", _) => String::new(),
            (path, "") => format!(" ({})", text(path)),
            (path, value) => format!(" ({} = {})", text(path), text(value)),
        };
        format!("- **{}**{subject}: {}", note.source.label(), headline("", &note.text))
    };
    notes.iter().map(line).collect::<Vec<String>>().join("\n")
}

/// Doc attributes for these paragraphs of Markdown, leaving out the empty ones.
pub(super) fn doc<const N: usize>(paragraphs: [&str; N]) -> TokenStream {
    super::tokens(&doc_code(paragraphs))
}

/// The same as text.
pub(super) fn doc_code<const N: usize>(paragraphs: [&str; N]) -> String {
    let mut code = String::new();
    for paragraph in paragraphs.into_iter().filter(|paragraph| !paragraph.is_empty()) {
        code.push_str(if code.is_empty() { "" } else { "#[doc=\"\"]" });
        for line in paragraph.lines() {
            let indented = if line.is_empty() { String::new() } else { format!(" {line}") };
            let _ = write!(code, "#[doc={indented:?}]");
        }
    }
    code
}
