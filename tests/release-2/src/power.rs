//! Chip select tied low, a data/command pin, and a write that keeps what was read.

use crate::boards::{Bar, BarPins, Discovery, DiscoveryPins, Modifying};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{SpiBus, SpiDevice};
use panel_core::Action;
use panel_core::driver::{Packed, Video};

pub fn packed<S: SpiBus>(spi: S, reset: impl OutputPin, delay: impl DelayNs, video: impl Video) -> Option<S> {
    let panel = Bar::driver(Packed::new(spi), BarPins { reset }, delay, video).power_on().ok()?;
    Some(panel.power_off().ok()?.release().bus.release())
}

pub fn with_dc(spi: impl SpiDevice, wrx: impl OutputPin, delay: impl DelayNs, video: impl Video) -> bool {
    Discovery::driver(spi, DiscoveryPins { wrx }, delay, video).power_on().is_ok()
}

/// The bits that power-on keeps of what it reads.
pub fn kept_bits() -> u32 {
    Modifying::power_on().fold(0, |kept, action| match action {
        Action::WriteBack { word: _, bits: _, keep } => kept | keep,
        _ => kept,
    })
}
