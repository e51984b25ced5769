//! Generated code needs only `core`, and has no warnings.
#![no_std]
#![deny(warnings, missing_docs)]

// Links the test program, without bringing `std` into scope.
extern crate std as _;

panel_macros::panel!(pub mod lcd = "a027cw00");

/// A board.
#[derive(panel_macros::Panel)]
#[panel(profile = "a027cw00", standard = "pal", set(HPOS = -3), supply(VCC = "3.0 V"))]
pub struct Monitor;

fn main() {
    assert_eq!(Monitor::H_START, 97);
}
