//! A host for the A024CN02, and the files that would be made of its pins. It shares no code with the command's writer.

use crate::Folder;
use std::fmt::Write as _;
use std::io::{Cursor, Write as _};

/// The pins, from bit 0 of a sample up.
pub const PINS: [&str; 14] =
    ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "DCLK", "HSYNC", "VSYNC", "CS", "SCL", "SDA"];
const DCLK: u16 = 1 << 8;
pub const HSYNC: u16 = 1 << 9;
pub const VSYNC: u16 = 1 << 10;
const CS: u16 = 1 << 11;
const SCL: u16 = 1 << 12;
const SDA: u16 = 1 << 13;

pub const LIGHT_UP: u32 = 0x000F;
pub const UPS051: u32 = 0x6000;

pub struct Host {
    /// One frame.
    pub bytes: Vec<u8>,
    pub line_clocks: usize,
    pub hertz: f64,
    pub words: Vec<u32>,
    pub word_bits: u32,
    /// The clock of the capture before which the words are sent. The video stops for them only at clock 0.
    pub words_at: usize,
    /// The clocks to record, from the start of a frame.
    pub clocks: std::ops::Range<usize>,
    /// The nanoseconds from the rising edge to a change of data; otherwise it changes on the falling one.
    pub data_delay: Option<f64>,
    pub inverted: u16,
    /// The clocks before which the host stalls for 200 us.
    pub stalls: Vec<usize>,
}

impl Host {
    /// It sends the test card in an NTSC mode with syncs, and says nothing on the serial port.
    pub fn silent(mode: &str) -> Self {
        let folder = Folder::new();
        folder.run(0, &format!("encode a024cn02 --mode {mode} -o card.bin"));
        let bytes = folder.read("card.bin");
        let (line_clocks, hertz) = if mode == "ups051" { (616, 9.7e6) } else { (1560, 24.54e6) };
        let clocks = 0..bytes.len() + 3 * line_clocks;
        let (words, stalls) = (Vec::new(), Vec::new());
        Self {
            bytes,
            line_clocks,
            hertz,
            words,
            word_bits: 16,
            words_at: 0,
            clocks,
            data_delay: None,
            inverted: 0,
            stalls,
        }
    }

    pub fn sending(mode: &str, words: &[u32]) -> Self {
        Self { words: words.to_vec(), ..Self::silent(mode) }
    }

    /// The serial pins, in steps of 500 ns.
    fn serial(&self) -> Vec<u16> {
        let word = |word: &u32| {
            let bits = (0..self.word_bits).rev().map(|bit| if word >> bit & 1 != 0 { SDA } else { 0 });
            [CS; 4].into_iter().chain(bits.flat_map(|bit| [bit, bit | SCL])).chain([0]).collect::<Vec<_>>()
        };
        self.words.iter().flat_map(word).chain([CS; 4]).collect()
    }

    /// The pins from each time on, in nanoseconds.
    pub fn levels(&self) -> Vec<(f64, u16)> {
        let (serial, period) = (self.serial(), 1e9 / self.hertz);
        let mut now = if self.words_at == 0 { 500.0 * serial.len() as f64 } else { 0.0 };
        let mut changes = vec![(0.0, u16::MAX, CS | (HSYNC | VSYNC) ^ self.inverted)];
        let mut words_start = 0.0;
        for (count, clock) in self.clocks.clone().enumerate() {
            now += if self.stalls.contains(&clock) { 200_000.0 } else { 0.0 };
            words_start = if count == self.words_at && count > 0 { now } else { words_start };
            let at = clock % self.bytes.len();
            let syncs = if at.is_multiple_of(self.line_clocks) { 0 } else { HSYNC }
                | if at < self.line_clocks { 0 } else { VSYNC };
            let moved = self.data_delay.map_or(now, |delay| now - period / 2.0 + delay);
            changes.push((moved, 0xFF | HSYNC | VSYNC, u16::from(self.bytes[at]) | syncs ^ self.inverted));
            changes.extend([(now, DCLK, 0), (now + period / 2.0, DCLK, DCLK)]);
            now += period;
        }
        changes.extend(
            (0..)
                .zip(serial)
                .map(|(step, pins)| (words_start + 500.0 * f64::from(step), CS | SCL | SDA, pins)),
        );
        changes.sort_by(|one, other| one.0.total_cmp(&other.0));
        let apply = |pins: &mut u16, (time, mask, value): (f64, u16, u16)| {
            *pins = *pins & !mask | value;
            Some((time, *pins))
        };
        changes.into_iter().scan(0, apply).collect()
    }

    /// The samples at which an analyser sees a change.
    fn sampled(&self, hertz: f64) -> Vec<(u64, u16)> {
        let mut samples: Vec<(u64, u16)> = Vec::new();
        for (time, pins) in self.levels() {
            let sample = (time * hertz / 1e9 - 1e-3).ceil() as u64;
            samples.pop_if(|last| last.0 == sample);
            samples.push((sample, pins));
        }
        samples
    }

    /// As a simulator would dump it: a vector, nested scopes, names in lower case, and all unknown at first.
    pub fn vcd(&self) -> String {
        let mut text = "$version Icarus Verilog $end $timescale 100ps $end $scope module tb $end\n\
                        $var reg 1 ~ dclk $end $scope module lcd $end $var wire 8 ! d [7:0] $end\n"
            .to_owned();
        for (bit, name) in PINS.iter().enumerate().skip(8) {
            writeln!(text, "$var wire 1 {bit} {} $end", name.to_lowercase()).unwrap();
        }
        text += "$upscope $end $upscope $end $enddefinitions $end\n#0 $dumpvars bx ! x8 x9 z10 x11 x12 x13 0~ $end\n";
        let mut last = None;
        for (time, pins) in self.sampled(1e10) {
            let changed = last.replace(pins).map_or(u16::MAX, |last| last ^ pins);
            writeln!(text, "#{}", time + 100).unwrap();
            if changed & 0xFF != 0 {
                writeln!(text, "b{:b} !", pins & 0xFF).unwrap();
            }
            (8..14)
                .filter(|bit| changed >> bit & 1 != 0)
                .for_each(|bit| writeln!(text, "{}{bit}", pins >> bit & 1).unwrap());
        }
        text
    }

    /// As Saleae Logic 2 exports it, with the trigger a millisecond in and the channels not renamed.
    pub fn csv(&self, hertz: f64) -> String {
        let mut text =
            (0..PINS.len()).fold("Time [s]".to_owned(), |text, channel| format!("{text},Channel {channel}"));
        for (sample, pins) in self.sampled(hertz) {
            write!(text, "\r\n{:.9}", sample as f64 / hertz - 0.001).unwrap();
            text.extend((0..PINS.len()).map(|bit| [",0", ",1"][usize::from(pins >> bit & 1)]));
        }
        text + "\r\n"
    }

    /// As PulseView saves the first `channels` pins at 100 MHz, not renamed.
    pub fn sr(&self, channels: usize) -> Vec<u8> {
        let mut samples = Vec::new();
        for pair in self.sampled(1e8).windows(2) {
            samples.extend((pair[0].0..pair[1].0).flat_map(|_| pair[0].1.to_le_bytes()));
        }
        let probes: String = (0..channels).map(|bit| format!("probe{}=D{bit}\n", bit + 1)).collect();
        let metadata =
            format!("[global]\n\n[device 1]\ncapturefile=logic-1\nsamplerate=100 MHz\n{probes}unitsize=2\n");
        // Eleven or more, so that their order is not that of their names; and odd, so that samples straddle them.
        let chunks = (1..)
            .zip(samples.chunks((samples.len() / 11) | 1))
            .map(|(number, chunk)| (format!("logic-1-{number}"), chunk));
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        let stored =
            zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        for (name, bytes) in chunks.chain([("metadata".to_owned(), metadata.as_bytes())]) {
            archive.start_file(name, stored).unwrap();
            archive.write_all(bytes).unwrap();
        }
        archive.finish().unwrap().into_inner()
    }
}
