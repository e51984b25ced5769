//! The Sony ACX306BKU, driven edge by edge from its table of clock timing conditions.

use crate::signals::*;
use panel_core::Time;
use panel_sim::VirtualPanel;
use std::collections::BTreeMap;

const LINE: i64 = 63_556;
const HALF: i64 = 333;
const PINS: [&str; 7] = ["HST", "HCK1", "HCK2", "VST", "VCK", "EN", "WIDE"];

/// Times in nanoseconds and amplitudes in millivolts.
#[derive(Clone, Copy)]
struct Drive {
    hst_setup: i64,
    hst_hold: i64,
    fall_skew: i64,
    rise_skew: i64,
    vst_setup: i64,
    vst_hold: i64,
    enable_lead: i64,
    enable_low: i64,
    wide_delay: i64,
    wide_high: i64,
    precharge: i64,
    center: i64,
    /// From the gate and the stage.
    video: fn(i64, i64) -> [i64; 3],
    /// From the field and the gate.
    positive: fn(i64, i64) -> bool,
    /// Whole fields have 262 lines; a few show the pulses as well.
    lines: i64,
    fields: i64,
}

const TYPICAL: Drive = Drive {
    hst_setup: 333,
    hst_hold: 0,
    fall_skew: 0,
    rise_skew: 0,
    vst_setup: 32_000,
    vst_hold: -32_000,
    enable_lead: 600,
    enable_low: 3000,
    wide_delay: 500,
    wide_high: 1500,
    precharge: 2500,
    center: 6000,
    video: |_, _| [2000; 3],
    positive: |field, gate| (field + gate) % 2 == 0,
    lines: 6,
    fields: 1,
};

impl Drive {
    /// Through a 12-bit DAC of 3 mV a code, whose pins come first.
    fn play(self, choices: Choices) -> VirtualPanel {
        let dac = [("dac", "bits=12"), ("dac", "zero=0 V"), ("dac", "full=12.285 V")];
        let mut panel = running("acx306bku", &[&dac, choices].concat());
        let bits = PINS.map(|name| 1_u128 << panel.pins().iter().position(|pin| pin.name == name).unwrap());
        let [hst, hck1, hck2, vst, vck, enable, wide] = bits;
        let mut changes = BTreeMap::<i64, Vec<(u128, u128)>>::new();
        let mut set =
            |time: i64, pins: u128, levels: u128| changes.entry(time).or_default().push((pins, levels));
        let (low, high, dacs) = (0, u128::MAX, (1 << 48) - 1);
        set(-2 * LINE, high, hck2 | enable | vck | 0x7D0_7D0_7D0_7D0);

        for count in -1..self.lines * self.fields {
            let (edge, field, gate) =
                (count * LINE, count.div_euclid(self.lines), count.rem_euclid(self.lines));
            let sign = if (self.positive)(field + 2, gate) { 1 } else { -1 };
            let codes = |stage| {
                let amplitudes = (self.video)(gate, stage).into_iter().chain([self.precharge]);
                (0..)
                    .zip(amplitudes)
                    .map(|(at, amplitude)| ((self.center + sign * amplitude) as u128 / 3) << (12 * at))
                    .sum()
            };
            set(edge, vck, if count % 2 == 0 { high } else { low });
            set(edge - self.enable_lead, enable, low);
            set(edge - self.enable_lead + self.enable_low, enable, high);
            set(edge, dacs, codes(0));
            set(edge + self.wide_delay, wide, high);
            set(edge + self.wide_delay + self.wide_high, wide, low);
            if gate == 0 {
                set(edge - self.vst_setup, vst, high);
                set(edge + LINE + self.vst_hold, vst, low);
            }
            let latch = edge + 5000;
            set(latch - self.hst_setup, hst, high);
            set(latch + HALF + self.hst_hold, hst, low);
            for half in 0..166 {
                let (time, rises) = (latch + half * HALF, half % 2 == 0);
                set(time, hck1, if rises { high } else { low });
                set(
                    time + if rises { self.rise_skew } else { self.fall_skew },
                    hck2,
                    if rises { low } else { high },
                );
                set(time + HALF / 2, dacs, codes(half));
            }
        }
        let (mut capture, mut levels) =
            (panel.capture(Time::from_nanos(1), bits.iter().sum::<u128>() | dacs), 0);
        for (time, changes) in changes {
            levels = changes.into_iter().fold(levels, |levels, (pins, to)| levels & !pins | to & pins);
            capture.levels(Time::from_nanos(time), levels, 0);
        }
        panel
    }
}

#[test]
fn every_window_holds_at_its_limits_and_is_caught_just_past_them() {
    type Window = (&'static str, fn(i64) -> Drive, i64, i64);
    let windows: [Window; 10] = [
        ("tdHst", |hst_setup| Drive { hst_setup, ..TYPICAL }, 300, 363),
        ("thHst", |hst_hold| Drive { hst_hold, ..TYPICAL }, -30, 30),
        ("to1Hck", |fall_skew| Drive { fall_skew, ..TYPICAL }, -15, 15),
        ("to2Hck", |rise_skew| Drive { rise_skew, ..TYPICAL }, -15, 15),
        ("tdVst", |vst_setup| Drive { vst_setup, ..TYPICAL }, 30_000, 34_000),
        ("thVst", |vst_hold| Drive { vst_hold, ..TYPICAL }, -34_000, -30_000),
        ("tdEn", |enable_lead| Drive { enable_lead, ..TYPICAL }, 500, 700),
        ("twEn", |enable_low| Drive { enable_low, ..TYPICAL }, 2900, 3100),
        ("tdhWide", |lead| Drive { wide_delay: -lead, ..TYPICAL }, -600, -400),
        ("twhWide", |wide_high| Drive { wide_high, ..TYPICAL }, 1400, 1600),
    ];
    for (symbol, drive, min, max) in windows {
        for (nanos, symbols) in [(min, &[][..]), (max, &[]), (min - 1, &[symbol]), (max + 1, &[symbol])] {
            let panel = drive(nanos).play(&[]);
            assert_broken(&panel, symbols);
            assert_eq!(
                (panel.report().measurement(symbol).unwrap().mean.to_f64() * 1e9).round(),
                nanos as f64,
                "{symbol}"
            );
        }
    }
}

#[test]
fn pulses_on_the_wrong_side_of_their_edge_are_caught() {
    assert_broken(&Drive { wide_delay: -500, ..TYPICAL }.play(&[]), &["tdhWide"]);
    assert!(Drive { enable_lead: -100, ..TYPICAL }.play(&[]).report().violation("tdEn").is_some());
    assert!(Drive { hst_setup: -50, ..TYPICAL }.play(&[]).report().violation("tdHst").is_some());
    assert!(Drive { wide_high: 0, ..TYPICAL }.play(&[]).report().violation("twhWide").is_some());
}

#[test]
fn voltages_are_held_to_their_limits() {
    assert_broken(&Drive { precharge: 2200, ..TYPICAL }.play(&[]), &["Vpsig"]);
    assert_broken(&Drive { precharge: -2500, ..TYPICAL }.play(&[]), &["Vpsig"]);
    assert_broken(&Drive { video: |_, _| [4600, 2000, 2000], ..TYPICAL }.play(&[]), &["Vsig", "Vsig_cap"]);
}

#[test]
fn light_follows_the_v_t_curve_with_each_colours_offset() {
    // 90, 50 and 10 % of white's light are sRGB 243, 188 and 89.
    let video =
        |gate: i64, _| [-80, 0, 30].map(|offset| offset + [500, 1500, 1900, 2500, 4100, 4100][gate as usize]);
    let panel = Drive { video, ..TYPICAL }.play(&[]);
    for (row, wanted) in [243, 188, 89, 0].into_iter().enumerate() {
        assert!(
            levels(&panel, row).iter().all(|level| level.abs_diff(wanted) <= 1),
            "{:?}",
            levels(&panel, row)
        );
    }
}

#[test]
fn stages_fill_a_delta_whose_rows_lie_a_dot_and_a_half_apart() {
    // The top gate and two dots on the left are hidden.
    let video = |_, stage| [if stage == 1 { 500 } else { 4000 }; 3];
    let panel = Drive { video, ..TYPICAL }.play(&[]);
    #[rustfmt::skip]
    assert_eq!(corner(&panel, 7, 2), [
        ". B R G . . .",
        " . . B R G . .",
    ]);

    // Leftward, the first stage has only two dots, and upward the scan starts below the last row.
    let panel = Drive { video, ..TYPICAL }.play(&[("scan", "up-left")]);
    assert_eq!(
        levels(&panel, 238)[485..].iter().map(|&level| level > 127).collect::<Vec<_>>(),
        [false, false, true, true, true]
    );
}

#[test]
fn a_mean_voltage_on_any_dot_is_reported() {
    let whole = Drive { lines: 262, fields: 3, ..TYPICAL };
    let mean = |panel: &VirtualPanel| panel.glass().rows()[9][100].mean_voltage.unwrap().as_millivolts();
    let good = whole.play(&[]);
    assert_broken(&good, &[]);
    assert!(mean(&good).abs() <= 3);

    let same_in_each_field = Drive { positive: |_, gate| gate % 2 == 0, ..whole }.play(&[]);
    assert_broken(&same_in_each_field, &["mean_voltage"]);
    assert!((mean(&same_in_each_field) - 2000).abs() <= 3);

    let off_center = Drive { center: 6150, ..whole }.play(&[]);
    assert_broken(&off_center, &["mean_voltage"]);
    assert!((mean(&off_center) - 150).abs() <= 3);

    assert_broken(&Drive { positive: |field, _| field % 2 == 0, ..TYPICAL }.play(&[]), &["polarity"]);
    assert_broken(&Drive { lines: 200, fields: 2, ..TYPICAL }.play(&[]), &["frame_lines"]);
}
