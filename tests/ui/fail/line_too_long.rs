#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode = "ups051", line_clocks = 700)]
struct Lcd;

fn main() {}
