//! The wires of a video bus: swapped, dead, or gated by the clock.

use super::{CHECK_THE_WIRE, Check, sampling};
use crate::finding::SECOND;
use crate::levels::{Rhythm, each_pin};
use crate::verdict::{Cause, Mistake};
use panel_core::descriptor::Bus;
use panel_core::{Polarity, Signal};

/// A host may leave the video off for this long after its last word.
const LONGEST_WAIT: i64 = SECOND / 4;

/// The pins that the mode uses, as far as they are probed. Each is 0 otherwise.
#[derive(Clone, Copy)]
pub(super) struct Pins {
    pub clock: u128,
    pub hsync: u128,
    pub vsync: u128,
    pub enable: u128,
    /// Those of a bare panel.
    pulses: u128,
    data: u128,
}

impl Pins {
    fn new(check: &Check) -> Self {
        let (connector, settings) = (check.probed.connector, check.probed.settings);
        let (mode, signaling) = (settings.mode, settings.whole_signaling);
        let pin = |wanted: Signal, level: Option<Polarity>| {
            let own = connector.signals(mode).find(|signal| signal.0 == wanted && level.is_some());
            check.usable(own.map_or(0, |signal| signal.1))
        };
        let pulses = connector.signals(mode).filter(|signal| {
            matches!(mode.bus, Bus::ShiftRegisters { .. }) && signal.0 != Signal::VideoPolarity
        });
        let data = connector.channels(mode).concat().into_iter().fold(0, |all, pin| all | pin);
        Self {
            clock: check.usable(connector.clock(mode)),
            hsync: pin(Signal::Hsync, signaling.hsync),
            vsync: pin(Signal::Vsync, signaling.vsync),
            enable: pin(Signal::DataEnable, signaling.data_enable),
            pulses: check.usable(pulses.fold(0, |all, signal| all | signal.1)),
            data: check.usable(data),
        }
    }

    fn controls(self) -> u128 {
        self.clock | self.hsync | self.vsync | self.enable | self.pulses
    }
}

/// The video's pace, from whichever pins show it. Times are picoseconds.
struct Pace {
    /// The period of the fastest pin that runs like a clock.
    clock: Option<f64>,
    line: f64,
    /// How long any video pin has been moving, in lines; and the lines that a frame should have.
    lines: f64,
    frame_lines: f64,
}

impl Pace {
    fn new(check: &Check, pins: Pins, start: i64) -> Self {
        let (settings, timing) = (check.probed.settings, check.probed.timing);
        let (typical, line_clocks) = (check.probed.clock_period(), check.probed.line_clocks());

        let rhythms = |pins| each_pin(pins).filter_map(|pin| Some((pin, check.rhythm(pin)?)));
        let all = rhythms(pins.controls() | pins.data);
        let clocks =
            all.clone().filter(|(pin, own)| own.is_clock_like() && (own.is_unbroken() || *pin == pins.clock));
        let clock = clocks.map(|(_, own)| own.period).min_by(f64::total_cmp);
        let is_a_line =
            |period: f64, clock: f64| (line_clocks / 6.0..line_clocks * 6.0).contains(&(period / clock));
        // A dead clock leaves HSYNC as the fastest.
        let clock = clock.filter(|_| pins.clock != 0 && check.still(pins.clock) == 0);
        let lines = all.filter(|(pin, own)| own.is_steady() && (own.is_unbroken() || pin & pins.data == 0));
        let lines: Vec<f64> = lines.map(|(_, own)| own.period).collect();
        let line_at =
            |clock| lines.iter().copied().filter(|&line| is_a_line(line, clock)).min_by(f64::total_cmp);
        // A clock that is sampled too slowly looks slower than it is.
        let line = line_at(typical).into_iter().chain(clock.and_then(line_at)).min_by(f64::total_cmp);
        let line = line.unwrap_or(clock.unwrap_or(typical) * line_clocks);
        let frame_lines = timing.map_or(settings.frame_lines(), |timing| timing.frame_lines().into()) as f64;
        Self { clock, line, lines: (check.probed.traces.ends()[0] - start) as f64 / line, frame_lines }
    }

    fn is_line(&self, rhythm: &Rhythm) -> bool {
        rhythm.is_steady() && (rhythm.period / self.line - 1.0).abs() < 0.05
    }
}

/// How well a signal suits a pin.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    No,
    Maybe,
    Yes,
}

pub(super) fn check(check: &mut Check) {
    let pins = Pins::new(check);
    let all = pins.controls() | pins.data;
    check.wires.still = check.still(all);
    // Pins flap while a host sets them up, and a port's words may use some.
    let own = each_pin(all & !check.probed.connector.slow()).map(|pin| &check.trace(pin).edges);
    let Some(start) = own.filter(|edges| edges.len() >= 4).map(|edges| edges[2]).min() else {
        let [last_change, end] = check.probed.traces.ends();
        let has_words =
            check.usable(check.probed.connector.serial()[0]) != 0 && !check.wires.mends.is_port_idle;
        let is_long =
            each_pin(all).all(|pin| check.trace(pin).edges.len() < 2) && pins.clock | pins.hsync != 0;
        if is_long && (!has_words || end - last_change > LONGEST_WAIT) {
            let first = [pins.clock, pins.hsync].into_iter().find(|&pin| pin != 0).unwrap_or(0);
            check.blame_still(
                check.still(first),
                "no video pin does: start the host's video, and capture once it runs",
            );
        }
        return;
    };
    check.wires.has_video = true;
    // With under two samples, the clock may look like anything.
    let is_resolved = check.probed.clock_period() > 1.99 * check.probed.step as f64;
    let telling = Pins { clock: if is_resolved { pins.clock } else { 0 }, ..pins };
    let pace = Pace::new(check, telling, start);
    if pins.pulses == 0 && pace.lines >= 4.0 {
        find_swaps(check, telling, &pace);
    }
    find_still(check, pins, &pace);
    if !sampling::check(check, pins) {
        find_gated(check, pins);
    }
}

/// How well the signal for the pin `carried` would suit the pin `role`.
fn fit(check: &Check, pins: Pins, pace: &Pace, role: u128, carried: u128) -> Fit {
    let (edges, rhythm) = (check.trace(carried).edges.len() as f64, check.rhythm(carried));
    let (active, is_short) =
        (f64::from(check.probed.settings.mode.h_active), pace.lines < 1.5 * pace.frame_lines);
    let line = rhythm.filter(|own| pace.is_line(own));
    let is_clock =
        |own: Rhythm| pace.clock.is_some_and(|clock| own.is_clock_like() && own.period < 1.2 * clock);
    let is_active = |own: &Rhythm| {
        pace.clock.is_some_and(|clock| own.widths.iter().any(|width| (width / clock - active).abs() < 0.5))
    };
    let is_rare = edges <= 8.0 + 8.0 * pace.lines / pace.frame_lines && !check.trace(carried).is_full
        || rhythm.is_some_and(|own| own.is_steady() && own.period > pace.line * pace.frame_lines / 4.0);
    match line {
        _ if role == pins.clock && rhythm.is_some_and(is_clock) => Fit::Yes,
        _ if role == pins.vsync && edges > 0.0 && is_rare => Fit::Yes,
        _ if role == pins.vsync && edges == 0.0 && is_short => Fit::Maybe,
        Some(own) if role == pins.hsync && own.is_unbroken() && !is_active(&own) => Fit::Yes,
        Some(own) if role == pins.enable && is_active(&own) => Fit::Yes,
        Some(own) if role == pins.enable && !own.is_unbroken() => {
            if pace.clock.is_some() {
                Fit::Maybe
            } else {
                Fit::Yes
            }
        }
        Some(own) if role == pins.hsync && own.is_unbroken() || role == pins.enable && is_short => Fit::Maybe,
        _ => Fit::No,
    }
}

fn find_swaps(check: &mut Check, pins: Pins, pace: &Pace) {
    // Three pins that have moved round take two swaps.
    for _ in 0..2 {
        let fit = |role, carried| fit(check, pins, pace, role, carried);
        let misfits = each_pin(pins.controls()).filter(|&pin| fit(pin, pin) < Fit::Yes);
        let pairs =
            |others| misfits.clone().flat_map(move |pin| each_pin(others).map(move |other| [pin, other]));
        let among_controls = pairs(pins.controls()).filter(|&[pin, other]| {
            // Any pin has few edges in a short capture.
            fit(pin, other) == Fit::Yes
                && (pin != pins.vsync || fit(other, pin) > Fit::No)
                && fit(other, pin) >= fit(other, other)
                && fit(other, other) < Fit::Yes
        });
        let is_data = |&[pin, other]: &[u128; 2]| {
            // A plain picture gives several data pins the shape of data enable.
            let is_alone = each_pin(pins.data).filter(|&data| fit(pin, data) == Fit::Yes).eq([other]);
            fit(pin, pin) == Fit::No && check.still(pin) == 0 && is_alone && !is_gated(check, pins, pin)
        };
        let best = among_controls.max_by_key(|&[pin, other]| fit(other, pin));
        let Some(pair) = best.or_else(|| {
            pairs(pins.data).find(|&[pin, other]| fit(pin, other) == Fit::Yes && is_data(&[pin, other]))
        }) else {
            return;
        };
        check.blame_swap(pair);
    }
}

fn find_still(check: &mut Check, pins: Pins, pace: &Pace) {
    let mut due = if pace.lines >= 4.0 { pins.clock | pins.hsync } else { 0 };
    if pace.lines >= 1.25 * pace.frame_lines {
        due |= pins.controls();
    }
    // Every bit of a BT.656 bus moves in each code.
    let is_busy = (pins.data & !check.still(pins.data)).count_ones() * 2 > pins.data.count_ones();
    if check.probed.settings.mode.bus.is_interlaced() && is_busy && pace.lines >= 4.0 {
        due |= pins.data;
    }
    let syncs = check.still(due) & (pins.hsync | pins.vsync);
    check.blame_still(check.still(due & !syncs), CHECK_THE_WIRE);
    for sync in each_pin(syncs) {
        let name = check.names(sync);
        let way_out = format!("; if the panel goes by data enable alone, give --pin {name}=none");
        let is_spare = check.probed.settings.whole_signaling.data_enable.is_some();
        check.blame_still(sync, &format!("{CHECK_THE_WIRE}{}", if is_spare { &way_out } else { "" }));
    }
}

/// No signal but the clock has pulses that are shorter than a clock.
fn is_gated(check: &Check, pins: Pins, pin: u128) -> bool {
    let Some(clock) = check.rhythm(pins.clock).filter(Rhythm::is_clock_like) else { return false };
    let (edges, step) = (&check.trace(pin).edges, check.probed.step as f64);
    let is_half = |edges: &&[i64]| {
        let (pulse, cycle) = ((edges[1] - edges[0]) as f64, (edges[2] - edges[0]) as f64);
        // A glitch is far shorter than half a clock.
        pulse > clock.period / 5.0 && (pulse + step < 0.9 * clock.period || cycle < 1.5 * clock.period)
    };
    pin != pins.clock
        && clock.period >= 2.0 * step
        && 4 * edges.windows(3).filter(is_half).count() > edges.len().max(8)
}

fn find_gated(check: &mut Check, pins: Pins) {
    let signaling = check.probed.settings.whole_signaling;
    let gated: u128 = each_pin(pins.controls() | pins.data).filter(|&pin| is_gated(check, pins, pin)).sum();
    if gated == 0 {
        return;
    }
    let period = check.rhythm(pins.clock).map_or(0.0, |clock| clock.period);
    let rests_high = |&pin: &u128| {
        let longest = check.trace(pin).pulses().max_by_key(|pulse| pulse.2);
        // A sync that has only pulsed so far has been inactive.
        let active = [(pins.hsync, signaling.hsync), (pins.vsync, signaling.vsync)];
        let rest = longest.filter(|pulse| pulse.2 as f64 > 1.25 * period).map(|pulse| pulse.0);
        rest.unwrap_or(active.contains(&(pin, Some(Polarity::High))))
    };
    check.wires.mends.resting_high = each_pin(gated).filter(rests_high).sum();
    check.wires.mends.gated = gated;
    let (names, clock) = (check.names(gated), check.names(pins.clock));
    let (is, it) = if gated.count_ones() == 1 { ("is", "it pulses") } else { ("are", "they pulse") };
    check.wires.causes.push(Cause::new(
        Mistake::GatedSignal,
        format!(
            "{names} {is} gated by the clock: {it} with {clock}, and may be at either level when sampled"
        ),
        "drive the pin from a register, which holds it for the whole clock",
    ));
}
