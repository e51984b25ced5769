#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", set(SEL = "ups051"))]
struct Lcd;

fn main() {}
