//! Places the picture by data enable: each burst is the next row.

use super::{Scan, pixels};
use crate::finding::Fault;
use crate::measure::{Burst, Event};
use crate::model::matrix::Backlog;
use panel_core::descriptor::Role;

#[derive(Clone, Debug, Default)]
pub(super) struct Enable {
    backlog: Backlog,
}

impl Enable {
    pub fn take(&mut self, event: Event, scan: &mut Scan) {
        let mode = scan.settings.mode;
        match event {
            Event::Burst(burst) => self.draw(burst, scan),
            Event::FirstBurst { line, vsync_lines } => {
                let start = line - i64::from(mode.v_offset);
                scan.observer.count(Role::VStart, start);
                if let Some(vsync) = vsync_lines {
                    scan.observer.count(Role::VBack, start - vsync);
                }
            }
            Event::BurstsEnd(bursts) => {
                let wanted = mode.v_active.into();
                self.flush(Some(wanted), scan);
                if let Some(length) = bursts.filter(|&bursts| bursts != wanted) {
                    scan.observer.fault(Fault::ActiveLines { length, wanted });
                }
            }
            Event::End => self.flush(None, scan),
            _ => {}
        }
    }

    fn draw(&mut self, burst: Burst, scan: &mut Scan) {
        let mode = scan.settings.mode;
        if let Some(length) = burst.length {
            scan.active_clocks(length);
            // Only blanking runs on from one line into the next.
            scan.evidence.enable_inverted |= length > 2 * i64::from(mode.h_active);
        }
        scan.evidence.weigh_lanes(burst.samples, scan.settings);
        let line = pixels::decode(burst.samples, true, scan);
        match burst.number {
            Some(number) => scan.matrix.draw(scan.settings, number, 0, &line),
            None if burst.has_start => self.backlog.push(&line, mode.v_active.into()),
            None => {}
        }
    }

    fn flush(&mut self, end: Option<i64>, scan: &mut Scan) {
        for (count, line) in self.backlog.place(end) {
            scan.matrix.is_guessed |= end.is_none();
            scan.matrix.draw(scan.settings, count, 0, &line);
        }
    }
}
