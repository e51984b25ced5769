#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", scan = "up-left", set("U/D" = "down"))]
struct Lcd;

fn main() {}
