//! The lengths of lines and frames: choosing them, and holding them to the datasheet.

mod check;
mod choose;
mod host;
mod porches;
mod pulses;
mod request;

pub use check::{check_serial_clock, fastest_serial_clock, is_enforced, measure};
pub use porches::Porches;
pub use pulses::Pulses;
pub use request::TimingRequest;

use crate::descriptor::{Mode, Request, Role, Unit};
use crate::units::{Frequency, Time};
use crate::violation::{Cause, Violation, attempt};

const PICOS_PER_SECOND: i128 = 1_000_000_000_000;

/// A clock and the layout of lines and frames, within a mode's limits.
///
/// Clock 0 is the first clock with HSYNC active, and line 0 the line in which VSYNC becomes active.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Timing {
    pub(crate) clock: u32,
    pub(crate) line_clocks: u32,
    pub(crate) h_sync: u32,
    pub(crate) h_start: u32,
    pub(crate) h_active: u32,
    pub(crate) frame_lines: u32,
    pub(crate) v_sync: u32,
    pub(crate) v_start: u32,
    pub(crate) v_active: u32,
    pub(crate) pulses: Pulses,
    pub(crate) half_lines: bool,
}

/// Chooses what `request` leaves open, and checks the whole against every limit not in `allowed`.
///
/// # Errors
/// With the first limit that the result breaks.
pub const fn solve(mode: &Mode, request: &Request, allowed: &[&str]) -> Result<Timing, Violation> {
    attempt!(request.check_range());
    let timing = attempt!(choose::choose(mode, request));
    attempt!(check::check(mode, &timing, allowed));
    Ok(timing)
}

/// [`solve`], or with `half_lines` the same for a frame of two fields that share its middle line.
///
/// # Errors
/// Likewise. The panel counts each field in whole lines, so both the shorter and the longer must keep the limits.
pub const fn solve_fields(
    mode: &Mode,
    request: &Request,
    half_lines: bool,
    allowed: &[&str],
) -> Result<Timing, Violation> {
    let (true, Some(lines)) = (half_lines, request.frame_lines) else { return solve(mode, request, allowed) };
    attempt!(request.check_range());
    if lines.is_multiple_of(2) {
        let cause = Cause::OffGrid { base: 1, step: 2 };
        return Err(Violation::new(Role::FrameLines.key(), lines as i64, Unit::Lines, cause));
    }
    let shorter = attempt!(choose::choose(mode, &Request { frame_lines: Some(lines / 2), ..*request }));
    let shorter = Timing { half_lines, ..shorter };
    attempt!(check::check(mode, &shorter, allowed));
    attempt!(check::check(mode, &Timing { frame_lines: lines / 2 + 1, ..shorter }, allowed));
    Ok(Timing { frame_lines: lines, ..shorter })
}

macro_rules! getters {
    ($($name:ident $doc:literal,)*) => {$(
        #[doc = $doc]
        #[must_use]
        #[inline(always)]
        pub const fn $name(&self) -> u32 {
            self.$name
        }
    )*};
}

impl Timing {
    getters! {
        line_clocks "The clocks in a line, blanking included.",
        h_sync "The width of HSYNC in clocks; 0 on a bus without one.",
        h_start "The first clock of data: sync plus back porch.",
        h_active "The clocks of data in a line.",
        frame_lines "The lines in a frame, blanking included. An interlaced frame is both fields.",
        v_sync "The width of VSYNC in lines; 0 on a bus without one.",
        v_start "The first line of data: sync plus back porch. BT.656 keeps that standard's numbers, from 1.",
        v_active "The lines of data in a frame, or in each field of an interlaced one.",
    }

    /// The bus clock.
    #[must_use]
    pub const fn clock(&self) -> Frequency {
        Frequency::from_hz(self.clock)
    }

    /// The clocks from the end of HSYNC to the first data; 0 if HSYNC runs on into the data.
    #[must_use]
    pub const fn h_back_porch(&self) -> u32 {
        self.h_start.saturating_sub(self.h_sync)
    }

    /// The clocks from the end of the data to the next HSYNC.
    #[must_use]
    pub const fn h_front_porch(&self) -> u32 {
        self.line_clocks - self.h_start - self.h_active
    }

    /// The lines from the end of VSYNC to the first data; 0 if VSYNC runs on into the data.
    #[must_use]
    pub const fn v_back_porch(&self) -> u32 {
        self.v_start.saturating_sub(self.v_sync)
    }

    /// The lines from the end of the data to the next VSYNC.
    #[must_use]
    pub const fn v_front_porch(&self) -> u32 {
        self.frame_lines - self.v_start - self.v_active
    }

    /// The time a line takes.
    #[must_use]
    pub const fn line_period(&self) -> Time {
        Time(picos(self.line_clocks as i64, self.clock))
    }

    /// The time a frame takes.
    #[must_use]
    pub const fn frame_period(&self) -> Time {
        Time(picos(self.line_clocks as i64 * self.frame_lines as i64, self.clock))
    }

    #[doc(hidden)]
    #[must_use]
    #[inline(always)]
    pub const fn pulses(&self) -> &Pulses {
        &self.pulses
    }

    /// Whether the frame is two fields, the second of whose VSYNCs starts in the middle of a line.
    #[doc(hidden)]
    #[must_use]
    #[inline(always)]
    pub const fn has_half_lines(&self) -> bool {
        self.half_lines
    }

    /// What the panel's limits apply to: with half lines the shorter field, and otherwise the whole.
    #[doc(hidden)]
    #[must_use]
    pub const fn counted(&self) -> Self {
        Self { frame_lines: self.frame_lines / (1 + self.half_lines as u32), ..*self }
    }

    /// Whether a sync is still active when the data starts.
    #[doc(hidden)]
    #[must_use]
    #[inline(always)]
    pub const fn has_sync_in_data(&self) -> bool {
        self.h_sync > self.h_start || self.v_sync + self.half_lines as u32 > self.v_start
    }

    /// The length that a role in clocks or lines has here. `v_offset` is the mode's.
    #[doc(hidden)]
    #[must_use]
    pub const fn length(&self, role: Role, v_offset: i16) -> Option<i64> {
        let (line, h_start, h_active) = (self.line_clocks as i64, self.h_start as i64, self.h_active as i64);
        let (frame, v_start, v_active) = (self.frame_lines as i64, self.v_start as i64, self.v_active as i64);
        Some(match role {
            Role::LineClocks => line,
            Role::HSync => self.h_sync as i64,
            Role::HBack => h_start - self.h_sync as i64,
            Role::HStart => h_start,
            Role::HFront => line - h_start - h_active,
            Role::HBlank => line - h_active,
            Role::FrameLines => frame,
            Role::VSync => self.v_sync as i64,
            Role::VBack => v_start - v_offset as i64 - self.v_sync as i64,
            Role::VStart => v_start - v_offset as i64,
            Role::VFront => frame - v_start - v_active,
            Role::VBlank => frame - v_active,
            _ => return None,
        })
    }
}

/// `numerator / denominator` to the nearest whole number, saturated well inside `i64` so that sums of a few are safe.
const fn rounded(numerator: i128, denominator: i128) -> i64 {
    const LIMIT: i128 = 1 << 60;
    let quotient = (2 * numerator + denominator).div_euclid(2 * denominator);
    (if quotient > LIMIT {
        LIMIT
    } else if quotient < -LIMIT {
        -LIMIT
    } else {
        quotient
    }) as i64
}

/// How long `clocks` take.
const fn picos(clocks: i64, hz: u32) -> i64 {
    rounded(clocks as i128 * PICOS_PER_SECOND, hz as i128)
}

/// The number of clocks nearest to a time.
const fn clocks(picos: i64, hz: u32) -> i64 {
    rounded(picos as i128 * hz as i128, PICOS_PER_SECOND)
}
