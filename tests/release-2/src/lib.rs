//! Firmware as a user of the second release wrote it.
#![no_std]

pub mod boards;
pub mod power;
pub mod video;

pub mod expanded {
    include!("expanded.rs");
}
