#[derive(panel_macros::Panel)]
#[panel(profile = "a027cw00", set(HPOS = 29))]
struct Lcd;

fn main() {}
