//! Firmware as a user of the first release wrote it.
#![no_std]

pub mod boards;
pub mod datasheets;
pub mod power;
pub mod video;

pub mod expanded {
    include!("expanded.rs");
}
