//! What firmware needs to drive an LCD panel: timing checks, encoders and a driver.
//!
//! The `panel-macros` crate generates the panel-specific part from a profile. Nothing here uses
//! `std`, allocation or floating point.
#![no_std]

mod config;
mod controller;
#[doc(hidden)]
pub mod descriptor;
pub mod driver;
mod encode_error;
mod encoder;
pub mod host;
mod kernel;
mod limit;
#[cfg(feature = "defmt")]
mod logging;
mod mode;
mod optimizer;
mod panel;
mod pin;
mod plan;
mod register;
mod sequence;
pub mod source;
mod test_card;
mod tick;
mod timing;
mod units;
mod violation;
mod word;

pub use config::{Config, Configured};
#[doc(inline)]
pub use descriptor::{Edge, Polarity};
pub use encode_error::EncodeError;
pub use encoder::{DotSampler, Encoder, Layout, LayoutError, Line, LineBuffer, LineFits, SamplerError};
pub use limit::{Limit, Relation};
pub use mode::Mode;
pub use panel::{Panel, Retimed};
pub use pin::{Pin, PinKind};
pub use register::Register;
pub use sequence::{Action, Sequence};
pub use test_card::test_card;
pub use tick::{Signal, Tick};
pub use timing::{Timing, TimingRequest};
pub use units::{Count, Current, Figure, Frequency, Resistance, Time, Voltage};
pub use violation::Violation;
pub use word::Word;

/// What generated code names. `panel expand` prints that code, so nothing here may be removed or changed.
#[doc(hidden)]
pub mod __private {
    pub use crate::config::config;
    pub use crate::descriptor::*;
    pub use crate::encoder::{encoder, tick_encoder};
    pub use crate::kernel::with_each_kernel_set;
    pub use crate::limit::{limit, sense_resistor};
    pub use crate::mode::mode;
    pub use crate::panel::retime;
    pub use crate::pin::pin;
    pub use crate::register::{PanelId, gather, in_range, refuse, scatter, undefined_bits};
    #[cfg(feature = "defmt")]
    pub use {crate::logging::log_register, defmt};
}

/// The rules and helpers that the other `panel-*` crates share with firmware. They pin this crate's version.
#[doc(hidden)]
pub mod internal {
    pub use crate::controller::{Haste, Mismatch, Readout, Stopwatch};
    pub use crate::mode::mode;
    pub use crate::register::{gather, scatter};
    pub use crate::timing::{
        Porches, Pulses, check_serial_clock, fastest_serial_clock, is_enforced, measure, solve, solve_fields,
    };
    pub use crate::units::Shown;
    pub use crate::violation::Cause;
}
