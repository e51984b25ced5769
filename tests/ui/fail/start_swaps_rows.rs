#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode = "ups051", v_start = 17)]
struct Lcd;

fn main() {}
