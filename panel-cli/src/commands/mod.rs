//! One module for each command: its arguments, its help and its `run`.

pub mod check;
pub mod doc;
pub mod expand;
pub mod export;
pub mod list;
pub mod new;
pub mod schema;
pub mod show;
