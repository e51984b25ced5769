use panel_core::Line;
use panel_core::source::{Rgb888, Row};

#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode = "ups51")]
struct Lcd;

fn main() {
    Lcd::encode_line(Line::new(16, 0), Row::new(Rgb888, b"RGB"), &mut [0_u8; 616]).unwrap();
}
