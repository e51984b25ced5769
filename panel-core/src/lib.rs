//! What firmware needs to drive an LCD panel: timing checks, encoders and a driver.
//!
//! The `panel-macros` crate generates the panel-specific part from a profile. Nothing here uses
//! `std`, allocation or floating point.
#![no_std]

mod config;
mod descriptor;
pub mod driver;
mod encoder;
pub mod host;
mod kernel;
mod limit;
#[cfg(feature = "defmt")]
mod logging;
mod mode;
mod pin;
mod register;
mod sequence;
pub mod source;
mod test_card;
mod tick;
mod timing;
mod units;
mod violation;

pub use config::{Config, Configured, Panel, Retimed};
pub use descriptor::{Edge, Polarity};
pub use encoder::{
    DotSampler, EncodeError, Encoder, Layout, LayoutError, Line, LineBuffer, LineFits, SamplerError, Word,
};
pub use limit::{Limit, Relation};
pub use mode::Mode;
pub use pin::{Pin, PinKind};
pub use register::Register;
pub use sequence::{Action, Sequence};
pub use test_card::test_card;
pub use tick::{Signal, Tick};
pub use timing::{Timing, TimingRequest};
pub use units::{Count, Current, Figure, Frequency, Resistance, Time, Voltage};
pub use violation::Violation;

/// For generated code and the other `panel-*` crates only.
#[doc(hidden)]
pub mod __private {
    pub use crate::config::{config, retime};
    pub use crate::descriptor::*;
    pub use crate::encoder::{encoder, tick_encoder};
    pub use crate::kernel::with_each_kernel_set;
    pub use crate::limit::{Bound, limit, sense_resistor};
    pub use crate::mode::mode;
    pub use crate::pin::pin;
    pub use crate::register::{PanelId, gather, in_range, refuse, scatter, undefined_bits};
    pub use crate::timing::{Pulses, Request, check_serial_clock, fastest_serial_clock, solve};
    pub use crate::units::Shown;
    pub use crate::violation::Cause;
    #[cfg(feature = "defmt")]
    pub use {crate::logging::log_register, defmt};
}
