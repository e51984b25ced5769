#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", clock = "16 MHz", line_clocks = 1544, allow(Ths))]
struct Lcd;

fn main() {}
