#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", set(VCSL = "5.4 V"))]
struct Lcd;

fn main() {}
