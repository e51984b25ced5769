//! Samples that are stored one after another, each with a bit for every channel.

use super::{Archive, MOST_CHANNELS, Settings};
use crate::capture::time::{self, Unit};
use crate::capture::{Changes, DAMAGED, Ending, Error, Header, Reader, Result, Signal, Sink, Tap};
use std::io::{Read, Seek};

const WIDEST: usize = MOST_CHANNELS / 8;

pub(super) struct Interleaved<R> {
    archive: Archive<R>,
    /// The archive's entries that hold the samples, in order.
    chunks: Vec<usize>,
    sample_bytes: usize,
    unit: Unit,
}

impl<'a, R: Read + Seek + 'a> Interleaved<R> {
    /// The settings give the lowest bit's channel the number `first_probe`.
    pub(super) fn open(
        archive: Archive<R>,
        settings: &Settings,
        chunks: Vec<usize>,
        first_probe: usize,
        unit: Unit,
    ) -> Result<(Header, Box<dyn Reader + 'a>)> {
        let sample_bytes = settings.count("unitsize", WIDEST as u64)? as usize;
        let signal = |(number, name): (usize, &str)| {
            let bit = number.checked_sub(first_probe)?;
            (bit < 8 * sample_bytes).then(|| Signal::wire(name, bit))
        };
        let header =
            Header { signals: settings.probes().filter_map(signal).collect(), step: Some(unit.length()) };
        Ok((header, Box::new(Self { archive, chunks, sample_bytes, unit })))
    }
}

impl<R: Read + Seek> Reader for Interleaved<R> {
    fn read(self: Box<Self>, taps: &[Tap], sink: Sink) -> Result<Ending> {
        let Self { mut archive, chunks, sample_bytes, unit } = *self;
        let tapped = taps.iter().fold(0_u128, |all, tap| all | 1 << tap.net);
        let mut changes = Changes::new(taps, sink);
        // The slack at its end lets every sample be loaded as the widest.
        let mut buffer = vec![0; (1 << 16) + WIDEST];
        let (mut kept, mut count, mut last) = (0, 0, None);
        for index in chunks {
            let mut chunk = archive.by_index(index)?;
            while let length @ 1.. = chunk.read(&mut buffer[kept..1 << 16])? {
                let (filled, samples) = (kept + length, (kept + length) / sample_bytes);
                for bytes in buffer.windows(WIDEST).step_by(sample_bytes).take(samples) {
                    let sample = bytes.first_chunk().map_or(0, |bytes| u128::from_le_bytes(*bytes)) & tapped;
                    if last.replace(sample) != Some(sample) {
                        if changes.move_to(unit.times(count).ok_or_else(time::too_late)?).is_break() {
                            return Ok(Ending::Whole);
                        }
                        taps.iter()
                            .for_each(|tap| changes.levels.set(tap.pin, Some(sample >> tap.net & 1 != 0)));
                    }
                    count += 1;
                }
                buffer.copy_within(samples * sample_bytes..filled, 0);
                kept = filled % sample_bytes;
            }
        }
        if kept > 0 {
            return Err(Error::new(format!("its last sample has {kept} of {sample_bytes} bytes"), DAMAGED));
        }
        changes.finish_samples(count, unit)
    }
}
