//! A panel's input mode, as users see it.

use crate::descriptor;
use crate::timing::{Timing, TimingRequest, solve};
use crate::units::Frequency;
use crate::violation::Violation;

/// One of a panel's input modes, in one video standard.
#[derive(Clone, Copy, Debug)]
pub struct Mode(&'static descriptor::Mode);

/// Wraps a descriptor.
#[must_use]
pub const fn mode(descriptor: &'static descriptor::Mode) -> Mode {
    Mode(descriptor)
}

impl Mode {
    /// The name that `mode = ...` and `--mode` take.
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.0.name
    }

    /// The name that `standard = ...` and `--standard` take, if the panel has standards.
    #[must_use]
    pub const fn standard(&self) -> Option<&'static str> {
        self.0.standard
    }

    /// The timing that meets `request`; an empty request gives the datasheet's typical timing.
    ///
    /// # Errors
    /// If no timing within the datasheet's limits meets it.
    pub const fn timing(&self, request: TimingRequest) -> Result<Timing, Violation> {
        solve(self.0, &request.0, &[])
    }

    /// How fast the panel's DC-DC converter switches at a bus clock, if it runs from that clock.
    #[must_use]
    pub const fn converter_frequency(&self, clock: Frequency) -> Option<Frequency> {
        match self.0.converter_divider {
            Some(divider) => Some(Frequency((clock.0 + divider as i64 / 2) / divider as i64)),
            None => None,
        }
    }
}
