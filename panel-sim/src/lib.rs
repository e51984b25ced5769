//! A virtual LCD panel: wire signals in, picture and broken limits out.
//!
//! A [`VirtualPanel`] takes what the real one takes: serial frames, control pins and bus clocks, or
//! a [`Capture`] of timestamped pin levels. It gives a [`Report`] of what it made of them, and the
//! [`Glass`] as it would look. It shares no code with the encoders.

// The stages, first to last. `panel` runs them.
mod levels;

mod measure;

mod model;

mod verdict;

mod picture;

mod card;
mod finding;
mod fit;
pub mod hal;
mod panel;
mod srgb;

pub use fit::Fit;
pub use model::{Access, Dot, FieldValue, Glass, Pin, State, UnknownPin};
pub use panel::{Capture, VirtualPanel};
pub use picture::Picture;
pub use verdict::{Cause, Measurement, Mistake, Quantity, Report, Violation};

/// For `panel-tools`, which pins this crate's exact version.
#[doc(hidden)]
pub mod internal {
    pub use crate::card::{Card, Plane, Rendition, Sample};
    pub use crate::levels::{Mends, Rhythm, Trace, Traces, each_pin, rank};
    pub use crate::measure::{bt656_line, timing_code};
}
