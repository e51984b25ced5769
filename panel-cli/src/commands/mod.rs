//! One module for each command: its arguments, its help and its `run`.

pub mod check;
pub mod decode;
pub mod doc;
pub mod encode;
pub mod expand;
pub mod export;
pub mod identify;
pub mod import;
pub mod list;
pub mod new;
pub mod preview;
pub mod schema;
pub mod show;
pub mod words;
