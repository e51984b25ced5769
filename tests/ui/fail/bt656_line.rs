#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode = "bt656", line_clocks = 1700)]
struct Lcd;

fn main() {}
