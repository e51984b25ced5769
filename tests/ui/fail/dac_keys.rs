#[derive(panel_macros::Panel)]
#[panel(profile = "a027cw00", dac(bits = 16, invert = "outside"))]
struct Lcd;

fn main() {}
