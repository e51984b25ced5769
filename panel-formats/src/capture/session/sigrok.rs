//! sigrok's `.sr`: `metadata`, and the samples in numbered chunks.

use super::interleaved::Interleaved;
use super::{Archive, Settings, parts};
use crate::capture::{Error, Header, Overrides, Reader, Result};
use std::io::{Read, Seek};

pub(super) fn open<'a>(
    archive: Archive<impl Read + Seek + 'a>,
    settings: &Settings,
    overrides: Overrides,
) -> Result<(Header, Box<dyn Reader + 'a>)> {
    let stem = (settings.get("capturefile"))
        .ok_or_else(|| Error::new("it has no logic channels", "capture the pins with digital inputs"))?;
    // Version 1 of the format has a single chunk, without a number.
    let chunks =
        archive.index_for_name(stem).into_iter().chain(parts(&archive, &format!("{stem}-"), 1)?).collect();
    Interleaved::open(archive, settings, chunks, 1, settings.sample_length(overrides)?)
}
