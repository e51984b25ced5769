//! What each pin does by itself: its first edges, and their rhythm. Times are picoseconds.

use std::ops::Range;

/// One pin's record.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// Its first known level.
    pub first: Option<bool>,
    /// The times of its first edges.
    pub edges: Vec<i64>,
    /// Whether it may have more.
    pub is_full: bool,
}

impl Trace {
    /// Its level once the edges before `time` have come.
    #[must_use]
    pub fn level_before(&self, time: i64) -> bool {
        self.level_after(self.edges.partition_point(|&edge| edge < time))
    }

    fn level_after(&self, edges: usize) -> bool {
        self.first.unwrap_or(false) != (edges % 2 == 1)
    }

    /// What it does from `start` on.
    #[must_use]
    pub fn since(&self, start: i64) -> Self {
        let earlier = self.edges.partition_point(|&edge| edge < start);
        Self {
            first: self.first.map(|_| self.level_after(earlier)),
            edges: self.edges[earlier..].to_vec(),
            ..*self
        }
    }

    /// How many of its edges lie in a span of time.
    #[must_use]
    pub fn count(&self, span: Range<i64>) -> usize {
        let [start, end] = [span.start, span.end].map(|time| self.edges.partition_point(|&edge| edge < time));
        end.saturating_sub(start)
    }

    /// The time up to which its level is known.
    #[must_use]
    pub fn horizon(&self) -> i64 {
        self.edges.last().copied().filter(|_| self.is_full).unwrap_or(i64::MAX)
    }

    /// Each whole pulse: its level, its start and its length.
    pub fn pulses(&self) -> impl Iterator<Item = (bool, i64, i64)> + Clone {
        let pairs = self.edges.windows(2).enumerate();
        pairs.map(|(index, pair)| (self.level_after(index + 1), pair[0], pair[1] - pair[0]))
    }

    /// The times at which it goes to `level`.
    pub fn edges_to(&self, level: bool) -> impl Iterator<Item = i64> + Clone {
        self.edges.iter().copied().skip(usize::from(self.level_after(1) != level)).step_by(2)
    }

    /// The share of `clock`'s edges that come while this pin is low, as far as both are recorded.
    #[must_use]
    pub fn share_while_low(&self, clock: &Self) -> f64 {
        let known = &clock.edges[..clock.edges.partition_point(|&edge| edge <= self.horizon())];
        known.iter().filter(|&&edge| !self.level_before(edge)).count() as f64 / known.len().max(1) as f64
    }

    /// `None` without a whole cycle. `step` is the capture's time step.
    #[must_use]
    pub fn rhythm(&self, step: i64) -> Option<Rhythm> {
        let lengths = |level| self.pulses().filter(move |pulse| pulse.0 == level).map(|pulse| pulse.2);
        let usual = [rank(lengths(false).collect(), 0.5)?, rank(lengths(true).collect(), 0.5)?];
        let cycle = usual[0] + usual[1];
        let is_gap = |length: i64| length > cycle + step;
        let kept = self.pulses().filter(|pulse| !is_gap(pulse.2));
        let strays = kept.clone().map(|(level, _, length)| (length - usual[usize::from(level)]).abs());
        let mean = |level| {
            let kept = lengths(level).filter(|&length| !is_gap(length));
            kept.clone().sum::<i64>() as f64 / kept.count().max(1) as f64
        };
        let widths = [mean(false), mean(true)];
        Some(Rhythm {
            period: widths[0] + widths[1],
            widths,
            spread: (rank(strays.collect(), 0.9)? - step).max(0) as f64 / cycle.max(1) as f64,
            cycles: (self.edges.len() - 1) / 2,
            gaps: self.edges.len() - 1 - kept.count(),
            rest: self.pulses().max_by_key(|pulse| pulse.2)?.0,
        })
    }
}

/// The value that this share of `values` does not exceed.
#[must_use]
pub fn rank<T: Ord + Copy>(mut values: Vec<T>, share: f64) -> Option<T> {
    let place = (values.len().checked_sub(1)? as f64 * share) as usize;
    Some(*values.select_nth_unstable(place).1)
}

/// How a pin usually moves.
#[derive(Clone, Copy, Debug)]
pub struct Rhythm {
    /// The mean, gaps aside.
    pub period: f64,
    /// How much of that it is low, and high.
    pub widths: [f64; 2],
    /// How far nine pulses in ten stay from the usual ones, in periods, beyond what the time step explains.
    pub spread: f64,
    /// The cycles recorded.
    pub cycles: usize,
    /// The pulses that outlast a period.
    pub gaps: usize,
    /// The level of the longest pulse.
    pub rest: bool,
}

impl Rhythm {
    /// Whether it is as even as a sync or data enable.
    #[must_use]
    pub fn is_steady(&self) -> bool {
        self.spread < 0.01 && 3 * self.gaps <= self.cycles
    }

    /// Whether it is as even as a clock, which a fractional divider may make.
    #[must_use]
    pub fn is_clock_like(&self) -> bool {
        self.spread < 0.2 && self.cycles >= 16 && 16 * self.gaps <= self.cycles
    }

    /// Whether it runs on through the vertical blanking.
    #[must_use]
    pub fn is_unbroken(&self) -> bool {
        2000 * self.gaps < self.cycles.max(1)
    }
}

/// The records of up to 128 pins.
#[derive(Clone, Debug, Default)]
pub struct Traces {
    traces: Vec<Trace>,
    most_edges: usize,
    watched: u128,
    /// Those that have room for more edges.
    recording: u128,
    seen: u128,
    levels: u128,
    last_change: i64,
    end: i64,
}

impl Traces {
    /// Keeps the first `most_edges` of each pin in `watched`.
    #[must_use]
    pub fn new(watched: u128, most_edges: usize) -> Self {
        let traces = vec![Trace::default(); u128::BITS as usize];
        Self { traces, most_edges, watched, recording: watched, ..Self::default() }
    }

    /// Takes the levels from `time` on. A pin in `unknown` keeps its last one.
    #[inline]
    pub fn take(&mut self, time: i64, high: u128, unknown: u128) {
        let known = self.watched & !unknown;
        let changed = (high ^ self.levels) & known & self.seen;
        self.levels = self.levels & !known | high & known;
        self.end = time;
        if changed != 0 {
            self.last_change = time;
        }
        if known & !self.seen | changed & self.recording != 0 {
            self.record(known & !self.seen, changed & self.recording);
        }
    }

    fn record(&mut self, first_seen: u128, changed: u128) {
        self.seen |= first_seen;
        for pin in each_pin(first_seen) {
            self.traces[pin.trailing_zeros() as usize].first = Some(self.levels & pin != 0);
        }
        for pin in each_pin(changed) {
            let trace = &mut self.traces[pin.trailing_zeros() as usize];
            trace.edges.push(self.end);
            trace.is_full = trace.edges.len() >= self.most_edges;
            self.recording &= if trace.is_full { !pin } else { u128::MAX };
        }
    }

    /// The pins that are recorded.
    #[must_use]
    pub fn watched(&self) -> u128 {
        self.watched
    }

    /// The record of one of them.
    #[must_use]
    pub fn of(&self, pin: u128) -> &Trace {
        &self.traces[pin.trailing_zeros() as usize]
    }

    /// When any pin last moved, and when the capture ends.
    #[must_use]
    pub fn ends(&self) -> [i64; 2] {
        [self.last_change, self.end]
    }
}

/// Each pin of a set by itself, from the lowest.
pub fn each_pin(pins: u128) -> impl Iterator<Item = u128> + Clone {
    let rests = std::iter::successors(Some(pins), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest & rest.wrapping_neg())
}
