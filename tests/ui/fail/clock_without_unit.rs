#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", clock = 9600000)]
struct Lcd;

fn main() {}
