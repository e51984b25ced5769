#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", assume(sample_edge = "up", h_start = "249 us/clk"))]
struct Lcd;

fn main() {}
