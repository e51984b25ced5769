#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", serial_clock = "8 MHz", set(VSCL = "9 V"), supply(VCC = "2 V"), h_start = 250)]
struct Lcd;

fn main() {}
