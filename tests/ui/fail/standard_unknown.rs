#[derive(panel_macros::Panel)]
#[panel(profile = "a015an02", standard = "pal")]
struct Lcd;

fn main() {}
