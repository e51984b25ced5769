//! Reads and checks panel profiles, applies a board's choices, and generates Rust from the result.
//!
//! This is the inside of `panel-macros` and of the `panel` command, which pin its exact version. It has
//! no API for other users.
//!
//! Descriptors hold `&'static` data, so that the same types serve as constants in firmware. Those built
//! here are leaked: a few tens of kilobytes for each profile read.
#![doc(hidden)]

extern crate proc_macro;

// The stages, first to last. `stages` runs them.
mod parse;

mod read;

mod check;

mod choose;

pub mod generate;

mod stages;
mod stand_in;

// What they share.
mod diagnostic;
pub mod keys;
mod leak;
pub mod model;
pub mod names;
mod playback;
mod provenance;
pub mod quantity;
mod search;
mod state;
mod suggest;
mod text;
mod wirings;

pub use choose::{Blame, Choice, ChoiceError, ChosenBoard, Spelling, possible_wirings};
pub use diagnostic::{Mistake, Place, Remark, Report};
pub use keys::FORMAT;
pub use model::Profile;
pub use panel_profiles::tested;
pub use parse::{LARGEST_PROFILE, bundled, controllers, hosts, profile_text};
pub use stages::{Document, configure, lines_driven, open_host, set_up, typical, widest_limits};
pub use stand_in::{STARTER, stand_in};
pub use suggest::{closest, did_you_mean};
