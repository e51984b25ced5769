#[derive(panel_macros::Panel)]
struct Lcd;

#[derive(panel_macros::Panel)]
#[panel(profil = "a024cn02")]
struct Other;

fn main() {}
