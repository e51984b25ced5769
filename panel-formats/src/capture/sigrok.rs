//! sigrok's session files: a ZIP archive of `metadata` and of every sample, in numbered chunks.

use super::time::{self, Unit};
use super::{Changes, DAMAGED, Ending, Error, FORMATS, Header, Overrides, Reader, Result, Signal, Sink, Tap};
use super::{excerpt, read_up_to};
use std::io::{Read, Seek};
use zip::ZipArchive;
use zip::result::ZipError;

const LARGEST_METADATA: u64 = 1 << 16;
/// A sample of 128 channels.
const WIDEST: usize = size_of::<u128>();

struct Session<R> {
    archive: ZipArchive<R>,
    /// The archive's entries that hold the samples, in order.
    chunks: Vec<usize>,
    sample_bytes: usize,
    unit: Unit,
}

impl From<ZipError> for Error {
    fn from(error: ZipError) -> Self {
        Self::new(excerpt(error.to_string().as_bytes()), DAMAGED)
    }
}

pub(super) fn open<'a>(
    input: impl Read + Seek + 'a,
    overrides: Overrides,
) -> Result<(Header, Box<dyn Reader + 'a>)> {
    let mut archive = ZipArchive::new(input)?;
    if archive.index_for_name("meta.json").is_some() {
        return Err(Error::new("it is a session of Saleae Logic 2", "export its raw data as CSV"));
    }
    let Some(metadata) = archive.index_for_name("metadata") else {
        return Err(Error::new("it is a ZIP archive, but no sigrok session", FORMATS));
    };
    let metadata = read_up_to(archive.by_index(metadata)?, LARGEST_METADATA)?;
    let metadata = String::from_utf8_lossy(&metadata);
    let entries = || {
        let device = metadata.lines().skip_while(|line| line.trim() != "[device 1]").skip(1);
        let pairs = device.take_while(|line| !line.starts_with('[')).filter_map(|line| line.split_once('='));
        pairs.map(|(key, value)| (key.trim(), value.trim()))
    };
    let value = |wanted: &str| entries().find_map(|(key, value)| (key == wanted).then_some(value));

    let stem = value("capturefile")
        .ok_or_else(|| Error::new("it has no logic channels", "capture the pins with digital inputs"))?;
    let sample_bytes = (value("unitsize").and_then(|size| size.parse().ok()))
        .filter(|size| (1..=WIDEST).contains(size))
        .ok_or_else(|| Error::new(format!("its `unitsize` is not from 1 to {WIDEST}"), DAMAGED))?;
    let unit = (overrides.sample_rate.or_else(|| time::hertz(value("samplerate")?)).map(Unit::of_rate))
        .ok_or_else(|| Error::new("it states no sample rate", "give one, as in --sample-rate 100MHz"))?;
    let probe = |(key, name): (&str, &str)| {
        let bit = key.strip_prefix("probe")?.parse::<usize>().ok()?.checked_sub(1)?;
        (bit < 8 * sample_bytes).then(|| Signal::wire(name, bit))
    };
    let header = Header { signals: entries().filter_map(probe).collect(), step: Some(unit.length()) };

    // Version 1 of the format has a single chunk, without a number.
    let numbered = (1..).map_while(|number| archive.index_for_name(&format!("{stem}-{number}")));
    let chunks: Vec<_> = archive.index_for_name(stem).into_iter().chain(numbered).collect();
    if let Some(later) =
        (2..=64).find(|skip| archive.index_for_name(&format!("{stem}-{}", chunks.len() + skip)).is_some())
    {
        let message = format!(
            "chunk {} of its samples is missing, though {} is there",
            chunks.len() + 1,
            chunks.len() + later
        );
        return Err(Error::new(message, DAMAGED));
    }
    Ok((header, Box::new(Session { archive, chunks, sample_bytes, unit })))
}

impl<R: Read + Seek> Reader for Session<R> {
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
        if count > 0 && changes.move_to(unit.times(count).ok_or_else(time::too_late)?).is_break() {
            return Ok(Ending::Whole);
        }
        changes.finish(Ending::Whole)
    }
}
