//! No test here has a profile, or says how long a line is.

use super::*;
use crate::finding::{Measure, Recorder};

const PERIOD: i64 = 100;

#[derive(Default)]
struct Log {
    found: Recorder,
    lines: Vec<(Option<i64>, Vec<u32>)>,
    frames: Vec<(i64, i64)>,
}

impl Sink for Log {
    fn observer(&mut self) -> &mut dyn Observer {
        &mut self.found
    }

    fn take(&mut self, event: Event<'_>, _: &Tally) {
        match event {
            Event::Line { samples, place, .. } => self.lines.push((place.number, samples.to_vec())),
            Event::Burst(burst) => self.lines.push((burst.number, burst.samples.to_vec())),
            Event::ActiveVideo { samples, is_blanking: false, .. } => {
                self.lines.push((None, samples.to_vec()))
            }
            Event::FrameLength { lines, period } => self.frames.push((lines, period)),
            _ => {}
        }
    }
}

fn measure(
    framing: Framing,
    [hsync, vsync, data_enable]: [Option<Polarity>; 3],
    ticks: impl Iterator<Item = Tick>,
) -> (Tally, Log) {
    let signaling = Signaling { hsync, vsync, data_enable, data_edge: Edge::Rising, sync_edge: Edge::Rising };
    let mut meter = VideoMeter::new(Format {
        framing,
        signaling,
        data_bits: 8,
        active: None,
        line_clocks: 0,
        unprobed: Unprobed::default(),
    });
    let mut log = Log::default();
    ticks.zip(0..).for_each(|(tick, clock)| _ = meter.take(tick, false, clock * PERIOD, &mut log));
    (meter.tally().clone(), log)
}

/// Four frames of 9 lines of 20 clocks. The syncs are low for 3 clocks and 2 lines; data is 12 by 4 from (5, 3).
fn raster() -> impl Iterator<Item = Tick> {
    (0..4 * 9 * 20).map(|at| {
        let (line, clock) = (at / 20 % 9, at % 20);
        let tick =
            Tick::from_data(20 * line + clock).with(Signal::Hsync, clock >= 3).with(Signal::Vsync, line >= 2);
        tick.with(Signal::DataEnable, (5..17).contains(&clock) && (3..7).contains(&line))
    })
}

#[test]
fn syncs_give_lines_and_frames() {
    let (tally, log) = measure(Framing::Clocked, [Some(Polarity::Low), Some(Polarity::Low), None], raster());
    assert_eq!((tally.line_clocks, tally.frame_lines, tally.clock.period), (Some(20), Some(9), 100.0));
    assert_eq!(log.frames, [(9, 9 * 20 * PERIOD); 3]);
    assert_eq!(log.lines[1], (Some(2), (40..60).collect()));
    assert_eq!(log.found.of(Role::VSync), [Measure::Count(2)]);
    assert!(tally.long_pulses.iter().all(|&votes| votes < 0));
}

#[test]
fn syncs_of_the_other_polarity_are_long() {
    let (tally, _) = measure(Framing::Clocked, [Some(Polarity::High), Some(Polarity::High), None], raster());
    assert!(tally.long_pulses.iter().all(|&votes| votes > 0));
}

#[test]
fn data_enable_alone_gives_them_too() {
    let (tally, log) = measure(Framing::Clocked, [None, None, Some(Polarity::High)], raster());
    assert_eq!((tally.line_clocks, tally.frame_lines), (Some(20), Some(9)));
    assert_eq!(log.lines[5], (Some(1), (85..97).collect()));
}

#[test]
fn codes_give_lines() {
    // EAV and SAV of an active line in field 0: ITU-R BT.656-5, tables 2 and 3.
    let line = [0xFF, 0, 0, 0x9D, 0x80, 0x10, 0xFF, 0, 0, 0x80, 1, 2, 3, 4];
    let (tally, log) = measure(Framing::Bt656, [None; 3], line.repeat(5).into_iter().map(Tick::from_data));
    assert_eq!(tally.embedded_line, Some(14));
    assert_eq!(log.lines, vec![(None, vec![1, 2, 3, 4]); 4]);
}

#[test]
fn words_end_by_length_or_with_chip_select() {
    let words = |word_length, bits: &str| {
        let mut reader = Deserializer::new(word_length);
        let words: Vec<_> = bits.bytes().filter_map(|bit| reader.shift(bit == b'1')).collect();
        words.into_iter().chain(reader.release()).map(|word| (word.bits, word.length)).collect::<Vec<_>>()
    };
    assert_eq!(words(None, "0101100"), [(0b0101100, 7)]);
    assert_eq!(words(Some(3), "0101100"), [(0b010, 3), (0b110, 3)]);
    assert_eq!(words(Some(9), "0101"), [(0b0101, 4)]);
}
