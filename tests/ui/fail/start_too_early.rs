#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", h_start = 229)]
struct Lcd;

fn main() {}
