//! The jobs that join profiles, other tools' files and the virtual panel.
//!
//! Everything here works on readers and strings, and touches neither files nor the terminal.
//!
//! This is the inside of the `panel` command, which pins its exact version. It has no API for other users.
#![doc(hidden)]

pub mod board;
pub mod capture;
pub mod decode;
pub mod export;
pub mod failure;
pub mod identify;
pub mod import;
pub mod picture;
pub mod preview;
pub mod verdict;
