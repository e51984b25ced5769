//! A capture that can be read again from its start.

use crate::failure::{Failure, Result, reason};
use panel_codegen::quantity::{Dimension, quantity_of};
use panel_formats::capture::{self, Ending, Header, Overrides, Sink, StepFinder, Tap};
use std::io::{self, BufRead, BufReader, Read, Seek};
use std::ops::ControlFlow;

pub trait Input: Read + Seek {}

impl<T: Read + Seek> Input for T {}

pub struct CaptureFile<'a> {
    /// For messages. One that ends in `.bin` has a byte for each clock.
    pub name: &'a str,
    pub input: &'a mut dyn Input,
    pub overrides: Overrides,
}

impl CaptureFile<'_> {
    pub(crate) fn is_raw(&self) -> bool {
        self.name.to_ascii_lowercase().ends_with(".bin")
    }

    /// Puts the file's name to an error.
    pub(crate) fn fault(&self, error: capture::Error) -> Failure {
        let line = error.line.map(|line| format!(":{line}")).unwrap_or_default();
        Failure::input(format!("{}{line}: {}", self.name, error.message)).help(error.help)
    }

    pub(crate) fn header(&mut self) -> Result<Header> {
        let header = capture::open(&mut *self.input, self.overrides).map(|(header, _)| header);
        header.map_err(|error| self.fault(error))
    }

    /// Gives a note if the file's end is missing.
    pub(crate) fn read(&mut self, taps: &[Tap], sink: Sink) -> Result<Option<String>> {
        let ending =
            capture::open(&mut *self.input, self.overrides).and_then(|(_, reader)| reader.read(taps, sink));
        Ok(match ending.map_err(|error| self.fault(error))? {
            Ending::Whole => None,
            Ending::Cut { line } => Some(format!("The file breaks off in line {line}, which is left out.")),
        })
    }

    /// The time step that the header states, or else the one that the first changes show; and a note of it.
    pub(crate) fn step(&mut self, header: &Header, taps: &[Tap]) -> Result<(i64, String)> {
        let mut finder = StepFinder::default();
        if header.step.is_none() {
            self.read(taps, &mut |time, levels| {
                finder.take(time, levels);
                stop_if(finder.has_enough())
            })?;
        }
        let step = header.step.unwrap_or_else(|| finder.step());
        let shown = panel_core::Time::from_picos(step);
        let note = match (step, header.step) {
            (0, _) => "The capture's times are taken as exact.".to_owned(),
            (_, Some(_)) => format!("The capture resolves {shown}; nothing finer is judged."),
            (_, None) => format!("The capture's times show a step of {shown}; nothing finer is judged."),
        };
        Ok((step, note))
    }

    /// Gives a raw file to `sink` piece by piece, until that has had enough; and then the bytes given.
    pub(crate) fn read_bytes(&mut self, sink: &mut dyn FnMut(&[u8]) -> ControlFlow<()>) -> Result<u64> {
        let (name, mut start) = (self.name, Vec::new());
        let unreadable = |error: io::Error| unreadable(name, &error);
        self.input
            .rewind()
            .and_then(|()| (&mut *self.input).take(8).read_to_end(&mut start))
            .map_err(unreadable)?;
        if start.is_empty() {
            return Err(Failure::input(format!("{name}: the file is empty")));
        }
        capture::refuse_saleae_binary(&start).map_err(|error| self.fault(error))?;
        self.input.rewind().map_err(unreadable)?;
        let (mut bytes, mut count) = (BufReader::with_capacity(1 << 16, &mut *self.input), 0);
        loop {
            let chunk = bytes.fill_buf().map_err(unreadable)?;
            let length = chunk.len();
            count += length as u64;
            if length == 0 || sink(chunk).is_break() {
                return Ok(count);
            }
            bytes.consume(length);
        }
    }
}

pub(crate) fn stop_if(is_done: bool) -> ControlFlow<()> {
    if is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

pub fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::input(format!("cannot read the capture `{name}`: {}", reason(error)))
}

/// Reads `--sample-rate`, as hertz.
pub fn sample_rate(text: &str) -> std::result::Result<u64, String> {
    // Analysers give their rates in samples a second.
    positive(&text.replace("Sa/s", "Hz").replace("S/s", "Hz"), Dimension::Frequency)
}

/// Reads `--timescale`.
pub fn timescale(text: &str) -> std::result::Result<u64, String> {
    positive(text, Dimension::Time)
}

fn positive(text: &str, dimension: Dimension) -> std::result::Result<u64, String> {
    let quantity = quantity_of(text, &[dimension]);
    let raw = quantity.map_err(|mistake| format!("{}; {}", mistake.message, mistake.help))?.raw;
    u64::try_from(raw).ok().filter(|&raw| raw > 0).ok_or_else(|| "it must be above 0".to_owned())
}
