//! `cargo fuzz run sigrok fuzz/corpus/sigrok fuzz/seeds/sigrok`
//!
//! A changed archive fails its checksums, so the input is also packed: its metadata, then a chunk after each `|`.
#![no_main]

mod capture;

use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    capture::read(input);
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (number, part) in input.splitn(4, |&byte| byte == b'|').enumerate() {
        let name = if number == 0 { "metadata".to_owned() } else { format!("logic-1-{number}") };
        archive.start_file(name, stored).unwrap();
        archive.write_all(part).unwrap();
    }
    capture::read(archive.finish().unwrap().get_ref());
});
