//! Gives run-time data the `'static` lifetime that descriptors need.

pub(crate) fn text(text: &str) -> &'static str {
    Box::leak(text.into())
}

pub(crate) fn slice<T>(items: impl IntoIterator<Item = T>) -> &'static [T] {
    Box::leak(items.into_iter().collect())
}

pub(crate) fn value<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}
