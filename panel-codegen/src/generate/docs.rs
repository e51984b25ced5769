//! Rustdoc in which a profile's text stays text.

use crate::model::Note;
use proc_macro2::TokenStream;
use quote::quote;

/// Markdown that renders as `plain`: no link, code, HTML, list or heading can start in it.
pub(super) fn text(plain: &str) -> String {
    let mut out = String::with_capacity(plain.len() + 8);
    let mut at_start = true;
    for (at, c) in plain.char_indices() {
        let is_markup = match c {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '&' | '|' | '~' | '#' | '!' | '{' | '}' => true,
            // Rustdoc would typeset these.
            '"' | '\'' => true,
            '-' | '.' if plain[..at].ends_with(c) => true,
            '-' | '+' | '=' | '.' | ')' | '%' => at_start,
            // Rustdoc warns of a bare URL.
            '/' => plain[..at].ends_with(':'),
            _ => false,
        };
        if is_markup {
            out.push('\\');
        }
        out.push(c);
        at_start &= c.is_ascii_digit();
    }
    out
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
    let markdown =
        paragraphs.into_iter().filter(|paragraph| !paragraph.is_empty()).collect::<Vec<&str>>().join("\n\n");
    let lines = markdown.lines().map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
    quote!(#(#[doc = #lines])*)
}
