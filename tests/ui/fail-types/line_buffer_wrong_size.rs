use panel_core::source::{Gray8, Row};
use panel_core::{Line, LineBuffer};

#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode = "ups051")]
struct Lcd;

pub fn refill(buffer: &mut LineBuffer<u8, 600>) {
    Lcd::encoder().refill(Line::FIRST, Row::new(Gray8, b"gray"), buffer).unwrap();
}

fn main() {}
