//! The rig catches the mistakes of firmware that does not use the driver.

use crate::support::*;
use crate::{SixBit, Viewfinder};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{MODE_1, MODE_3, SpiDevice};
use panel_core::Frequency;
use panel_sim::hal::{Rig, Spi};

/// The limits broken by two words with `gap` nanoseconds between them, and what VSCL then is.
fn two_words(set_up: impl Fn(Spi) -> Spi, gap: u32) -> (Vec<&'static str>, u32) {
    let rig = Rig::new(&Viewfinder);
    let mut spi = set_up(rig.spi());
    spi.write(&[0x60, 0x00]).unwrap();
    rig.delay().delay_ns(gap);
    spi.write(&[0xC0, 0x02]).unwrap();
    let broken = rig.panel().report().violations.iter().map(|violation| violation.symbol).collect();
    (broken, code(&rig, "VSCL"))
}

#[test]
fn serial_timing_is_measured() {
    assert_eq!(two_words(|spi| spi, 1000), (vec![], 0b010));
    assert_eq!(two_words(|spi| spi.with_mode(MODE_3), 1000), (vec![], 0b010));
    assert_eq!(two_words(|spi| spi, 999).0, ["Tcd"]);
    assert_eq!(two_words(|spi| spi.with_clock(Frequency::from_hz(4_000_000)), 1000).0, ["Tsck"]);
    let (broken, vscl) = two_words(|spi| spi.with_mode(MODE_1), 1000);
    assert!(broken.contains(&"Tihd") && vscl != 0b010, "{broken:?}");
}

#[test]
fn supplies_in_the_wrong_order_are_caught() {
    let rig = Rig::new(&SixBit);
    ["vcc", "VGH"].into_iter().for_each(|name| rig.pin(name).unwrap().set_high().unwrap());
    assert!(rig.panel().report().violation("VGH").is_some());
}

#[test]
fn an_unknown_pin_lists_the_known_ones() {
    let error = Rig::new(&Viewfinder).pin("MOSI").unwrap_err();
    assert_eq!(error.to_string(), "the panel has no control or serial pin `MOSI`; it has CS, SCL, SDA");
}
