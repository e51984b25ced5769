//! "Did you mean".

/// How much of a name is compared.
const LONGEST: usize = 64;
/// How many names are compared.
const COMPARED: usize = 256;
/// The most edits in a slip.
const MOST_EDITS: usize = 3;
/// How many names a message lists.
pub(crate) const LISTED: usize = 16;
/// More guesses than this are no help.
const MOST_GUESSES: usize = 3;

/// The candidates that `typed` is most likely a slip for, which are all as near to it.
pub(crate) fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let typed = folded(typed);
    let (mut most, mut nearest) = (MOST_EDITS.min((typed.len() + 1) / 3), Vec::new());
    for candidate in candidates.into_iter().take(COMPARED) {
        let Some(edits) = distance(&typed, &folded(candidate), most) else { continue };
        if edits < most {
            (most, nearest) = (edits, Vec::new());
        }
        if !nearest.contains(&candidate) {
            nearest.push(candidate);
        }
    }
    nearest
}

/// One of the candidates that `typed` is most likely a slip for.
pub fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    nearest(typed, candidates).first().copied()
}

/// The way out of an unknown name: the likely ones, or else all of them.
pub fn did_you_mean<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    let candidates: Vec<&str> = candidates.into_iter().take(COMPARED).collect();
    match nearest(typed, candidates.iter().copied()) {
        likely if (1..=MOST_GUESSES).contains(&likely.len()) => format!("did you mean {}?", one_of(likely)),
        likely if !likely.is_empty() && candidates.len() > LISTED => {
            format!("did you mean {}?", one_of(likely))
        }
        _ if candidates.is_empty() => "the profile has none".to_owned(),
        _ => format!("use {}", one_of(candidates)),
    }
}

/// `a`, `b` or `c`.
pub(crate) fn one_of<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut quoted: Vec<String> = Vec::new();
    for name in names.into_iter().map(|name| format!("`{name}`")) {
        if quoted.len() == LISTED {
            quoted.push("another".to_owned());
            break;
        }
        if !quoted.contains(&name) {
            quoted.push(name);
        }
    }
    match quoted.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
        None => String::new(),
    }
}

fn folded(name: &str) -> Vec<char> {
    name.chars()
        .take(LONGEST)
        .filter(|c| !matches!(c, '_' | '-' | ' ' | '/'))
        .flat_map(char::to_lowercase)
        .collect()
}

/// The edits between two words if they are at most `most`, counting a swap of neighbours as one.
fn distance(left: &[char], right: &[char], most: usize) -> Option<usize> {
    let shared = left.iter().zip(right).take_while(|(a, b)| a == b).count();
    let (left, right) = (&left[shared..], &right[shared..]);
    if left.is_empty() || right.is_empty() {
        return Some(left.len() + right.len()).filter(|edits| *edits <= most);
    }
    if most == 0 || left.len().abs_diff(right.len()) > most {
        return None;
    }
    let swap = matches!((left, right), ([a, b, ..], [c, d, ..]) if a == d && b == c).then_some((2, 2));
    let edits = [(1, 1), (1, 0), (0, 1)].into_iter().chain(swap);
    edits
        .filter_map(|(ours, theirs)| distance(&left[ours..], &right[theirs..], most - 1))
        .min()
        .map(|rest| rest + 1)
}
