//! Stripes, wide buses and data enable.

use crate::signals::*;
use panel_core::{Frequency, Signal, Tick};
use panel_sim::{Mistake, VirtualPanel};

/// Sync, back porch, active part and front porch.
type Lengths = [i64; 4];
const ALONG: Lengths = [3, 5, 8, 7];
const DOWN: Lengths = [2, 3, 4, 5];

fn frame(along: Lengths, down: Lengths, pixel: impl Fn(i64, i64) -> u32) -> Vec<Tick> {
    let raster =
        Raster { clocks: along.iter().sum(), hsync: along[0], lines: down.iter().sum(), vsync: down[0] };
    raster.ticks(|line, clock| {
        let (x, y) = (clock - along[0] - along[1], line - down[0] - down[1]);
        let is_data = (0..along[2]).contains(&x) && (0..down[2]).contains(&y);
        Tick::from_data(if is_data { pixel(x, y) } else { 0 }).with(Signal::DataEnable, is_data)
    })
}

fn shown(mode: &str, ticks: Vec<Tick>) -> VirtualPanel {
    let mut panel = running("parallel.yaml", &[("mode", mode)]);
    panel.feed(ticks);
    panel
}

#[test]
fn each_width_of_bus_has_red_on_top() {
    for (mode, colors, half) in [
        ("both", [0xFF_0000, 0xFF00, 0xFF, 0x80_8080], [128, 128, 128]),
        ("sync-only", [0x3_F000, 0xFC0, 0x3F, 0x2_0820], [130, 130, 130]),
        ("de-only", [0xF800, 0x7E0, 0x1F, 0x8410], [132, 130, 132]),
    ] {
        for frames in [1, 4] {
            let panel = shown(
                mode,
                frame(ALONG, DOWN, |x, y| if x == y { colors[x as usize] } else { 0 }).repeat(frames),
            );
            #[rustfmt::skip]
            assert_eq!(corner(&panel, 12, 4), [
                "R . . . . . . . . . . .",
                ". . . . G . . . . . . .",
                ". . . . . . . . B . . .",
                ". . . . . . . . . R G B",
            ], "{mode}");
            assert_eq!(levels(&panel, 3)[9..12], half);
            assert_broken(&panel, &[]);
        }
    }
}

#[test]
fn data_enable_finds_the_picture_wherever_it_is() {
    let ticks = frame([4, 6, 8, 6], [1, 2, 4, 6], |x, y| if x == y { 0x1F } else { 0 }).repeat(2);
    let lit =
        |panel: &VirtualPanel| [0, 1, 2, 3].map(|row| levels(panel, row).iter().position(|&level| level > 0));
    for mode in ["both", "de-only"] {
        for cut in [0, 4 * 24 + 13] {
            let panel = shown(mode, ticks[cut..].to_vec());
            assert_eq!(lit(&panel), [Some(2), Some(5), Some(8), Some(11)], "{mode} from {cut}");
            assert_broken(&panel, &[]);
        }
    }
    // Without it the panel starts two clocks sooner and two lines later.
    assert_eq!(lit(&shown("sync-only", ticks)), [Some(14), Some(17), None, None]);
}

#[test]
fn every_porch_and_sync_is_measured() {
    let names = [["h_sync", "h_back", "h_active", "h_front"], ["v_sync", "v_back", "v_active", "v_front"]];
    for (axis, part) in (0..2).flat_map(|axis| (0..4).map(move |part| (axis, part))) {
        for mode in ["both", "sync-only"].into_iter().filter(|&mode| mode == "both" || part != 2) {
            let mut lengths = [ALONG, DOWN];
            lengths[axis][part] += 2;
            let panel = shown(mode, frame(lengths[0], lengths[1], |_, _| 1).repeat(3));
            assert_broken(&panel, &[names[axis][part]]);
            assert_eq!(panel.report().violations[0].worst.unwrap().to_f64(), lengths[axis][part] as f64);
        }
    }
}

#[test]
fn the_clock_is_held_to_its_limits() {
    for (hertz, symbols) in [(3_000_000, &[][..]), (3_000_100, &["clock"]), (999_000, &["clock"])] {
        let mut panel = running("parallel.yaml", &[]);
        panel.set_clock(Frequency::from_hz(hertz));
        panel.feed(frame(ALONG, DOWN, |_, _| 1).repeat(4));
        assert_broken(&panel, symbols);
    }
}

#[test]
fn inverted_data_enable_is_named() {
    let invert = |tick: Tick| tick.with(Signal::DataEnable, !tick.is_high(Signal::DataEnable));
    for mode in ["both", "de-only"] {
        let panel = shown(mode, frame(ALONG, DOWN, |_, _| 1).repeat(3).into_iter().map(invert).collect());
        assert_eq!(mistakes(&panel), [Mistake::InvertedSync]);
    }
}
