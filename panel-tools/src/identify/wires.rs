//! The capture's channels, and what each did.

use crate::capture::CaptureFile;
use crate::failure::Result;
use panel_formats::capture::{Channel, Tap, channels};
use panel_sim::internal::{Trace, Traces};
use std::ops::ControlFlow;

/// Room for a start-up table of 7,000 words, or for a second of lines.
const TRACED_EDGES: usize = 1 << 17;

/// A channel's place in the list.
pub type Wire = usize;

pub struct Wires {
    pub channels: Vec<Channel>,
    traces: Traces,
    /// The time step and the end of the capture, in picoseconds.
    pub step: i64,
    pub end: i64,
}

impl Wires {
    /// Reads the whole capture.
    pub fn read(file: &mut CaptureFile, scope: Option<&str>, notes: &mut Vec<String>) -> Result<Self> {
        let header = file.header()?;
        let (channels, left_out) = channels(&header.signals, scope).map_err(|error| file.fault(error))?;
        if left_out > 0 {
            notes.push(format!(
                "{left_out} channels beyond the first 128 are not looked at; --scope chooses others."
            ));
        }
        let taps: Vec<Tap> = channels.iter().map(|channel| channel.tap).collect();
        let (step, _) = file.step(&header, &taps)?;
        let mut traces = Traces::new(!u128::MAX.unbounded_shl(taps.len() as u32), TRACED_EDGES);
        notes.extend(file.read(&taps, &mut |time, levels| {
            traces.take(time, levels.high, levels.unknown);
            ControlFlow::Continue(())
        })?);
        Ok(Self { channels, end: traces.ends()[1], traces, step })
    }

    pub fn trace(&self, wire: Wire) -> &Trace {
        self.traces.of(1 << wire)
    }

    /// Those that ever change, within so many scopes.
    pub fn moving(&self, depth: usize) -> Vec<Wire> {
        let is_moving =
            |&wire: &Wire| self.channels[wire].depth <= depth && !self.trace(wire).edges.is_empty();
        (0..self.channels.len()).filter(is_moving).collect()
    }

    pub fn name(&self, wire: Wire) -> &str {
        &self.channels[wire].name
    }

    /// How strongly a channel's name and kind speak for a role: a wire before a vector's bit, and one with one of
    /// these names before both.
    pub fn hint(&self, wire: Wire, names: &[&str]) -> u8 {
        let channel = &self.channels[wire];
        u8::from(channel.vector.is_none()) * (1 + u8::from(channel.is_called(names)))
    }
}
