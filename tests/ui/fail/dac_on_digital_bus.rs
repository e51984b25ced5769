#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", dac(bits = 8))]
struct Lcd;

fn main() {}
