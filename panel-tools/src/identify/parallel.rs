//! Which colour pin of a parallel bus each data channel is.

use super::bus::{Basis, Bus, Kind};
use super::order::{Neighbours, Order};
use panel_formats::capture::Channel;
use panel_sim::internal::{Card, Sample};
use std::cmp::Reverse;

const WIDTHS: [[u8; 3]; 3] = [[5, 6, 5], [6, 6, 6], [8, 8, 8]];
/// For red, green and blue.
const NAMES: [[&str; 2]; 3] = [["r", "red"], ["g", "green"], ["b", "blue"]];

pub fn bus(rows: &[Vec<u32>], channels: &[&Channel]) -> Bus {
    by_card(rows, channels.len())
        .or_else(|| by_names(channels))
        .or_else(|| by_bars(rows, channels.len()))
        .unwrap_or_else(|| by_smoothness(rows, channels.len()))
}

/// Each channel that is one bit of the test card.
pub fn by_card(rows: &[Vec<u32>], count: usize) -> Option<Bus> {
    // The card has a white border, and the pixels behind a mask are black.
    let lit = |row: &Vec<u32>| {
        Some([row.iter().position(|&word| word != 0)?, row.iter().rposition(|&word| word != 0)?])
    };
    let (top, bottom) =
        (rows.iter().position(|row| lit(row).is_some())?, rows.iter().rposition(|row| lit(row).is_some())?);
    let ([left, right], size) = (lit(&rows[top])?, [rows[0].len(), rows.len()]);
    let card = Card::new([left, top], [right + 1 - left, bottom + 1 - top]);
    let sample = Sample::new(size[0], &(top..=bottom).collect::<Vec<usize>>());
    let planes = sample.planes(count, |[x, y]| rows[y][x].into());

    let mut best: Option<(usize, [u8; 3], Vec<Option<usize>>)> = None;
    for bits in WIDTHS.into_iter().filter(|bits| usize::from(bits.iter().sum::<u8>()) >= count.min(24)) {
        for rendition in sample.renditions(card, bits) {
            let mut pins = vec![None; rendition.planes.len()];
            for (channel, plane) in planes.iter().enumerate().filter(|(_, plane)| plane.level().is_none()) {
                let pin = (0..pins.len())
                    .rev()
                    .find(|&pin| pins[pin].is_none() && plane.is_like(&rendition.planes[pin]));
                pin.into_iter().for_each(|pin| pins[pin] = Some(channel));
            }
            let found = pins.iter().flatten().count();
            best = best.filter(|best| best.0 >= found).or(Some((found, bits, pins)));
        }
        best = match best {
            Some(best) if best.0 == count => {
                return Some(with_card(
                    best.1,
                    best.2,
                    [left, top, size[0] - 1 - right, size[1] - 1 - bottom],
                ));
            }
            best => best,
        };
    }
    let (_, bits, pins) = best.filter(|best| 3 * best.0 >= 2 * count)?;
    Some(with_card(bits, pins, [left, top, size[0] - 1 - right, size[1] - 1 - bottom]))
}

fn with_card(bits: [u8; 3], pins: Vec<Option<usize>>, hidden: [usize; 4]) -> Bus {
    Bus { kind: Kind::Parallel(bits), pins, basis: Basis::Card, hidden }
}

fn by_names(channels: &[&Channel]) -> Option<Bus> {
    let color = |names: [&str; 2]| {
        let is_named = |&index: &usize| channels[index].is_called(&names);
        let mut own: Vec<usize> = (0..channels.len()).filter(is_named).collect();
        own.sort_by_key(|&index| Reverse(channels[index].number));
        own
    };
    let order = Order(NAMES.map(color).into());
    let is_whole =
        order.0.iter().all(|own| (1..=8).contains(&own.len())) && order.0.concat().len() == channels.len();
    is_whole.then(|| placed(&order, Basis::Names))
}

/// In a picture of full colours alone, all pins of a colour move as one.
fn by_bars(rows: &[Vec<u32>], count: usize) -> Option<Bus> {
    let row = &rows[rows.len() / 2];
    let mut words: Vec<u32> =
        rows.iter().step_by(4).flat_map(|row| row.chunk_by(u32::eq).map(|run| run[0])).collect();
    words.sort_unstable();
    words.dedup();
    let levels = |channel: usize| words.iter().map(|word| word >> channel & 1).collect::<Vec<u32>>();
    let mut channels: Vec<usize> = (0..count).filter(|_| words.len() <= 8).collect();
    channels.sort_by_key(|&channel| (levels(channel), Reverse(channel)));
    let mut colors: Vec<Vec<usize>> =
        channels.chunk_by(|&one, &other| levels(one) == levels(other)).map(<[_]>::to_vec).collect();
    if colors.len() != 3 || colors.iter().any(|color| color.len() > 8) {
        return None;
    }
    // Green has the most pins or, in the usual order of the bars, changes least often; and blue most.
    let changes =
        |channel: usize| row.windows(2).filter(|pair| (pair[0] ^ pair[1]) >> channel & 1 != 0).count();
    colors.sort_by_key(|color| (Reverse(color.len()), changes(color[0]), Reverse(color[0])));
    colors.swap(0, 1);
    Some(placed(&Order(colors), Basis::Bars))
}

fn by_smoothness(rows: &[Vec<u32>], count: usize) -> Bus {
    let count = count.min(24);
    let widths = [(count + 1) / 3, count.div_ceil(3), count / 3];
    let neighbours = Neighbours::new(rows, 1);
    let (mut order, is_in_turn) = neighbours.smoothest(count, &widths);
    if is_in_turn {
        return placed(&order, Basis::Probes);
    }
    let read = order.reader();
    // Green lies between the other two, and most pictures have more red than blue.
    let pixels: Vec<[u8; 3]> = rows.iter().flatten().step_by(61).map(|&word| read(word)).collect();
    let sum = |part: &dyn Fn(&[u8; 3]) -> u8| pixels.iter().map(|pixel| u64::from(part(pixel))).sum::<u64>();
    let apart = |green: usize| sum(&|pixel| pixel[(green + 1) % 3].abs_diff(pixel[(green + 2) % 3]));
    let green = (0..3).max_by_key(|&green| (order.0[green].len(), apart(green))).unwrap_or(1);
    order.0.swap(1, green);
    let mut numbers = [0, 1, 2];
    numbers.swap(1, green);
    if sum(&|pixel| pixel[numbers[0]]) < sum(&|pixel| pixel[numbers[2]]) {
        order.0.swap(0, 2);
    }
    placed(&order, Basis::Smoothness)
}

/// On the top pins of the narrowest bus that holds them.
fn placed(order: &Order, basis: Basis) -> Bus {
    let fits = |bits: &[u8; 3]| order.0.iter().zip(bits).all(|(own, &bits)| own.len() <= bits.into());
    let bits = WIDTHS.into_iter().find(fits).unwrap_or([8; 3]);
    let color = |color: usize| {
        (0..usize::from(bits[color])).rev().map(move |place| order.0[color].get(place).copied())
    };
    Bus { kind: Kind::Parallel(bits), pins: (0..3).rev().flat_map(color).collect(), basis, hidden: [0; 4] }
}
