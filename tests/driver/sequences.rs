//! The plain actions, against words worked out from the datasheets and the local profiles' templates.

use crate::{Commands, Plain, Ragged, TwoFrames, Viewfinder};
use panel_codegen::configure;
use panel_core::Action::{self, Read, Video, WaitFrames, Write};

fn word(word: u32) -> Action {
    Write { word, bits: 16 }
}

#[test]
fn the_a024cn02s_four_sequences() {
    // 616 x 262 clocks at 9.7 MHz are 16,638.4 us.
    let drain = WaitFrames { frames: 10, micros: 166_390 };
    let setup = [Video(true), word(0x4003), word(0x6000), word(0xC006), word(0xE003), drain, word(0x000F)];
    assert_eq!(Vec::from_iter(Viewfinder::power_on()), setup);
    assert_eq!(Viewfinder::POWER_ON_WORDS, [0x4003, 0x6000, 0xC006, 0xE003, 0x000F]);
    assert_eq!(Vec::from_iter(Viewfinder::standby()), [word(0x000B), drain, Video(false)]);
    assert_eq!(Vec::from_iter(Viewfinder::wake()), [Video(true), word(0x000F)]);
    assert_eq!(Vec::from_iter(Viewfinder::power_off()), [word(0x000D), word(0x0009), drain, Video(false)]);
}

#[test]
fn an_interlaced_frame_has_two_vsync_periods() {
    let config = configure("a024cn02", &[("mode", "bt656")]).unwrap();
    // The longer field has 263 lines of 1716 clocks at 27 MHz.
    assert!(config.power_on().any(|action| action == WaitFrames { frames: 10, micros: 167_160 }));
}

#[test]
fn a_panel_with_nothing_to_set_only_starts_and_stops_its_video() {
    assert_eq!(Vec::from_iter(Plain::power_on().chain(Plain::power_off())), [Video(true), Video(false)]);
    assert!(Plain::CONFIG.standby().is_none() && Plain::CONFIG.wake().is_none());
}

#[test]
fn commands_are_nine_bit_words_with_their_pages() {
    let expected: [&[u16]; 7] = [
        &[0x011],
        &[0x0FF, 0x177, 0x110],
        &[0x0B0, 0x1A5, 0x102, 0x103],
        &[0x0C1, 0x10D, 0x102],
        &[0x0FF, 0x177, 0x100],
        &[0x03A, 0x160],
        &[0x029],
    ];
    assert_eq!(Commands::POWER_ON_WORDS[..], expected.concat());
    let identity =
        Read { word: 4, bits: 9, extra_bits: 24, reply: 0xFF_FFFF, mask: 0xFF_FF00, expect: 0x88_0200 };
    assert_eq!(Commands::power_on().nth(3), Some(identity));
}

#[test]
fn a_write_or_read_of_two_frames() {
    let frame = |word| Write { word, bits: 24 };
    let reply =
        Read { word: 0x73_0000, bits: 24, extra_bits: 0, reply: 0xFFFF, mask: 0xFFFF, expect: 0x1289 };
    let writes = [0x70_0001, 0x72_6300, 0x70_0002, 0x72_0200].map(frame);
    assert_eq!(
        Vec::from_iter(TwoFrames::power_on()),
        [&[frame(0x70_0000), reply], &writes[..], &[Video(true)]].concat()
    );
    assert_eq!(Vec::from_iter(TwoFrames::power_off()), [frame(0x70_0001), frame(0x72_2300), Video(false)]);
}

#[test]
#[allow(clippy::unusual_byte_groupings, reason = "grouped as in the template")]
fn an_address_is_spread_round_constant_bits() {
    assert_eq!(Ragged::POWER_ON_WORDS, [0b1_10_1_1_1100_0011]);
    let dummy = Read { word: 0b0_01_1_0_0000_0000, bits: 13, extra_bits: 0, reply: 0xFF, mask: 0, expect: 0 };
    assert_eq!(Ragged::power_on().next(), Some(dummy));
}
