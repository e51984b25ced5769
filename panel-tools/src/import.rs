//! `panel import`: the files that it reads, within its limits.

use crate::failure::{Failure, Result, reason};
use panel_formats::import::{MOST_BYTES, MOST_SOURCES, too_large};
use std::io::{self, Read};

/// The bytes of each named file.
pub fn read_all<R: Read>(
    files: impl IntoIterator<Item = (String, io::Result<R>)>,
) -> Result<Vec<(String, Vec<u8>)>> {
    let (mut all, mut room) = (Vec::new(), MOST_BYTES);
    for (name, file) in files {
        let mut bytes = Vec::new();
        file.and_then(|file| file.take(room as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| Failure::input(format!("cannot read `{name}`: {}", reason(&error))))?;
        room = room
            .checked_sub(bytes.len())
            .filter(|_| all.len() < MOST_SOURCES)
            .ok_or_else(|| Failure::input(format!("`{name}` is too much: {}", too_large())))?;
        all.push((name, bytes));
    }
    Ok(all)
}
