//! Keeps a profile's text from steering whatever shows it.

/// For a terminal, one character for one so that columns hold.
pub(crate) fn printable(text: &str) -> String {
    const LONGEST: usize = 1000;
    let shown = |c: char| match c {
        '\t' | '\n' => ' ',
        c if is_invisible(c) => char::REPLACEMENT_CHARACTER,
        c => c,
    };
    text.chars().take(LONGEST).map(shown).collect()
}

/// The words of `text`, with one space between each two.
pub(crate) fn one_line(text: &str) -> String {
    let is_plain = text.bytes().all(|byte| matches!(byte, b' '..=b'~')) && !text.contains("  ");
    if is_plain {
        return text.trim().to_owned();
    }
    let words = text.split(|c: char| c.is_whitespace() || is_invisible(c)).filter(|word| !word.is_empty());
    words.collect::<Vec<&str>>().join(" ")
}

/// Control characters, and the marks that reorder the text round them.
pub(crate) fn is_invisible(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
