use crate::{a015, a024, a027, acx};
use panel_core::{Current, Frequency, PinKind, Resistance, Time, Voltage};

#[test]
fn a024cn02_words_are_those_of_the_default_tables() {
    use a024::*;
    let words =
        [R0::RUNNING.word(), R2::RUNNING.word(), R3::RUNNING.word(), R6::RUNNING.word(), R7::RUNNING.word()];
    assert_eq!(words, [0x000F, 0x4003, 0x6001, 0xC006, 0xE003]);
    assert_eq!(R0::default().word(), 0x000D);
    assert_eq!(R0::RUNNING.with_stb(fields::Stb::Standby).word(), 0x000B);
    let pal_288 =
        R3::RESET.with_sel(fields::Sel::Bt656).with_pal(fields::Pal::Pal).with_palm(fields::Palm::Lines288);
    assert_eq!(pal_288.word(), 0x601F);
}

#[test]
fn vcac_codes_are_not_in_order_of_voltage() {
    let millivolts = |code| a024::R6::from_bits(code).unwrap().vscl().voltage().as_millivolts();
    assert_eq!([0, 1, 2, 3, 4, 5, 6, 7].map(millivolts), [6200, 6400, 5000, 5200, 5400, 5600, 5800, 6000]);
}

#[test]
fn reserved_bits_and_undefined_codes_cannot_be_written() {
    assert_eq!(a024::R7::from_bits(0b100).unwrap_err().symbol(), "R7");
    assert_eq!(a027::R0::from_bits(0b11_000).unwrap_err().symbol(), "ADVANCE");
    assert_eq!(a027::R6::from_bits(0b10).unwrap_err().symbol(), "PLL_OFF");
    let defined: Vec<u16> = (0..32).filter(|code| a027::R3::from_bits(*code).is_ok()).collect();
    assert_eq!(defined, (0..=7).chain(20..=31).collect::<Vec<_>>());
    assert_eq!(a027::fields::Vpos::new(8).unwrap_err().to_string(), "VPOS is 8, outside -12 to 7");
}

#[test]
fn a027cw00_positions_are_biased_and_signed() {
    use a027::fields::{Hpos, Vpos};
    let horizontal = |shift| a027::R2::RESET.with_hpos(Hpos::constant(shift)).word();
    assert_eq!([-32, -1, 0, 27, 28].map(horizontal), [0x4000, 0x401F, 0x4020, 0x403B, 0x403C]);
    let vertical = |shift| a027::R3::RESET.with_vpos(Vpos::constant(shift)).word();
    assert_eq!([-12, -1, 0, 7].map(vertical), [0x6014, 0x601F, 0x6000, 0x6007]);
    assert_eq!(a027::R3::from_bits(0b10101).unwrap().vpos().get(), -11);
}

#[test]
fn a027cw00_words_at_reset_and_running() {
    use a027::*;
    let words = [
        R0::RESET.word(),
        R1::RESET.word(),
        R2::RESET.word(),
        R3::RESET.word(),
        R4::RESET.word(),
        R5::RESET.word(),
        R6::RESET.word(),
    ];
    assert_eq!(words, [0x0000, 0x200E, 0x4020, 0x6000, 0x8005, 0xA001, 0xC040]);
    assert_eq!(R6::RUNNING.word(), 0xC055);
    assert_eq!(R5::RUNNING.with_display(fields::Display::Narrow).word(), 0xA019);
    assert_eq!(R0::from_bits(0b011).unwrap().order(), fields::Order::BrgRgb);
}

#[test]
fn pins_keep_their_numbers_and_get_distinct_names() {
    assert_eq!([a024::PINS.len(), a015::PINS.len(), a027::PINS.len(), acx::PINS.len()], [40, 30, 36, 26]);
    assert_eq!([a027::pins::C1_PLUS.number(), a027::pins::C1_MINUS.number()], [21, 22]);
    assert_eq!((a015::pins::U_D.name(), a024::pins::GND_25.kind()), ("U/D", PinKind::Power));
}

#[test]
fn relative_limits_stay_relative() {
    let [min, ..] = a024::electrical::VIH.relations();
    assert_eq!(min.map(|min| (min.to, min.thousandths)), Some(("VCC", 700)));
    let at_3v = a024::electrical::VIH.at(Voltage::from_millivolts(3000));
    assert_eq!(at_3v.min(), Some(Voltage::from_millivolts(2100)));
    assert_eq!(
        at_3v.check(Voltage::from_millivolts(1800)).unwrap_err().to_string(),
        "VIH is 1.8 V, below its minimum of 2.1 V"
    );
    assert!(a024::electrical::VIH.check(Voltage::from_millivolts(3000)).is_err());
    assert_eq!(
        acx::electrical::VCOM.at(Voltage::from_millivolts(6000)).typ(),
        Some(Voltage::from_millivolts(5500))
    );
    assert_eq!(acx::timing::TH_VST.min(), Some(Time::from_micros(-34)));
}

#[test]
fn board_design_figures() {
    assert_eq!(a024::sense_resistor(Current::from_milliamps(20)), Ok(Resistance::from_ohms(30)));
    assert_eq!(a015::sense_resistor(Current::from_milliamps(20)), Ok(Resistance::from_ohms(60)));
    assert_eq!(a024::sense_resistor(Current::from_milliamps(31)).unwrap_err().symbol(), "IL");
    assert!(a024::sense_resistor(Current::from_milliamps(0)).is_err());

    let in_100_hz = |mode: panel_core::Mode, hz| {
        (mode.converter_frequency(Frequency::from_hz(hz)).unwrap().as_hz() + 50) / 100
    };
    assert_eq!(in_100_hz(a024::modes::UPS051, 9_700_000), 3031);
    assert_eq!(in_100_hz(a024::modes::UPS052_24MHZ, 24_540_000), 3834);
    assert_eq!(in_100_hz(a024::modes::BT656, 27_000_000), 4219);
    assert_eq!(in_100_hz(a015::modes::UPS052, 24_540_000), 3834);
}
