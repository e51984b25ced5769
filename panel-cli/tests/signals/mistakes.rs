//! Each mistake that people make, from its capture to its name.

use crate::host::{HSYNC, Host, LIGHT_UP, UPS051, VSYNC};
use crate::illustrate::illustrate;
use crate::{Folder, Outcome, shows_the_card};
use image::RgbImage;

const UPS052: &str = "ups052-24mhz";

fn decode(name: &str, host: &Host, code: i32) -> (Outcome, RgbImage) {
    let folder = Folder::new();
    folder.write("bench.vcd", host.vcd());
    let outcome = folder.run(code, "decode a024cn02 bench.vcd -o glass.png");
    let glass = folder.picture("glass.png");
    illustrate(name, &glass);
    (outcome, glass)
}

/// The first likely cause must hold `finding`.
#[track_caller]
fn blames(name: &str, host: &Host, finding: &str) -> Outcome {
    let (outcome, _) = decode(name, host, 1);
    let first = outcome.stdout.split_once("Likely causes\n").and_then(|(_, causes)| causes.lines().next());
    assert!(first.is_some_and(|cause| cause.contains(finding)), "{}", outcome.stdout);
    outcome.complains(finding)
}

fn sound() -> Host {
    Host::sending("ups051", &[UPS051, LIGHT_UP])
}

#[test]
fn a_sound_host_is_not_blamed() {
    let (outcome, glass) = decode("sound", &sound(), 0);
    assert!(shows_the_card(&glass));
    assert_eq!(outcome.prints("SEL=ups051").prints("No violations").stderr, "");
}

#[test]
fn ups051_data_to_a_panel_in_ups052() {
    let host = Host::sending("ups051", &[LIGHT_UP]);
    blames("ups051-to-ups052", &host, "looks like ups051, but the panel is in ups052-24mhz")
        .prints("set SEL=ups051");
}

#[test]
fn ups052_data_to_a_panel_in_ups051() {
    let host = Host::sending(UPS052, &[UPS051, LIGHT_UP]);
    blames("ups052-to-ups051", &host, "looks like ups052-24mhz, but the panel is in ups051");
}

#[test]
fn data_that_changes_on_the_sampling_edge() {
    for delay in [0.0, 2.0] {
        let host = Host { data_delay: Some(delay), ..sound() };
        blames("sampling-edge", &host, "changes on the rising edge of DCLK").prints("Tdhd is ");
    }
}

#[test]
fn inverted_syncs() {
    blames("inverted-hsync", &Host { inverted: HSYNC, ..sound() }, "HSYNC is inverted");
    let host = sound();
    let host = Host { inverted: VSYNC, clocks: 0..3 * host.bytes.len(), ..host };
    blames("inverted-vsync", &host, "VSYNC is inverted");
}

#[test]
fn a_pause_in_the_clock() {
    let outcome = blames("clock-pause", &Host { stalls: vec![60_000, 110_000], ..sound() }, "DCLK pauses");
    assert_eq!(outcome.prints("(2 times, first at 6.2").stdout.matches("DCLK pauses for").count(), 1);
}

#[test]
fn the_dummy_byte_first() {
    let mut host = Host::sending(UPS052, &[LIGHT_UP]);
    host.bytes.rotate_right(1);
    blames("dummy-first", &host, "the dummy byte comes first, at clock 249");
}

#[test]
fn swapped_chroma() {
    blames("swapped-chroma", &Host::sending("yuv-b-24mhz", &[0x6003, LIGHT_UP]), "Cb and Cr swapped");
}

#[test]
fn swapped_odd_and_even_rows() {
    let mut host = sound();
    host.bytes.rotate_right(host.line_clocks);
    blames("swapped-rows", &host, "odd and even rows swapped");
}

#[test]
fn data_that_starts_a_clock_late() {
    let mut host = sound();
    host.bytes.rotate_right(1);
    blames("rotated-colors", &host, "red, green and blue rotated");
}

#[test]
fn a_panel_left_in_standby() {
    blames("standby", &Host::sending("ups051", &[UPS051, 0x000B]), "the panel is in standby")
        .prints("STB=normal");
}

#[test]
fn a_backlight_left_off() {
    blames("backlight-off", &Host::sending("ups051", &[UPS051]), "the backlight is off").prints("SHDB=on");
}

#[test]
fn serial_words_of_the_wrong_length() {
    blames("word-length", &Host { word_bits: 8, ..sound() }, "a serial word has 8 bits")
        .prints("exactly 16 clocks");
}

#[test]
fn yuv_data_to_a_panel_in_ups052() {
    let folder = Folder::new();
    folder.write("bench.vcd", Host::sending("yuv-a-24mhz", &[LIGHT_UP]).vcd());
    folder.run(1, "decode a024cn02 bench.vcd -o glass.png").complains("looks like yuv-a-24mhz");
}
