//! Stage 3: the panel itself, as its profile describes it.
//!
//! A [`RegisterBank`] takes serial words and control pins, which give the [`Settings`]. Under those the [`Tcon`]
//! takes measured lines, and drives the dots.

mod access;
mod address_decoder;
mod command_history;
mod connector;
mod dac;
mod distortion;
mod glass;
mod matrix;
mod register_bank;
mod register_file;
mod serial_port;
mod settings;
mod tcon;
#[cfg(test)]
mod tests;

pub(crate) use access::Moment;
pub use access::{Access, FieldValue};
pub(crate) use command_history::{CommandHistory, Undone};
pub(crate) use connector::{Connector, signal_name};
pub use connector::{Pin, UnknownPin};
pub(crate) use distortion::Distortion;
pub(crate) use glass::Site;
pub use glass::{Dot, Glass};
pub(crate) use matrix::{DotMatrix, members_below};
pub(crate) use register_bank::RegisterBank;
pub(crate) use register_file::RegisterFile;
pub(crate) use serial_port::word_length;
pub use settings::State;
pub(crate) use settings::{ALONG, Settings, is_same};
pub(crate) use tcon::{Evidence, Extent, Tcon, Values, standard_lengths};
