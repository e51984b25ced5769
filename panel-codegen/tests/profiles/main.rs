//! The profile reader, as its users meet it.

mod choices;
mod exercise;
mod extends;
mod limits;
mod mistakes;
mod mutations;
mod names;
mod saved;
mod support;
