#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", clock = "24 MHz", clock = "27 MHz")]
struct Lcd;

fn main() {}
