//! The Sony ACX306BKU's pulses at an 18 MHz tick.

use crate::analog::volts;
use crate::support::*;
use panel_core::__private::{Bus, Color};
use panel_core::source::{Gray8, Rgb888, Row};
use panel_core::{Config, Edge, Line, Signal, Tick};

fn bare(choices: &[(&str, &str)]) -> Config {
    panel("acx306bku", &[&[("clock", "18 MHz")], choices].concat())
}

/// The ticks at which a signal has just changed.
fn edges(ticks: &[Tick], signal: Signal) -> Vec<usize> {
    (1..ticks.len()).filter(|&tick| ticks[tick].is_high(signal) != ticks[tick - 1].is_high(signal)).collect()
}

/// The 165 HCK edges that follow the one that latches HST.
fn samples(line: &[Tick]) -> Vec<usize> {
    let [(_, last)] = high(line, Signal::Hst)[..] else { panic!("HST must pulse once") };
    let samples: Vec<_> =
        edges(line, Signal::Hck1).into_iter().filter(|&edge| edge > last).take(165).collect();
    assert_eq!(samples, Vec::from_iter((0..165).map(|stage| last + 1 + 6 * stage)));
    samples
}

#[test]
fn a_line_has_the_datasheets_pulses() {
    let config = bare(&[]);
    for line in &field(&config, 0, |x, y| [x as u8, y as u8, 9])[1..] {
        assert_eq!(line.len(), 1144);
        assert_eq!(low(line, Signal::GateEnable), [(0, 53)]);
        assert_eq!(edges(line, Signal::Vck), [11]);
        assert_eq!(high(line, Signal::Precharge), [(20, 46)]);
        assert_eq!(high(line, Signal::Hck1), low(line, Signal::Hck2));
        let first = samples(line)[0];
        assert_eq!(high(line, Signal::Hst), [(first - 12, first - 1)]);
        assert!(edges(line, Signal::Hck1).contains(&(first - 6)));
        assert!(line.iter().all(|&tick| ((volts(&config, tick)[3] - 6.0).abs() - 2.5).abs() < 0.03));
    }
}

#[test]
fn rows_further_along_the_scan_are_three_ticks_late() {
    // Odd rows lie to the right, and an upward scan starts on row 239.
    for (scan, expected) in SCANS.into_iter().zip([[0, 3], [3, 0], [3, 0], [0, 3]]) {
        let config = bare(&[("scan", scan)]);
        let (h_start, v_start) = (config.timing().h_start() as usize, config.timing().v_start());
        let delay = |row| {
            samples(&ticks(&config, Line::new(v_start + row, 0), Row::new(Gray8, &[0_u8])))[0] - h_start
        };
        assert_eq!([delay(0), delay(1)], expected, "{scan}");
    }
}

#[test]
fn fields_join_up_at_any_length() {
    let any_length = |standard| with_mode(bare(&[("standard", standard)]), |mode| mode.even_lines = false);
    let mut configs = vec![any_length("ntsc"), any_length("pal")];
    configs.extend([(1143, 263), (1149, 261)].map(|(clocks, lines)| {
        with_board(configs[0], |board| {
            (board.request.line_clocks, board.request.frame_lines) = (Some(clocks), Some(lines));
            board.allowed = board.mode.rules.iter().map(|rule| rule.1.symbol).collect::<Vec<_>>().leak();
        })
    }));
    configs.push(with_board(configs[1], |board| board.request.frame_lines = Some(313)));
    for (base, latch) in configs.into_iter().flat_map(|base| [(base, Edge::Rising), (base, Edge::Falling)]) {
        let config = with_mode(base, |mode| {
            let Bus::ShiftRegisters { hck_latch, vck_latch, .. } = &mut mode.bus else { unreachable!() };
            (*hck_latch, *vck_latch) = (latch, latch);
        });
        let clocks = config.timing().line_clocks() as usize;
        let wire = [0, 1, 2].map(|number| field(&config, number, |_, _| [255; 3]).concat()).concat();
        let (hck, vck) = (edges(&wire, Signal::Hck1), edges(&wire, Signal::Vck));
        assert!(hck.windows(2).all(|edges| (6..=30).contains(&(edges[1] - edges[0]))));
        for (first, _) in high(&wire, Signal::Hst) {
            assert_eq!(
                [5, 6].map(|tick| wire[first + tick].is_high(Signal::Hck1)),
                [latch != Edge::Rising, latch == Edge::Rising]
            );
        }
        assert!(vck.iter().all(|edge| edge % clocks == 11));

        let starts = high(&wire, Signal::Vst);
        assert_eq!(starts.len(), 3);
        for (number, (first, last)) in starts.into_iter().enumerate() {
            assert_eq!(last + 1 - first, clocks);
            let latching = vck.binary_search(&(first + clocks / 2)).unwrap();
            assert_eq!(wire[vck[latching]].is_high(Signal::Vck), latch == Edge::Rising);
            // A spare gate, 240 with the picture and another spare, each of the other polarity.
            for (place, &edge) in vck[latching..][..242].iter().enumerate() {
                let (tick, positive) = (wire[edge + 600], (place + number) % 2 == 0);
                let [_, green, _, precharge] = volts(&config, tick);
                assert_eq!(
                    [tick.is_high(Signal::VideoPolarity), green > 6.0, precharge > 6.0],
                    [positive; 3]
                );
                assert_eq!((green - 6.0).abs() < 1.0, (1..=240).contains(&place), "gate {place}");
                assert!(tick.is_high(Signal::GateEnable));
            }
        }
    }
}

#[test]
fn pal_drops_one_line_in_six() {
    let config = bare(&[("standard", "pal")]);
    let lines = field(&config, 0, |_, _| [255; 3]);
    assert_eq!((lines[0].len(), lines.len()), (1152, 312));
    let picture = &lines[config.timing().v_start() as usize..][..288];
    let dropped = runs(picture, |line| edges(line, Signal::Vck).is_empty());
    assert_eq!(
        dropped,
        Vec::from_iter((0..48).map(|index| (dropped[0].0 + 6 * index, dropped[0].0 + 6 * index)))
    );
    assert_eq!(runs(picture, |line| high(line, Signal::GateEnable).is_empty()), dropped);
}

#[test]
fn each_triple_is_held_round_its_edge_and_sampled_at_its_dots() {
    let codes = bare(&[]).board().dac.unwrap().codes;
    let ramp = row_of(490, |x| [(2 * x.saturating_sub(100)).min(255) as u8; 3]);
    // Stage 40 holds visible dots 118 to 120 as B, R and G. Odd rows lie 1.5 dots further right.
    for (scan, stage) in [("down-right", 40), ("down-left", 124)] {
        let config = bare(&[("scan", scan)]);
        for (row, field, [blue, red, green]) in [(0, 1, [36, 38, 40]), (1, 0, [39, 41, 43])] {
            let line =
                ticks(&config, Line::new(config.timing().v_start() + row, field), Row::new(Rgb888, &ramp));
            let samples = samples(&line);
            assert!(
                samples.iter().all(|&edge| line[edge - 3..edge + 3]
                    .iter()
                    .all(|tick| tick.codes() == line[edge].codes()))
            );
            let expected = [(Color::Red, red), (Color::Green, green), (Color::Blue, blue)]
                .map(|(color, value)| codes[color as usize][value]);
            assert_eq!(line[samples[stage]].codes()[..3], expected, "{scan} row {row}");
        }
    }
}

#[test]
fn a_row_of_160_is_centered_with_a_stage_for_each_pixel() {
    let row: Vec<u8> = (0..160).map(|x| 90 + x).collect();
    for scan in ["down-right", "down-left"] {
        let config = bare(&[("scan", scan)]);
        let line = ticks(&config, Line::new(config.timing().v_start(), 1), Row::new(Gray8, &row));
        let mut sent: Vec<u16> = samples(&line).into_iter().map(|edge| line[edge].codes()[1]).collect();
        if scan == "down-left" {
            sent.reverse();
        }
        let from_left = [&[0; 2], &row[..], &[0; 3]].concat();
        assert_eq!(
            sent,
            Vec::from_iter(
                from_left.iter().map(|&gray| config.board().dac.unwrap().codes[1][usize::from(gray)])
            )
        );
    }
}

#[test]
fn a_row_of_another_width_fills_the_glass() {
    let config = bare(&[]);
    let row: Vec<u8> = (0..320).map(|x| if x < 80 { 255 } else { 0 }).collect();
    let line = ticks(&config, Line::new(config.timing().v_start(), 1), Row::new(Gray8, &row));
    let dots = samples(&line)
        .into_iter()
        .flat_map(|edge| [2, 0, 1].map(|channel| volts(&config, line[edge])[channel]));
    // A quarter of 490 dots, after the two hidden ones. The 123rd lies on the edge.
    assert_eq!(runs(dots, |volts| volts < 7.0), [(0, 123)]);
}
