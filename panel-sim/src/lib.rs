//! A virtual LCD panel: wire signals in, picture and broken limits out.
//!
//! A [`VirtualPanel`] takes what the real one takes: serial frames, control pins and bus clocks, or
//! a [`Capture`] of timestamped pin levels. It gives a [`Report`] of what it made of them, and the
//! [`Glass`] as it would look. It shares no code with the encoders.

mod capture;
mod causes;
mod fit;
mod glass;
pub mod hal;
mod meter;
mod panel;
mod picture;
mod report;
mod screen;
mod serial;
mod setup;
mod store;
mod video;

pub use capture::{Capture, Pin, UnknownPin};
pub use causes::{Cause, Mistake};
pub use fit::Fit;
pub use glass::{Dot, Glass};
pub use panel::VirtualPanel;
pub use picture::Picture;
pub use report::{Access, FieldValue, Measurement, Quantity, Report, Violation};
pub use setup::State;
