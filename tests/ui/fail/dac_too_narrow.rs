#[derive(panel_macros::Panel)]
#[panel(profile = "a027cw00", dac(zero = "0 V", full = "3.3 V"))]
struct Lcd;

fn main() {}
