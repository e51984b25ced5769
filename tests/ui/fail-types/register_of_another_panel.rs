use embedded_hal::{delay::DelayNs, spi::SpiDevice};

panel_macros::panel!(mod other = "a027cw00");

#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02")]
struct Lcd;

fn run(spi: impl SpiDevice, delay: impl DelayNs) {
    let Ok(mut driver) = Lcd::driver(spi, delay, |_: bool| {}).power_on() else { return };
    let _ = driver.write(other::R6::RESET);
}

fn main() {}
