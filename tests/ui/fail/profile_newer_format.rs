#[derive(panel_macros::Panel)]
#[panel(profile = "profiles/newer.yaml")]
struct Lcd;

fn main() {}
