//! The driver's copy of the registers, held against the virtual panel's own.

use crate::a024::fields::{Grb, Shl, Vscl};
use crate::a024::{R0, R2, R3, R6};
use crate::commands::{Curve, Format};
use crate::support::*;
use crate::{Commands, CommandsPins, Ragged, SixBit, TwoFrames, Viewfinder};
use panel_core::Time;
use panel_core::driver::{BitBang, Error, Tied};
use panel_sim::State;
use panel_sim::hal::Rig;

fn last(rig: &Rig, count: usize) -> Vec<(u16, Vec<u8>)> {
    let mut all = traffic(rig);
    all.split_off(all.len() - count)
}

#[test]
fn one_field_changes_and_the_rest_stay() {
    let rig = Rig::new(&Viewfinder);
    let mut lcd = Viewfinder::driver(rig.spi(), rig.delay(), rig.video()).power_on().unwrap();
    lcd.modify(|r2: R2| r2.with_shl(Shl::Left)).unwrap();
    lcd.write(R6::RESET.with_vscl(Vscl::V5_4)).unwrap();
    assert_eq!(last(&rig, 2), [(2, vec![0, 0b10]), (6, vec![0, 0b100])]);
    assert_eq!(lcd.register::<R6>().vscl(), Vscl::V5_4);
    assert_clean(&rig);
}

#[test]
fn standby_and_wake_keep_what_the_user_wrote() {
    let rig = Rig::new(&Viewfinder);
    let mut lcd = Viewfinder::driver(rig.spi(), rig.delay(), rig.video()).power_on().unwrap();
    lcd.write(R0::from_bits(0x0D).unwrap()).unwrap();
    drop(lcd.standby().unwrap().wake().unwrap());
    assert_eq!(last(&rig, 2), [(0, vec![0, 0x09]), (0, vec![0, 0x0D])]);
}

#[test]
fn a_failed_write_leaves_the_copy_and_can_be_made_again() {
    let rig = Rig::new(&Viewfinder);
    let mut lcd = Viewfinder::driver(rig.spi(), rig.delay(), rig.video()).power_on().unwrap();
    let before = traffic(&rig).len();
    rig.fail_after(0);
    assert!(matches!(lcd.modify(|r6: R6| r6.with_vscl(Vscl::V5_0)), Err(Error::Bus(_))));
    assert_eq!((lcd.register::<R6>().vscl(), code(&rig, "VSCL")), (Vscl::V5_8, 0b110));
    lcd.modify(|r6: R6| r6.with_vscl(Vscl::V5_0)).unwrap();
    assert_eq!(traffic(&rig)[before..], [(6, vec![0, 0b010])]);
}

#[test]
fn the_copy_is_true_at_every_failed_step() {
    for operation in 0..9 {
        let rig = Rig::new(&Viewfinder);
        rig.fail_after(operation);
        macro_rules! checked {
            ($change:expr) => {
                $change
                    .or_else(|failure| {
                        let r0 = ["GRB", "STB", "SHDB", "SHCB"]
                            .iter()
                            .fold(0, |bits, name| bits << 1 | code(&rig, name));
                        assert_eq!(u32::from(failure.driver.register::<R0>().bits()), r0);
                        assert_eq!(u32::from(failure.driver.register::<R3>().bits()), code(&rig, "SEL"));
                        failure.driver.finish()
                    })
                    .unwrap()
            };
        }
        let lcd = checked!(Viewfinder::driver(rig.spi(), rig.delay(), rig.video()).power_on());
        drop(checked!(checked!(checked!(lcd.standby()).wake()).power_off()));
        assert_eq!(rig.operations(), 10, "nine words, and one of them twice");
        assert_clean(&rig);
    }
}

#[test]
fn a_cancelled_write_is_undone_even_if_it_got_through() {
    let mut got_through = false;
    for polls in 1.. {
        let rig = Rig::new(&Viewfinder);
        let mut lcd =
            block_on(Viewfinder::async_driver(rig.spi(), rig.delay(), rig.video()).power_on()).unwrap();
        if poll_at_most(polls, lcd.modify(|r6: R6| r6.with_vscl(Vscl::V5_0))).1.is_some() {
            break;
        }
        block_on(lcd.modify(|r2: R2| r2.with_shl(Shl::Left))).unwrap();
        got_through |= traffic(&rig).contains(&(6, vec![0, 0b010]));
        assert_eq!(
            (lcd.register::<R6>().vscl(), code(&rig, "VSCL"), code(&rig, "SHL")),
            (Vscl::V5_8, 0b110, 0)
        );
        assert_clean(&rig);
    }
    assert!(got_through);
}

#[test]
fn a_reset_by_register_resets_the_copy() {
    let rig = Rig::new(&Viewfinder);
    let mut lcd = Viewfinder::driver(rig.spi(), rig.delay(), rig.video()).power_on().unwrap();
    lcd.modify(|r6: R6| r6.with_vscl(Vscl::V5_0)).unwrap();
    lcd.modify(|r0: R0| r0.with_grb(Grb::Reset)).unwrap();
    assert_eq!((lcd.register::<R6>().vscl(), code(&rig, "VSCL")), (Vscl::V5_8, 0b110));
    assert_eq!(lcd.register::<R0>().bits(), 0x07);
}

#[test]
fn a_reset_by_pin_resets_the_copy_unless_the_pin_is_tied() {
    let rig = Rig::new(&Commands);
    let lcd = Commands::driver(rig.spi(), rig.pins(), rig.delay(), rig.video()).power_on().unwrap();
    assert_eq!(lcd.power_off().unwrap().register::<Curve>(), Curve::RESET);

    let rig = Rig::new(&Commands);
    ["VDD", "RESX"].into_iter().for_each(|name| rig.panel_mut().set_pin(name, true).unwrap());
    let pins = CommandsPins { vdd: Tied, resx: Tied };
    let lcd = Commands::driver(rig.spi(), pins, rig.delay(), rig.video()).power_on().unwrap();
    assert_eq!((lcd.power_off().unwrap().register::<Curve>().bits(), code(&rig, "TOP")), (0xA5_0203, 0xA5));
}

#[test]
fn pages_are_selected_when_needed_and_restored_for_the_sequences() {
    let rig = Rig::new(&Commands);
    let mut lcd = Commands::driver(rig.spi(), rig.pins(), rig.delay(), rig.video()).power_on().unwrap();
    let before = traffic(&rig).len();
    lcd.write(Format::RESET).unwrap();
    lcd.write(Curve::RESET).unwrap();
    lcd.write(Curve::from_bits(0x07_0209).unwrap()).unwrap();
    drop(lcd.standby().unwrap());
    let expected = [
        (0x3A, vec![0x70]),
        (0xFF, vec![0x77, 0x10]),
        (0xB0, vec![1, 2, 3]),
        (0xB0, vec![7, 2, 9]),
        (0xFF, vec![0x77, 0x00]),
        (0x10, vec![]),
    ];
    assert_eq!(traffic(&rig)[before..], expected);
    assert_clean(&rig);
}

#[test]
fn registers_are_read_back_on_either_bus() {
    let rig = Rig::new(&TwoFrames);
    let mut lcd = TwoFrames::driver(rig.spi(), rig.delay(), rig.video()).power_on().unwrap();
    assert_eq!(lcd.read::<crate::two_frames::Gain>(), Ok(0x6300));

    let rig = Rig::new(&Ragged);
    let [select, clock, data, input] = ["CS", "SCL", "SDA", "SDA"].map(|name| rig.pin(name).unwrap());
    let bus = BitBang::new(select, clock, data).with_input(input);
    let mut lcd = Ragged::driver(bus, rig.delay(), rig.video()).power_on().unwrap();
    assert_eq!(lcd.read::<crate::ragged::Level>(), Ok(0xC3));
    assert_clean(&rig);
}

#[test]
fn writes_keep_clear_of_vsync_if_the_video_can_tell() {
    // A write takes 17.24 us, so this one would end half a microsecond before VSYNC.
    let approach = |rig: &Rig| {
        let until = rig.panel().until_vsync().unwrap();
        rig.panel_mut().wait(Time::from_picos(until.as_picos() - 17_740_000));
    };
    let verdict = |rig: &Rig| {
        rig.panel_mut().wait(Time::from_micros(20_000));
        rig.panel().report().violation("Tcv").is_some()
    };

    let rig = Rig::new(&Viewfinder);
    let mut blind =
        Viewfinder::driver(rig.spi(), rig.delay(), |on| rig.panel_mut().set_video(on)).power_on().unwrap();
    approach(&rig);
    blind.write(R6::RESET).unwrap();
    assert!(verdict(&rig));

    let rig = Rig::new(&Viewfinder);
    let mut lcd = Viewfinder::driver(rig.spi(), rig.delay(), rig.video()).power_on().unwrap();
    approach(&rig);
    lcd.write(R6::RESET).unwrap();
    assert!(!verdict(&rig));
}

#[test]
fn a_failed_pin_is_named_and_the_parts_come_back() {
    let rig = Rig::new(&SixBit);
    rig.fail_after(4);
    let failure = SixBit::driver(rig.pins(), rig.delay(), rig.video()).power_on().unwrap_err();
    assert_eq!(failure.to_string(), "pin VGH could not be driven: Other");
    let parts = failure.driver.release();
    drop(SixBit::driver(parts.pins, parts.delay, parts.video).power_on().unwrap());
    assert_eq!(rig.panel().state(), State::Lit);
    assert_clean(&rig);
}
