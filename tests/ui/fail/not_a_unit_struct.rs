#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02")]
struct Lcd(u8);

fn main() {
    let _ = Lcd::LINE_CLOCKS;
}
