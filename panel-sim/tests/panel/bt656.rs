//! ITU-R BT.656 as real sources send it.

use crate::signals::*;
use panel_sim::VirtualPanel;

/// EAV and SAV, by F and then V.
const CODES: [[[u8; 2]; 2]; 2] = [[[0x9D, 0x80], [0xB6, 0xAB]], [[0xDA, 0xC7], [0xF1, 0xEC]]];
const LINE: usize = 1716;

fn line(field: bool, blanking: bool, blank_bytes: usize, luma: u8) -> Vec<u8> {
    let [eav, sav] = CODES[usize::from(field)][usize::from(blanking)].map(|xy| vec![0xFF, 0, 0, xy]);
    [eav, [0x80, 0x10].repeat(blank_bytes / 2), sav, [0x80, luma].repeat(720)].concat()
}

/// A 525-line frame, white on the lines that the top and the bottom row show, in which V falls at these lines.
fn ntsc(falls: [usize; 2]) -> Vec<u8> {
    let line = |number| {
        let blanking = number < falls[0] || (264..falls[1]).contains(&number);
        line(
            !(4..266).contains(&number),
            blanking,
            268,
            if [26, 259, 289, 522].contains(&number) { 235 } else { 16 },
        )
    };
    (1..=525).flat_map(line).collect()
}

fn shown(standard: &str, bytes: &[u8]) -> VirtualPanel {
    let mut panel = running("a024cn02", &[("mode", "bt656"), ("standard", standard)]);
    panel.feed_bytes(bytes);
    panel
}

fn white_rows(panel: &VirtualPanel) -> Vec<usize> {
    (0..)
        .zip(column(panel, 7))
        .filter(|&(_, level)| level > 128)
        .map(|(row, level)| if level == 255 { row } else { 999 })
        .collect()
}

#[test]
fn both_editions_give_the_same_picture_wherever_the_input_starts_and_ends() {
    for falls in [[20, 283], [10, 273]] {
        let bytes = ntsc(falls).repeat(2);
        for (from, to, rows) in [
            (0, 1050 * LINE, &[0, 233][..]),
            (0, 100 * LINE + 777, &[0]),
            (100 * LINE + 5, 300 * LINE, &[0, 233]),
            (100 * LINE + 5, 270 * LINE, &[233]),
            (264 * LINE, 400 * LINE + 2, &[0]),
            (400 * LINE + 1, 600 * LINE + 1000, &[0, 233]),
        ] {
            let panel = shown("ntsc", &bytes[from..to]);
            assert_eq!(white_rows(&panel), rows, "{falls:?} from {from} to {to}");
            assert_broken(&panel, &[]);
        }
    }
}

#[test]
fn pal_starts_at_lines_23_and_336() {
    for (standard, top) in [("pal-288", [26, 339]), ("pal-280", [30, 343])] {
        let line = |number| {
            let blanking = !(23..311).contains(&number) && !(336..624).contains(&number);
            line(number > 312, blanking, 280, if top.contains(&number) { 235 } else { 16 })
        };
        let panel = shown(standard, &(1..=625).flat_map(line).collect::<Vec<_>>().repeat(2));
        assert_eq!(white_rows(&panel), [0]);
        assert_eq!(panel.report().measurement("frame_lines").unwrap().mean.to_f64(), 625.0);
        assert_broken(&panel, &[]);
    }
}

#[test]
fn the_eye_sees_the_mean_of_the_two_fields() {
    let mut bytes = ntsc([20, 283]);
    bytes[288 * LINE..289 * LINE].copy_from_slice(&line(true, false, 268, 16));
    // Half of white's light is sRGB 188.
    assert_eq!(levels(&shown("ntsc", &bytes), 0)[7], 188);
}

#[test]
fn one_wrong_bit_in_every_code_a_glitch_of_f_and_low_luma_do_no_harm() {
    let mut bytes = ntsc([10, 273]);
    bytes[5 * LINE..6 * LINE].copy_from_slice(&line(true, true, 268, 16));
    bytes[14 * LINE..15 * LINE].copy_from_slice(&line(true, false, 268, 16));
    bytes[50 * LINE..51 * LINE].copy_from_slice(&line(false, false, 268, 1));
    for (number, line) in bytes.chunks_mut(LINE).enumerate() {
        line[3] ^= 1 << (number % 7);
        line[275] ^= 1 << (number / 7 % 7);
    }
    let panel = shown("ntsc", &bytes.repeat(2));
    assert_eq!(white_rows(&panel), [0, 233]);
    assert_broken(&panel, &[]);
}

#[test]
fn broken_streams_are_named_and_still_drawn() {
    type Spoil = fn(&mut Vec<u8>);
    let spoils: [(Spoil, &[&str]); 5] = [
        (|bytes| bytes[90 * LINE + 275] ^= 0x03, &["XY"]),
        (|bytes| bytes[90 * LINE + 501] = 0xFF, &["video"]),
        (|bytes| drop(bytes.drain(90 * LINE + 10..90 * LINE + 14)), &["line_clocks"]),
        (|bytes| drop(bytes.drain(90 * LINE + 500..90 * LINE + 504)), &["line_clocks", "h_active"]),
        (|bytes| drop(bytes.drain(7 * LINE..8 * LINE)), &["frame_lines"]),
    ];
    for (spoil, symbols) in spoils {
        let mut bytes = ntsc([20, 283]);
        spoil(&mut bytes);
        let panel = shown("ntsc", &bytes.repeat(2));
        assert_eq!(white_rows(&panel), [0, 233]);
        assert_broken(&panel, symbols);
    }
}
