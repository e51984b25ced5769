//! Analog video with syncs: the panel divides each line by its own clock.

use super::Scan;
use super::syncs::LineCounter;
use crate::finding::{Fault, Measure};
use crate::measure::{AnalogLine, Event, Extremes};
use crate::model::dac::Levels;
use crate::model::matrix::Line;
use crate::model::settings::ALONG;
use panel_core::descriptor::{Analog, Role};
use panel_core::{Signal, Tick};

#[derive(Clone, Debug)]
pub(super) struct Pll {
    video: &'static Analog,
    polarity_delay: i64,
    counter: LineCounter,
    levels: Levels,
    /// The polarity of line 0 of this field, and of this line.
    field_positive: bool,
    positive: bool,
    /// Whether the panel's count has taken its phase from the polarity signal.
    in_phase: bool,
}

impl Pll {
    pub fn new(video: &'static Analog, polarity_delay: u16) -> Self {
        let (polarity_delay, counter) = (polarity_delay.into(), LineCounter::default());
        Self {
            video,
            polarity_delay,
            counter,
            levels: Levels::default(),
            field_positive: false,
            positive: false,
            in_phase: false,
        }
    }

    pub fn take(&mut self, event: Event, scan: &mut Scan) {
        match event {
            Event::AnalogLine(line) => {
                match line.cut_at {
                    None => measure(&line, scan),
                    Some(_) => self.lose_phase(),
                }
                self.draw(&line, scan);
            }
            Event::Hsync => self.positive = !self.positive,
            Event::Vsync { was_counting } => {
                self.field_positive ^= was_counting;
                self.positive = self.field_positive;
                self.counter.flush(true, scan);
            }
            Event::End => self.counter.flush(false, scan),
            _ => {}
        }
    }

    fn draw(&mut self, sent: &AnalogLine, scan: &mut Scan) {
        let (period, end) =
            (sent.length as f64 / line_clocks(scan) as f64, sent.cut_at.unwrap_or(sent.start + sent.length));
        let time_of = |clock: i64| sent.start + ((clock as f64 + 0.5) * period) as i64;
        let first = scan.settings.start(ALONG, period);
        self.follow_polarity(sent, time_of(first.max(self.polarity_delay)).min(end), scan);

        let (converter, flip) = (scan.converter, time_of(self.polarity_delay) - (period / 2.0) as i64);
        let is_positive = |time: i64| self.positive == (time >= flip);
        let mut held = 0;
        let mut offer = |time: i64| {
            while sent.changes.get(held + 1).is_some_and(|change| change.0 <= time) {
                held += 1;
            }
            let pins = sent.changes.get(held).map(|change| change.1).unwrap_or_default();
            let positive = is_positive(time);
            let sign = if positive { 1 } else { -1 };
            self.levels.of(self.video, pins.codes(), positive, |code| sign * converter.swing(code, positive))
        };
        let times = (first..first + i64::from(scan.settings.mode.h_active)).map(time_of);
        let mut line = Line::with_capacity(scan.settings.mode.h_active.into());
        for time in times.take_while(|&time| time < end) {
            line.push(offer(time));
        }

        let mut extremes = Extremes::default();
        // Of a line cut short, the last levels may be those of a DAC that has been switched off.
        let whole = sent.changes.len().saturating_sub(usize::from(sent.cut_at.is_some()));
        for &(time, tick) in &sent.changes[..whole] {
            extremes.include(&tick.codes()[..3], is_positive(time));
        }
        converter.check(extremes, scan.observer);
        self.counter.draw(&line, sent.place, scan);
    }

    /// The polarity pin is the panel's own output. The input need not begin at the first field, so the pin sets the
    /// phase once; from then on a host that predicts it must agree with the panel's count.
    fn follow_polarity(&mut self, sent: &AnalogLine, time: i64, scan: &mut Scan) {
        if sent.has_polarity && pins_at(sent, time).is_high(Signal::VideoPolarity) != self.positive {
            if self.in_phase {
                return scan.observer.fault(Fault::PolarityOutOfStep);
            }
            (self.positive, self.field_positive) = (!self.positive, !self.field_positive);
        }
        self.in_phase = sent.has_polarity && sent.place.is_certain;
    }

    pub fn lose_phase(&mut self) {
        self.in_phase = false;
    }
}

fn measure(line: &AnalogLine, scan: &mut Scan) {
    let (cycles, time) = (line_clocks(scan), line.length);
    let period = time as f64 / cycles as f64;
    scan.observer.count(Role::LineClocks, cycles);
    scan.observer.measure(Role::ClockPeriod, Measure::Period { cycles, time });
    scan.observer.measure(Role::Clock, Measure::Rate { cycles: cycles as f64, time });
    scan.holds(Role::LineClocks, cycles, scan.settings.shortest_line(period));
    if let Some(time) = line.hsync_width {
        scan.observer.measure(Role::HSync, Measure::Width { time, period });
    }
}

fn pins_at(line: &AnalogLine, time: i64) -> Tick {
    let later = line.changes.partition_point(|change| change.0 <= time);
    line.changes.get(later.saturating_sub(1)).map(|change| change.1).unwrap_or_default()
}

fn line_clocks(scan: &Scan) -> i64 {
    scan.settings.nominal(Role::LineClocks, 1.0).unwrap_or(scan.settings.mode.h_active.into()).max(1)
}
