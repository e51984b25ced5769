#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", h_start = 229, v_start = 30)]
struct Lcd;

fn main() {}
