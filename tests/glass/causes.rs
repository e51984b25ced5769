//! An encoder's good stream, spoiled as people spoil theirs.

use crate::{configure, encode};
use panel_core::{Signal, Tick, test_card};
use panel_sim::{Mistake, VirtualPanel};

type Choices<'a> = &'a [(&'a str, &'a str)];

/// Gives the one cause that a panel set up for `panel` finds in the test card encoded for `host`, then spoiled.
#[track_caller]
fn cause(profile: &str, panel: Choices, host: Choices, spoil: impl Fn(&mut Vec<Tick>)) -> (Mistake, String) {
    let (host, mut panel) = (configure(profile, host), VirtualPanel::running(&configure(profile, panel)));
    panel.set_clock(host.timing().clock());
    for field in [0, 1, 0] {
        let mut ticks = encode(&host, field, test_card);
        spoil(&mut ticks);
        panel.feed(ticks);
    }
    let report = panel.report();
    assert!(report.causes.len() == 1 && !report.is_clean(), "{report}");
    (report.causes[0].mistake, report.causes[0].to_string())
}

#[track_caller]
fn assert_says((found, text): (Mistake, String), mistake: Mistake, phrases: &[&str]) {
    assert!(found == mistake && phrases.iter().all(|phrase| text.contains(phrase)), "{found:?}: {text}");
}

/// Sends the data so many clocks later, leaving the syncs where they are.
fn delay(clocks: usize) -> impl Fn(&mut Vec<Tick>) {
    move |ticks| {
        let mut data: Vec<_> = ticks.iter().map(|tick| tick.data()).collect();
        data.rotate_right(clocks);
        for (tick, data) in ticks.iter_mut().zip(data) {
            let copy = |to: Tick, signal| to.with(signal, tick.is_high(signal));
            *tick = [Signal::Hsync, Signal::Vsync].into_iter().fold(Tick::from_data(data), copy);
        }
    }
}

#[test]
fn video_for_another_mode() {
    for (panel, host) in [
        ("ups052-24mhz", "ups051"),
        ("ups051", "ups052-24mhz"),
        ("ups051", "ups052-27mhz"),
        ("ups052-24mhz", "ups052-27mhz"),
        ("ups052-27mhz", "ups052-24mhz"),
        ("ups052-24mhz", "bt656"),
        ("yuv-a-24mhz", "ups052-24mhz"),
        ("ups051", "yuv-a-27mhz"),
    ] {
        let found = cause("a024cn02", &[("mode", panel)], &[("mode", host)], |_| {});
        assert_says(
            found,
            Mistake::WrongMode,
            &[&format!("like {host}, but the panel is in {panel}"), &format!("SEL={host}")],
        );
    }
}

#[test]
fn video_for_another_standard() {
    for mode in ["ups052-24mhz", "bt656"] {
        let (ntsc, pal) = ([("mode", mode)], [("mode", mode), ("standard", "pal-280")]);
        assert_says(cause("a024cn02", &ntsc, &pal, |_| {}), Mistake::WrongMode, &["PAL=pal"]);
        assert_says(cause("a024cn02", &pal, &ntsc, |_| {}), Mistake::WrongMode, &["PAL=ntsc"]);
    }
}

#[test]
fn syncs_to_a_panel_in_bt656() {
    assert_says(cause("a024cn02", &[("mode", "bt656")], &[], |_| {}), Mistake::NoSync, &["FF 00 00 XY"]);
}

#[test]
fn inverted_syncs() {
    for profile in ["a024cn02", "a015an02", "a027cw00"] {
        for (signal, name) in [(Signal::Hsync, "HSYNC"), (Signal::Vsync, "VSYNC")] {
            let invert = |ticks: &mut Vec<Tick>| {
                ticks.iter_mut().for_each(|tick| *tick = tick.with(signal, !tick.is_high(signal)))
            };
            assert_says(
                cause(profile, &[], &[], invert),
                Mistake::InvertedSync,
                &[&format!("make {name} active low")],
            );
        }
    }
}

#[test]
fn missing_syncs() {
    for (signal, name) in [(Signal::Hsync, "HSYNC"), (Signal::Vsync, "VSYNC")] {
        let cut = |ticks: &mut Vec<Tick>| ticks.iter_mut().for_each(|tick| *tick = tick.with(signal, true));
        assert_says(cause("a024cn02", &[], &[], cut), Mistake::NoSync, &[name]);
    }
}

#[test]
fn the_dummy_byte_first() {
    let found = cause("a024cn02", &[], &[], delay(1));
    assert_says(
        found,
        Mistake::MisplacedDummy,
        &["comes first, at clock 249", "R, G, B, dummy from clock 249", "1 clock sooner"],
    );
    assert_says(
        cause("a024cn02", &[], &[], delay(3)),
        Mistake::MisplacedDummy,
        &["at clock 251", "1 clock later"],
    );
}

#[test]
fn swapped_chroma() {
    let (a, b) = ([("mode", "yuv-a-27mhz")], [("mode", "yuv-b-27mhz")]);
    assert_says(cause("a024cn02", &a, &b, |_| {}), Mistake::SwappedChroma, &["Cb and Cr"]);
    assert_says(cause("a024cn02", &b, &b, delay(2)), Mistake::SwappedChroma, &["two clocks"]);
    let bt656 = [("mode", "bt656")];
    let swap = |ticks: &mut Vec<Tick>| {
        ticks.chunks_mut(1716).flat_map(|line| line[276..].chunks_mut(4)).for_each(|pair| pair.swap(0, 2));
    };
    assert_says(cause("a024cn02", &bt656, &bt656, swap), Mistake::SwappedChroma, &[]);
}

#[test]
fn swapped_odd_and_even_rows() {
    let ups051 = [("mode", "ups051")];
    assert_says(
        cause("a024cn02", &ups051, &ups051, delay(616)),
        Mistake::SwappedRows,
        &["odd and even rows"],
    );
    assert_says(
        cause("a024cn02", &ups051, &[("mode", "ups051"), ("scan", "up-right")], |_| {}),
        Mistake::SwappedRows,
        &[],
    );
}

#[test]
fn rotated_and_reversed_colours() {
    let ups051 = [("mode", "ups051")];
    for clocks in [1, 2] {
        assert_says(cause("a024cn02", &ups051, &ups051, delay(clocks)), Mistake::RotatedColors, &[]);
    }
    let reverse = |ticks: &mut Vec<Tick>| {
        ticks
            .chunks_mut(1560)
            .flat_map(|line| line[249..1529].chunks_mut(4))
            .for_each(|pixel| pixel.swap(0, 2));
    };
    assert_says(cause("a024cn02", &[], &[], reverse), Mistake::SwappedRedBlue, &[]);
}

#[test]
fn a_legal_start_only_shifts_the_picture() {
    for (mode, h_start) in [
        ("ups052-24mhz", "233"),
        ("ups052-24mhz", "261"),
        ("ups051", "85"),
        ("ups051", "115"),
        ("yuv-a-24mhz", "237"),
    ] {
        let config = configure("a024cn02", &[("mode", mode), ("h_start", h_start)]);
        let mut panel = VirtualPanel::running(&config);
        panel.feed(encode(&config, 0, test_card).repeat(2));
        crate::assert_clean(&panel, (mode, h_start));
        let measured = panel.report().measurement("Ths").unwrap().mean.to_f64();
        assert!((measured - h_start.parse::<f64>().unwrap()).abs() <= 1.0, "{mode}: {measured}");
    }
}
