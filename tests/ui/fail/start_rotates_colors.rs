#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode = "ups051", h_start = 101)]
struct Lcd;

fn main() {}
