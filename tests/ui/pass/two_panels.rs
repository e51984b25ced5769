#![deny(warnings)]

use panel_macros::{Panel, panel};

panel!(mod small = "a015an02");
panel! {
    /// The user's own words.
    pub(crate) mod large = "a024cn02";
}

#[derive(Panel)]
#[panel(profile = "a015an02", dither)]
struct Small;

// Far slower than the datasheet's line, on purpose.
#[derive(Clone, Copy, Debug, Panel)]
#[panel(profile = "a024cn02", clock = "16 MHz", line_clocks = 1544, frame_lines = 257)]
#[panel(allow(Th))]
struct Slow;

macro_rules! board {
    ($name:ident, $clock:expr) => {
        #[derive(Panel)]
        #[panel(profile = "a024cn02", mode = ups051, clock = $clock, frame_lines = 262_u32)]
        struct $name;
    };
}

fn main() {
    board!(Local, "125 MHz / 13");
    assert_eq!([small::DOTS, large::DOTS], [280, 480]);
    assert_eq!([Small::LINE_CLOCKS, Slow::LINE_CLOCKS, Local::LINE_CLOCKS], [1560, 1544, 611]);
}
