//! How fast the panel takes pin levels and ticks. Run it with `cargo bench -p panel-sim`.

use panel_core::{Signal, Tick, Time};
use panel_sim::VirtualPanel;
use std::time::Instant;

const CLOCKS: usize = 1560 * 262;
const HALF_PERIOD: i64 = 20_375;
const FRAMES: usize = 30;
const SLICES: usize = 131;

/// A UPS052 frame of noise, in which half of the data pins change on each clock.
fn frame() -> Vec<Tick> {
    let mut random = fastrand::Rng::with_seed(1);
    let tick = |at: usize| {
        let (line, clock) = (at / 1560, at % 1560);
        let is_color = (13..253).contains(&line) && (249..1529).contains(&clock) && clock % 4 != 0;
        let data = Tick::from_data(if is_color { random.u32(..256) } else { 0 });
        data.with(Signal::Hsync, clock > 0).with(Signal::Vsync, line > 0)
    };
    (0..CLOCKS).map(tick).collect()
}

/// Millions of items a second, by the median time for a slice of a frame: other processes seldom interrupt one.
fn rate<T>(frame: &[T], mut take: impl FnMut(&[T])) -> f64 {
    let length = frame.len() / SLICES;
    let time = |slice| {
        let start = Instant::now();
        take(slice);
        start.elapsed()
    };
    let mut times: Vec<_> = frame.chunks(length).cycle().take(FRAMES * SLICES).map(time).collect();
    times.sort_unstable();
    length as f64 / times[times.len() / 2].as_secs_f64() / 1e6
}

fn main() {
    let config = panel_codegen::configure("a024cn02", &[]).unwrap();
    let (ticks, mut panel) = (frame(), VirtualPanel::running(&config));
    let clocks = rate(&ticks, |ticks| panel.feed(ticks.iter().copied()));
    assert!(panel.report().is_clean());
    println!("feed: {clocks:.0} million clocks a second");

    let mut panel = VirtualPanel::running(&config);
    let bit = |name: &str| 1_u128 << panel.pins().iter().position(|pin| pin.name == name).unwrap();
    let [data, clock, hsync, vsync] = ["D0", "DCLK", "HSYNC", "VSYNC"].map(bit);
    let levels = |tick: &Tick| {
        let syncs =
            hsync * u128::from(tick.is_high(Signal::Hsync)) + vsync * u128::from(tick.is_high(Signal::Vsync));
        [0, clock].map(|clock| data * u128::from(tick.data()) + syncs + clock)
    };
    let instants: Vec<u128> = ticks.iter().flat_map(levels).collect();
    let changes: u32 = instants.windows(2).map(|pair| (pair[0] ^ pair[1]).count_ones()).sum();
    let (mut capture, mut time) = (panel.capture(Time::from_picos(1), data * 255 + clock + hsync + vsync), 0);
    let changes_each = f64::from(changes) / instants.len() as f64;
    let instants = rate(&instants, |instants| {
        for &high in instants {
            time += HALF_PERIOD;
            capture.levels(Time::from_picos(time), high, 0);
        }
    });
    assert!(panel.report().is_clean());
    let changes = instants * changes_each;
    println!("capture: {instants:.0} million instants, or {changes:.0} million pin changes, a second");
}
