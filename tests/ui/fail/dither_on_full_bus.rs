#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", dither)]
struct Lcd;

fn main() {}
