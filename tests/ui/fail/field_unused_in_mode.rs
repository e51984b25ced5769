#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode = "ups051", set(AVGY = "first"))]
struct Lcd;

fn main() {}
