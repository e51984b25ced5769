//! A sound capture is spoiled by one fault, of a random size and place. The report must name that, and nothing else.

use crate::host::Host;
use crate::illustrate::illustrate;
use crate::wave::Wave;
use crate::{blame, decode, for_seeds};
use fastrand::Rng;

/// What is to spoil a capture: it gives the wave, and the words that the one finding must hold.
type Spoiler = fn(&mut Rng, &mut Host) -> (Wave, String);

fn names_only(count: u64, spoil: Spoiler) {
    for_seeds(count, |rng| {
        let mut host = Host::random(rng);
        let (wave, finding) = spoil(rng, &mut host);
        // A third are taken by an analyser that is fast enough, and all start and end anywhere.
        let wave = if wave.rate.is_none() && rng.u8(..3) == 0 {
            wave.sampled(host.hertz() * rng.u64(45..200) / 10)
        } else {
            wave
        };
        let blamed =
            blame(&decode(&host.profile(), &wave.part(0.25 * rng.f64(), 1.0 - 0.05 * rng.f64()).vcd()));
        let is_named = if finding.is_empty() {
            blamed.is_empty()
        } else {
            blamed.len() == 1 && blamed[0].contains(&finding)
        };
        is_named.then_some(()).ok_or_else(|| format!("wanted `{finding}`, got {blamed:?} of {host:?}"))
    });
}

fn card(host: &Host) -> Wave {
    host.send(&host.card(host.across[2]))
}

fn any_picture(rng: &mut Rng, host: &Host) -> Wave {
    match rng.u8(..3) {
        0 => card(host),
        1 => host.send(&host.scene(rng)),
        _ => host.send(&[host.word([rng.u8(..), rng.u8(128..), rng.u8(..)])]),
    }
}

fn pick<T: Clone>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())].clone()
}

/// Two, in the order of the list.
fn pair<T: Clone>(rng: &mut Rng, items: &[T]) -> [T; 2] {
    let second = rng.usize(1..items.len());
    [pick(rng, &items[..second]), items[second].clone()]
}

fn with_enable(rng: &mut Rng, host: &mut Host) {
    host.levels[2].get_or_insert(rng.bool());
}

#[test]
fn nothing_where_there_is_no_fault() {
    names_only(24, |rng, host| (any_picture(rng, host), String::new()));
}

#[test]
fn nothing_in_the_patterns_that_test_benches_draw() {
    names_only(24, |rng, host| {
        let ([width, height], pattern) = (host.size(), rng.u8(..7));
        let pixel = |at: usize| {
            let (x, y) = (at % width, at / width);
            match pattern {
                0 => host.word([(x ^ y) as u8; 3]),
                1 => host.word([(4 * (x + y)) as u8, (2 * x) as u8, (4 * y) as u8]),
                2 => host.word(
                    [4, 2, 1]
                        .map(|bit| if [7, 6, 3, 2, 5, 4, 1, 0][8 * x / width] & bit != 0 { 255 } else { 0 }),
                ),
                3 => host.word([255 * ((x + y) % 2) as u8; 3]),
                4 => at as u32 & 0xFFFF,
                5 => host.word([(x as u8) << 4, (y as u8) << 4, 0]),
                _ => 0,
            }
        };
        (host.send(&(0..width * height).map(pixel).collect::<Vec<_>>()), String::new())
    });
}

#[test]
fn a_dead_control() {
    names_only(24, |rng, host| {
        let pin = pick(rng, &host.controls());
        // With data enable alone and a plain picture, a dead pin leaves too little to go by.
        let wave = if host.levels[0].is_none() { card(host) } else { any_picture(rng, host) };
        (wave.held(pin, rng.bool()), format!("{pin} never changes"))
    });
}

#[test]
fn swapped_controls() {
    names_only(24, |rng, host| {
        let [one, other] = pair(rng, &host.controls());
        (any_picture(rng, host).swapped(one, other), format!("{one} and {other} are swapped"))
    });
}

#[test]
fn a_control_swapped_with_a_data_pin() {
    names_only(24, |rng, host| {
        let (control, data) = (pick(rng, &host.controls()), pick(rng, &host.data_pins()));
        (card(host).swapped(control, &data), format!("{data} and {control} are swapped"))
    });
}

#[test]
fn a_gated_signal() {
    names_only(24, |rng, host| {
        let pin = pick(rng, &host.controls()[1..]);
        host.delay = 0;
        let (wave, phase, rest) = (any_picture(rng, host), rng.bool(), rng.bool());
        let bit = wave.pin(pin);
        let gated = |levels: u64| {
            if (levels & 1 != 0) != phase {
                levels
            } else if rest {
                levels | bit
            } else {
                levels & !bit
            }
        };
        (wave.map(gated), format!("{pin} is gated by the clock"))
    });
}

#[test]
fn a_slow_analyser() {
    names_only(32, |rng, host| {
        let rate = host.hertz() * rng.u64(300..1970) / 1000 + 1234;
        (any_picture(rng, host).sampled(rate), "DCLK is sampled too slowly".to_owned())
    });
}

#[test]
fn an_analyser_that_is_barely_fast_enough_blames_nothing_but_itself() {
    for_seeds(32, |rng| {
        let host = Host::random(rng);
        let rate = host.hertz() * rng.u64(1970..4500) / 1000;
        let blamed = blame(&decode(&host.profile(), &card(&host).sampled(rate).vcd()));
        let is_fair =
            blamed.iter().all(|own| own.contains("DCLK is sampled too slowly") && rate < 3 * host.hertz());
        is_fair.then_some(()).ok_or_else(|| {
            format!("{:.3} samples a clock: {blamed:?} of {host:?}", rate as f64 / host.hertz() as f64)
        })
    });
}

#[test]
fn an_analyser_at_all_but_exactly_two_samples() {
    names_only(8, |rng, host| {
        (
            card(host).sampled(2 * host.hertz() - host.hertz() / rng.u64(2000..4000)),
            "DCLK is sampled too slowly".to_owned(),
        )
    });
}

#[test]
fn the_wrong_edge_however_it_is_sampled() {
    for_seeds(16, |rng| {
        let host = Host::random(rng);
        let wrong = Host {
            samples_rising: !host.samples_rising,
            delay: host.period / rng.i64(40..100),
            ..host.clone()
        };
        let blamed = blame(&decode(
            &host.profile(),
            &card(&wrong).sampled(host.hertz() * rng.u64(250..900) / 100 + 777).vcd(),
        ));
        matches!(&blamed[..], [only] if only.contains("which is the sampling edge"))
            .then_some(())
            .ok_or_else(|| format!("{blamed:?} of {wrong:?}"))
    });
}

#[test]
fn swapped_bytes() {
    names_only(16, |rng, host| {
        host.bits = [5, 6, 5];
        let pixels = if rng.bool() { host.card(host.across[2]) } else { host.scene(rng) };
        let swapped: Vec<u32> = pixels.iter().map(|&word| (word as u16).swap_bytes().into()).collect();
        (host.send(&swapped), "bytes of each RGB565 pixel swapped".to_owned())
    });
}

#[test]
fn a_drifted_picture() {
    names_only(24, |rng, host| {
        let mut pixels = host.card(host.across[2]);
        let most = pick(rng, &[4, host.across[2], pixels.len() / 2]);
        let size = rng.usize(1..most);
        if rng.bool() {
            pixels.rotate_right(size)
        } else {
            pixels.rotate_left(size)
        }
        (host.send(&pixels), format!("wrapped by {size} pixel"))
    });
}

#[test]
fn data_that_is_early_or_late() {
    names_only(24, |rng, host| {
        with_enable(rng, host);
        let (is_card, is_early) = (rng.bool(), rng.bool());
        let blanking = host.across[0] + host.across[1] + host.across[3];
        let size = rng.usize(1..if is_card { host.across[2] / 2 } else { blanking }) as i64;
        let pixels = if is_card { host.card(host.across[2]) } else { host.scene(rng) };
        let wave = host.send_early(&pixels, if is_early { size } else { -size }, is_card && rng.bool());
        let clocks = if size == 1 { "clock" } else { "clocks" };
        (wave, format!("{size} {clocks} {} DE", if is_early { "before" } else { "after" }))
    });
}

#[test]
fn a_stuck_bit() {
    names_only(32, |rng, host| {
        let (pin, is_high) = (pick(rng, &host.data_pins()), rng.bool());
        (card(host).held(&pin, is_high), format!("{pin} is stuck {}", if is_high { "high" } else { "low" }))
    });
}

#[test]
fn a_stuck_bit_in_the_middle_of_a_photograph() {
    names_only(16, |rng, host| {
        // A small picture takes too few of the values that five bits leave.
        host.bits = host.bits.map(|bits| bits.max(6));
        let pin = format!("{}{}", pick(rng, &["R", "G", "B"]), rng.u8(1..4));
        (host.send(&host.scene(rng)).held(&pin, rng.bool()), format!("{pin} is stuck"))
    });
}

#[test]
fn crossed_bits() {
    names_only(32, |rng, host| {
        let [one, other] = pair(rng, &host.data_pins());
        (card(host).swapped(&one, &other), format!("{one} and {other} are crossed"))
    });
}

#[test]
fn shorted_bits() {
    names_only(16, |rng, host| {
        // On the card, a short between colours gives a signal that neither has.
        let [one, other] = ["B", "R"].map(|color| format!("{color}{}", rng.u8(..5)));
        let wave = card(host);
        let pins = wave.pin(&one) | wave.pin(&other);
        (
            wave.map(|levels| if levels & pins == pins { levels } else { levels & !pins }),
            format!("{one} and {other} are shorted"),
        )
    });
}

#[test]
fn a_frame_buffer_of_the_wrong_width() {
    names_only(24, |rng, host| {
        let (width, size) = (host.across[2], rng.usize(1..host.across[2] / 3));
        let pitch = if rng.bool() { width + size } else { width - size };
        (host.send(&host.card(pitch)), format!("shears the test card: its lines are {pitch} pixels apart"))
    });
}

#[test]
fn the_faults_on_the_troubleshooting_page() {
    let (across, down, levels) = ([4, 39, 320, 8], [2, 10, 240, 5], [Some(false), Some(false), Some(true)]);
    let host =
        Host { across, down, levels, bits: [5, 6, 5], delay: 0, ..Host::random(&mut Rng::with_seed(0)) };
    let (pixels, sound) = (host.card(320), card(&host));
    let swapped: Vec<u32> = pixels.iter().map(|&word| (word as u16).swap_bytes().into()).collect();
    let cases = [
        ("swapped-bytes", host.send(&swapped), "RGB565"),
        (
            "wrapped",
            host.send(&[&pixels[pixels.len() - 100..], &pixels[..pixels.len() - 100]].concat()),
            "by 100 pixels",
        ),
        ("early-data", host.send_early(&pixels, 40, false), "40 clocks before DE"),
        ("stuck-bit", sound.clone().held("G4", true), "G4 is stuck high"),
        ("crossed-bits", sound.swapped("R4", "R1"), "R1 and R4 are crossed"),
        ("sheared", host.send(&host.card(321)), "321 pixels apart"),
    ];
    for (name, wave, finding) in cases {
        let decoded = decode(&host.profile(), &wave.part(0.0, 0.4).vcd());
        assert!(matches!(&blame(&decoded)[..], [only] if only.contains(finding)), "{decoded}");
        let glass = decoded.panel.glass().picture();
        illustrate(
            name,
            &image::RgbImage::from_raw(glass.width(), glass.height(), glass.as_rgb().to_vec()).unwrap(),
        );
    }
}

#[test]
fn a_cause_stands_only_beside_the_violations_that_it_explains() {
    let mut host = Host {
        levels: [Some(false), Some(false), Some(true)],
        delay: 0,
        ..Host::random(&mut Rng::with_seed(1))
    };
    let profile = host.profile();
    host.samples_rising ^= true;
    host.down[3] += 1;
    let decoded = decode(&profile, &card(&host).vcd());
    let verdict = decoded.verdict().unwrap_err().to_string();
    let errors: Vec<&str> = verdict.lines().filter(|line| !line.is_empty()).collect();
    assert!(
        matches!(errors[..], [edge, "error: the signals violate v_front"] if edge.starts_with("error: the data changes on")),
        "{verdict}"
    );
}

#[test]
fn three_controls_that_have_moved_round_are_two_swaps_and_nothing_else() {
    let host =
        Host { levels: [Some(false), Some(false), Some(true)], ..Host::random(&mut Rng::with_seed(3)) };
    for second in ["HSYNC", "VSYNC"] {
        let wave = card(&host).swapped("HSYNC", "VSYNC").swapped(second, "DE");
        let blamed = blame(&decode(&host.profile(), &wave.vcd()));
        assert!(blamed.len() == 2 && blamed.iter().all(|own| own.ends_with("are swapped")), "{blamed:?}");
    }
}

#[test]
fn a_fault_of_the_wires_hides_no_other() {
    let mut host =
        Host { levels: [Some(false), Some(false), Some(true)], ..Host::random(&mut Rng::with_seed(2)) };
    let profile = host.profile();
    host.across[1] += 1;
    let blamed = blame(&decode(&profile, &card(&host).swapped("HSYNC", "VSYNC").vcd()));
    assert!(
        matches!(&blamed[..], [swap, porch] if swap.ends_with("swapped") && porch.starts_with("h_back is")),
        "{blamed:?}"
    );
}
