//! The dot matrix: which gate takes a line, and which dot takes which of its values.

use super::Settings;
use panel_core::descriptor::{Glass, Mask, Pattern};
use std::array::from_fn;
use std::collections::VecDeque;
use std::sync::Arc;

/// What is on offer to each dot of a line, in scan order: the dot takes one of the three channels.
pub(crate) type Line = Vec<[u8; 3]>;

/// The level of a dot that nothing drives. These panels are normally white.
pub(crate) const UNDRIVEN: u8 = u8::MAX;

/// One gate's dots, from the left.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    /// The sRGB codes that each field of an interlaced frame left; empty until it is scanned.
    pub(super) fields: [Vec<u8>; 2],
    /// Whether the clock has paused since it was last scanned.
    pub(super) flashed: bool,
    /// On a bare panel, microvolts from the centre in the last field and the one before.
    pub(super) voltages: [Vec<i32>; 2],
}

#[derive(Clone, Debug)]
pub(crate) struct DotMatrix {
    /// With its hidden pixels.
    pub(crate) glass: Glass,
    pub(crate) mask: Mask,
    /// From the top gate. A copy of the panel, and its glass, hold the same rows until those are drawn again.
    pub(super) rows: Vec<Arc<Row>>,
    pub(super) is_guessed: bool,
}

impl DotMatrix {
    pub(super) fn new(glass: &Glass, mask: Mask) -> Self {
        let glass = mask.around(glass);
        Self {
            glass,
            mask,
            is_guessed: false,
            rows: vec![Arc::default(); usize::from(glass.rows) + 2 * usize::from(glass.spare_rows)],
        }
    }

    pub(super) fn clear(&mut self) {
        self.rows.fill(Arc::default());
        self.is_guessed = false;
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.rows.iter().all(|row| row.fields.iter().all(Vec::is_empty))
    }

    /// Whether some lines were drawn from the top for want of a VSYNC.
    pub(crate) fn is_guessed(&self) -> bool {
        self.is_guessed
    }

    pub(crate) fn gates(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn flash(&mut self) {
        self.rows.iter_mut().for_each(|row| Arc::make_mut(row).flashed = true);
    }

    /// The dots in a row, hidden ones included.
    pub(crate) fn width(&self) -> usize {
        usize::from(self.glass.dots) + 2 * usize::from(self.glass.spare_dots)
    }

    pub(crate) fn parity(&self, gate: usize) -> usize {
        (gate + usize::from(self.glass.spare_rows)) % 2
    }

    /// The gate at a place in the scan.
    pub(crate) fn gate(&self, settings: &Settings, place: i64) -> Option<usize> {
        let place = usize::try_from(place).ok().filter(|&place| place < self.rows.len())?;
        Some(if settings.scan_up { self.rows.len() - 1 - place } else { place })
    }

    /// The pixels that a row of stripes was sent, in the order of the wire; `None` if it was sent none.
    pub(crate) fn as_sent(&self, settings: &Settings, place: usize) -> Option<Vec<[u8; 3]>> {
        let gate = self.gate(settings, place as i64)?;
        let (dots, colors) = (&self.rows[gate].fields[0], settings.row_colors[self.parity(gate)]);
        let pixel = |dots: &[u8; 3]| {
            let mut pixel = [0; 3];
            colors.iter().zip(dots).for_each(|(&color, &level)| pixel[color as usize] = level);
            pixel
        };
        let mut pixels: Vec<[u8; 3]> = dots.as_chunks().0.iter().map(pixel).collect();
        if settings.scan_left {
            pixels.reverse();
        }
        Some(pixels).filter(|pixels| !pixels.is_empty())
    }

    /// Draws the line that the panel counts as `count`, unless it drops it.
    pub(super) fn draw(&mut self, settings: &Settings, count: i64, field: usize, line: &[[u8; 3]]) {
        let dropped = settings.mode.dropped_lines;
        if count >= 0 && !is_member(dropped, count) {
            self.draw_at(settings, count - members_below(dropped, count), field, line);
        }
    }

    /// Draws on the gate at a place in the scan. Dots past the end of a short line keep what they had.
    pub(super) fn draw_at(&mut self, settings: &Settings, place: i64, field: usize, line: &[[u8; 3]]) {
        let Some(gate) = self.gate(settings, place).filter(|_| settings.state.is_driven()) else { return };
        let line = match &settings.distortion {
            distortion if distortion.is_none() => line,
            distortion if distortion.drives(place) => {
                &line.iter().map(|pixel| distortion.apply(*pixel)).collect::<Line>()
            }
            _ => &vec![[UNDRIVEN; 3]; line.len()],
        };
        let (width, colors) = (self.width(), settings.row_colors[self.parity(gate)]);
        let margin = usize::from(settings.mode.first_dot).min(width / 2);
        let row = Arc::make_mut(&mut self.rows[gate]);
        row.flashed = false;
        if !settings.mode.bus.is_interlaced() {
            row.fields[1].clear();
        }
        let dots = &mut row.fields[field];
        dots.resize(width, UNDRIVEN);
        dots[..margin].fill(0);
        dots[width - margin..].fill(0);
        let dots = &mut dots[margin..width - margin];
        let dot = |step: usize| if settings.scan_left { width + 2 - margin - step } else { margin + step };
        let channels = from_fn(|step| colors[dot(step) % 3] as usize);
        if settings.scan_left {
            dots.reverse();
        }
        pick(dots, line, channels);
        if settings.scan_left {
            dots.reverse();
        }
    }
}

/// Gives each dot its channel of what it is offered. The channels repeat.
fn pick(dots: &mut [u8], line: &[[u8; 3]], channels: [usize; 3]) {
    let length = dots.len().min(line.len());
    let ((triads, dots), (offers, line)) =
        (dots[..length].as_chunks_mut::<3>(), line[..length].as_chunks::<3>());
    for (triad, offers) in triads.iter_mut().zip(offers) {
        *triad = from_fn(|step| offers[step][channels[step]]);
    }
    for ((dot, offer), channel) in dots.iter_mut().zip(line).zip(channels) {
        *dot = offer[channel];
    }
}

pub(crate) fn is_member(pattern: Pattern, count: i64) -> bool {
    pattern.mask >> (count % i64::from(pattern.every)) & 1 != 0
}

/// How many of `0..count` are members.
pub(crate) fn members_below(pattern: Pattern, count: i64) -> i64 {
    let every = i64::from(pattern.every);
    let in_first = |places: i64| i64::from((u64::from(pattern.mask) & ((1 << places) - 1)).count_ones());
    count / every * in_first(every) + in_first(count % every)
}

/// Lines that came before anything said where they belong, as when a capture starts mid-frame.
#[derive(Clone, Debug, Default)]
pub(crate) struct Backlog(VecDeque<Line>);

impl Backlog {
    /// Keeps the last `limit` lines.
    pub(crate) fn push(&mut self, line: &[[u8; 3]], limit: i64) {
        self.0.push_back(line.to_vec());
        if self.0.len() as i64 > limit {
            self.0.pop_front();
        }
    }

    /// Numbers the lines so that they stop short of `end`; with no end, from 0.
    pub(crate) fn place(&mut self, end: Option<i64>) -> impl Iterator<Item = (i64, Line)> {
        (end.map_or(0, |end| end - self.0.len() as i64)..).zip(self.0.drain(..))
    }
}
