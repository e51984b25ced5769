//! Where the data lies against data enable, on a bus that is 0 through its blanking.

#[derive(Clone, Debug, Default)]
pub(super) struct Overhang {
    /// The first clock of this gap that had data.
    first: Option<i64>,
    /// The furthest that data has reached before a burst, and after one.
    before: i64,
    after: i64,
    /// The last clock of this gap that had data, plus one.
    last: i64,
    /// The fewest clocks without data at the start of a burst, and at its end.
    blank: Option<[i64; 2]>,
}

impl Overhang {
    /// Takes the clock with this place in a gap.
    #[inline]
    pub fn rest(&mut self, sample: u32, place: i64) {
        if sample != 0 {
            (self.first, self.last) = (self.first.or(Some(place)), place + 1);
        }
    }

    /// A burst starts, after a gap whose own start was seen or not.
    pub fn end_gap(&mut self, length: i64, is_whole: bool) {
        if let (Some(first), true) = (self.first.take(), is_whole) {
            (self.before, self.after) = (self.before.max(length - first), self.after.max(self.last));
        }
    }

    pub fn take_burst(&mut self, samples: &[u32]) {
        let has_data = |&sample: &u32| sample != 0;
        if let (Some(head), Some(tail)) =
            (samples.iter().position(has_data), samples.iter().rev().position(has_data))
        {
            let [least_head, least_tail] = self.blank.unwrap_or([i64::MAX; 2]);
            self.blank = Some([least_head.min(head as i64), least_tail.min(tail as i64)]);
        }
    }

    /// By how many clocks the data comes before data enable. It must be missing at one end of the bursts just as
    /// it sticks out at the other, since some hosts show a line's first pixel early, or hold its last.
    pub fn lead(&self) -> i64 {
        match self.blank {
            Some([_, tail]) if tail > 0 && tail == self.before => tail,
            Some([head, _]) if head == self.after => -head,
            _ => 0,
        }
    }
}
