panel_macros::panel!(mod lcd = "a027cw00");

const LEFT: lcd::fields::Hpos = lcd::fields::Hpos::constant(-40);

fn main() {}
