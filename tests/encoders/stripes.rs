//! Stripe panels: serial RGB without a dummy, parallel buses and data enable.

use crate::support::*;
use panel_core::__private::{Bus, Color};
use panel_core::source::{Rgb565Le, Rgb888, Row};
use panel_core::{Config, Encoder, Layout, Line, Polarity, Signal};

/// 320 pixels from clock 249 of lines 13 to 252.
fn parallel(bits: [u8; 3]) -> Config {
    let base = with_board(a024("ups052-24mhz"), |board| board.request.line_clocks = Some(1560));
    with_mode(base, |mode| {
        (mode.bus, mode.data_bits, mode.h_active) = (Bus::Parallel(bits), bits.iter().sum(), 320)
    })
}

#[test]
fn parallel_buses_have_red_on_top_and_round() {
    // 200, 100 and 7 are 24.3, 24.7 and 0.85 in 5, 6 and 5 bits, and 49.4, 24.7 and 1.7 in six each.
    for (bits, expected) in
        [([8, 8, 8], 0xC8_64_07), ([6, 6, 6], 49 << 12 | 25 << 6 | 2), ([5, 6, 5], 24 << 11 | 25 << 5 | 1)]
    {
        let line = ticks(&parallel(bits), Line::new(13, 0), Row::new(Rgb888, &[200_u8, 100, 7]));
        assert_eq!(runs(&line, |tick| tick.data() == expected), [(249, 568)]);
        assert_eq!(runs(&line, |tick| tick.data() == 0), [(0, 248), (569, 1559)]);
    }
}

#[test]
fn every_rgb565_pixel_reaches_a_16_bit_bus_unchanged() {
    for dither in [false, true] {
        let config = with_board(parallel([5, 6, 5]), |board| board.dither = dither);
        let encoder = Encoder::new(config, Layout::<u16>::DATA_ONLY).unwrap();
        for first in (0..=u16::MAX).step_by(320) {
            let (row, mut out) = (Vec::from_iter((0..320).map(|x| first.wrapping_add(x))), [0; 320]);
            let bytes: Vec<u8> = row.iter().flat_map(|pixel| pixel.to_le_bytes()).collect();
            encoder.active(Line::new(13, 0), Row::new(Rgb565Le, &bytes), &mut out).unwrap();
            assert_eq!(out[..], row);
        }
    }
}

#[test]
fn the_colors_of_a_parallel_bus_can_be_wired_in_any_order() {
    let encoder = Encoder::new(parallel([8; 3]), Layout::<u32>::DATA_ONLY.channels(0, 8, 24)).unwrap();
    let mut out = [0; 320];
    encoder.active(Line::new(13, 0), Row::new(Rgb888, &[1_u8, 2, 3]), &mut out).unwrap();
    assert_eq!(out, [0x0300_0201; 320]);
}

#[test]
fn data_enable_frames_the_picture_in_either_polarity() {
    for polarity in [Polarity::High, Polarity::Low] {
        let config = with_board(parallel([8; 3]), |board| {
            (board.signaling.data_enable, board.signaling.vsync) = (Some(polarity), None);
            board.signaling.hsync = Some(Polarity::High);
        });
        for (number, line) in field(&config, 0, |_, _| [0; 3]).iter().enumerate() {
            let enabled = if polarity == Polarity::High { high } else { low }(line, Signal::DataEnable);
            assert_eq!(enabled, if (13..253).contains(&number) { vec![(249, 568)] } else { vec![] });
            assert_eq!(high(line, Signal::Hsync), [(0, config.timing().h_sync() as usize - 1)]);
            assert_eq!(high(line, Signal::Vsync), []);
        }
    }
}

#[test]
fn serial_rgb_may_have_no_dummy_and_any_order() {
    let config = with_mode(a024("ups052-24mhz"), |mode| {
        (mode.bus, mode.h_active) =
            (Bus::SerialRgb(&[Some(Color::Blue), Some(Color::Green), Some(Color::Red)]), 960);
    });
    let row = noise(960, 3);
    let expected: Vec<u8> = row.chunks(3).flat_map(|rgb| [rgb[2], rgb[1], rgb[0]]).collect();
    assert_eq!(active(&config, 13, Row::new(Rgb888, &row)), expected);
    assert_eq!(active(&config, 14, Row::new(Rgb888, &row)), expected);
}
