use super::*;
use panel_core::source::{Picture, Rgb888};
use panel_core::{Encoder, Line, Signal};

/// Two frames of noise.
fn video(config: &Config, random: &mut fastrand::Rng) -> Vec<Tick> {
    let rgb: Vec<u8> = (0..3 * config.width() * config.height()).map(|_| random.u8(..)).collect();
    let picture = Picture::new(Rgb888, &rgb, config.width(), config.height()).unwrap();
    let (encoder, clocks) = (Encoder::ticks(config), config.timing().line_clocks() as usize);
    let mut ticks = vec![Tick::default(); 2 * clocks * config.timing().frame_lines() as usize];
    let mut line = Line::FIRST;
    for ticks in ticks.chunks_mut(clocks) {
        encoder.line(line, picture, ticks).unwrap();
        line = encoder.after(line);
    }
    ticks
}

#[test]
fn ticks_in_batches_do_what_they_do_one_by_one() {
    let boards: [(&str, &[(&str, &str)]); 5] = [
        ("a024cn02", &[]),
        ("a024cn02", &[("mode", "bt656")]),
        ("a027cw00", &[]),
        ("acx306bku", &[]),
        ("et035012dm6", &[]),
    ];
    for (profile, choices) in boards {
        let (config, mut random) =
            (panel_codegen::configure(profile, choices).unwrap(), fastrand::Rng::with_seed(1));
        let mut ticks = video(&config, &mut random);
        for signal in [Signal::Hsync, Signal::Vsync, Signal::DataEnable, Signal::VideoPolarity].repeat(3) {
            let tick = random.choice(&mut ticks).unwrap();
            *tick = tick.with(signal, !tick.is_high(signal)).with_data(random.u32(..));
        }

        let [mut batched, mut single] = [(); 2].map(|()| VirtualPanel::running(&config));
        for (part, ticks) in ticks.chunks(ticks.len() / 8 + 1).enumerate() {
            batched.feed(ticks.iter().copied());
            single.start_feeding();
            ticks.iter().for_each(|&tick| single.tick(tick));
            for panel in [&mut batched, &mut single] {
                match part {
                    0 | 3 => _ = panel.send(0x000F, 16),
                    1 | 5 => _ = panel.send(0x000B, 16),
                    2 => panel.wait(Time::from_micros(30)),
                    4 => panel.set_clock(Frequency::from_hz(config.timing().clock().as_hz() / 7)),
                    6 => panel.wait(Time::from_micros(60_000)),
                    _ => {}
                }
            }
            assert_eq!(batched.now(), single.now());
            assert_eq!(format!("{:?}", batched.report()), format!("{:?}", single.report()));
            assert!(batched.glass().rows() == single.glass().rows(), "{profile} after part {part}");
        }
    }
}
