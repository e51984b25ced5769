#[derive(panel_macros::Panel)]
#[panel(profile = "a027cw00", h_start = 104, set(HPOS = 2))]
struct Lcd;

fn main() {}
