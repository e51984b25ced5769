#[derive(panel_macros::Panel)]
#[panel(profile = "profiles/plain.yaml", clock = "13 MHz")]
struct Lcd;

fn main() {}
