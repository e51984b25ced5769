#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", supply(VCC = "2.8 V", VIH = "3.3 V"))]
struct Lcd;

fn main() {}
