//! The data of one line.

use super::{LONGEST_LINE, sample};
use panel_core::Tick;

#[derive(Clone, Debug, Default)]
pub(super) struct Samples {
    values: Vec<u32>,
    /// Without a clock: the time from the line's start at which each value ends.
    ends: Vec<i64>,
}

impl Samples {
    /// Takes a clock's value or, without a clock, one that lasts for `time`.
    #[inline]
    pub fn push(&mut self, value: u32, time: Option<i64>) {
        if self.values.len() < LONGEST_LINE {
            self.values.push(value);
            if let Some(time) = time {
                self.ends.push(self.ends.last().unwrap_or(&0) + time);
            }
        }
    }

    /// Takes several clocks.
    pub fn extend(&mut self, ticks: &[Tick]) {
        let room = LONGEST_LINE.saturating_sub(self.values.len());
        self.values.extend(ticks.iter().take(room).map(|&tick| sample(tick)));
    }

    pub fn clear(&mut self) {
        self.values.clear();
        self.ends.clear();
    }

    /// A value for each clock. Without a clock, the line is taken to have had `clocks` equal ones.
    pub fn by_clock(&mut self, clocks: i64) -> &[u32] {
        if let Some(&length) = self.ends.last() {
            let mut index = 0;
            let value = |clock: i64| {
                let middle = ((clock as f64 + 0.5) / clocks as f64 * length as f64) as i64;
                while index + 1 < self.ends.len() && self.ends[index] <= middle {
                    index += 1;
                }
                self.values[index]
            };
            self.values = (0..clocks).map(value).collect();
            self.ends.clear();
        }
        &self.values
    }
}
