use embedded_hal::{delay::DelayNs, spi::SpiDevice};

panel_macros::panel!(mod lcd = "a024cn02");

#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02")]
struct Lcd;

fn run(spi: impl SpiDevice, delay: impl DelayNs) {
    let mut driver = Lcd::driver(spi, delay, |_: bool| {});
    let _ = driver.write(lcd::R6::RESET);
}

fn main() {}
