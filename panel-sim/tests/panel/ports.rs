//! Word templates, pages, reads and nine-bit commands.

use crate::signals::*;
use panel_core::Time;
use panel_sim::{Mistake, State, VirtualPanel};

fn value(panel: &VirtualPanel, field: &str) -> String {
    panel.field(field).unwrap().value.unwrap()
}

#[test]
fn a_word_of_the_wrong_length_is_ignored_and_named() {
    for (word, length) in [(0x60, 8), (0x3000, 15), (0xC000, 17), (0x6000_000F, 32)] {
        let mut panel = running("a024cn02", &[]);
        panel.send(word, length);
        assert_eq!((panel.mode().name(), mistakes(&panel)), ("ups052-24mhz", vec![Mistake::WordLength]));
        assert!(panel.report().causes[0].to_string().contains(&format!("has {length} bits")));
        assert_broken(&panel, &["word_length"]);
    }
}

#[test]
fn constant_bits_must_be_right_unless_the_panel_ignores_them() {
    let mut panel = running("a024cn02", &[]);
    panel.send(0x7000, 16);
    assert_broken(&panel, &["word"]);
    let mut panel = running("a027cw00", &[]);
    panel.send(0x9007, 16);
    assert_eq!(value(&panel, "VCAC"), "6.0 V");
    assert_broken(&panel, &[]);
}

#[test]
fn codes_are_read_by_the_datasheets_tables() {
    let mut panel = running("a027cw00", &[]);
    for (word, field, wanted) in [
        (0x4000, "HPOS", "-32"),
        (0x403C, "HPOS", "28"),
        (0x6014, "VPOS", "-12"),
        (0x6007, "VPOS", "7"),
        (0x0003, "ORDER", "brg-rgb"),
    ] {
        panel.send(word, 16);
        assert_eq!(value(&panel, field), wanted);
    }
    assert_broken(&panel, &[]);
    panel.send(0x6008, 16);
    assert_broken(&panel, &["VPOS"]);
}

#[test]
fn a_word_port_reads_back_and_joins_split_fields() {
    let mut panel = running("parallel.yaml", &[]);
    assert_eq!(panel.send(0x0400, 16), 0x5A);
    assert_eq!((panel.send(0x0A34, 16), panel.send(0x0E20, 16)), (0, 0));
    assert_eq!((value(&panel, "GAIN").as_str(), panel.send(0x08FF, 16)), ("564", 0x34));
    let reads: Vec<_> = panel.report().accesses.iter().map(|access| access.is_read).collect();
    assert_eq!(reads, [true, false, false, true]);
    assert_broken(&panel, &[]);
}

#[test]
fn a_bit_banged_read_finds_the_panel_driving_the_data_pin() {
    let mut panel = running("parallel.yaml", &[]);
    panel.set_pin("CS", false).unwrap();
    let bit = |place: u32| {
        for (pin, high) in [("SCL", false), ("SDA", 0x0400 >> place & 1 != 0), ("SCL", true)] {
            panel.wait(Time::from_micros(1));
            panel.set_pin(pin, high).unwrap();
        }
        panel.serial_output().map_or('-', |high| if high { '1' } else { '0' })
    };
    assert_eq!((0..16).rev().map(bit).collect::<String>(), "--------01011010");
}

#[test]
fn a_write_may_take_two_frames() {
    let mut panel = running("indexed.yaml", &[]);
    panel.send(0x70_0002, 24);
    assert_eq!(value(&panel, "GAIN"), "0");
    panel.send(0x72_12C7, 24);
    panel.send(0x70_0002, 24);
    assert_eq!((value(&panel, "GAIN").as_str(), panel.send(0x73_0000, 24)), ("199", 0x12C7));
    assert_broken(&panel, &[]);
    panel.send(0x74_0002, 24);
    assert_broken(&panel, &["word"]);
}

#[test]
fn commands_follow_their_pages_however_chip_select_divides_them() {
    let words = [0x0FF, 0x177, 0x110, 0x036, 0x181, 0x123, 0x011, 0x0FF, 0x177, 0x100, 0x036, 0x180];
    let [mut singly, mut padded, mut at_once] = [(); 3].map(|()| running("commands.yaml", &[]));
    for word in words {
        singly.send(word, 9);
        padded.send(word << 7, 16);
    }
    at_once.send_bits(words.iter().flat_map(|word| (0..9).rev().map(move |bit| word >> bit & 1 != 0)));
    for panel in [singly, padded, at_once] {
        assert_eq!([value(&panel, "COUNT"), value(&panel, "FLIP")], ["291", "on"]);
        let log: Vec<_> =
            panel.report().accesses.iter().map(|access| access.to_string()[14..].to_owned()).collect();
        assert_eq!(
            log,
            ["0xFF = 77 10", "LINES = 0x8123  COUNT=291", "0x11", "0xFF = 77 00", "ORDER = 0x80  FLIP=on"]
        );
        assert_broken(&panel, &[]);
    }
}

#[test]
fn commands_switch_sleep_and_the_display_until_a_reset() {
    let mut panel = running("sleepy.yaml", &[]);
    let mut state_after = |words: &[u64]| {
        words.iter().for_each(|&word| _ = panel.send(word, 9));
        panel.state()
    };
    assert_eq!(state_after(&[]), State::Lit);
    assert_eq!(state_after(&[0x028]), State::Blank);
    assert_eq!(state_after(&[0x010, 0x029]), State::Standby);
    assert_eq!(state_after(&[0x0FF, 0x177, 0x110, 0x011]), State::Standby, "it is another command there");
    assert_eq!(state_after(&[0x0FF, 0x177, 0x100, 0x011]), State::Lit);

    panel.set_pin("RESET", false).unwrap();
    panel.send(0x011, 9);
    panel.set_pin("RESET", true).unwrap();
    panel.feed_bytes(&[0; 1000]);
    let causes = panel.report().causes;
    assert_eq!((panel.state(), causes[0].mistake), (State::Standby, Mistake::NotLit));
    assert!(causes[0].remedy.contains("command 0x11"), "{}", causes[0]);
}

#[test]
fn a_command_is_answered_as_the_profile_expects() {
    assert_eq!(running("commands.yaml", &[]).send(0x004 << 24, 33), 0x88_0234);
}

#[test]
fn broken_commands_are_named() {
    let mut panel = running("commands.yaml", &[]);
    panel.send(0x36, 8);
    assert_eq!(mistakes(&panel), [Mistake::WordLength]);
    [0x0FF, 0x177, 0x110, 0x036, 0x181, 0x029].into_iter().for_each(|word| _ = panel.send(word, 9));
    assert_broken(&panel, &["word_length", "LINES"]);
}

#[test]
fn the_log_is_bounded() {
    let mut panel = running("a024cn02", &[]);
    (0..5000).for_each(|_| _ = panel.send(0xC006, 16));
    let report = panel.report();
    assert_eq!((report.accesses.len(), report.accesses_left_out), (4096, 904));
}
