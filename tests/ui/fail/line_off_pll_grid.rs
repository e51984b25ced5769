#[derive(panel_macros::Panel)]
#[panel(profile = "a027cw00", line_clocks = 616)]
struct Lcd;

fn main() {}
