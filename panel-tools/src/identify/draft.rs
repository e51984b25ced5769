//! What was measured, as a profile's values; each that had to be guessed, with the reason.

use super::bt656::Standard;
use super::bus::{Basis, Kind};
use super::raster::Span;
use super::video::Video;
use panel_formats::import::{Axis, Bus, Timing, edge, level};

const LETTERS: [&str; 3] = ["R", "G", "B"];
const NO_CARD: &str = "only the test card shows which colour is which";

pub fn timing(video: &Video) -> Timing {
    let strobes =
        video.roles.strobes().map(|strobe| Some(strobe.map_or("unused", |own| level(own.is_active_high))));
    // An analyser's own crystal is good for five figures.
    let unit = 10_f64.powf(video.clock.log10().floor() - 4.0).max(1.0);
    let mut timing = Timing {
        clock: (((video.clock / unit).round() * unit) as u32).into(),
        levels: [strobes[0], strobes[1], strobes[2], Some(edge(!video.rising[0]))],
        sync_edge: video.roles.hsync.map(|_| edge(!video.rising[1])),
        hidden: video.bus.hidden.map(|count| count as u32),
        ..Timing::default()
    };
    bus(video, &mut timing);
    if let (Some(Standard { line_clocks, frame_lines, rows }), Kind::Bt656(order)) =
        (video.standard, &video.bus.kind)
    {
        let (line_clocks, frame_lines) = (line_clocks as u32, frame_lines as u32);
        timing.bus = Some(Bus::Bt656 { order, line_clocks, frame_lines, v_start: 23 });
        (timing.across.active, timing.down.active) = (360, rows as u32);
        doubt(
            &mut timing,
            &["pixels", "v_start"],
            "the codes do not say which part of the picture the glass shows",
        );
        return timing;
    }

    let (roles, clocks) = (&video.roles, video.bus.kind.clocks());
    let (mut across, mut down) = (video.across, video.down);
    if !down.is_whole {
        // What was seen, or glass of 4 by 3 within the frame.
        let shaped = across.active / clocks * 3 / 4;
        down.active = down.active.max(down.total.map_or(shaped, |total| total * 9 / 10)).max(2);
        let why = if across.is_whole {
            "the capture holds no whole frame"
        } else {
            "nothing marks where the data lies"
        };
        doubt(&mut timing, &["pixels", "v_front"], why);
    }
    if !across.is_whole {
        across.active = across.total.unwrap_or(0) * 4 / 5;
    }
    (timing.across, timing.down) = (axis(across, clocks), axis(down, 1));

    if roles.clock.is_none() {
        let keys = ["pixels", "clock", "sample_edge", "h_front", "h_sync", "h_back"];
        doubt(&mut timing, &keys, "without the clock, the glass is taken to be 4 by 3");
    }
    let unseen = [
        (roles.hsync.is_none(), ["h_front", "h_sync", "h_back"]),
        (roles.vsync.is_none(), ["v_front", "v_sync", "v_back"]),
    ];
    for (_, keys) in unseen.into_iter().filter(|unseen| unseen.0) {
        doubt(&mut timing, &keys, "without its sync, only the sum of these is measured");
    }
    // A profile has both syncs or neither.
    for (index, key) in ["hsync_active", "vsync_active"].into_iter().enumerate() {
        if roles.strobes()[index].is_none() && roles.strobes()[1 - index].is_some() {
            timing.levels[index] = Some("low");
            doubt(&mut timing, &[key], "no channel has it");
        }
    }
    if roles.enable.is_none() && video.bus.basis != Basis::Card {
        let keys = ["pixels", "h_front", "h_back", "v_front", "v_back"];
        doubt(&mut timing, &keys, "without data enable, a black edge of the picture looks like a porch");
    }
    if roles.has_enable_twin {
        doubt(
            &mut timing,
            &["de_active"],
            "the picture is so plain that several channels look like data enable",
        );
    }
    timing
}

/// The first reason for a key stands.
fn doubt(timing: &mut Timing, keys: &[&'static str], why: &str) {
    timing.doubts.extend(keys.iter().map(|&key| (key, why.to_owned())));
}

/// What is not measured is shared out evenly.
fn axis(span: Span, clocks: usize) -> Axis {
    let blank = span
        .total
        .filter(|&total| total > span.active)
        .map_or(span.start.unwrap_or(4) + 4, |total| total - span.active);
    let start = span.start.filter(|_| span.sync.is_some()).unwrap_or(blank.div_ceil(2)).clamp(1, blank);
    let sync = span.sync.unwrap_or(1).min(start);
    Axis::new([span.active / clocks, blank - start, sync, start - sync].map(|count| count as u32))
}

fn bus(video: &Video, timing: &mut Timing) {
    let (bus, bits) = (&video.bus, video.bus.pins.len() as u32);
    let bytes = |order: Option<String>| Bus::Bytes { kind: bus.kind.name(), bits, order };
    timing.bus = Some(match &bus.kind {
        Kind::Parallel(_) => Bus::Parallel(bits),
        Kind::SerialRgb(order) => bytes(Some(
            order
                .iter()
                .map(|color| color.map_or("X", |color| LETTERS[color]))
                .collect::<Vec<&str>>()
                .join(" "),
        )),
        Kind::Dots { rows, dropped } => {
            timing.dropped_lines = dropped.map(|pattern| pattern.map(|count| count as u32));
            timing.delta = Some(rows.map(|row| row.map(|color| LETTERS[color]).concat()));
            bytes(None)
        }
        Kind::YCbCr(order) | Kind::Bt656(order) => bytes(Some((*order).to_owned())),
    });
    timing.board.wiring =
        [(16, "rgb565"), (18, "rgb666")].into_iter().find(|own| own.0 == bits).map(|own| own.1);
    if bus.pins.contains(&None) {
        doubt(
            timing,
            &["bits"],
            &format!("{} data channels move, and the bus may have more", video.data.len()),
        );
    }
    if video.is_kind_guessed {
        doubt(timing, &["bus"], "the data shows no colours");
    }
    if bus.basis != Basis::Card {
        doubt(timing, &["order", "colors"], NO_CARD);
    }
}
