#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", clock = 41us)]
struct Lcd;

fn main() {}
