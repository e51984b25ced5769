//! Framing by ITU-R BT.656.

use crate::support::*;
use panel_core::source::{Picture, Row, Uyvy, Yuyv};
use panel_core::{Config, Encoder, Line};

fn bt656(choices: &[(&str, &str)]) -> Config {
    panel("a024cn02", &[&[("mode", "bt656")], choices].concat())
}

/// The lines, counted from 1, that pass a test.
fn lines_where(lines: &[Vec<u8>], test: impl Fn(&Vec<u8>) -> bool) -> Vec<(usize, usize)> {
    runs(lines, test).into_iter().map(|(first, last)| (first + 1, last + 1)).collect()
}

fn white_frame(config: &Config) -> Vec<Vec<u8>> {
    let lines = field(config, 0, |_, _| [255; 3]);
    lines.iter().map(|line| line.iter().map(|tick| tick.data() as u8).collect()).collect()
}

#[test]
fn each_line_has_the_standards_codes() {
    let codes = [(0xF1, 0xEC), (0xB6, 0xAB), (0x9D, 0x80), (0xDA, 0xC7)];
    let ntsc = [vec![(1, 3), (266, 282)], vec![(4, 19), (264, 265)], vec![(20, 263)], vec![(283, 525)]];
    let pal = [vec![(313, 335), (624, 625)], vec![(1, 22), (311, 312)], vec![(23, 310)], vec![(336, 623)]];
    for (standard, blanking, expected) in
        [("ntsc", 268, ntsc), ("pal-288", 280, pal.clone()), ("pal-280", 280, pal)]
    {
        let lines = white_frame(&bt656(&[("standard", standard)]));
        for ((eav, sav), expected) in codes.into_iter().zip(expected) {
            let start =
                [vec![0xFF, 0, 0, eav], [0x80, 0x10].repeat(blanking / 2), vec![0xFF, 0, 0, sav]].concat();
            let is_such = |line: &Vec<u8>| line.starts_with(&start) && line.len() == start.len() + 1440;
            assert_eq!(lines_where(&lines, is_such), expected, "{standard} {eav:02X}");
        }
    }
}

#[test]
fn the_picture_takes_its_lines_and_the_rest_are_black() {
    let cases: [(&[_], _); 3] = [
        (&[], [(23, 262), (286, 525)]),
        (&[("v_start", "20")], [(20, 259), (283, 522)]),
        (&[("standard", "pal-288")], [(23, 310), (336, 623)]),
    ];
    for (choices, expected) in cases {
        let lines = white_frame(&bt656(choices));
        assert_eq!(lines_where(&lines, |line| line.ends_with(&[128, 235].repeat(720))), expected);
        assert_eq!(lines_where(&lines, |line| !line.ends_with(&[128, 16].repeat(720))), expected);
    }
}

#[test]
fn the_top_row_is_in_field_0() {
    let row = |config: &Config, line: u32| Encoder::ticks(config).row(Line::new(line - 1, 0));
    let rows = |config, lines: [u32; 5]| lines.map(|line| row(&config, line));
    assert_eq!(rows(bt656(&[]), [22, 23, 24, 286, 525]), [None, Some(0), Some(2), Some(1), Some(479)]);
    let pal = bt656(&[("standard", "pal-288")]);
    assert_eq!(rows(pal, [23, 310, 335, 336, 623]), [Some(0), Some(574), None, Some(1), Some(575)]);
}

#[test]
fn camera_video_passes_through_but_for_00_and_ff() {
    let uyvy = noise(1440, 1);
    let yuyv: Vec<u8> = uyvy.chunks(2).flat_map(|half| [half[1], half[0]]).collect();
    let expected: Vec<u8> = uyvy.iter().map(|&byte| byte.clamp(1, 254)).collect();
    assert_ne!(uyvy, expected);
    assert_eq!(active(&bt656(&[]), 30, Row::new(Uyvy, &uyvy)), expected);
    assert_eq!(active(&bt656(&[]), 30, Row::new(Yuyv, &yuyv)), expected);

    let doubled =
        active(&bt656(&[]), 30, Picture::new(Uyvy, &[[90_u8, 0, 255, 50]; 180].concat(), 360, 1).unwrap());
    assert_eq!(doubled[..8], [90, 1, 254, 1, 90, 50, 254, 50]);
}
