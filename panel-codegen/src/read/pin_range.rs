//! Runs of numbered names, such as `D00..D05`.

/// A name's letters and its closing number, with how many digits that has.
pub(super) fn numbered(name: &str) -> Option<(&str, u16, usize)> {
    let prefix = name.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((prefix, name[prefix.len()..].parse().ok()?, name.len() - prefix.len()))
}

/// The names from one end to the other, up or down, if there are at most `most`.
pub(super) fn expand(first: &str, last: &str, most: usize) -> Option<Vec<String>> {
    let ((prefix, first, first_digits), (other, last, last_digits)) =
        (numbered(first.trim())?, numbered(last.trim())?);
    let (digits, count) = (first_digits.min(last_digits), first.abs_diff(last));
    let numbers = (0..=count).map(|step| if first <= last { first + step } else { first - step });
    (prefix == other && usize::from(count) < most)
        .then(|| numbers.map(|number| format!("{prefix}{number:0digits$}")).collect())
}
