//! Row kernels for RGB888.
//!
//! Each works on as many whole pixels as both of its slices hold, and never panics.
#![allow(dead_code, unused_imports)]

mod plain;

pub(crate) use plain::{dot, dots, padded, ycbcr, ycbcr_pair};
