//! Takes one frame of the bus, a word for each clock. Times are picoseconds.

use super::roles::{Roles, Strobe};
use super::wires::{Wire, Wires};
use crate::capture::{CaptureFile, stop_if};
use crate::failure::Result;
use panel_formats::capture::Tap;
use std::ops::Range;

/// In a word, each is set while its signal is active. The data channels lie below.
pub const HSYNC: u32 = 1 << 29;
pub const VSYNC: u32 = 1 << 30;
pub const ENABLE: u32 = 1 << 31;
pub const DATA: u32 = HSYNC - 1;
/// More than a frame of 2560 by 1440 has.
pub const MOST_CLOCKS: usize = 1 << 22;

pub struct Samples {
    pub words: Vec<u32>,
    /// Whether the data, and the syncs, hold still over the clock's rising edge, and move after its falling one.
    pub rising: [bool; 2],
    /// Whether the frame went on past [`MOST_CLOCKS`].
    pub is_cut: bool,
}

/// The time of the frame in which most of the data moves, as a device often starts with a black one.
pub fn busiest_frame(wires: &Wires, roles: &Roles, data: &[Wire]) -> Range<i64> {
    let line = roles.line.unwrap_or(0.0) as i64;
    let starts: Vec<i64> = match (roles.vsync, roles.enable) {
        (Some(vsync), _) => {
            wires.trace(vsync.wire).since(roles.start).edges_to(vsync.is_active_high).collect()
        }
        // Each frame then has the blanking before it.
        (None, Some(enable)) => {
            let gaps = wires
                .trace(enable.wire)
                .pulses()
                .filter(|pulse| pulse.0 != enable.is_active_high && 2 * pulse.2 > 3 * line);
            gaps.map(|pulse| pulse.1).filter(|&start| start > roles.start).collect()
        }
        (None, None) => Vec::new(),
    };
    let frames = starts.windows(2).map(|pair| pair[0] - 2 * line..pair[1] + 2 * line);
    let busy = |span: &Range<i64>| {
        data.iter()
            .map(|&wire| wires.trace(wire).count(span.clone()).checked_ilog2().unwrap_or(0))
            .sum::<u32>()
    };
    let most = frames.clone().map(|span| busy(&span)).max().unwrap_or(0);
    let mut frames = frames.filter(|span| 5 * busy(span) >= 4 * most);
    frames.next().unwrap_or(roles.start..i64::MAX)
}

/// Reads the capture again, as far as `span` goes. Without a clock, `period` stands in for it.
pub fn take(
    file: &mut CaptureFile,
    wires: &Wires,
    roles: &Roles,
    data: &[Wire],
    span: Range<i64>,
    period: f64,
) -> Result<Samples> {
    const CLOCK: u128 = 1 << 32;
    let strobes = roles
        .strobes()
        .into_iter()
        .zip([HSYNC, VSYNC, ENABLE])
        .filter_map(|(strobe, bit)| Some((strobe?, bit)));
    let inverted: u32 = strobes
        .clone()
        .map(|(Strobe { is_active_high, .. }, bit)| if is_active_high { 0 } else { bit })
        .sum();
    let pins = data.iter().zip(0..).map(|(&wire, bit)| (wire, 1 << bit));
    let pins = pins
        .chain(strobes.map(|(strobe, bit)| (strobe.wire, bit.into())))
        .chain(roles.clock.map(|clock| (clock.0, CLOCK)));
    let taps: Vec<Tap> = pins.map(|(wire, pin)| wires.channels[wire].tap.to(pin)).collect();

    // The words that each edge finds, falling and rising in turn from `first_rising`; the first is from before them.
    let (mut halves, mut first_rising) = (Vec::new(), None);
    let (mut last, mut votes, mut pacer) = (None::<u128>, [0_i64; 2], Pacer::new(period));
    file.read(&taps, &mut |time, levels| {
        let new = levels.high ^ u128::from(inverted) & !levels.unknown;
        let old = last.replace(new).unwrap_or(new);
        if time < span.start {
            return stop_if(false);
        }
        let (changed, is_high) = (old ^ new, new & CLOCK != 0);
        if halves.is_empty() {
            halves.extend([old as u32; 2]);
        }
        if roles.clock.is_none() {
            let clocks = pacer.clocks(time, changed as u32 & !DATA != 0).min(MOST_CLOCKS);
            halves.extend(std::iter::repeat_n(old as u32, 2 * clocks));
        } else if changed & CLOCK != 0 {
            first_rising.get_or_insert(is_high);
            halves.push(old as u32);
        }
        for (votes, pins) in votes.iter_mut().zip([DATA | ENABLE, HSYNC | VSYNC]) {
            *votes += i64::from(changed as u32 & pins != 0) * if is_high { -1 } else { 1 };
        }
        stop_if(time > span.end || halves.len() >= 2 * MOST_CLOCKS)
    })?;

    let data_rising = if votes[0] == 0 { votes[1] >= 0 } else { votes[0] > 0 };
    let rising = [data_rising, if votes[1] == 0 { data_rising } else { votes[1] > 0 }];
    let first = usize::from(first_rising.is_some_and(|is_rising| is_rising != data_rising));
    let word = |index: usize| {
        let syncs = halves[index.saturating_sub(usize::from(rising[0] != rising[1]))];
        halves[index] & (DATA | ENABLE) | syncs & (HSYNC | VSYNC)
    };
    let words = (first..halves.len()).step_by(2).map(word).collect();
    Ok(Samples { words, rising, is_cut: halves.len() >= 2 * MOST_CLOCKS })
}

/// A made-up clock, which starts anew at each edge of a sync or data enable.
struct Pacer {
    period: f64,
    since: Option<i64>,
    given: usize,
}

impl Pacer {
    fn new(period: f64) -> Self {
        Self { period, since: None, given: 0 }
    }

    /// The clocks whose middles lie between the last change and this one.
    fn clocks(&mut self, time: i64, is_strobe: bool) -> usize {
        let due = ((time - *self.since.get_or_insert(time)) as f64 / self.period).round() as usize;
        let clocks = due.max(usize::from(is_strobe)).saturating_sub(self.given);
        (self.since, self.given) =
            if is_strobe { (Some(time), 0) } else { (self.since, self.given + clocks) };
        clocks
    }
}
