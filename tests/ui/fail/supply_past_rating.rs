#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", supply(VCC = "9 V"), allow(VCC))]
struct Lcd;

fn main() {}
