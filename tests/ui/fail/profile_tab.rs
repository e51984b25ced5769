#[derive(panel_macros::Panel)]
#[panel(profile = "profiles/tab.yaml")]
struct Lcd;

fn main() {}
