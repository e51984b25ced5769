//! Samples that are stored a channel at a time, eight to a byte, with the earliest in the lowest bit.

use super::Archive;
use crate::capture::time::{self, Unit};
use crate::capture::{Changes, DAMAGED, Ending, Error, Reader, Result, Sink, Tap};
use std::io::{Read, Seek};
use std::ops::ControlFlow;

/// The bytes of each channel that are held at once. It is a whole number of words.
const PIECE: u64 = 1 << 14;

pub(super) struct Channel {
    /// What the names of its blocks start with.
    pub(super) stem: String,
    /// The archive's entries, in order.
    pub(super) blocks: Vec<usize>,
}

pub(super) struct Planes<R> {
    pub(super) archive: Archive<R>,
    /// At least one, and all with as many blocks.
    pub(super) channels: Vec<Channel>,
    /// The blocks of a saved range hold fewer.
    pub(super) samples: u64,
    pub(super) unit: Unit,
}

/// A channel that is being read.
struct Plane<'a> {
    channel: &'a Channel,
    pins: u128,
    piece: Vec<u8>,
    /// The sample before the next word.
    last: u64,
}

impl<R: Read + Seek> Reader for Planes<R> {
    fn read(self: Box<Self>, taps: &[Tap], sink: Sink) -> Result<Ending> {
        let mut planes = Vec::new();
        for (net, channel) in self.channels.iter().enumerate() {
            let pins = taps.iter().filter(|tap| tap.net == net).fold(0, |all, tap| all | tap.pin);
            // Without taps, any channel tells where the capture ends.
            if pins != 0 || taps.is_empty() && net == 0 {
                planes.push(Plane { channel, pins, piece: Vec::new(), last: 0 });
            }
        }
        let mut archives = vec![self.archive.clone(); planes.len()];
        let (mut changes, mut count) = (Changes::new(taps, sink), 0);
        changes.levels.unknown = 0;
        for block in 0..self.channels[0].blocks.len() {
            let entries = archives.iter_mut().zip(&planes);
            let entries = entries.map(|(archive, plane)| Ok(archive.by_index(plane.channel.blocks[block])?));
            let mut entries: Vec<_> = entries.collect::<Result<_>>()?;
            while let length @ 1.. = refill(&mut planes, &mut entries, block)? {
                let end = self.samples.min(count + 8 * length);
                if self.play(&mut planes, count, end, &mut changes)?.is_break() {
                    return Ok(Ending::Whole);
                }
                count = end;
            }
        }
        changes.finish_samples(count, self.unit)
    }
}

/// Reads the next piece of each plane, and gives the length that they all have.
fn refill(planes: &mut [Plane], entries: &mut [impl Read], block: usize) -> Result<u64> {
    let mut first = None;
    for (plane, entry) in planes.iter_mut().zip(entries) {
        let stem = &plane.channel.stem;
        plane.piece.clear();
        let length = (entry.take(PIECE).read_to_end(&mut plane.piece))
            .map_err(|error| Error::new(format!("part `{stem}{block}` of its samples: {error}"), DAMAGED))?;
        plane.piece.resize(length.next_multiple_of(8), 0);
        let (other, expected) = *first.get_or_insert((stem, length));
        if length != expected {
            let message =
                format!("parts `{other}{block}` and `{stem}{block}` of its samples differ in length");
            return Err(Error::new(message, DAMAGED));
        }
    }
    Ok(first.map_or(0, |(_, length)| length as u64))
}

impl<R> Planes<R> {
    /// Plays the pieces, which hold the samples from `start` to before `end`. Only an edge costs time.
    fn play(
        &self,
        planes: &mut [Plane],
        start: u64,
        end: u64,
        changes: &mut Changes,
    ) -> Result<ControlFlow<()>> {
        // The pins that change at each sample of a word.
        let mut toggles = [0_u128; 64];
        for (index, first) in (start..end).step_by(64).enumerate() {
            let spare = 64 - (end - first).min(64);
            let mut moments = u64::from(first == 0);
            for plane in &mut *planes {
                let word = u64::from_le_bytes(plane.piece.as_chunks().0[index]);
                let edges = (word ^ (word << 1 | plane.last)) & u64::MAX >> spare;
                plane.last = word << spare >> 63;
                moments |= edges;
                ones(edges).for_each(|at| toggles[at] |= plane.pins);
            }
            for at in ones(moments) {
                if changes.move_to(self.unit.times(first + at as u64).ok_or_else(time::too_late)?).is_break()
                {
                    return Ok(ControlFlow::Break(()));
                }
                changes.levels.high ^= std::mem::take(&mut toggles[at]);
            }
        }
        Ok(ControlFlow::Continue(()))
    }
}

/// The places of the bits that are set, from the lowest.
#[inline]
fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let at = word.trailing_zeros() as usize;
        word &= word.checked_sub(1)?;
        Some(at)
    })
}
