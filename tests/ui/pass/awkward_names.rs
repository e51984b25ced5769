#![deny(warnings)]

use panel_core::driver::Tied;

panel_macros::panel!(mod lcd = "profiles/awkward.yaml");

#[derive(panel_macros::Panel)]
#[panel(profile = "profiles/awkward.yaml", mode = "4:3", set("U/D" = up, fn = "-1.5 V", r#type = high, default = -5))]
struct Config;

fn main() {
    use lcd::pins::{_3V3, C1_MINUS, C1_PLUS, GND_7, GND_8, SELF, TYPE, U_D};
    let pins = [U_D, C1_PLUS, C1_MINUS, _3V3, TYPE, SELF, GND_7, GND_8];
    assert_eq!(pins.map(|pin| pin.number()), [1, 2, 3, 4, 5, 6, 7, 8]);

    let own = lcd::Self_::RESET.with_self(true).with_fn(lcd::fields::Fn::VMinus1_5).with_bits(0x81);
    assert_eq!((own.bits(), own.bits_(), own.self_()), (0x81 << 3 | 0b111, 0x81, true));

    let result = lcd::Result::RESET.with_default(lcd::fields::Default::constant(-1));
    assert_eq!((result.bits(), result.option()), (!1, lcd::fields::Option::Ok));
    assert_eq!(lcd::_3v3::RESET.with_u32(u32::MAX).words(), [2, u32::MAX]);

    let (own, fields) = lcd::fields::Value::constant(0b11_10_01).split(lcd::Self_::RESET, lcd::Fields::RESET);
    assert_eq!((own.bits(), fields.bits()), (0b11 << 11, 0b10_01));

    assert_eq!(lcd::timing::crate_::SOME.symbol(), "Some");
    assert_eq!(Config::CONFIG.mode().name(), lcd::modes::_4_3.name());
    let _ = ConfigPins { u_d: Tied, _3v3: Tied, type_: Tied };
}
