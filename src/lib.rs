//! Owns the examples and the tests that span crates; the product is in the `panel-*` crates.

/// Runs the Rust in these pages as doctests.
macro_rules! pages {
    ($($name:ident $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../", $path))]
        struct $name;
    )*};
}

pages! {
    Hosts "docs/hosts.md",
    Macros "docs/macros.md",
    Tutorial "docs/tutorial.md",
}
