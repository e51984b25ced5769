use panel_core::driver::Tied;

#[derive(panel_macros::Panel)]
#[panel(profile = "profiles/tab.yaml")]
struct Lcd;

fn main() {
    let _: [u8; 1560] = [0; Lcd::LINE_CLOCKS];
    let _ = LcdPins { vcc: Tied };
    Lcd::standby();
}
