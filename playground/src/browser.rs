//! All that the module asks of `page/worker.ts`. It only lends its memory, so nothing is allocated from outside.

use panel_sim::VirtualPanel;
use serde_json::Value;
use std::io::{self, Read, Seek, SeekFrom};

// SAFETY: the worker defines each of these with the same parameters.
#[link(wasm_import_module = "page")]
unsafe extern "C" {
    /// Copies up to `length` bytes of an input to `into`, and gives their number, or -1.
    fn read(input: usize, offset: f64, into: *mut u8, length: usize) -> isize;
    fn answer(json: *const u8, length: usize);
    fn panicked(text: *const u8, length: usize);
    fn picture(rgb: *const u8, width: u32, height: u32);
}

pub fn give_answer(value: &Value) {
    let json = value.to_string();
    // SAFETY: the worker only reads these bytes, and before it returns.
    unsafe { answer(json.as_ptr(), json.len()) }
}

pub fn give_panic(text: &str) {
    // SAFETY: the worker only reads these bytes, and before it returns.
    unsafe { panicked(text.as_ptr(), text.len()) }
}

pub fn give_glass(panel: &VirtualPanel) {
    let drawn = panel.glass().picture();
    // SAFETY: the worker reads three bytes a pixel, which a picture has, and before it returns.
    unsafe { picture(drawn.as_rgb().as_ptr(), drawn.width(), drawn.height()) }
}

/// Input 0 is the request, and the others are the user's files. They stay in the browser, and are read in slices.
pub struct Input {
    pub name: String,
    pub length: u64,
    index: usize,
    offset: u64,
}

impl Input {
    pub fn new(index: usize, name: &str, length: u64) -> Self {
        Self { name: name.to_owned(), length, index, offset: 0 }
    }
}

impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // SAFETY: the worker writes within the buffer, and before it returns.
        let count = unsafe { read(self.index, self.offset as f64, buffer.as_mut_ptr(), buffer.len()) };
        let count = usize::try_from(count)
            .map_err(|_| io::Error::other("it is a folder, or has changed since it was chosen"))?;
        self.offset += count as u64;
        Ok(count)
    }
}

impl Seek for Input {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let offset = match to {
            SeekFrom::Start(offset) => Some(offset),
            SeekFrom::End(step) => self.length.checked_add_signed(step),
            SeekFrom::Current(step) => self.offset.checked_add_signed(step),
        };
        self.offset = offset.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.offset)
    }
}
