#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", allow(Topa))]
struct Lcd;

fn main() {}
