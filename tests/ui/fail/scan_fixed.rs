#[derive(panel_macros::Panel)]
#[panel(profile = "profiles/plain.yaml", scan = "up-right")]
struct Lcd;

fn main() {}
