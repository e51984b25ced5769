#[derive(panel_macros::Panel)]
#[panel(profile = "a015an02", serial_clock = "1 MHz")]
struct Lcd;

fn main() {}
