//! Places the picture by counting from the syncs.

use super::{Extent, Scan, pixels};
use crate::finding::{Measure, Reading};
use crate::measure::{Event, Place};
use crate::model::matrix::Backlog;
use crate::model::settings::{ALONG, Axis, DOWN};
use panel_core::descriptor::Role;

const BLANKING_PERIOD: usize = 12;

/// Draws lines by their numbers from VSYNC, and keeps those that have none until a VSYNC says where they belong.
#[derive(Clone, Debug, Default)]
pub(super) struct LineCounter(Backlog);

impl LineCounter {
    pub fn draw(&mut self, line: &[[u8; 3]], place: Place, scan: &mut Scan) {
        match place.number {
            Some(number) => {
                let start = scan.settings.start(DOWN, 1.0)
                    - i64::from(scan.settings.advances[usize::from(place.is_even_field)]);
                scan.matrix.draw(scan.settings, number - start, 0, line);
            }
            None => self.0.push(line, scan.settings.frame_lines()),
        }
    }

    /// Draws the lines kept: up to the end of the frame at a VSYNC, and else from the top.
    pub fn flush(&mut self, at_vsync: bool, scan: &mut Scan) {
        let end = at_vsync.then(|| scan.settings.frame_lines() - scan.settings.start(DOWN, 1.0));
        for (count, line) in self.0.place(end) {
            scan.matrix.is_guessed |= !at_vsync;
            scan.matrix.draw(scan.settings, count, 0, &line);
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Syncs {
    counter: LineCounter,
    /// The clocks and the lines of this frame in which the data differs from the blanking.
    columns: Extent,
    lines: Extent,
}

impl Syncs {
    pub fn take(&mut self, event: Event, scan: &mut Scan) {
        match event {
            Event::Line { samples, place, cut_at } => {
                let start = scan.settings.start(ALONG, scan.tally.clock.period);
                if cut_at.is_none_or(|clocks| clocks > start) {
                    self.draw(samples, place, start.max(0) as usize, scan);
                }
            }
            Event::Vsync { .. } => self.counter.flush(true, scan),
            Event::Syncs { hsync_clocks, vsync_lines, frame_lines } => {
                self.measure_starts([hsync_clocks, vsync_lines, frame_lines], scan);
            }
            Event::End => self.counter.flush(false, scan),
            _ => {}
        }
    }

    fn draw(&mut self, samples: &[u32], place: Place, start: usize, scan: &mut Scan) {
        let mode = scan.settings.mode;
        self.find_data(samples, place, start, scan);
        if let Some(blanking) = samples.get(..BLANKING_PERIOD).filter(|_| start >= BLANKING_PERIOD) {
            scan.evidence.has_ycbcr_blanking =
                blanking.windows(2).all(|pair| matches!(pair, [0x80, 0x10] | [0x10, 0x80]));
        }
        let data = samples.get(start..).unwrap_or_default();
        let sent = place.number.map(|line| line - scan.settings.start(DOWN, 1.0) - i64::from(mode.v_offset));
        let in_picture = sent.is_some_and(|sent| (0..mode.v_active.into()).contains(&sent));
        if in_picture {
            scan.evidence.weigh_lanes(data, scan.settings);
        }
        let line = pixels::decode(data, in_picture, scan);
        self.counter.draw(&line, place, scan);
    }

    /// Nothing on the wire says where the host's data starts, but blanking mostly repeats, and a picture differs from it.
    fn find_data(&mut self, samples: &[u32], place: Place, start: usize, scan: &Scan) {
        // Black repeats after 1, 2, 3 or 4 clocks, whatever mode the host thinks that the panel is in.
        let period = if start >= 2 * BLANKING_PERIOD {
            BLANKING_PERIOD
        } else {
            scan.settings.mode.bus.color_period() as usize
        };
        let Some(blanking) = samples.get(..period) else { return };
        let differs = |pair: (&u32, &u32)| pair.0 != pair.1;
        let chunks = (0..samples.len()).step_by(period).zip(samples.chunks(period));
        let first =
            chunks.clone().find_map(|(at, chunk)| Some(at + chunk.iter().zip(blanking).position(differs)?));
        let last = |(at, chunk): (usize, &[u32])| Some(at + chunk.iter().zip(blanking).rposition(differs)?);
        if let Some(first) = first {
            self.columns.include(first as i64);
            self.columns.include(chunks.rev().find_map(last).unwrap_or(first) as i64);
            if let Some(line) = place.number.filter(|_| place.is_certain) {
                self.lines.include(line);
            }
        }
    }

    fn measure_starts(
        &mut self,
        [hsync_clocks, vsync_lines, frame_lines]: [Option<i64>; 3],
        scan: &mut Scan,
    ) {
        let (columns, lines) = (std::mem::take(&mut self.columns), std::mem::take(&mut self.lines));
        let mode = scan.settings.mode;
        let columns = if scan.settings.unprobed.clock { Extent::default() } else { columns };
        let along = [hsync_clocks, scan.tally.line_clocks];
        measure_start(ALONG, columns, mode.h_active.into(), 0, along, scan);
        measure_start(
            DOWN,
            lines,
            mode.v_active.into(),
            mode.v_offset.into(),
            [vsync_lines, frame_lines],
            scan,
        );
        // Data that runs on through the blanking says nothing of the picture's size.
        if scan.tally.line_clocks.is_none_or(|clocks| columns.len() < clocks - 2 * BLANKING_PERIOD as i64) {
            scan.evidence.width = scan.evidence.width.max(columns.len());
            if lines.ends().is_some_and(|(first, _)| first > 0) {
                scan.evidence.height = scan.evidence.height.max(lines.len());
            }
        }
    }
}

/// Measures a start and its porches, if the data seen is so nearly the active length as to show where that lies.
fn measure_start(
    axis: Axis,
    data: Extent,
    active: i64,
    offset: i64,
    [sync, total]: [Option<i64>; 2],
    scan: &mut Scan,
) {
    let Some((first, last)) = data.ends().filter(|_| (active - active / 16..=active).contains(&data.len()))
    else {
        return;
    };
    let (least, most, period) = (last + 1 - active - offset, first - offset, scan.tally.clock.period);
    let own = scan.settings.start(axis, period);
    let start = Reading { value: own.clamp(least, most), least, most };
    scan.observer.measure(axis.start, Measure::Clocks { clocks: start, period });
    scan.evidence.shifts[usize::from(axis.start == Role::VStart)] = start.value - own;
    if let Some(sync) = sync {
        scan.observer.measure(axis.back, Measure::Clocks { clocks: start.map(|start| start - sync), period });
    }
    if let Some(total) = total {
        scan.observer.measure(
            axis.front,
            Measure::Clocks { clocks: start.map(|start| total - start - offset - active), period },
        );
    }
}
