//! The exact traffic, checked by `embedded-hal-mock`, which shares nothing with this project.

use crate::support::block_on;
use crate::{Commands, Plain, SixBit, SixBitPins, TwoFrames, Viewfinder};
use embedded_hal_mock::eh1::delay::{CheckedDelay, NoopDelay, Transaction as Wait};
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Level};
use embedded_hal_mock::eh1::spi::{Mock as Spi, Transaction};
use panel_core::driver::{BitBang, Error, Tied};
use panel_core::{Frequency, TimingRequest};

/// One transaction, with any setup and hold times of chip select.
fn framed(data: Transaction<u8>, times: Option<[u32; 2]>) -> Vec<Transaction<u8>> {
    let [setup, hold] = [0, 1].map(|index| times.map(|times| Transaction::delay(times[index])));
    let all = [
        Some(Transaction::transaction_start()),
        setup,
        Some(data),
        hold,
        Some(Transaction::transaction_end()),
    ];
    all.into_iter().flatten().collect()
}

fn a024cn02_words() -> Spi<u8> {
    let words = [0x4003_u16, 0x6000, 0xC006, 0xE003, 0x000F];
    Spi::new(
        &words
            .map(|word| framed(Transaction::write_vec(word.to_be_bytes().into()), Some([120, 120])))
            .concat(),
    )
}

fn levels(levels: impl IntoIterator<Item = u8>) -> Pin {
    Pin::new(&Vec::from_iter(
        levels.into_iter().map(|high| Level::set([State::Low, State::High][usize::from(high)])),
    ))
}

#[test]
fn power_on_over_spi_keeps_tcst_tchd_tcd_and_tcv() {
    let mut waits = vec![Wait::blocking_delay_ns(1000); 6];
    waits.insert(5, Wait::blocking_delay_us(166_390));
    let mut changes = Vec::new();
    let driver = Viewfinder::driver(a024cn02_words(), CheckedDelay::new(&waits), |on| changes.push(on));
    let mut parts = driver.power_on().unwrap().release();
    parts.bus.done();
    parts.delay.done();
    assert_eq!(changes, [true]);
}

#[test]
fn the_async_driver_sends_the_same() {
    let driver = Viewfinder::async_driver(a024cn02_words(), NoopDelay, |_| {});
    block_on(driver.power_on()).unwrap().release().bus.done();
}

#[test]
fn waits_follow_a_timing_settled_at_run_time() {
    let slower = Viewfinder::with_timing(TimingRequest::new().clock(Frequency::from_hz(9_240_000))).unwrap();
    let mut waits = vec![Wait::blocking_delay_ns(1000); 6];
    // 616 x 262 clocks at 9.24 MHz are 17,466.7 us.
    waits.insert(5, Wait::blocking_delay_us(174_670));
    let driver = Viewfinder::driver(a024cn02_words(), CheckedDelay::new(&waits), |_| {}).with_timing(&slower);
    let mut parts = driver.power_on().unwrap().release();
    parts.bus.done();
    parts.delay.done();
}

#[test]
fn three_pins_shift_the_highest_bit_first() {
    let bits = Viewfinder::POWER_ON_WORDS
        .into_iter()
        .flat_map(|word| (0..16).rev().map(move |bit| (word >> bit & 1) as u8));
    let clock = [vec![0], [0, 1].repeat(16), vec![0]].concat().repeat(5);
    let bus = BitBang::new(levels([1, 0, 1].repeat(5)), levels(clock), levels(bits.flat_map(|bit| [bit; 2])));
    let (select, clock, data, _) =
        Viewfinder::driver(bus, NoopDelay, |_| {}).power_on().unwrap().release().bus.release();
    [select, clock, data].iter_mut().for_each(Pin::done);
}

#[test]
fn each_named_pin_gets_its_own_levels_and_a_tied_one_none() {
    let pins = SixBitPins {
        vcc: levels([1, 0]),
        vgl: Tied,
        vgh: levels([1, 0]),
        grb: levels([0, 1, 0]),
        stb: levels([1, 0]),
        shdb: levels([0, 1, 0]),
        shl: Tied,
        u_d: levels([0, 0]),
    };
    let pins =
        SixBit::driver(pins, NoopDelay, |_| {}).power_on().unwrap().power_off().unwrap().release().pins;
    [pins.vcc, pins.vgh, pins.grb, pins.stb, pins.shdb, pins.u_d].iter_mut().for_each(Pin::done);
}

#[test]
fn a_wrong_identity_stops_power_on_and_a_retry_reads_again() {
    // Command 04 takes 9 clocks, so the reply starts at the second bit of the second byte.
    let read = |reply: u64| {
        let bytes = (reply << 7).to_be_bytes()[3..].to_vec();
        framed(Transaction::transfer_in_place(vec![0x02, 0, 0, 0, 0], bytes), Some([2000, 3000]))
    };
    let words = Commands::POWER_ON_WORDS.map(|word| {
        framed(Transaction::write_vec(vec![(word >> 1) as u8, (word << 7) as u8]), Some([2000, 3000]))
    });
    let spi = Spi::new(&[read(0x85_5201), read(0x88_02FF), words.concat()].concat());
    let failure = Commands::driver(spi, Tied, NoopDelay, |_| {}).power_on().unwrap_err();
    assert_eq!(failure.error, Error::Reply { address: 4, expected: 0x88_0200, found: 0x85_5201 });
    assert!(failure.to_string().starts_with("reading 0x04 gave 0x855201, but the profile expects 0x880200"));
    failure.driver.finish().unwrap().release().bus.done();
}

#[test]
fn a_port_without_stated_times_asks_for_no_delay_in_a_transaction() {
    let write = |frame: u32| framed(Transaction::write_vec(frame.to_be_bytes()[1..].into()), None);
    let reply = framed(Transaction::transfer_in_place(vec![0x73, 0, 0], vec![0xFF, 0x12, 0x89]), None);
    let writes = [0x70_0001, 0x72_6300, 0x70_0002, 0x72_0200].map(write).concat();
    let spi = Spi::new(&[write(0x70_0000), reply, writes].concat());
    TwoFrames::driver(spi, NoopDelay, |_| {}).power_on().unwrap().release().bus.done();
    assert_eq!(TwoFrames::SPI_MODE, embedded_hal::spi::MODE_3);
}

#[test]
fn a_panel_with_no_port_and_no_pins_needs_only_video() {
    let mut changes = Vec::new();
    drop(Plain::driver(NoopDelay, |on| changes.push(on)).power_on().unwrap().power_off().unwrap());
    assert_eq!(changes, [true, false]);
}
