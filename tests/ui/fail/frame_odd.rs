#[derive(panel_macros::Panel)]
#[panel(profile = "a027cw00", frame_lines = 263)]
struct Lcd;

fn main() {}
