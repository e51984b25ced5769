#[derive(panel_macros::Panel)]
#[panel(profile = "profiles/short_line.yaml")]
struct Lcd;

fn main() {}
