//! One pass over the raw text, for what the YAML parser would refuse obscurely or take too long over.

use crate::diagnostic::{Diagnostic, Span};

/// The deepest nesting of maps and lists. The parser's time grows with the square of it.
pub(super) const DEEPEST: usize = 32;
/// The longest run of characters without a space, comma or line end.
const LONGEST_WORD: usize = 1024;

/// The text to parse: every byte keeps its offset.
pub(super) fn prepare(text: &str, file: usize) -> Result<String, Diagnostic> {
    let mut out = text.as_bytes().to_vec();
    let error = |at: usize, message: String| Diagnostic::new(Span { file, start: at, end: at + 1 }, message);
    let (mut depth, mut word) = (0_usize, 0_usize);
    // The last byte on this line that is not blank, and the quote that it is inside of.
    let (mut previous, mut quote) = (b'\n', None::<u8>);

    for (at, &byte) in text.as_bytes().iter().enumerate() {
        let starts_value = matches!(previous, b':' | b',' | b'[' | b'{');
        match byte {
            b'\t' if previous == b'\n' && !matches!(next_visible(text, at), b'\n' | b'#') => {
                let message = "this line is indented with a tab, which YAML does not allow".to_owned();
                return Err(error(at, message).help("indent with spaces"));
            }
            b'\t' => out[at] = b' ',
            // To YAML a dash and a space start a list, but datasheets use a dash for "no limit".
            b'-' if starts_value
                && matches!(next_visible(text, at + 1), b',' | b']' | b'}' | b'#' | b'\n') =>
            {
                out[at] = b'~';
            }
            b'#' if quote.is_none() && word == 0 => quote = Some(b'\n'),
            b'"' | b'\'' if quote.is_none() && (starts_value || previous == b'\n') => quote = Some(byte),
            _ if quote == Some(byte) || byte == b'\n' => quote = None,
            b'[' | b'{' if quote.is_none() => depth += 1,
            b']' | b'}' if quote.is_none() => depth = depth.saturating_sub(1),
            _ => {}
        }
        word = if matches!(byte, b' ' | b'\t' | b'\n' | b',') { 0 } else { word + 1 };
        if !matches!(byte, b' ' | b'\t') {
            previous = byte;
        }
        if depth > DEEPEST {
            return Err(error(at, too_deep()).help("look for a bracket that is not closed"));
        }
        if word > LONGEST_WORD {
            return Err(error(at + 1 - word, format!("a word may be at most {LONGEST_WORD} bytes long")));
        }
    }
    Ok(String::from_utf8(out).expect("only ASCII bytes were replaced, by ASCII bytes"))
}

pub(super) fn too_deep() -> String {
    format!("maps and lists may nest at most {DEEPEST} deep")
}

fn next_visible(text: &str, from: usize) -> u8 {
    // A bound keeps a long run of tabs from costing its square.
    text.as_bytes()[from..]
        .iter()
        .take(LONGEST_WORD)
        .copied()
        .find(|byte| !matches!(byte, b' ' | b'\t'))
        .unwrap_or(b'\n')
}
