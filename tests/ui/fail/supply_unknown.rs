#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", supply(VDD = "3.3 V"))]
struct Lcd;

fn main() {}
