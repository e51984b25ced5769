//! Splits a stream at white space, in a buffer of fixed size.

use crate::capture::{DAMAGED, Error, Result, Text};
use std::io::ErrorKind;

/// It bounds a token, and so a vector's width.
const BUFFER: usize = 1 << 18;

pub(super) struct Tokens<'a> {
    input: Text<'a>,
    buffer: Box<[u8]>,
    /// The last token is `start..end`, and the buffer is full up to `filled`.
    start: usize,
    end: usize,
    filled: usize,
    /// The line at the start of the buffer.
    first_line: u64,
    is_exhausted: bool,
    /// A section that is never closed has swallowed more than a line.
    is_overrun: bool,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(input: Text<'a>) -> Self {
        let buffer = vec![0; BUFFER].into();
        Self {
            input,
            buffer,
            start: 0,
            end: 0,
            filled: 0,
            first_line: 1,
            is_exhausted: false,
            is_overrun: false,
        }
    }

    /// The next token; empty at the end of the file.
    #[inline]
    pub(super) fn next(&mut self) -> Result<&[u8]> {
        loop {
            let (bytes, mut at) = (&self.buffer[..self.filled], self.end);
            while bytes.get(at).is_some_and(|&byte| byte <= b' ') {
                at += 1;
            }
            self.start = at;
            while bytes.get(at).is_some_and(|&byte| byte > b' ') {
                at += 1;
            }
            if at < self.filled || self.is_exhausted {
                self.end = at;
                return Ok(&self.buffer[self.start..at]);
            }
            self.refill()?;
        }
    }

    /// Keeps the token that the buffer's end has cut, and reads on.
    #[cold]
    fn refill(&mut self) -> Result {
        self.first_line = self.line();
        self.buffer.copy_within(self.start..self.filled, 0);
        (self.filled, self.start, self.end) = (self.filled - self.start, 0, 0);
        if self.filled == BUFFER {
            return Err(
                Error::new(format!("a word is over {} KiB long", BUFFER >> 10), DAMAGED).at(self.line())
            );
        }
        while self.filled < BUFFER && !self.is_exhausted {
            match self.input.read(&mut self.buffer[self.filled..]) {
                Ok(length) => (self.filled, self.is_exhausted) = (self.filled + length, length == 0),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error.into()),
            }
        }
        Ok(())
    }

    /// The line of the last token.
    pub(super) fn line(&self) -> u64 {
        // Counting in bytes lets the compiler use its widest vectors.
        let count = |chunk: &[u8]| chunk.iter().fold(0, |count, &byte| count + u8::from(byte == b'\n'));
        self.first_line
            + self.buffer[..self.start].chunks(128).map(|chunk| u64::from(count(chunk))).sum::<u64>()
    }

    /// Whether the file ends with the last token, which may then be only the start of one.
    pub(super) fn is_cut(&self) -> bool {
        self.is_exhausted && self.end == self.filled && !self.is_overrun
    }

    /// The words up to the next `$end`, of which only the first few are kept.
    pub(super) fn section(&mut self, keyword: &str) -> Result<Vec<Vec<u8>>> {
        const KEPT: usize = 32;
        let mut words = Vec::new();
        loop {
            match self.next()? {
                b"$end" => return Ok(words),
                b"" => {
                    self.is_overrun = words.len() == KEPT;
                    return Err(Error::new(format!("the file ends inside a `{keyword}`"), DAMAGED));
                }
                word if words.len() < KEPT => words.push(word.to_vec()),
                _ => {}
            }
        }
    }
}
