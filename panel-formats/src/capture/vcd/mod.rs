//! Value change dumps (IEEE 1364, section 18), with the nine levels that VHDL simulators add.

mod header;
mod tokens;

use super::time::{self, Unit};
use super::{Changes, DAMAGED, Ending, Error, Header, Overrides, Reader, Result, Sink, Tap, Text, excerpt};
use header::Declarations;
use std::collections::HashMap;
use std::ops::ControlFlow;
use tokens::Tokens;

pub(super) fn is_vcd(start: &[u8]) -> bool {
    const KEYWORDS: [&[u8]; 6] = [b"$date", b"$version", b"$comment", b"$timescale", b"$scope", b"$var"];
    start.split(u8::is_ascii_whitespace).take(64).any(|word| KEYWORDS.contains(&word))
        || start.trim_ascii_start().starts_with(b"$")
}

pub(super) fn open<'a>(text: Text<'a>, overrides: Overrides) -> Result<(Header, Box<dyn Reader + 'a>)> {
    let mut tokens = Tokens::new(text);
    let mut declared = Declarations::read(&mut tokens)?;
    let (header, unit) = declared.finish(overrides)?;
    Ok((header, Box::new(Vcd { tokens, nets: declared.nets, unit, vector: Vec::new() })))
}

struct Vcd<'a> {
    tokens: Tokens<'a>,
    nets: HashMap<Box<[u8]>, usize>,
    unit: Unit,
    /// A vector's value, kept while its code is read.
    vector: Vec<u8>,
}

impl Reader for Vcd<'_> {
    fn read(mut self: Box<Self>, taps: &[Tap], sink: Sink) -> Result<Ending> {
        let watched = Watched::new(std::mem::take(&mut self.nets), taps);
        let mut changes = Changes::new(taps, sink);
        loop {
            match self.command(&watched, &mut changes) {
                Ok(Next::Command) => {}
                Ok(Next::Stop) => return Ok(Ending::Whole),
                Ok(Next::End) => return changes.finish(Ending::Whole),
                // A simulation that is killed leaves half a line.
                Err(_) if self.tokens.is_cut() => {
                    return changes.finish(Ending::Cut { line: self.tokens.line() });
                }
                Err(error) => return Err(error.at(self.tokens.line())),
            }
        }
    }
}

enum Next {
    Command,
    Stop,
    End,
}

impl Vcd<'_> {
    #[inline]
    fn command(&mut self, watched: &Watched, changes: &mut Changes) -> Result<Next> {
        match self.tokens.next()? {
            [] => return Ok(Next::End),
            token @ [b'#', digits @ ..] => {
                let time = match time::whole(digits) {
                    Some(count) => self.unit.times(count),
                    None => self.unit.times_real(real(digits).ok_or_else(|| unexpected(token))?),
                };
                let time = time.ok_or_else(time::too_late)?;
                if changes.is_past(time) {
                    return Err(Error::new(format!("time runs backward, to {}", excerpt(token)), DAMAGED));
                }
                if changes.move_to(time) == ControlFlow::Break(()) {
                    return Ok(Next::Stop);
                }
            }
            [b'b' | b'B', value @ ..] => {
                self.vector.clear();
                self.vector.extend_from_slice(value);
                let code = self.tokens.next()?;
                if code.is_empty() {
                    return Err(unexpected(&self.vector));
                }
                assign(&self.vector, watched.taps(code), changes)?;
            }
            // Reals and strings are no pins.
            [b'r' | b'R' | b's' | b'S', ..] => _ = self.tokens.next()?,
            b"$dumpvars" | b"$dumpall" | b"$dumpon" | b"$dumpoff" | b"$end" => {}
            keyword @ [b'$', ..] => {
                let keyword = excerpt(keyword);
                self.tokens.section(&keyword)?;
            }
            token @ [value, code @ ..] => {
                let level = level(*value).filter(|_| !code.is_empty()).ok_or_else(|| unexpected(token))?;
                for tap in watched.taps(code) {
                    changes.levels.set(tap.pin, if tap.bit == 0 { level } else { extension(level) });
                }
            }
        }
        Ok(Next::Command)
    }
}

/// The standard allows only whole times, but Migen prints Python's floats.
#[cold]
fn real(text: &[u8]) -> Option<f64> {
    text.first().filter(|first| first.is_ascii_digit())?;
    str::from_utf8(text).ok()?.parse().ok()
}

#[inline]
fn assign(value: &[u8], taps: &[Tap], changes: &mut Changes) -> Result {
    for tap in taps {
        let bit = match value.len().checked_sub(tap.bit as usize + 1) {
            Some(at) => level(value[at]),
            None => value.first().and_then(|&first| level(first)).map(extension),
        };
        changes.levels.set(tap.pin, bit.ok_or_else(|| unexpected(&[b"b", value].concat()))?);
    }
    Ok(())
}

/// `Some(None)` is neither high nor low.
#[inline]
fn level(value: u8) -> Option<Option<bool>> {
    match value {
        b'0' | b'l' | b'L' => Some(Some(false)),
        b'1' | b'h' | b'H' => Some(Some(true)),
        b'x' | b'X' | b'z' | b'Z' | b'u' | b'U' | b'w' | b'W' | b'-' => Some(None),
        _ => None,
    }
}

/// A value that is shorter than its vector is filled from the left with 0, or with its own `x` or `z`.
fn extension(first: Option<bool>) -> Option<bool> {
    first.map(|_| false)
}

#[cold]
fn unexpected(token: &[u8]) -> Error {
    Error::new(format!("`{}` is neither a time nor a change of value", excerpt(token)), DAMAGED)
}

/// The taps by their identifier codes. There are so few that a cheap hash nearly always finds none, or the one.
struct Watched {
    buckets: Box<[Vec<Code>; 256]>,
}

struct Code {
    code: Box<[u8]>,
    taps: Vec<Tap>,
}

impl Watched {
    fn new(nets: HashMap<Box<[u8]>, usize>, taps: &[Tap]) -> Self {
        let mut buckets = Box::new([const { Vec::new() }; 256]);
        for (code, net) in nets {
            let taps: Vec<_> = taps.iter().copied().filter(|tap| tap.net == net).collect();
            if !taps.is_empty() {
                buckets[Self::hash(&code)].push(Code { code, taps });
            }
        }
        Self { buckets }
    }

    #[inline]
    fn hash(code: &[u8]) -> usize {
        code.iter().fold(0_u8, |hash, &byte| hash.wrapping_mul(95).wrapping_add(byte)).into()
    }

    #[inline]
    fn taps(&self, code: &[u8]) -> &[Tap] {
        // Codes are a few bytes long, which a loop compares sooner than a call.
        let watched = self.buckets[Self::hash(code)].iter().find(|watched| watched.code.iter().eq(code));
        watched.map_or(&[], |watched| &watched.taps)
    }
}
