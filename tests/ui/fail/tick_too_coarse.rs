#[derive(panel_macros::Panel)]
#[panel(profile = "acx306bku", clock = "5 MHz")]
struct Lcd;

fn main() {}
