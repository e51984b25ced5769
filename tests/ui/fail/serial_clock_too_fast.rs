#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", serial_clock = "8 MHz")]
struct Lcd;

fn main() {}
