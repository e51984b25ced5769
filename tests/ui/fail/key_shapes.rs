#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode, set = "VSCL", allow(Th = true), supply())]
struct Lcd;

fn main() {}
