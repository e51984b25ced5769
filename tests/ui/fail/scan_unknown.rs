#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", scan = "up")]
struct Lcd;

fn main() {}
