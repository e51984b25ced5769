//! Bisection.

/// The least number up to `most` for which `is_enough` holds, given that it then holds for all larger ones.
pub(crate) fn least(most: i64, is_enough: impl Fn(i64) -> bool) -> i64 {
    let (mut low, mut high) = (0, most);
    while low < high {
        let middle = (low + high) / 2;
        (low, high) = if is_enough(middle) { (low, middle) } else { (middle + 1, high) };
    }
    low
}
