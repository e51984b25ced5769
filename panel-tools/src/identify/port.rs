//! Which channels are a serial port, and the frames that it carried. Times are picoseconds.

use super::wires::{Wire, Wires};
use panel_sim::internal::{Trace, rank};
use std::ops::Range;

/// The fewest bits that make a word.
const SHORTEST_WORD: usize = 8;

pub struct Port {
    pub select: Option<Wire>,
    pub clock: Wire,
    pub data: Wire,
    pub dc: Option<Wire>,
    pub spi_mode: u32,
    pub frames: Vec<Frame>,
    /// Whether the record of its pins ends before the capture does.
    pub is_cut: bool,
}

/// What came while chip select was low.
pub struct Frame {
    pub span: Range<i64>,
    /// Each bit, with the time of its sampling edge.
    pub bits: Vec<(i64, bool)>,
}

impl Port {
    /// Looks among `free`. Before `video` starts, its `shared` pins may serve as the clock and the data too.
    pub fn find(wires: &Wires, free: &[Wire], shared: &[Wire], video: i64) -> Option<Self> {
        let early = |wire: &&Wire| wires.trace(**wire).count(i64::MIN..video) > 0;
        let lines: Vec<Wire> = free.iter().chain(shared.iter().filter(early)).copied().collect();
        let is_even = |&wire: &Wire| {
            let trace = wires.trace(wire);
            // A host that makes the edges in software stretches some.
            let own =
                Trace { edges: trace.edges[..trace.edges.len().min(4 * SHORTEST_WORD)].to_vec(), ..*trace };
            own.edges.len() >= 2 * SHORTEST_WORD && own.rhythm(wires.step).is_some_and(|own| own.spread < 0.4)
        };
        let clocks: Vec<Wire> = lines.iter().copied().filter(is_even).collect();
        let selected = free.iter().flat_map(|&select| clocks.iter().map(move |&clock| (Some(select), clock)));
        let tied = clocks
            .iter()
            .filter(|&&clock| wires.trace(clock).count(video..i64::MAX) == 0)
            .map(|&clock| (None, clock));
        let ports = selected
            .chain(tied)
            .filter_map(|(select, clock)| Self::read(wires, select, clock, &lines, video));
        ports.max_by_key(|port| {
            (
                port.select.is_some(),
                port.frames.iter().map(|frame| frame.bits.len()).sum::<usize>(),
                port.frames.len(),
            )
        })
    }

    pub fn wires(&self) -> impl Iterator<Item = Wire> {
        [self.select, Some(self.clock), Some(self.data), self.dc].into_iter().flatten()
    }

    fn read(wires: &Wires, select: Option<Wire>, clock: Wire, lines: &[Wire], video: i64) -> Option<Self> {
        let ticks = wires.trace(clock);
        let spans: Vec<Range<i64>> = match select {
            Some(select) if select == clock => return None,
            Some(select) => framed(wires.trace(select), ticks, video)?,
            None => std::iter::once(ticks.edges.first()? - 1..ticks.edges.last()? + 1).collect(),
        };
        let within =
            |wire: Wire| spans.iter().map(|span| wires.trace(wire).count(span.clone())).sum::<usize>();
        // Data moves at most once a bit; the video, if it runs meanwhile, far more often.
        let is_calm = |&wire: &Wire| {
            Some(wire) != select && wire != clock && 2 * within(wire) <= within(clock) + 2 * spans.len() + 2
        };
        let is_own = |&wire: &Wire| spans[0].start < video || !wires.trace(wire).is_full;
        let calm: Vec<Wire> = lines.iter().copied().filter(is_calm).filter(is_own).collect();
        let data = calm.iter().copied().max_by_key(|&wire| within(wire)).filter(|&wire| within(wire) >= 2)?;

        let changes = wires
            .trace(data)
            .edges
            .iter()
            .filter(|edge| spans.iter().take(64).any(|span| span.contains(edge)));
        let votes: i64 =
            changes.take(1024).map(|&edge| if ticks.level_before(edge + 1) { -1 } else { 1 }).sum();
        let (samples_rising, idles_high) =
            (votes >= 0, ticks.level_before(spans[0].start + i64::from(select.is_some())));
        let samples: Vec<i64> = ticks.edges_to(samples_rising).collect();
        let frame = |span: &Range<i64>| {
            let [from, to] =
                [span.start + 1, span.end].map(|time| samples.partition_point(|&edge| edge < time));
            let bits = samples[from..to].iter().map(|&edge| (edge, wires.trace(data).level_before(edge)));
            Frame { span: span.clone(), bits: bits.collect() }
        };
        let frames: Vec<Frame> = spans.iter().map(frame).collect();
        let dc =
            calm.iter().copied().find(|&wire| wire != data && marks_commands(wires.trace(wire), &frames));
        let spi_mode = 2 * u32::from(idles_high) + u32::from(idles_high == samples_rising);
        let is_cut = ticks.horizon() < video.min(wires.end)
            || ticks.is_full && ticks.horizon() < spans.last()?.end + (spans[0].end - spans[0].start) * 4;
        Some(Self { select, clock, data, dc, spi_mode, frames, is_cut })
    }
}

/// The times for which `select` is low, if `clock` runs just then.
fn framed(select: &Trace, clock: &Trace, video: i64) -> Option<Vec<Range<i64>>> {
    let lows = select.pulses().filter(|pulse| !pulse.0).map(|(_, start, length)| start..start + length);
    let known = lows.take_while(|span| span.end <= clock.horizon() && (span.end <= video || !select.is_full));
    let (mut spans, mut empty) = (Vec::new(), 0);
    for span in known {
        match clock.count(span.clone()) >= 2 * SHORTEST_WORD - 1 {
            true => spans.push(span),
            false => empty += 1,
        }
        // A host may try the pin a few times.
        (empty <= 4 + spans.len() / 8).then_some(())?;
    }
    let (first, last) = (spans.first()?.start, spans.last()?.end);
    let inside: usize = spans.iter().map(|span| clock.count(span.clone())).sum();
    // Other devices may share the clock, but only before the video can it be told from a data pin so.
    let is_quiet = clock.count(first..last) <= inside + inside / 50 + 2 || last <= video && spans.len() >= 4;
    // Data pins move in the same instant, and a host selects before it clocks.
    let at_once = rank(spans.iter().map(|span| clock.count(span.start..span.start + 1)).collect(), 0.5)?;
    (is_quiet && at_once == 0 && empty <= spans.len()).then_some(spans)
}

/// Whether a pin is low for the first byte, and moves only between bytes.
fn marks_commands(pin: &Trace, frames: &[Frame]) -> bool {
    let bytes = || frames.iter().flat_map(|frame| frame.bits.chunks(8));
    let level = |byte: &[(i64, bool)]| pin.level_before(byte[byte.len() - 1].0);
    let is_whole = frames.iter().all(|frame| frame.bits.len().is_multiple_of(8));
    let changes = bytes().zip(bytes().skip(1)).filter(|(one, other)| level(one) != level(other)).count();
    is_whole
        && bytes().next().is_some_and(|byte| !level(byte))
        && bytes().all(|byte| pin.count(byte[0].0..byte[7].0) == 0)
        // A backlight rises once.
        && changes >= 2
}
