//! Streams the files of logic analysers and simulators as levels over time. Times are picoseconds.

mod catalog;
mod channels;
mod csv;
mod names;
mod pins;
mod session;
mod step;
mod time;
mod vcd;

pub use channels::{Channel, channels};
pub use names::list_names;
pub use pins::{Assignment, Connections};
pub use step::StepFinder;

use flate2::read::MultiGzDecoder;
use std::io::{self, Cursor, Read, Seek};
use std::ops::ControlFlow;
use std::rc::Rc;
use time::Unit;

/// Why a capture cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// The line of the file, from 1.
    pub line: Option<u64>,
    /// What is wrong.
    pub message: String,
    /// The way out.
    pub help: String,
}

impl Error {
    fn new(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { line: None, message: message.into(), help: help.into() }
    }

    fn at(self, line: u64) -> Self {
        Self { line: Some(line), ..self }
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::new(error.to_string(), DAMAGED)
    }
}

const DAMAGED: &str = "the file may be damaged; save the capture again";
const FORMATS: &str = "give a VCD, a sigrok .sr, a DSView .dsl, a CSV of digital channels from Saleae Logic or DSView, \
                       or raw bytes in a .bin";

fn oscilloscope() -> Error {
    Error::new("it holds voltages, not logic levels", "capture the pins in DSView's Logic Analyzer mode")
}

type Result<T = ()> = std::result::Result<T, Error>;

/// A wire or a vector, under one of its names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signal {
    /// The scopes round it, joined by dots.
    scope: Rc<str>,
    name: Box<str>,
    /// The numbers of a vector's lowest and highest bit, which may count down.
    bits: Option<(i32, i32)>,
    /// What the reader knows it by. The names of one wire share it.
    net: usize,
}

impl Signal {
    fn wire(name: &str, net: usize) -> Self {
        Self { scope: "".into(), name: name.into(), bits: None, net }
    }
}

/// What a capture says of itself.
#[derive(Clone, Debug)]
pub struct Header {
    /// What it holds.
    pub signals: Vec<Signal>,
    /// Its time step, if it states one.
    pub step: Option<i64>,
}

/// What the user says of a capture, in place of what it says or leaves out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides {
    /// In hertz.
    pub sample_rate: Option<u64>,
    /// The length of a VCD's unit of time.
    pub timescale: Option<u64>,
}

/// One bit of a net, wired to a pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tap {
    net: usize,
    /// Counted from the lowest.
    bit: u32,
    /// The pin's bit in [`Levels`].
    pin: u128,
}

impl Tap {
    /// The same bit, wired to another pin.
    #[must_use]
    pub fn to(self, pin: u128) -> Self {
        Self { pin, ..self }
    }
}

/// The pins from one time on. Bit `n` is pin `n`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Levels {
    /// Those that are high.
    pub high: u128,
    /// Those that are at neither level.
    pub unknown: u128,
}

impl Levels {
    /// `None` is neither level.
    #[inline]
    fn set(&mut self, pin: u128, level: Option<bool>) {
        self.high = self.high & !pin | if level == Some(true) { pin } else { 0 };
        self.unknown = self.unknown & !pin | if level.is_none() { pin } else { 0 };
    }
}

/// Takes the levels at each time that they change, in order, and once more at the end of the capture.
pub type Sink<'a> = &'a mut dyn FnMut(i64, Levels) -> ControlFlow<()>;

/// How the reading of a capture ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// At the end of the file, or where the sink had enough.
    Whole,
    /// At a half-written last line, which was dropped.
    Cut {
        /// Its number, from 1.
        line: u64,
    },
}

/// A capture whose header has been read.
pub trait Reader {
    /// Reads the rest, until `sink` has had enough.
    ///
    /// # Errors
    /// At the first thing that the format does not allow.
    fn read(self: Box<Self>, taps: &[Tap], sink: Sink) -> Result<Ending>;
}

/// Reads the header of a capture, whose format is told by its content.
///
/// # Errors
/// If it is in no known format, or its header is wrong.
pub fn open<'a>(
    mut input: impl Read + Seek + 'a,
    overrides: Overrides,
) -> Result<(Header, Box<dyn Reader + 'a>)> {
    input.rewind()?;
    let magic = read_up_to(&mut input, 8)?;
    input.rewind()?;
    refuse_saleae_binary(&magic)?;
    match magic[..] {
        [b'P', b'K', 3, 4, ..] => session::open(input, overrides),
        [0x1F, 0x8B, ..] => open_text(Box::new(MultiGzDecoder::new(input)), overrides),
        _ => open_text(Box::new(input), overrides),
    }
}

/// Saleae's binary export is named `.bin` too, but holds one channel's times.
///
/// # Errors
/// If a file that starts with these bytes is one.
pub fn refuse_saleae_binary(start: &[u8]) -> Result {
    match start.starts_with(b"<SALEAE>") {
        true => Err(Error::new("it is Saleae's binary export of one channel", "export the raw data as CSV")),
        false => Ok(()),
    }
}

/// A file as UTF-8, or in any other encoding that keeps ASCII.
type Text<'a> = Box<dyn Read + 'a>;

fn open_text<'a>(bytes: Text<'a>, overrides: Overrides) -> Result<(Header, Box<dyn Reader + 'a>)> {
    // A redirection in Windows PowerShell writes UTF-16.
    let mut text =
        encoding_rs_io::DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(bytes);
    let start = read_up_to(&mut text, 1 << 16)?;
    if start.trim_ascii().is_empty() {
        return Err(Error::new("the file is empty", FORMATS));
    }
    if start.iter().take(256).any(|&byte| byte == 0) {
        let help = format!("{FORMATS}; `fst2vcd` makes a VCD of an FST file");
        return Err(Error::new("it is in no format that this command reads", help));
    }
    let text = Box::new(Cursor::new(start.clone()).chain(text));
    if vcd::is_vcd(&start) { vcd::open(text, overrides) } else { csv::open(text, &start, overrides) }
}

fn read_up_to(input: impl Read, length: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.take(length).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The bytes of a word that a message shows.
const LONGEST_SHOWN: usize = 60;

/// A piece of the file for a message: short, and unable to steer the terminal.
fn excerpt(bytes: &[u8]) -> String {
    let text = printable(&String::from_utf8_lossy(&bytes[..bytes.len().min(LONGEST_SHOWN)]));
    if bytes.len() > LONGEST_SHOWN { text + "..." } else { text }
}

fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}

/// Passes on only the last levels of each time, and only if they are new.
struct Changes<'a> {
    sink: Sink<'a>,
    /// The present levels, which readers set.
    levels: Levels,
    now: Option<i64>,
    sent: Option<Levels>,
}

impl<'a> Changes<'a> {
    /// Every pin starts at neither level.
    fn new(taps: &[Tap], sink: Sink<'a>) -> Self {
        let unknown = taps.iter().fold(0, |all, tap| all | tap.pin);
        Self { sink, levels: Levels { high: 0, unknown }, now: None, sent: None }
    }

    fn is_past(&self, time: i64) -> bool {
        self.now.is_some_and(|now| time < now)
    }

    /// Moves on to the time of the levels that are set next.
    #[inline]
    fn move_to(&mut self, time: i64) -> ControlFlow<()> {
        match self.now.replace(time) {
            Some(then) if then != time && self.sent != Some(self.levels) => {
                self.sent = Some(self.levels);
                (self.sink)(then, self.levels)
            }
            _ => ControlFlow::Continue(()),
        }
    }

    /// The last of `count` samples lasts as long as the others.
    fn finish_samples(mut self, count: u64, unit: Unit) -> Result<Ending> {
        if count > 0 && self.move_to(unit.times(count).ok_or_else(time::too_late)?).is_break() {
            return Ok(Ending::Whole);
        }
        self.finish(Ending::Whole)
    }

    fn finish(self, ending: Ending) -> Result<Ending> {
        let end =
            self.now.ok_or_else(|| Error::new("it holds no samples", "capture again, and save all of it"))?;
        let _ = (self.sink)(end, self.levels);
        Ok(ending)
    }
}

#[cfg(test)]
mod tests;
