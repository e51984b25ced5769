//! What the targets for ZIP archives share. A changed archive fails its checksums, so the input is also packed.

use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

/// The entries are the parts of `input` between its `|`.
pub fn read(input: &[u8], names: &[&str]) {
    crate::capture::read(input);
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, part) in names.iter().zip(input.splitn(names.len(), |&byte| byte == b'|')) {
        archive.start_file(*name, stored).unwrap();
        archive.write_all(part).unwrap();
    }
    crate::capture::read(archive.finish().unwrap().get_ref());
}
