//! The bus clock's period, and its pauses.

use super::Sink;
use crate::finding::Measure;
use crate::levels::ClockEstimate;
use panel_core::descriptor::Role;

/// The period is a mean over this many clocks, so that a coarse capture still gives it closely.
const BLOCK: i64 = 1024;
/// The clocks that give a first estimate.
const FIRST_BLOCK: i64 = 4;
/// A gap of more periods than this is a pause. A change of mode slows a clock by less.
const PAUSE: f64 = 4.0;

#[derive(Clone, Debug)]
pub(super) struct ClockMeter {
    block_start: i64,
    /// Edges since the block's start, that one included.
    edges: i64,
    /// The length at which the estimate is next renewed.
    renewal: i64,
}

impl Default for ClockMeter {
    fn default() -> Self {
        Self { block_start: 0, edges: 0, renewal: FIRST_BLOCK }
    }
}

impl ClockMeter {
    #[inline]
    pub fn edge(&mut self, time: i64, resolution: i64, estimate: &mut ClockEstimate, sink: &mut dyn Sink) {
        if self.edges == 0 {
            self.block_start = time;
        } else if self.edges == self.renewal {
            *estimate = self.renew(time, resolution, sink);
        }
        self.edges += 1;
    }

    /// How many of the next edges are only counted.
    #[inline]
    pub fn idle_edges(&self) -> usize {
        if self.edges == 0 { 0 } else { (self.renewal - self.edges) as usize }
    }

    #[inline]
    pub fn skip(&mut self, edges: usize) {
        self.edges += edges as i64;
    }

    fn renew(&mut self, now: i64, resolution: i64, sink: &mut dyn Sink) -> ClockEstimate {
        let (cycles, time) = (self.edges, now - self.block_start);
        if cycles < BLOCK {
            self.renewal *= 2;
        } else {
            sink.observer().measure(Role::Clock, Measure::Rate { cycles: cycles as f64, time });
            sink.observer().measure(Role::ClockPeriod, Measure::Period { cycles, time });
            (self.block_start, self.edges) = (now, 0);
        }
        let period = time as f64 / cycles as f64;
        ClockEstimate { period, longest_gap: ((PAUSE * period) as i64).saturating_add(resolution) }
    }
}
