//! "Did you mean".

/// Names past this length are not typing slips, and comparing them is slow.
const LONGEST: usize = 40;
/// How many names are compared.
const COMPARED: usize = 512;
/// The most edits in a slip.
const MOST_EDITS: usize = 3;
/// How many names a message lists.
const LISTED: usize = 24;

/// The candidate that `typed` is most likely a slip for.
pub fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = folded(typed);
    let tolerance = MOST_EDITS.min((typed.len() + 1) / 3);
    let near = |candidate: &'a str| {
        let other = folded(candidate);
        let comparable = typed.len() <= LONGEST && typed.len().abs_diff(other.len()) <= tolerance;
        Some((comparable.then(|| distance(&typed, &other, tolerance))??, candidate))
    };
    candidates
        .into_iter()
        .take(COMPARED)
        .filter_map(near)
        .min_by_key(|(edits, _)| *edits)
        .map(|(_, candidate)| candidate)
}

/// The way out of an unknown name: the likely one, or else all of them.
pub fn did_you_mean<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    let candidates: Vec<&str> = candidates.into_iter().take(COMPARED).collect();
    match closest(typed, candidates.iter().copied()) {
        Some(name) => format!("did you mean `{name}`?"),
        None if candidates.is_empty() => "the profile has none".to_owned(),
        None => format!("use {}", one_of(candidates)),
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
        .take(2 * LONGEST)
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
    let most = most.checked_sub(1)?;
    let swap = matches!((left, right), ([a, b, ..], [c, d, ..]) if a == d && b == c).then_some((2, 2));
    let edits = [(1, 1), (1, 0), (0, 1)].into_iter().chain(swap);
    edits
        .filter_map(|(ours, theirs)| distance(&left[ours..], &right[theirs..], most))
        .min()
        .map(|rest| rest + 1)
}
