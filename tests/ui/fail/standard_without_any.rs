#[derive(panel_macros::Panel)]
#[panel(profile = "profiles/plain.yaml", standard = "pal")]
struct Lcd;

fn main() {}
