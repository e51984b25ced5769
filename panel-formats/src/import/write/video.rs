//! The sections `glass` and `video`.

use super::yaml::{Yaml, scaled};
use crate::import::timing::{Axis, Bus, LEVELS, Limit, Timing};

const UNSTATED: &str = "the source does not say";
const USUAL_RATE: u64 = 60;

fn doubt<'t>(timing: &'t Timing, key: &str) -> Option<&'t str> {
    timing.doubts.iter().find(|(own, _)| *own == key).map(|(_, why)| why.as_str())
}

fn visible(timing: &Timing) -> [u32; 2] {
    let [left, top, right, bottom] = timing.hidden;
    let dropped = timing.dropped_lines.map_or(0, |[every, at]| (timing.down.active + every - 1 - at) / every);
    [
        timing.across.active.saturating_sub(left + right),
        timing.down.active.saturating_sub(top + bottom + dropped),
    ]
}

pub fn glass(out: &mut Yaml, timing: &Timing) {
    let [width, height] = visible(timing);
    out.section("glass");
    out.value(
        if timing.delta.is_some() { "dots" } else { "pixels" },
        &format!("{width} x {height}"),
        doubt(timing, "pixels"),
    );
    if let Some([width, height]) = timing.size_mm.filter(|size| !size.contains(&0)) {
        out.value("active_area", &format!("{width} x {height} mm"), None);
    }
    let sides =
        ["left", "top", "right", "bottom"].into_iter().zip(timing.hidden).filter(|(_, count)| *count > 0);
    let sides: Vec<String> = sides.map(|(side, count)| format!("{side}: {count}")).collect();
    if !sides.is_empty() {
        out.value("hidden", &format!("{{ {} }}", sides.join(", ")), None);
    }
    match &timing.delta {
        Some(rows) => out.value("colors", &format!("[{}]", rows.join(", ")), doubt(timing, "colors")),
        None => out.value("colors", "RGB", Some(UNSTATED)),
    }
}

/// Gives the errata: where the source contradicts itself, and what was done.
pub fn video(out: &mut Yaml, timing: &Timing, has_controller: bool) -> Vec<String> {
    let mut errata = Vec::new();
    out.section("video");
    match &timing.bus {
        Some(Bus::Serial(order)) => {
            out.value("bus", "serial-rgb", doubt(timing, "bus"));
            out.value("order", order, None);
        }
        Some(Bus::Bytes { kind, bits, order }) => {
            out.value("bus", kind, doubt(timing, "bus"));
            order.iter().for_each(|order| out.value("order", order, doubt(timing, "order")));
            if *bits != 8 {
                out.value("bits", &bits.to_string(), doubt(timing, "bits"));
            }
        }
        Some(Bus::Bt656 { order, .. }) => {
            out.value("bus", "bt656", None);
            out.value("order", order, doubt(timing, "order"));
        }
        // A controller has as many bits as its table selects.
        _ if has_controller && (timing.is_hosts_bus || timing.bus.is_none()) => {}
        Some(Bus::Parallel(bits)) => {
            out.value("bus", "parallel", None);
            out.value("bits", &bits.to_string(), doubt(timing, "bits"));
        }
        None => {
            out.value("bus", "parallel", doubt(timing, "bus"));
            out.value("bits", "24", Some(UNSTATED));
        }
    }
    let is_coded = matches!(timing.bus, Some(Bus::Bt656 { .. }));
    for ((key, usual), level) in LEVELS.into_iter().zip(timing.levels).skip(if is_coded { 3 } else { 0 }) {
        out.value(key, level.unwrap_or(usual), doubt(timing, key).or(level.is_none().then_some(UNSTATED)));
    }
    if let Some(edge) = timing.sync_edge.filter(|edge| *edge != timing.levels[3].unwrap_or(LEVELS[3].1)) {
        out.value("sync_edge", edge, None);
    }

    let (mut clock, mut why) = (timing.clock, doubt(timing, "clock"));
    if clock.typical() == 0 {
        let hertz = timing.across.total().saturating_mul(timing.down.total()).saturating_mul(USUAL_RATE);
        (clock, why) = (
            u32::try_from(hertz).unwrap_or(u32::MAX).into(),
            why.or(Some("the source has no clock, and this gives 60 Hz")),
        );
    }
    out.value(
        "clock",
        &limit("clock", clock, &mut errata, |hertz| scaled(hertz.into(), &["Hz", "kHz", "MHz"])),
        why,
    );
    if let Some(Bus::Bt656 { line_clocks, frame_lines, v_start, .. }) = timing.bus {
        out.value("line_clocks", &format!("{line_clocks} clk"), None);
        out.value("frame_lines", &format!("{frame_lines} lines"), None);
        out.value("v_start", &format!("{v_start} lines"), doubt(timing, "v_start"));
        return errata;
    }
    if let Some([every, at]) = timing.dropped_lines {
        out.value("v_active", &format!("{} lines", timing.down.active), None);
        out.value("dropped_lines", &format!("{{ every: {every}, at: [{at}] }}"), None);
    }
    for (axis, letter, unit) in [(timing.across, 'h', "clk"), (timing.down, 'v', "lines")] {
        let axis = with_sync(axis, letter, &mut errata);
        for (part, value) in [("front", axis.front), ("sync", axis.sync), ("back", axis.back)] {
            let key = format!("{letter}_{part}");
            out.value(
                &key,
                &limit(&key, value, &mut errata, |count| format!("{count} {unit}")),
                doubt(timing, &key),
            );
        }
    }
    errata
}

/// Sources for panels that go by data enable give a sync no width, which no host can make.
fn with_sync(mut axis: Axis, letter: char, errata: &mut Vec<String>) -> Axis {
    if axis.sync.typical() == 0 {
        let (name, porch) =
            if axis.back.typical() > 0 { ("back", &mut axis.back) } else { ("front", &mut axis.front) };
        let whence =
            if porch.typical() > 0 { format!(", taken from {letter}_{name}") } else { String::new() };
        *porch = Limit(porch.0.map(|count| count.saturating_sub(1)));
        axis.sync = Limit(axis.sync.0.map(|count| count.max(1)));
        errata.push(
            format!("The source has an {letter}_sync of 0. Here it is 1{whence}.").replace("an v_", "a v_"),
        );
    }
    axis
}

fn limit(
    key: &str,
    Limit([min, typ, max]): Limit,
    errata: &mut Vec<String>,
    show: impl Fn(u32) -> String,
) -> String {
    if min == typ && max == typ {
        return show(typ);
    }
    if min > typ || max < typ {
        let [min, typ, max] = [min, typ, max].map(&show);
        errata.push(format!("The source's typical {key} of {typ} lies outside its own limits, {min} to {max}. The limit that it breaks is left out."));
    }
    let [min, max] = [(min, min <= typ && min > 0), (max, max >= typ)]
        .map(|(end, holds)| if holds { show(end) } else { "-".to_owned() });
    format!("[{min}, {}, {max}]", show(typ))
}
