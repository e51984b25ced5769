//! The bundled profiles' own signals: on unnamed channels, on few of them, and with a spoiled serial port.

use crate::identify::{differences, wiring};
use crate::wave::Wave;
use crate::{blame, board, decode_with, for_seeds, identify};
use panel_core::descriptor::Bus;
use panel_core::{Action, Config, Edge, Encoder, Polarity, test_card};
use panel_formats::video::Video;
use panel_formats::waveform;
use panel_tools::board::Board;
use serde_json::json;

fn encode(board: &Board) -> (Config, Wave) {
    let chosen = board.set_up().unwrap();
    let (config, mut vcd) = (chosen.config, Vec::new());
    let (width, height) = (config.width(), config.height());
    let card: Vec<u8> =
        (0..width * height).flat_map(|at| test_card(at % width, at / width, width, height)).collect();
    waveform::write(&config, None, Video::new(&config, Encoder::ticks(&config), &card).unwrap(), &mut vcd)
        .unwrap();
    (config, Wave::parse(str::from_utf8(&vcd).unwrap()))
}

/// One profile of each kind; or every digital mode of all, with `PANEL_TEST_BUNDLED`, as .ci/sweeps sets it.
fn digital_boards() -> Vec<(String, Board)> {
    let is_whole = std::env::var_os("PANEL_TEST_BUNDLED").is_some();
    let quick = include_str!("../../../profiles/tested.txt").lines().take_while(|line| !line.is_empty());
    let names: Vec<&str> = if is_whole { panel_codegen::bundled().collect() } else { quick.collect() };
    let modes = |name: &'static str| {
        let modes = board(name, &[]).profile.descriptor.modes;
        let chosen = modes.iter().filter(|mode| {
            mode.bus.analog().is_none()
                && (is_whole || mode.name == modes[0].name && mode.standard == modes[0].standard)
        });
        chosen.map(move |mode| {
            let choices = [("mode", Some(mode.name)), ("standard", mode.standard)].into_iter();
            let choices: Vec<(&str, &str)> = choices.filter_map(|(key, value)| Some((key, value?))).collect();
            (format!("{name} {choices:?}"), board(name, &choices))
        })
    };
    names.into_iter().flat_map(modes).collect()
}

fn words(config: &Config) -> Vec<(u32, u8)> {
    config
        .power_on()
        .filter_map(|action| {
            if let Action::Write { word, bits } | Action::WriteBack { word, bits, .. } = action {
                Some((word, bits))
            } else {
                None
            }
        })
        .collect()
}

/// The waits of a millisecond or more between the words, each with the number of words before it.
fn waits(config: &Config) -> Vec<(usize, u32)> {
    let (mut waits, mut words) = (Vec::<(usize, u32)>::new(), 0);
    for action in config.power_on() {
        match (action, waits.last_mut()) {
            (Action::Write { .. } | Action::WriteBack { .. }, _) => words += 1,
            (Action::Wait { micros } | Action::WaitFrames { micros, .. }, Some(last)) if last.0 == words => {
                last.1 += micros
            }
            (Action::Wait { micros } | Action::WaitFrames { micros, .. }, _) => waits.push((words, micros)),
            _ => {}
        }
    }
    waits.into_iter().filter(|wait| (1..words).contains(&wait.0) && wait.1 >= 1000).collect()
}

fn check(name: &str, board: &Board, seed: u64) -> Result<(), String> {
    let (config, wave) = encode(board);
    let (wave, pins) = wave.unnamed(&mut fastrand::Rng::with_seed(seed));
    let found = identify(&wave.vcd())?;
    let (json, timing, mode, signaling) =
        (found.json(), config.timing(), config.board().mode, config.board().signaling);
    let draft = crate::board(&found.draft.profile, &[]).set_up().unwrap().config;

    let level = |level: Option<Polarity>| level.map(|own| if own == Polarity::High { "high" } else { "low" });
    let mut wanted = json!({
        "hsync_active": level(signaling.hsync), "vsync_active": level(signaling.vsync), "de_active": level(signaling.data_enable),
        "sample_edge": if signaling.data_edge == Edge::Rising { "rising" } else { "falling" },
        "line_clocks": timing.line_clocks(), "frame_lines": timing.frame_lines(),
    });
    if signaling.hsync.is_some() {
        (wanted["h_sync"], wanted["v_sync"]) = (timing.h_sync().into(), timing.v_sync().into());
    }
    let mut wrong = differences(&wanted, &json["video"]);
    let mut expect = |what: &str, found: String, wanted: String| {
        wrong.extend((found != wanted).then(|| format!("{what} is {found}, not {wanted}")))
    };
    let place = |config: &Config| {
        let timing = config.timing();
        format!(
            "{:?}",
            (
                timing.h_active(),
                timing.v_active(),
                signaling.hsync.map(|_| [timing.h_start(), timing.v_start()])
            )
        )
    };
    // Without data enable, what lies behind a mask is black, like the porch.
    if signaling.data_enable.is_some() || config.descriptor().mask.size() == [0, 0] {
        expect("the data's place", place(&draft), place(&config));
    }
    let error = (f64::from(draft.timing().clock().as_hz()) / f64::from(timing.clock().as_hz()) - 1.0).abs();
    expect("the clock's error", (error < 1e-4).to_string(), true.to_string());
    let bus = match (mode.bus, config.descriptor().color_lines()) {
        (Bus::Parallel(_), Some(lines)) => Bus::Parallel(lines.bits),
        (bus, _) => bus,
    };
    let wired = |config: &Config| {
        config.descriptor().color_lines().map_or(config.board().mode.bus, |lines| Bus::Parallel(lines.bits))
    };
    expect("the bus", format!("{:?}", wired(&draft)), format!("{bus:?}"));

    let data: Vec<&str> = (0..)
        .zip(mode.pins.data)
        .filter(|(bit, _)| config.descriptor().wired_pins() >> bit & 1 != 0)
        .map(|own| *own.1)
        .collect();
    let seen = wiring(&json, &pins)
        .filter(|pair| data.contains(&pair.1) && pair.0.ends_with(|c: char| c.is_ascii_digit()));
    expect("the data", format!("{:?}", seen.map(|pair| pair.1).collect::<Vec<_>>()), format!("{data:?}"));
    // A read shows as a write, where its frame is like one.
    if !config.power_on().any(|action| matches!(action, Action::Read { .. })) {
        expect("the table", format!("{:X?}", words(&draft)), format!("{:X?}", words(&config)));
        let is_near = |&(at, micros): &(usize, u32)| {
            waits(&draft).iter().any(|own| own.0 == at && own.1.abs_diff(micros) <= 100 + micros / 16)
        };
        expect(
            "the waits that are lost",
            format!("{:?}", waits(&config).iter().filter(|wait| !is_near(wait)).collect::<Vec<_>>()),
            "[]".to_owned(),
        );
    }
    let nearest: Vec<&str> =
        json["nearest"].as_array().unwrap().iter().map(|own| own["name"].as_str().unwrap()).collect();
    expect(
        &format!("its place in {nearest:?}"),
        nearest.contains(&name.split(' ').next().unwrap()).to_string(),
        true.to_string(),
    );

    let glass = found.panel().map_err(|failure| failure.to_string())?.ok_or("no picture")?.glass();
    let bar = |bar: u8| (5.5 + 5.0 * f32::from(bar)) / 48.0..(7.5 + 5.0 * f32::from(bar)) / 48.0;
    let bars: Vec<u8> = (0..8)
        .map(|own| {
            glass.color(bar(own), 0.47..0.53).iter().fold(0, |bits, &level| bits << 1 | u8::from(level > 128))
        })
        .collect();
    let is_card = bars == [7, 6, 3, 2, 5, 4, 1, 0] || bars == [0, 1, 4, 5, 2, 3, 6, 7];
    expect(&format!("the card in {bars:?}"), is_card.to_string(), true.to_string());
    wrong.is_empty().then_some(()).ok_or_else(|| {
        wrong.iter().map(|own| own.chars().take(400).collect::<String>()).collect::<Vec<_>>().join("; ")
    })
}

fn identifies_every_other(first: usize) {
    let boards = digital_boards().into_iter().zip(0..).skip(first).step_by(2);
    let failures: Vec<String> = boards
        .filter_map(|((name, board), seed)| Some(format!("{name}: {}", check(&name, &board, seed).err()?)))
        .collect();
    assert!(failures.is_empty(), "{} fail:\n{}", failures.len(), failures.join("\n"));
}

#[test]
fn half_are_identified_on_shuffled_unnamed_channels() {
    identifies_every_other(0);
}

#[test]
fn the_other_half_are_too() {
    identifies_every_other(1);
}

#[test]
fn a_few_pins_of_any_kind_of_bus_are_sound() {
    let kinds = [
        ("a024cn02", &[("mode", "ups051")][..]),
        ("a024cn02", &[("mode", "ups052-24mhz")]),
        ("a024cn02", &[("mode", "yuv-a-24mhz")]),
        ("a024cn02", &[("mode", "bt656")]),
        ("a015an02", &[]),
        ("a027cw00", &[("standard", "ntsc")]),
        ("acx306bku", &[]),
        ("et028013dma", &[]),
    ];
    let captures = kinds.map(|(name, choices)| (board(name, choices), encode(&board(name, choices))));
    for_seeds(12, |rng| {
        let (board, (config, wave)) = &captures[rng.usize(..captures.len())];
        let timing = config.board().mode.pins;
        let timing: Vec<&str> =
            timing.clock.into_iter().chain(timing.signals.iter().map(|pin| pin.1)).collect();
        let share = rng.f64();
        let is_probed = |name: &&String| {
            *name == timing[0] && timing.len() < 2
                || rng.f64() < if timing.contains(&name.as_str()) { 0.75 } else { share }
        };
        let pins: Vec<String> = wave.names.iter().filter(is_probed).cloned().collect();
        if !pins.iter().any(|pin| timing[..if config.fields() == 2 { 1 } else { 2 }].contains(&pin.as_str()))
        {
            return Ok(());
        }
        let blamed = blame(&decode_with(board, &wave.clone().probed(&pins).vcd(), ""));
        blamed
            .is_empty()
            .then_some(())
            .ok_or_else(|| format!("{} {pins:?}: {blamed:?}", config.mode().name()))
    });
}

#[test]
fn the_serial_port_alone_is_decoded_and_identified_and_its_faults_are_named() {
    for name in ["txw210001b0", "ota5601a", "et028013dma", "td028ttec1"] {
        let board = board(name, &[]);
        let (config, wave) = encode(&board);
        let (profile, [select, clock, data]) =
            (config.board().profile, config.board().profile.serial.unwrap().pins);
        let slow: Vec<&str> = [select, clock, data]
            .into_iter()
            .chain(profile.controls.iter().map(|control| control.name))
            .collect();
        let mut wave = wave.probed(&slow);
        wave.levels.dedup_by_key(|own| own.1);
        wave.levels.push((wave.levels.last().unwrap().0 + 1_000_000, wave.levels.last().unwrap().1));
        let blamed = |wave: Wave| blame(&decode_with(&board, &wave.vcd(), ""));
        assert_eq!(blamed(wave.clone()), [""; 0], "{name}");

        for [one, other] in [[select, clock], [select, data], [clock, data]] {
            assert_eq!(
                blamed(wave.clone().swapped(one, other)),
                [format!("{one} and {other} are swapped")],
                "{name}"
            );
        }
        for pin in [select, clock, data] {
            assert_eq!(
                blamed(wave.clone().held(pin, true)),
                [format!("{pin} never changes: it stays high")],
                "{name}"
            );
        }
        let found = identify(&wave.unnamed(&mut fastrand::Rng::with_seed(1)).0.vcd()).unwrap();
        assert_eq!(
            words(&crate::board(&found.draft.profile, &[]).set_up().unwrap().config),
            words(&config),
            "{name}"
        );
        assert!(found.json()["nearest"].to_string().contains(name), "{found}");
    }
}
