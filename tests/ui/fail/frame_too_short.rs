#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", frame_lines = 240)]
struct Lcd;

fn main() {}
