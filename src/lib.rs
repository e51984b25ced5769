//! Owns the examples and the tests that span crates; the product is in the `panel-*` crates.
