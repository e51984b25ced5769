#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", set(U/D = "up"))]
struct Lcd;

fn main() {}
