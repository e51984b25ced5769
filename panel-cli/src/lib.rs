//! The capture readers of the `panel` command, apart so that they can be fuzzed. They are no API for others.
#![doc(hidden)]

pub mod capture;
