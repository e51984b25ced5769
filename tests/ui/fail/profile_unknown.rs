#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn2")]
struct Lcd;

fn main() {}
