//! Captures of a few of the pins, and of a part of the time.

use crate::host::Host;
use crate::{blame, decode, for_seeds};

#[test]
fn any_few_pins_of_a_sound_bus_are_sound_and_measured_as_far_as_they_go() {
    for_seeds(64, |rng| {
        let host = Host::random(rng);
        let mut controls = host.controls();
        rng.shuffle(&mut controls);
        controls.truncate(rng.usize(1..=controls.len()));
        let mut pins = host.data_pins();
        rng.shuffle(&mut pins);
        pins.truncate(rng.usize(..13));
        pins.extend(controls.iter().map(|&pin| pin.to_owned()));
        let wave = host.send(&host.card(host.across[2])).probed(&pins).part(0.2 * rng.f64(), 1.0);
        let wave = if rng.bool() { wave.sampled(host.hertz() * rng.u64(45..200) / 10) } else { wave };
        let decoded = decode(&host.profile(), &wave.vcd());

        let has = |pin| controls.contains(&pin);
        let [line, frame] = [host.across, host.down].map(|axis| axis.iter().sum::<usize>() as f64);
        let (has_lines, has_frames, time) =
            (has("HSYNC") || has("DE"), has("VSYNC") || has("DE"), host.period as f64 / 1e12);
        let expected = [
            ("clock", has("DCLK"), 1.0 / time),
            ("line_period", has_lines, line * time),
            ("line_clocks", has_lines && has("DCLK"), line),
            ("frame_rate", has_frames, 1.0 / (frame * line * time)),
            ("frame_lines", has_lines && has_frames, frame),
            ("v_sync", has_lines && has("VSYNC"), host.down[0] as f64),
            ("v_back", has("DE") && has("VSYNC"), host.down[1] as f64),
        ];
        let is_wrong =
            |&&(symbol, is_shown, value): &&(&str, bool, f64)| match decoded.report.measurement(symbol) {
                Some(seen) => (seen.mean.to_f64() / value - 1.0).abs() > 0.002,
                None => is_shown,
            };
        let wrong: Vec<_> = expected.iter().filter(is_wrong).collect();
        let is_said = decoded.to_string().matches("Not probed").count() == 1;
        (blame(&decoded).is_empty() && wrong.is_empty() && is_said)
            .then_some(())
            .ok_or_else(|| format!("{wrong:?} of {pins:?}: {:?} {host:?}", blame(&decoded)))
    });
}

#[test]
fn any_stretch_of_a_sound_bus_is_sound() {
    for_seeds(48, |rng| {
        let (host, from) = (Host::random(rng), 0.6 * rng.f64());
        let to = from + 0.39 * rng.f64().powi(3) + 0.002;
        let blamed =
            blame(&decode(&host.profile(), &host.send(&host.card(host.across[2])).part(from, to).vcd()));
        blamed.is_empty().then_some(()).ok_or_else(|| format!("{from:.3} to {to:.3}: {blamed:?} of {host:?}"))
    });
}

#[test]
fn the_top_bits_draw_the_bars_at_full_brightness_with_or_without_the_clock_or_data_enable() {
    for_seeds(12, |rng| {
        let host = Host { levels: [Some(false), Some(true), Some(true)], ..Host::random(rng) };
        let mut pins = vec!["DCLK".to_owned(), "DE".to_owned(), "HSYNC".to_owned(), "VSYNC".to_owned()];
        pins.retain(|pin| pin.len() == 5 || rng.bool());
        pins.extend(
            ["R", "G", "B"].into_iter().zip(host.bits).map(|(color, bits)| format!("{color}{}", bits - 1)),
        );
        let glass =
            decode(&host.profile(), &host.send(&host.card(host.across[2])).probed(&pins).vcd()).panel.glass();
        let bars: Vec<[u8; 3]> = (0..8)
            .map(|bar| (5.5 + 5.0 * bar as f32) / 48.0)
            .map(|x| glass.color(x..x + 0.04, 0.5..0.65))
            .collect();
        let wanted =
            [7, 6, 3, 2, 5, 4, 1, 0].map(|bits| [4, 2, 1].map(|bit| if bits & bit != 0 { 255 } else { 0 }));
        (bars == wanted).then_some(()).ok_or_else(|| format!("{pins:?} give {bars:?}"))
    });
}

#[test]
fn a_file_that_breaks_off_is_said_to() {
    let host = Host::random(&mut fastrand::Rng::with_seed(0));
    let decoded = decode(&host.profile(), &(host.send(&[0]).vcd() + "b10"));
    assert!(
        decoded.verdict().is_ok() && decoded.to_string().contains("The file breaks off in line"),
        "{decoded}"
    );
}
