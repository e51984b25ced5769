//! Finds the codes of ITU-R BT.656 on channels in any order: all ones, two clocks of zeros, and then XY.

use super::bus::{Basis, Bus, Kind};
use super::order::{Neighbours, Order};
use super::sampling::DATA;
use super::serial::Bytes;
use panel_sim::internal::{rank, timing_code};
use std::collections::BTreeSet;

/// The clocks from an SAV's XY to the next EAV's.
const ACTIVE: usize = 1440 + 4;

/// One of the two standards.
#[derive(Clone, Copy, Debug)]
pub struct Standard {
    pub line_clocks: usize,
    pub frame_lines: usize,
    /// The lines of picture in a field.
    pub rows: usize,
}

const STANDARDS: [Standard; 2] = [
    Standard { line_clocks: 1716, frame_lines: 525, rows: 240 },
    Standard { line_clocks: 1728, frame_lines: 625, rows: 288 },
];

/// `None` unless eight channels carry the lines of a standard.
pub fn find(words: &[u32], count: usize) -> Option<(Standard, Bus)> {
    let is_code = |&at: &usize| [3, 2, 1].map(|before| words[at - before] & DATA) == [0xFF, 0, 0];
    let codes: Vec<usize> = (3..words.len()).filter(|_| count == 8).filter(is_code).collect();
    let starts: Vec<usize> =
        codes.windows(2).filter(|pair| pair[1] - pair[0] == ACTIVE).map(|pair| pair[0]).collect();
    let line = rank(starts.windows(2).map(|pair| pair[1] - pair[0]).collect(), 0.5)?;
    let standard = STANDARDS.into_iter().find(|standard| standard.line_clocks == line)?;

    // The longest run of lines with one SAV is a field's picture.
    let xy = |at: usize| words[at] & DATA;
    let field = starts.chunk_by(|&one, &other| xy(one) == xy(other)).max_by_key(|run| run.len())?;
    let field = &field[field.len().saturating_sub(standard.rows + 1)..];
    let rows: Vec<Vec<u32>> = field
        .iter()
        .map(|&at| words[at + 1..at + ACTIVE - 3].iter().map(|word| word & DATA).collect())
        .collect();

    let seen: BTreeSet<(u32, u8)> =
        starts.iter().flat_map(|&at| [(xy(at), 0), (xy(at + ACTIVE), 1)]).collect();
    let seen: Vec<(u32, u8)> = seen
        .into_iter()
        .filter(|code| {
            starts.iter().filter(|&&at| xy(at + ACTIVE * usize::from(code.1)) == code.0).count() > 1
        })
        .collect();
    // The field's own lines have V low.
    let is_sound = |channels: &[usize]| {
        let byte = |word: u32| {
            channels.iter().fold(0, |byte, channel| byte << 1 | (word >> channel & 1) as u8)
                << (8 - channels.len())
        };
        let known = !(0xFF_u16 >> channels.len()) as u8;
        let fits = |word: u32, mut bits: std::iter::StepBy<std::ops::Range<u8>>| {
            bits.any(|bits| timing_code(bits) & known == byte(word))
        };
        seen.iter().all(|&(word, h)| fits(word, (h..8).step_by(2))) && fits(xy(field[0]), (0..8).step_by(4))
    };
    let mut orders = vec![Vec::new()];
    for _ in 0..8 {
        let longer = |order: Vec<usize>| {
            let left: Vec<usize> = (0..8).filter(|channel| !order.contains(channel)).collect();
            left.into_iter().map(move |channel| [&order[..], &[channel]].concat())
        };
        orders = orders.into_iter().flat_map(longer).filter(|order| is_sound(order)).collect();
    }
    // F can change places with a protection bit, and leave the codes sound.
    let neighbours = Neighbours::new(&rows, 4);
    let orders = orders
        .into_iter()
        .map(|channels| Order(vec![channels]))
        .map(|order| (neighbours.roughness(&order), order));
    let (_, order) = orders.min_by(|one, other| one.0.total_cmp(&other.0))?;
    Some((standard, Bytes::new(&rows, &order, Basis::Smoothness).as_ycbcr(Kind::Bt656).0))
}
