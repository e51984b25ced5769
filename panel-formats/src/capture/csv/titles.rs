//! Finds a table's row of titles, and the column of times in it.

use super::cell;
use crate::capture::time;

/// The line of a file that holds the titles.
#[derive(Clone, Copy)]
pub(super) struct TitleLine {
    /// The bytes before it.
    pub(super) offset: usize,
    pub(super) delimiter: u8,
    /// Whether `\n` follows it at once.
    pub(super) ends_in_feed: bool,
}

impl TitleLine {
    /// A remark may have the word "time" too, so a title with a time under it comes first.
    pub(super) fn find(start: &[u8]) -> Option<Self> {
        let lines = start.split(|byte| matches!(byte, b'\n' | b'\r'));
        let lines = lines.scan(0, |next, line| Some((std::mem::replace(next, *next + line.len() + 1), line)));
        let mut lines = lines.filter(|(_, line)| line.iter().any(u8::is_ascii_alphanumeric)).peekable();
        let mut first = None;
        while let Some((offset, line)) = lines.next() {
            let mut delimiters: Vec<_> = b",;\t".iter().copied().filter(|mark| line.contains(mark)).collect();
            delimiters.sort_by_key(|mark| line.iter().position(|byte| byte == mark));
            for delimiter in delimiters {
                let is_delimiter = |byte: &u8| *byte == delimiter;
                let Some(column) = time_column(line.split(is_delimiter)) else { continue };
                let found =
                    Self { offset, delimiter, ends_in_feed: start.get(offset + line.len()) == Some(&b'\n') };
                // A quoted time with a decimal comma is split, but still starts like one.
                let below = lines.peek().and_then(|(_, line)| line.split(is_delimiter).nth(column)).map(cell);
                let below = below.map(|text| text.strip_prefix(b"\"").unwrap_or(text));
                if below
                    .is_some_and(|text| time::decimal(text, 0).or_else(|| time::timestamp(text)).is_some())
                {
                    return Some(found);
                }
                first.get_or_insert(found);
            }
        }
        first
    }
}

/// A column of times is preferred to one that counts samples.
pub(super) fn time_column<'a>(mut titles: impl Iterator<Item = &'a [u8]> + Clone) -> Option<usize> {
    let counts_samples = |title| matches!(&letters(title)[..], "sample" | "samples" | "samplenumber");
    titles.clone().position(|title| time_power(title).is_some()).or_else(|| titles.position(counts_samples))
}

pub(super) fn time_power(title: &[u8]) -> Option<i32> {
    match letters(title).strip_prefix("time")? {
        "" | "s" | "stamp" => Some(12),
        "ms" => Some(9),
        "us" | "\u{B5}s" | "\u{3BC}s" => Some(6),
        "ns" => Some(3),
        "ps" => Some(0),
        _ => None,
    }
}

pub(super) fn letters(title: &[u8]) -> String {
    // A micro sign in a legacy code page must not vanish, and leave seconds.
    let is_kept = |c: &char| c.is_alphanumeric() || *c == char::REPLACEMENT_CHARACTER;
    String::from_utf8_lossy(title).to_lowercase().chars().filter(is_kept).collect()
}
