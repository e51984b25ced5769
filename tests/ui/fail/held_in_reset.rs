#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", set(GRB = "reset"))]
struct Lcd;

fn main() {}
