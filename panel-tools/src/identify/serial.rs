//! A bus of up to eight bits: whether it is serial RGB, dots or YCbCr, and the order of its colours.

use super::bus::{Basis, Bus, Kind};
use super::order::{Neighbours, Order};
use panel_sim::internal::Card;

/// The mean error in sRGB codes below which a picture is the test card.
const LIKENESS: f32 = 16.0;
const COLOR_ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0], [1, 0, 2], [0, 2, 1]];
/// Each with the places of Cb, the first luma and Cr.
const YCBCR_ORDERS: [(&str, [usize; 3]); 4] =
    [("Cb Y Cr Y", [0, 1, 2]), ("Cr Y Cb Y", [2, 1, 0]), ("Y Cb Y Cr", [1, 0, 3]), ("Y Cr Y Cb", [3, 0, 1])];

/// The clocks after which the same colour comes again: 1 on a parallel bus, and on any bus if the picture is grey.
pub fn color_period(rows: &[Vec<u32>]) -> usize {
    let changes = |lag: usize| -> usize {
        let each = rows.iter().step_by(3).map(|row| {
            row.iter()
                .zip(&row[lag.min(row.len())..])
                .map(|(one, other)| (one ^ other).count_ones() as usize)
                .sum::<usize>()
        });
        each.sum()
    };
    let [one, three, four] = [1, 3, 4].map(changes);
    if one <= three.min(four) {
        1
    } else if three < four {
        3
    } else {
        4
    }
}

/// The order of `count` channels, as one number whose like comes again after `period` clocks.
pub fn bit_order(rows: &[Vec<u32>], count: usize, period: usize) -> (Order, Basis) {
    let alike = Neighbours::new(rows, period);
    let (order, is_in_turn) = alike.smoothest(count, &[count]);
    if is_in_turn {
        return (order, Basis::Probes);
    }
    // Where the picture is grey, dots side by side take finer steps, and show the two lowest bits.
    let (beside, mut other) = (Neighbours::new(rows, 1), order.clone());
    other.0[0].swap(count.saturating_sub(2), count - 1);
    let roughness = |order: &Order| alike.roughness(order) + beside.roughness(order);
    (if roughness(&other) < roughness(&order) { other } else { order }, Basis::Smoothness)
}

/// The rows as bytes, with the channels in the top bits.
pub struct Bytes {
    rows: Vec<Vec<u8>>,
    order: Order,
    basis: Basis,
}

impl Bytes {
    pub fn new(rows: &[Vec<u32>], order: &Order, basis: Basis) -> Self {
        let read = order.reader();
        Self {
            rows: rows.iter().map(|row| row.iter().map(|&word| read(word)[0]).collect()).collect(),
            order: order.clone(),
            basis,
        }
    }

    /// The mean distance from the card of what `color` makes of a row and a pixel, in the best of its four ways round.
    fn card_error(&self, clocks: usize, color: impl Fn(usize, &[u8]) -> [f32; 3]) -> f32 {
        let (width, height) = (self.rows[0].len() / clocks, self.rows.len());
        // Odd strides meet both kinds of row.
        let places = (0..height)
            .step_by((height / 40) | 1)
            .flat_map(|y| (0..width).step_by((width / 160) | 1).map(move |x| [x, y]));
        let seen: Vec<([usize; 2], [f32; 3])> =
            places.map(|[x, y]| ([x, y], color(y, &self.rows[y][x * clocks..]))).collect();
        let error = |card: Card| {
            let errors = seen.iter().flat_map(|&(place, color)| {
                card.at(place).into_iter().zip(color).map(|(own, seen)| (f32::from(own) - seen).abs())
            });
            errors.sum::<f32>() / (3 * seen.len()).max(1) as f32
        };
        Card::new([0; 2], [width, height]).mirrored().map(error).fold(f32::MAX, f32::min)
    }

    /// The kind with the least error if that shows the card, and else the first.
    fn best(&self, kinds: impl Iterator<Item = (Kind, f32)>, least_bits: usize) -> (Bus, f32) {
        let kinds: Vec<(Kind, f32)> = kinds.collect();
        let best =
            kinds.iter().min_by(|one, other| one.1.total_cmp(&other.1)).filter(|best| best.1 < LIKENESS);
        let ((kind, error), basis) =
            (best.unwrap_or(&kinds[0]).clone(), best.map_or(self.basis, |_| Basis::Card));
        let unprobed = std::iter::repeat_n(None, least_bits.saturating_sub(self.order.0[0].len()));
        let pins = unprobed.chain(self.order.0[0].iter().rev().copied().map(Some)).collect();
        (Bus { kind, pins, basis, hidden: [0; 4] }, if best.is_some() { error } else { f32::MAX })
    }

    /// The one clock in four that never changes.
    pub fn dummy(&self) -> Option<usize> {
        let is_still = |&lane: &usize| {
            let mut bytes = self.rows.iter().flat_map(|row| row.iter().skip(lane).step_by(4));
            bytes.next().is_some_and(|first| bytes.all(|byte| byte == first))
        };
        let still: Vec<usize> = (0..4).filter(is_still).collect();
        (still.len() == 1).then(|| still[0])
    }

    /// Gives the bus, and how far it is from showing the card.
    pub fn as_rgb(&self, dummy: Option<usize>) -> (Bus, f32) {
        let lanes: Vec<usize> = (0..4).filter(|&lane| Some(lane) != dummy).take(3).collect();
        let kind = |colors: [usize; 3]| {
            let color = |_, bytes: &[u8]| in_place(colors, |place| bytes[lanes[place]]);
            let order = (0..3 + usize::from(dummy.is_some()))
                .map(|lane| lanes.iter().position(|&own| own == lane).map(|place| colors[place]));
            (Kind::SerialRgb(order.collect()), self.card_error(3 + usize::from(dummy.is_some()), color))
        };
        self.best(COLOR_ORDERS.into_iter().map(kind), 4)
    }

    /// `None` if every row has the same order of colours. The panel may drop one line in every few.
    pub fn as_dots(&self) -> Option<Bus> {
        let kept = |dropped: Option<[usize; 2]>| {
            let rows = self
                .rows
                .iter()
                .zip(0..)
                .filter(move |(_, y)| dropped.is_none_or(|[every, at]| y % every != at));
            rows.map(|(row, _)| row).collect::<Vec<&Vec<u8>>>()
        };
        let distance = |&(dropped, turned): &(Option<[usize; 2]>, [usize; 3])| -> u64 {
            let rows = kept(dropped);
            let pairs = rows
                .chunks_exact(2)
                .flat_map(|pair| pair[0].chunks_exact(3).zip(pair[1].chunks_exact(3)).step_by(5));
            let errors = pairs.flat_map(|(above, below)| {
                (0..3).map(move |place| u64::from(below[place].abs_diff(above[turned[place]])))
            });
            // A dropped line must earn its place.
            errors.sum::<u64>() * if dropped.is_some() { 1500 } else { 1000 } / rows.len() as u64
        };
        let drops =
            [None].into_iter().chain((4..=8).flat_map(|every| (0..every).map(move |at| Some([every, at]))));
        let best =
            drops.flat_map(|dropped| COLOR_ORDERS.map(|turned| (dropped, turned))).min_by_key(distance);
        let (dropped, turned) = best.filter(|best| {
            best.1 != COLOR_ORDERS[0] && 4 * distance(best) < 3 * distance(&(None, COLOR_ORDERS[0]))
        })?;
        let shown = Self {
            rows: kept(dropped).into_iter().cloned().collect(),
            order: self.order.clone(),
            basis: self.basis,
        };
        let kind = |top: [usize; 3]| {
            let rows = [top, turned.map(|place| top[place])];
            (
                Kind::Dots { rows, dropped },
                shown.card_error(3, |y, bytes| in_place(rows[y % 2], |place| bytes[place])),
            )
        };
        Some(self.best(COLOR_ORDERS.into_iter().map(kind), 4).0)
    }

    /// Likewise, by BT.601. Colour differences stay nearer the middle than luma does, which tells their clocks.
    pub fn as_ycbcr(&self, kind: fn(&'static str) -> Kind) -> (Bus, f32) {
        let spread = |first: usize| -> u64 {
            self.rows
                .iter()
                .flat_map(|row| row.iter().skip(first).step_by(2))
                .map(|byte| u64::from(byte.abs_diff(128)))
                .sum()
        };
        let orders =
            YCBCR_ORDERS.into_iter().cycle().skip(if spread(0) <= spread(1) { 0 } else { 2 }).take(4);
        let judged = orders.map(|(name, [cb, luma, cr])| {
            let color = |_, bytes: &[u8]| {
                let [cb, cr] = [cb, cr].map(|place| f32::from(bytes[place]) - 128.0);
                let luma = 1.164 * (f32::midpoint(bytes[luma].into(), bytes[luma + 2].into()) - 16.0);
                [luma + 1.596 * cr, luma - 0.813 * cr - 0.392 * cb, luma + 2.017 * cb]
                    .map(|level| level.clamp(0.0, 255.0))
            };
            (kind(name), self.card_error(4, color))
        });
        self.best(judged, 8)
    }
}

fn in_place(colors: [usize; 3], byte: impl Fn(usize) -> u8) -> [f32; 3] {
    let mut pixel = [0.0; 3];
    (0..3).for_each(|place| pixel[colors[place]] = byte(place).into());
    pixel
}
