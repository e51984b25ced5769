#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", clock = 125_000_000 / 13)]
struct Lcd;

fn main() {}
