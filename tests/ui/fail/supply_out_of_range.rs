#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", supply(VCC = "5 V"))]
struct Lcd;

fn main() {}
