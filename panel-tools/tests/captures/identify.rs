//! `identify` on buses of any shape, as analysers take them.

use crate::host::Host;
use crate::wave::Wave;
use crate::{blame, board, decode_with, for_seeds, identify};
use serde_json::{Value, json};

/// What the JSON must say of a host's video.
fn facts(host: &Host) -> Value {
    let [hsync, vsync, de] =
        host.levels.map(|level| level.map(|is_high| if is_high { "high" } else { "low" }));
    let mut facts = json!({
        "bus": "parallel", "width": host.across[2], "height": host.down[2],
        "hsync_active": hsync, "vsync_active": vsync, "de_active": de,
        "sample_edge": if host.samples_rising { "rising" } else { "falling" },
        "line_clocks": host.across.iter().sum::<usize>(), "frame_lines": host.down.iter().sum::<usize>(),
    });
    for (letter, [sync, back, _, front]) in
        [("h", host.across), ("v", host.down)].into_iter().filter(|_| hsync.is_some())
    {
        [("sync", sync), ("back", back), ("front", front)]
            .into_iter()
            .for_each(|(part, count)| facts[format!("{letter}_{part}")] = count.into());
    }
    facts
}

pub fn differences(wanted: &Value, found: &Value) -> Vec<String> {
    let wrong = wanted.as_object().unwrap().iter().filter(|(key, value)| found[key] != **value);
    wrong.map(|(key, value)| format!("{key} is {}, not {value}", found[key])).collect()
}

/// The draft's pins, each with the pin that is truly on its channel.
pub fn wiring<'a>(found: &'a Value, pins: &'a [String]) -> impl Iterator<Item = (&'a str, &'a str)> {
    let channel = |name: &Value| name.as_str().unwrap()[1..].parse::<usize>().unwrap();
    found["pins"]
        .as_object()
        .unwrap()
        .iter()
        .map(move |(pin, name)| (pin.as_str(), pins[channel(name)].as_str()))
}

fn taken(rng: &mut fastrand::Rng, host: &Host, wave: Wave) -> (String, Vec<String>) {
    let wave = if rng.bool() { wave.sampled(host.hertz() * rng.u64(45..200) / 10) } else { wave };
    let (wave, pins) = wave.part(0.25 * rng.f64(), 1.0).unnamed(rng);
    (wave.vcd(), pins)
}

#[test]
fn the_test_card_gives_every_pin_and_a_draft_that_decodes_the_capture() {
    for_seeds(12, |rng| {
        let host = Host::random(rng);
        let (capture, pins) = taken(rng, &host, host.send(&host.card(host.across[2])));
        // A small card may give two pins the very same levels.
        let plane = |pin: &str| {
            let bit = host.data_pins().iter().position(|own| own == pin)?;
            Some(host.card(host.across[2]).iter().map(|word| word >> bit & 1).collect::<Vec<u32>>())
        };
        let found = identify(&capture)?;
        let json = found.json();
        let mut wrong = differences(&facts(&host), &json["video"]);
        wrong.extend(
            wiring(&json, &pins)
                .filter(|(pin, own)| {
                    pin != own && plane(pin).is_none_or(|plane_of_pin| Some(plane_of_pin) != plane(own))
                })
                .map(|pair| format!("{pair:?}")),
        );
        wrong.extend(
            (wiring(&json, &pins).count() != pins.len()).then(|| format!("{} are left", json["unexplained"])),
        );
        wrong.extend(blame(&decode_with(&board(&found.draft.profile, &[]), &capture, &found.pin_flag())));
        wrong.is_empty().then_some(()).ok_or_else(|| format!("{wrong:?} of {host:?}"))
    });
}

#[test]
fn a_photograph_gives_the_timing_and_the_top_bits_of_three_colours() {
    for_seeds(12, |rng| {
        let host = Host::random(rng);
        let wave = host.send(&host.scene(rng));
        let (capture, pins) = taken(rng, &host, wave);
        let json = identify(&capture)?.json();
        let mut wrong = differences(&facts(&host), &json["video"]);
        // Which colour is which, no photograph tells.
        for (color, bits) in ["R", "G", "B"].into_iter().zip(host.bits) {
            let own = |place: usize| {
                wiring(&json, &pins)
                    .find(|pair| pair.0 == format!("{color}{}", bits - place))
                    .map(|pair| pair.1)
            };
            let top = own(1).unwrap_or("R0");
            let count = host.bits["RGB".find(&top[..1]).unwrap_or(0)];
            let is_right =
                (1..=4).all(|place| own(place) == Some(&format!("{}{}", &top[..1], count - place)));
            wrong.extend((!is_right).then(|| format!("{color} has {:?}", [1, 2, 3, 4].map(own))));
        }
        wrong.is_empty().then_some(()).ok_or_else(|| format!("{wrong:?} of {host:?}"))
    });
}

#[test]
fn colour_bars_give_the_timing_and_each_colours_pins() {
    for_seeds(8, |rng| {
        let host = Host::random(rng);
        let width = host.across[2];
        // Without data enable, a black bar at the edge would look like the porch.
        let bar = |x: usize| [7, 6, 3, 2, 5, 4, 1][7 * x / width];
        let row: Vec<u32> = (0..width)
            .map(|x| host.word([4, 2, 1].map(|bit| if bar(x) & bit != 0 { 255 } else { 0 })))
            .collect();
        let (capture, pins) = taken(rng, &host, host.send(&row));
        let json = identify(&capture)?.json();
        let mut wrong = differences(&facts(&host), &json["video"]);
        wrong.extend(
            wiring(&json, &pins).filter(|(pin, own)| pin[..1] != own[..1]).map(|pair| format!("{pair:?}")),
        );
        wrong.is_empty().then_some(()).ok_or_else(|| format!("{wrong:?} of {host:?}"))
    });
}

#[test]
fn what_else_a_device_has_on_the_connector_is_left_aside() {
    for_seeds(8, |rng| {
        let host = Host {
            levels: [Some(false), Some(false), [None, Some(true)][rng.usize(..2)]],
            ..Host::random(rng)
        };
        let line = host.period * host.across.iter().sum::<usize>() as i64;
        let (dimming, switching) = (line * rng.i64(130..900) / 100, host.period * 32);
        let wave = host.send(&host.card(host.across[2])).beside("polarity", |time| time / line % 2 == 0);
        let wave = wave
            .beside("backlight", |time| 3 * (time % dimming) < dimming)
            .beside("converter", |time| 5 * (time % switching) < 2 * switching);
        let (capture, _) = taken(rng, &host, wave.beside("ground", |_| false));
        let json = identify(&capture)?.json();
        let mut wrong = differences(&facts(&host), &json["video"]);
        wrong.extend(
            (json["unexplained"].as_array().unwrap().len() != 3).then(|| json["unexplained"].to_string()),
        );
        wrong.is_empty().then_some(()).ok_or_else(|| format!("{wrong:?} of {host:?}"))
    });
}

#[test]
fn eight_channels_give_the_timing() {
    for_seeds(12, |rng| {
        let host = Host::random(rng);
        let tops = ["R", "G", "B", "G"]
            .into_iter()
            .zip([1, 1, 1, 2])
            .map(|(color, place)| format!("{color}{}", host.bits["RGB".find(color).unwrap()] - place));
        let pins: Vec<String> = host.controls().into_iter().map(str::to_owned).chain(tops).collect();
        let (capture, _) = taken(rng, &host, host.send(&host.card(host.across[2])).probed(&pins));
        let json = identify(&capture)?.json();
        let mut wrong = differences(&facts(&host), &json["video"]);
        wrong.extend(
            (!json["notes"].to_string().contains("4 data channels move")).then(|| json["notes"].to_string()),
        );
        wrong.is_empty().then_some(()).ok_or_else(|| format!("{wrong:?} of {host:?}"))
    });
}

#[test]
fn without_a_clock_to_count_the_lines_are_measured_and_the_width_is_said_to_be_assumed() {
    for_seeds(12, |rng| {
        let host = Host { levels: [Some(false), Some(true), Some(true)], ..Host::random(rng) };
        let host =
            Host { across: [host.across[0] + 2, host.across[1], host.across[2], host.across[3]], ..host };
        let wave = host.send(&host.card(host.across[2]));
        let names = wave.names[1..].to_vec();
        let (wave, _) = if rng.bool() {
            wave.probed(&names)
        } else {
            wave.sampled(host.hertz() * rng.u64(110..190) / 100 + 4321)
        }
        .unnamed(rng);
        let json = identify(&wave.vcd())?.json();
        let wanted = json!({ "height": host.down[2], "v_sync": host.down[0], "v_back": host.down[1], "v_front": host.down[3] });
        let mut wrong = differences(&wanted, &json["video"]);
        wrong.extend(
            (!json["notes"].to_string().contains("without the clock")).then(|| json["notes"].to_string()),
        );
        wrong.is_empty().then_some(()).ok_or_else(|| format!("{wrong:?} of {host:?}"))
    });
}

#[test]
fn any_pins_and_any_stretch_give_a_sound_draft_or_the_way_out() {
    for_seeds(48, |rng| {
        let host = Host::random(rng);
        let pixels = [host.card(host.across[2]), host.scene(rng), vec![0], vec![0xFFFF]];
        let wave = host.send(&pixels[rng.usize(..4)]);
        let (share, from) = (rng.f64(), 0.5 * rng.f64());
        let mut pins: Vec<String> = wave
            .names
            .iter()
            .enumerate()
            .filter(|(at, _)| rng.f64() < if *at < 4 { 0.8 } else { share })
            .map(|own| own.1.clone())
            .collect();
        pins.extend(pins.is_empty().then(|| "DCLK".to_owned()));
        let wave = wave.probed(&pins).part(from, from + 0.001 + 0.499 * rng.f64());
        match identify(&wave.vcd()) {
            Ok(found) => found
                .panel()
                .map(|_| drop(board(&found.draft.profile, &[])))
                .map_err(|failure| failure.to_string()),
            Err(error) => (error.contains("no lines of video") || error.contains("ever changes"))
                .then_some(())
                .ok_or(format!("{pins:?}: {error}")),
        }
    });
}
