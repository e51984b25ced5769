//! How pins and signals are named, one at a time and in runs.

use super::{LONGEST_SHOWN, printable};

/// A name without its case and its punctuation, so that `U/D` is `u_d`, and `D03` is `d[3]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Key {
    pub(super) stem: String,
    /// The number at its end.
    pub(super) number: Option<i32>,
}

impl Key {
    pub(super) fn new(name: &str) -> Self {
        let (stem, number) = split_number(name.trim_end_matches([']', ')', '>', ' ']));
        Self { stem: fold(stem), number }
    }
}

pub(super) fn fold(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn split_number(name: &str) -> (&str, Option<i32>) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    name[stem.len()..].parse().map_or((name, None), |number| (stem, Some(number)))
}

/// The names in `D0..D7` or `D0..7` from left to right, or in `data[7:0]` from its lowest bit.
pub(super) fn expand(text: &str) -> Option<Vec<String>> {
    let (stem, first, last) = match text.split_once("..") {
        Some((first, last)) => {
            let ((stem, first), last) = (split_number(first.trim_end_matches([']', ' '])), Key::new(last));
            (last.stem.is_empty() || last.stem == fold(stem)).then_some((stem, first?, last.number?))?
        }
        None => {
            let (stem, range) = text.strip_suffix(']')?.split_at(text.rfind('[')? + 1);
            let (high, low) = range.split_once(':')?;
            (stem, low.trim().parse().ok()?, high.trim().parse().ok()?)
        }
    };
    let close = if stem.ends_with('[') { "]" } else { "" };
    let count = first.abs_diff(last).min(u128::BITS) as i32;
    Some((0..=count).map(|step| format!("{stem}{}{close}", first + step * last.cmp(&first) as i32)).collect())
}

/// Names for a message, with runs such as `D0..D7` drawn together.
pub fn list_names<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    const LISTED: usize = 60;
    let mut runs: Vec<(&str, &str, usize)> = Vec::new();
    for name in names {
        let follows = |last: &str| match (split_number(last), split_number(name)) {
            ((stem, Some(last)), (other, Some(number))) => stem == other && number - 1 == last,
            _ => false,
        };
        match runs.last_mut() {
            Some((_, last, count)) if follows(last) => (*last, *count) = (name, *count + 1),
            _ => runs.push((name, name, 1)),
        }
    }
    let shorten = |name: &str| {
        let mut others =
            runs.iter().take(LISTED).flat_map(|run| [run.0, run.1]).filter(|&other| other != name);
        match tail(name) {
            end if end != name && others.all(|other| tail(other) != end) => format!("...{}", printable(end)),
            _ => printable(name),
        }
    };
    let show = |&(first, last, count): &(&str, &str, usize)| {
        let [first, last] = [first, last].map(shorten);
        match count {
            1 => first,
            2 => format!("{first}, {last}"),
            _ => format!("{first}..{last}"),
        }
    };
    let listed = runs.iter().take(LISTED).map(show).collect::<Vec<_>>().join(", ");
    match runs.len() {
        0 => "none".to_owned(),
        1..=LISTED => listed,
        all => format!("{listed} and {} more", all - LISTED),
    }
}

/// The end of a long name, which is where the names of a design differ.
fn tail(name: &str) -> &str {
    let start = (name.len().saturating_sub(LONGEST_SHOWN)..).find(|&at| name.is_char_boundary(at));
    match &name[start.unwrap_or(0)..] {
        // Whole parts of a path can be given to `--scope`.
        end if end != name => end.split_once('.').map_or(end, |(_, whole)| whole),
        _ => name,
    }
}
