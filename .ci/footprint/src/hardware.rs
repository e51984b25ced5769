//! Peripherals that take a few instructions each, and that the optimizer cannot see through.

use core::convert::Infallible;
use core::ptr::without_provenance_mut;
use embedded_hal::{delay, digital, spi};

const PORT: usize = 0x4000_0000;

pub fn poke(value: u32) {
    // SAFETY: this firmware is never run.
    unsafe { without_provenance_mut::<u32>(PORT).write_volatile(value) }
}

/// A value that some other part of the firmware owns, and so is not counted.
pub fn elsewhere<T>() -> T {
    // SAFETY: this firmware is never run.
    unsafe { without_provenance_mut::<T>(PORT).read_volatile() }
}

pub struct Gpio<const N: u32>;

impl<const N: u32> digital::ErrorType for Gpio<N> {
    type Error = Infallible;
}

impl<const N: u32> digital::OutputPin for Gpio<N> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        poke(2 * N);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        poke(2 * N + 1);
        Ok(())
    }
}

pub struct Timer;

impl delay::DelayNs for Timer {
    fn delay_ns(&mut self, ns: u32) {
        poke(ns);
    }
}

pub struct Spi;

impl spi::ErrorType for Spi {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), spi::ErrorKind> {
        poke(core::hint::black_box(operations).len() as u32);
        if elsewhere() { Ok(()) } else { Err(spi::ErrorKind::Other) }
    }
}
