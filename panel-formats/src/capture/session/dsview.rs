//! DSView's `.dsl`: `header`, and the blocks `L-<channel>/<number>` with a bit for each sample.

use super::interleaved::Interleaved;
use super::planes::{Channel, Planes};
use super::{Archive, MOST_CHANNELS, Settings, missing, parts};
use crate::capture::time::Unit;
use crate::capture::{DAMAGED, Error, Header, Overrides, Reader, Result, Signal, oscilloscope};
use std::io::{Read, Seek};

pub(super) fn open<'a>(
    archive: Archive<impl Read + Seek + 'a>,
    settings: &Settings,
    overrides: Overrides,
) -> Result<(Header, Box<dyn Reader + 'a>)> {
    if settings.get("device mode").is_some_and(|mode| mode != "0") {
        return Err(oscilloscope());
    }
    let unit = settings.sample_length(overrides)?;
    if let Some(data) = archive.index_for_name("data") {
        return open_old(archive, settings, data, unit);
    }
    let samples = settings.count("total samples", unit.most())?;
    let blocks = settings.count("total blocks", u32::MAX.into())? as usize;
    let saved = settings.count("total probes", MOST_CHANNELS as u64)? as usize;
    if settings.probes().count() > MOST_CHANNELS {
        return Err(Error::new(format!("it names over {MOST_CHANNELS} channels"), DAMAGED));
    }

    let (mut signals, mut channels, mut absent) = (Vec::new(), Vec::new(), None);
    for (number, name) in settings.probes() {
        let stem = format!("L-{number}/");
        let blocks = parts(&archive, &stem, 0)?;
        if blocks.is_empty() {
            absent.get_or_insert(stem);
        } else {
            signals.push(Signal::wire(name, channels.len()));
            channels.push(Channel { stem, blocks });
        }
    }
    // Releases 0.9.7 and 0.9.8 name the channels that were switched off too, but do not count them.
    if channels.len() < saved {
        let unnamed = || Error::new(format!("it names {} of its {saved} channels", channels.len()), DAMAGED);
        return Err(absent.map_or_else(unnamed, |stem| missing(&stem, 0)));
    }
    // A range that ends just before a block is saved with one more than is stated.
    let blocks = channels.iter().map(|channel| channel.blocks.len()).fold(blocks, usize::max);
    if let Some(short) = channels.iter().find(|channel| channel.blocks.len() < blocks) {
        return Err(missing(&short.stem, short.blocks.len()));
    }
    let header = Header { signals, step: Some(unit.length()) };
    Ok((header, Box::new(Planes { archive, channels, samples, unit })))
}

/// Before release 0.9.7, one entry held the samples as sigrok's do.
fn open_old<'a>(
    archive: Archive<impl Read + Seek + 'a>,
    settings: &Settings,
    data: usize,
    unit: Unit,
) -> Result<(Header, Box<dyn Reader + 'a>)> {
    if settings.get("device mode").is_none() {
        let message = "it is from before DSView 0.9.5, and does not say which channel has which name";
        return Err(Error::new(message, "export it as VCD or CSV"));
    }
    Interleaved::open(archive, settings, vec![data], 0, unit)
}
