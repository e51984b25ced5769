#[derive(panel_macros::Panel)]
#[panel(profile = "panels/lcd.yaml")]
struct Lcd;

fn main() {}
