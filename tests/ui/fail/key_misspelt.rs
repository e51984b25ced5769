#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", clok = "16 MHz", line_clocks = 1544, alow(Th, Ths))]
struct Lcd;

fn main() {}
