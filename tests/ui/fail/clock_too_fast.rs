#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", clock = "50 MHz")]
struct Lcd;

fn main() {}
