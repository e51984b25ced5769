//! Reads and checks panel profiles, applies a board's choices, and generates Rust from the result.
//!
//! This is the inside of `panel-macros` and of the `panel` command, which pin its exact version. It has
//! no API for other users.
//!
//! Descriptors hold `&'static` data, so that the same types serve as constants in firmware. Those built
//! here are leaked: a few tens of kilobytes for each profile read.
#![doc(hidden)]

extern crate proc_macro;

mod check;
mod choices;
mod diagnostic;
mod extends;
pub mod generate;
pub mod keys;
mod leak;
pub mod model;
pub mod names;
pub mod quantity;
mod read;
mod search;
mod source;
mod state;
mod suggest;
mod text;
mod yaml;

pub use choices::{Blame, Choice, ChoiceError, Setup, Spelling, configure, set_up, stand_in};
pub use diagnostic::{Mistake, Report};
pub use model::Profile;
pub use source::{Document, bundled};
pub use suggest::{closest, did_you_mean};

/// The newest profile format that this version reads.
pub const FORMAT: i64 = 1;

/// A commented profile of a plain RGB panel, to start a new one from.
pub const STARTER: &str = include_str!("starter.yaml");
