//! The names that `panel!` generates.

use panel_core::{
    Count, Current, Figure, Frequency, Limit, Mode, Pin, PinKind, Time, TimingRequest, Voltage,
};
use panel_macros::panel;

panel!(pub mod lcd = "a024cn02");
panel!(pub mod analog = "a027cw00");
panel!(pub mod revision = "profiles/revision.yaml");

const _: () = {
    assert!(!lcd::NAME.is_empty() && lcd::DOTS == 480 && lcd::ROWS == 234);
    assert!(lcd::ACTIVE_AREA_UM.0 > lcd::ACTIVE_AREA_UM.1 && lcd::PINS.len() == 40 && lcd::MODES.len() == 24);

    let [clock, ground]: [Pin; 2] = [lcd::pins::DCLK, lcd::pins::GND_22];
    assert!(clock.number() == 32 && matches!(clock.kind(), PinKind::Input) && ground.name().len() == 3);

    let period: Limit<Time> = lcd::timing::TH;
    assert!(period.check(Time::from_micros(68)).is_err() && period.symbol().len() == 2);
    assert!(period.min().unwrap().as_nanos() == 60_000 && period.max().unwrap().as_picos() == 67_000_000);
    let start: Limit<Count> = lcd::timing::ups051::THS;
    assert!(start.typ().unwrap().get() == 100);
    let _: [Limit<Figure>; 1] = [lcd::ratings::TOPA];
    let high: Limit<Voltage> = lcd::electrical::VIH;
    assert!(high.relations()[0].unwrap().thousandths == 700);
    assert!(high.at(Voltage::from_millivolts(3000)).min().unwrap().as_millivolts() == 2100);
    assert!(
        matches!(lcd::sense_resistor(Current::from_milliamps(20)), Ok(resistor) if resistor.as_ohms() == 30)
    );

    let [ntsc, pal]: [Mode; 2] = [lcd::modes::UPS051, lcd::modes::UPS051_PAL_288];
    assert!(ntsc.timing(TimingRequest::new()).is_ok() && pal.name().len() == 6);
    assert!(ntsc.converter_frequency(Frequency::from_hz(9_700_000)).is_some());

    let swing = lcd::R6::RESET.with_vscl(lcd::fields::Vscl::V5_4);
    assert!(swing.word() == 0xC004 && swing.bits() == 4 && lcd::R6::ADDRESS == 6);
    assert!(swing.vscl().voltage().as_microvolts() == 5_400_000);
    assert!(lcd::R0::RUNNING.bits() == 0x0F && lcd::R7::from_bits(0b100).is_err());
    assert!(matches!(lcd::R2::RESET.u_d(), lcd::fields::UD::Down));

    use analog::fields::Hpos;
    assert!(analog::R2::RESET.with_hpos(Hpos::constant(-32)).hpos().get() == Hpos::MIN.get());
    assert!(Hpos::new(Hpos::MAX.get() + 1).is_err());

    let (tops, low) =
        revision::fields::V1::constant(0x2A5).split(revision::Tops::RESET, revision::Low1::RESET);
    assert!(tops.bits() == 2 && low.v1_low() == 0xA5);
};
