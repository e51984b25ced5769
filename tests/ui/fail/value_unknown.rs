#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", set(VSCL = "5.5 V"))]
struct Lcd;

fn main() {}
