//! The AUO A027CW00's syncs and DAC codes.

use crate::support::*;
use panel_core::source::{Gray8, Rgb888, Row};
use panel_core::{Config, Line, Signal, Tick};

/// The voltage on each video pin.
pub fn volts(config: &Config, tick: Tick) -> [f64; 4] {
    let dac = config.board().dac.unwrap();
    let step = f64::from(dac.full - dac.zero) / f64::from((1 << dac.bits) - 1);
    tick.codes().map(|code| (f64::from(dac.zero) + step * f64::from(code)) / 1e6)
}

#[test]
fn polarity_flips_40_clocks_into_each_line_and_from_field_to_field() {
    let config = panel("a027cw00", &[]);
    let polarity = |number, field| {
        let line = ticks(&config, Line::new(number, field), Row::new(Gray8, &[0_u8]));
        // Black is furthest from the 2.5 V centre, and blanking is black.
        for &tick in &line {
            let expected = if tick.is_high(Signal::VideoPolarity) { 4.0 } else { 1.0 };
            assert!(volts(&config, tick)[..3].iter().all(|volts| (volts - expected).abs() < 0.03));
        }
        high(&line, Signal::VideoPolarity)
    };
    assert_eq!([polarity(1, 0), polarity(2, 0)], [[(40, 616)], [(0, 39)]]);
    assert_eq!([polarity(101, 0), polarity(101, 1)], [[(40, 616)], [(0, 39)]]);
    // 262 lines end positive in the first field, and the second starts so.
    assert_eq!([polarity(0, 0), polarity(261, 0), polarity(0, 1)], [vec![], vec![(40, 616)], vec![(0, 616)]]);
}

#[test]
fn video_starts_at_clock_100_or_75() {
    for (mode, clocks, expected) in [("normal", 617, (100, 579)), ("narrow", 465, (75, 434))] {
        let config = panel("a027cw00", &[("mode", mode)]);
        let line = |gray: u8| ticks(&config, Line::new(50, 0), Row::new(Gray8, &[gray]));
        assert_eq!(line(0).len(), clocks);
        assert_eq!(runs(line(0).into_iter().zip(line(255)), |(black, white)| black != white), [expected]);
        assert_eq!(low(&line(255), Signal::Hsync), [(0, config.timing().h_sync() as usize - 1)]);
    }
}

#[test]
fn every_level_is_mirrored_about_the_center_and_within_the_limits() {
    for (name, center, limits) in [("a027cw00", 2.5, 0.0..=4.8), ("acx306bku", 6.0, 1.5..=10.5)] {
        let config = panel(name, &[]);
        for gray in 0..=255_u8 {
            let [one, other] =
                [0, 1].map(|field| ticks(&config, Line::new(50, field), Row::new(Gray8, &[gray]))[300]);
            for (one, other) in volts(&config, one).into_iter().zip(volts(&config, other)).take(3) {
                assert!(((one + other) / 2.0 - center).abs() < 0.02, "{name} {gray}: {one} and {other}");
                assert!(limits.contains(&one) && limits.contains(&other));
            }
        }
    }
}

#[test]
fn an_outside_inverter_gets_positive_video_only() {
    for name in ["a027cw00", "acx306bku"] {
        let inverting = panel(name, &[]);
        let dac = Box::leak(Box::new(*inverting.board().dac.unwrap()));
        dac.outside_inverter = true;
        let outside = with_board(inverting, |board| board.dac = Some(dac));
        let row = noise(480, 4);
        let lines = |config| [0, 1].map(|field| ticks(config, Line::new(50, field), Row::new(Rgb888, &row)));
        let ([even, odd], sent) = (lines(&inverting), lines(&outside));
        for (clock, (even, odd)) in even.into_iter().zip(odd).enumerate() {
            let positive = if even.is_high(Signal::VideoPolarity) { even } else { odd };
            assert_eq!([sent[0][clock].codes(), sent[1][clock].codes()], [positive.codes(); 2]);
            assert_eq!(sent[0][clock].is_high(Signal::VideoPolarity), even == positive);
        }
    }
}

#[test]
fn video_that_starts_before_the_flip_has_the_old_polarity() {
    let config = with_mode(panel("a027cw00", &[]), |mode| {
        let panel_core::__private::Bus::Analog { polarity_delay, .. } = &mut mode.bus else { unreachable!() };
        *polarity_delay = 110;
    });
    let line = ticks(&config, Line::new(51, 0), Row::new(Gray8, &[40_u8]));
    assert_eq!(high(&line, Signal::VideoPolarity), [(110, 616)]);
    assert_eq!(runs(&line, |&tick| volts(&config, tick)[1] > 2.5), [(110, 616)]);
}
