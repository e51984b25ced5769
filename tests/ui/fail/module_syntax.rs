panel_macros::panel!("a024cn02");

fn main() {}
