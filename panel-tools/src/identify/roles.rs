//! Which channels are the clock, the syncs and data enable, told by their rhythm. Times are picoseconds.

use super::wires::{Wire, Wires};
use panel_sim::internal::{Rhythm, Trace, rank};
use std::cmp::Reverse;

/// The fewest clocks in a line, and lines in a frame, that are looked for.
const SHORTEST: f64 = 12.0;

/// A sync or data enable.
#[derive(Clone, Copy, Debug)]
pub struct Strobe {
    pub wire: Wire,
    pub is_active_high: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Roles {
    /// With its period.
    pub clock: Option<(Wire, f64)>,
    pub hsync: Option<Strobe>,
    pub vsync: Option<Strobe>,
    pub enable: Option<Strobe>,
    /// The period of a line.
    pub line: Option<f64>,
    /// When the video starts.
    pub start: i64,
    /// Whether a data pin has just the shape of the one taken for data enable.
    pub has_enable_twin: bool,
}

/// A channel since the video's start.
struct Candidate {
    wire: Wire,
    trace: Trace,
    rhythm: Option<Rhythm>,
}

impl Roles {
    /// `None` if there is neither a clock nor a line among `moving`.
    pub fn find(wires: &Wires, moving: &[Wire], may_have_clock: bool) -> Option<Self> {
        let clock = find_clock(wires, moving).filter(|_| may_have_clock);
        // Pins flap while a host sets them up, and the serial port may use some.
        let start =
            clock.map_or(i64::MIN, |(wire, period)| first_run(wires.trace(wire), period) - 2 * period as i64);
        let others = moving.iter().copied().filter(|&wire| clock.is_none_or(|clock| clock.0 != wire));
        let candidate = |wire| {
            let trace = wires.trace(wire).since(start);
            Candidate { wire, rhythm: trace.rhythm(wires.step), trace }
        };
        let mut others: Vec<Candidate> = others.map(candidate).collect();
        let mut roles = Self { clock, start, ..Self::default() };
        let shortest = clock.map_or(SHORTEST * wires.step as f64, |clock| SHORTEST * clock.1);
        roles.find_hsync(wires, &others, shortest);
        others.retain(|other| roles.hsync.is_none_or(|hsync| hsync.wire != other.wire));
        roles.find_enable(wires, &others, shortest);
        others.retain(|other| roles.enable.is_none_or(|enable| enable.wire != other.wire));
        roles.find_vsync(wires, &others);
        if let (None, Some(first), Some(line)) = (clock, roles.hsync.or(roles.enable), roles.line) {
            roles.start = first_run(wires.trace(first.wire), line) - 1;
        }
        (clock.is_some() || roles.line.is_some()).then_some(roles)
    }

    pub fn strobes(&self) -> [Option<Strobe>; 3] {
        [self.hsync, self.vsync, self.enable]
    }

    pub fn wires(&self) -> impl Iterator<Item = Wire> {
        self.strobes().into_iter().flatten().map(|strobe| strobe.wire).chain(self.clock.map(|clock| clock.0))
    }

    /// HSYNC is the narrowest pulse that comes on every line, blanking or not.
    fn find_hsync(&mut self, wires: &Wires, others: &[Candidate], shortest: f64) {
        let steady = steady(others, shortest).filter(|(_, own)| own.is_unbroken() && own.cycles >= 4);
        let duty = |own: &Rhythm| own.widths[0].min(own.widths[1]) / own.period;
        // A slower one beside lines of data enable is VSYNC.
        let enable =
            self::steady(others, shortest).filter(|(_, own)| own.gaps > 0 && own.cycles >= 12 * own.gaps);
        let longest =
            enable.map(|(_, own)| own.period).max_by(f64::total_cmp).map_or(f64::MAX, |line| SHORTEST * line);
        let steady = steady.filter(|(_, own)| own.period < longest && duty(own) < 0.45);
        // So is one beside a faster sync; a converter's switching is faster too, but no narrow pulse.
        let syncs = steady.clone().filter(|(_, own)| duty(own) < 0.2);
        let fastest = syncs.map(|(_, own)| own.period).fold(f64::INFINITY, f64::min);
        let steady = steady.filter(|(_, own)| own.period < SHORTEST * fastest);
        let best = steady.min_by_key(|(other, own)| {
            (Reverse(wires.hint(other.wire, &["hsync", "hs"])), (duty(own) * 1e6) as i64)
        });
        if let Some((other, own)) = best {
            (self.hsync, self.line) = (
                Some(Strobe { wire: other.wire, is_active_high: own.widths[1] < own.widths[0] }),
                Some(own.period),
            );
        }
    }

    /// Data enable is the widest pulse that comes once a line, and rests through the vertical blanking.
    fn find_enable(&mut self, wires: &Wires, others: &[Candidate], shortest: f64) {
        let is_high = |own: &Rhythm| if own.gaps > 0 { !own.rest } else { own.widths[1] > own.widths[0] };
        let width = |own: &Rhythm| own.widths[usize::from(is_high(own))];
        let is_line =
            |own: &Rhythm| self.line.map_or(own.gaps > 0, |line| (own.period / line - 1.0).abs() < 0.01);
        let all = steady(others, shortest).filter(|(_, own)| is_line(own) && own.cycles >= 6 * own.gaps);
        let hint = |wire| wires.hint(wire, &["de", "den", "enable", "en", "active", "valid"]);
        // Sampling leaves equal widths a little apart.
        let widest = all.clone().max_by_key(|(other, own)| {
            (
                hint(other.wire) > 0,
                (1e3 * width(own) / own.period).round() as i64,
                own.cycles,
                hint(other.wire),
            )
        });
        let Some((other, own)) = widest else { return };

        // With syncs alone, a bar of the picture has that shape too, but the data moves beside it.
        let is_beside = |data: &&Candidate| {
            let known = data.trace.edges.iter().filter(|&&edge| edge < other.trace.horizon()).take(4096);
            let margin = (own.period / 200.0) as i64 + wires.step;
            let is_outside = |edge: &&i64| {
                [**edge - margin, **edge + margin].map(|time| other.trace.level_before(time))
                    == [!is_high(&own); 2]
            };
            data.rhythm.is_some_and(|own| !own.is_unbroken())
                && 5 * known.clone().filter(is_outside).count() > known.count()
        };
        if self.hsync.is_some()
            && width(&own) < 0.55 * own.period
            && others.iter().any(|data| is_beside(&data))
        {
            return;
        }
        let is_twin = |(twin, twins): &(&Candidate, Rhythm)| {
            (width(twins) / width(&own) - 1.0).abs() < 1e-3
                && twins.cycles == own.cycles
                && hint(twin.wire) == hint(other.wire)
        };
        let twins: Vec<Wire> = all.filter(is_twin).map(|(twin, _)| twin.wire).collect();
        // People probe the controls side by side.
        let near = self.wires().collect::<Vec<Wire>>();
        let wire = twins
            .iter()
            .copied()
            .min_by_key(|wire| near.iter().map(|near| near.abs_diff(*wire)).sum::<usize>());
        self.enable = Some(Strobe { wire: wire.unwrap_or(other.wire), is_active_high: is_high(&own) });
        (self.has_enable_twin, self.line) = (twins.len() > 1, self.line.or(Some(own.period)));
    }

    /// VSYNC has short pulses of one length, many lines apart.
    fn find_vsync(&mut self, wires: &Wires, others: &[Candidate]) {
        let Some(line) = self.line else { return };
        let as_vsync = |other: &Candidate| {
            let lengths =
                |level: bool| other.trace.pulses().filter(move |pulse| pulse.0 == level).map(|pulse| pulse.2);
            let usual = [false, true]
                .map(|level| rank(lengths(level).collect(), 0.5).map(|length| length as f64 / line));
            let is_active_high = usual[1].unwrap_or(f64::MAX) < usual[0].unwrap_or(f64::MAX);
            let (width, rest) = (usual[usize::from(is_active_high)]?, usual[usize::from(!is_active_high)]);
            let is_even = |level: bool| {
                let strays = lengths(level).filter(|&length| {
                    usual[usize::from(level)].is_some_and(|usual| (length as f64 / line - usual).abs() > 1.1)
                });
                4 * strays.count() <= lengths(level).count()
            };
            let is_frame = rest.map_or(width <= 64.0, |rest| rest + width >= SHORTEST && 2.0 * width < rest);
            // It lies in the blanking, and its edges where lines start; a lone dot of the picture does neither.
            let start = other.trace.edges_to(is_active_high).next()?;
            let is_blank =
                |enable: Strobe| wires.trace(enable.wire).level_before(start + 1) != enable.is_active_high;
            let is_placed = width > 0.9 || self.enable.is_some_and(is_blank);
            (is_frame && is_even(false) && is_even(true) && is_placed && self.enable.is_none_or(is_blank))
                .then_some((Strobe { wire: other.wire, is_active_high }, other.trace.edges.len(), width))
        };
        let found = others.iter().filter_map(as_vsync);
        let best = found.max_by_key(|&(strobe, edges, width)| {
            (wires.hint(strobe.wire, &["vsync", "vs"]), edges / 4, Reverse(width as i64))
        });
        self.vsync = best.map(|best| best.0);
    }
}

fn steady(others: &[Candidate], shortest: f64) -> impl Iterator<Item = (&Candidate, Rhythm)> + Clone {
    let rhythms = others.iter().filter_map(|other| Some((other, other.rhythm?)));
    rhythms.filter(move |(_, own)| own.is_steady() && own.period >= shortest)
}

/// The fastest channel that runs freely; or, as a simulation has its system's clock too, a slower one that all
/// else keeps to.
fn find_clock(wires: &Wires, moving: &[Wire]) -> Option<(Wire, f64)> {
    let hint = |wire| wires.hint(wire, &["pclk", "dclk", "dotclk", "pix", "pixel", "lcd"]);
    // A serial clock rests between its words, and a bus's at most once a line.
    let is_free = |own: &Rhythm| own.is_clock_like() && own.cycles >= 64 && 40 * own.gaps <= own.cycles;
    let rhythms = moving
        .iter()
        .filter_map(|&wire| Some((wire, wires.trace(wire).rhythm(wires.step).filter(is_free)?.period)));
    let clocks: Vec<(Wire, f64)> = rhythms.collect();
    let fastest =
        clocks.iter().copied().min_by_key(|&(wire, period)| (period as i64, Reverse(hint(wire))))?;
    let shortest =
        |wire| rank(wires.trace(wire).pulses().map(|pulse| pulse.2).collect(), 0.02).unwrap_or(i64::MAX);
    let others = moving
        .iter()
        .copied()
        .filter(|&wire| clocks.iter().all(|clock| clock.0 != wire) && wires.trace(wire).edges.len() > 16);
    let quickest = others.map(shortest).min().unwrap_or(i64::MAX) as f64;
    // Anything much faster than it is a clock that was sampled too slowly to look like one, and this is HSYNC.
    if SHORTEST * quickest < fastest.1 {
        return None;
    }
    let is_pixel_clock = |&&(wire, period): &&(Wire, f64)| {
        // Black in YCbCr keeps two data pins at half the clock.
        let is_alone = clocks.iter().filter(|other| (other.1 / period - 1.0).abs() < 0.01).count() == 1;
        period < SHORTEST * fastest.1
            && (hint(wire) == 2 || hint(wire) == 1 && is_alone && quickest > 0.9 * period)
    };
    let slower =
        clocks.iter().filter(is_pixel_clock).max_by_key(|&&(wire, period)| (hint(wire), period as i64));
    let clock = slower.copied().unwrap_or(fastest);
    // A narrow pulse is a sync.
    let widths = wires.trace(clock.0).rhythm(wires.step)?.widths;
    (widths[0].min(widths[1]) > clock.1 / 5.0).then_some(clock)
}

/// The first edge from which a trace keeps to its period.
fn first_run(trace: &Trace, period: f64) -> i64 {
    let run = trace.edges.windows(9).find(|edges| ((edges[8] - edges[0]) as f64) < 5.0 * period);
    run.or(trace.edges.get(..1)).map_or(0, |edges| edges[0])
}
