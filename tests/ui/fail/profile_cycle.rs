#[derive(panel_macros::Panel)]
#[panel(profile = "profiles/cycle.yaml")]
struct Lcd;

fn main() {}
