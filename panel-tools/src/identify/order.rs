//! Which bit of which number each data channel is, from the fact that a picture's neighbours are alike.

use std::collections::HashSet;
use std::sync::LazyLock;

/// Enough to settle the low bits of a photograph.
const MOST_PAIRS: usize = 3000;

/// For each number, its channels from the top bit down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Order(pub Vec<Vec<usize>>);

impl Order {
    /// The channels in turn, from the lowest bit of the last number up.
    pub fn of(channels: impl IntoIterator<Item = usize>, widths: &[usize]) -> Self {
        let mut channels: Vec<usize> = channels.into_iter().collect();
        Self(widths.iter().map(|&width| channels.drain(channels.len() - width..).rev().collect()).collect())
    }

    /// Gives a word's numbers, each in the top bits of a byte.
    pub fn reader(&self) -> impl Fn(u32) -> [u8; 3] + use<> {
        let mut tables = [[0_u32; 256]; 4];
        for (number, channels) in self.0.iter().enumerate() {
            for (place, &channel) in channels.iter().enumerate().take(8) {
                let entries = tables[channel / 8]
                    .iter_mut()
                    .enumerate()
                    .filter(|(byte, _)| byte >> (channel % 8) & 1 != 0);
                entries.for_each(|(_, entry)| *entry |= 0x80 << (8 * number) >> place);
            }
        }
        move |word| {
            let packed = word
                .to_le_bytes()
                .iter()
                .zip(&tables)
                .fold(0, |all, (&byte, table)| all | table[usize::from(byte)]);
            [0, 8, 16].map(|shift| (packed >> shift) as u8)
        }
    }
}

/// Words that lie side by side in the picture. Each pair counts once, so that a ramp outweighs a long edge.
pub struct Neighbours(Vec<[u32; 2]>);

impl Neighbours {
    /// Those that are `lag` clocks apart.
    pub fn new(rows: &[Vec<u32>], lag: usize) -> Self {
        let every = (rows.iter().map(Vec::len).sum::<usize>() >> 16).max(1);
        let pairs = rows.iter().step_by(every).flat_map(|row| row.iter().zip(&row[lag.min(row.len())..]));
        let mut seen = HashSet::new();
        let pairs: Vec<[u32; 2]> = pairs
            .map(|(&one, &other)| [one.min(other), one.max(other)])
            .filter(|pair| pair[0] != pair[1] && seen.insert(*pair))
            .collect();
        Self(pairs.iter().copied().step_by(pairs.len().div_ceil(MOST_PAIRS).max(1)).collect())
    }

    /// Whether there are more than a few flat colours make.
    fn are_telling(&self) -> bool {
        self.0.len() >= 24
    }

    /// It grows slowly with each step's size, so that a few sharp edges cost less than many small errors.
    pub fn roughness(&self, order: &Order) -> f32 {
        static COSTS: LazyLock<[f32; 256]> =
            LazyLock::new(|| std::array::from_fn(|step| (step as f32).ln_1p()));
        let (read, costs) = (order.reader(), &*COSTS);
        let cost = |&[one, other]: &[u32; 2]| -> f32 {
            read(one)
                .iter()
                .zip(read(other))
                .map(|(one, other)| costs[usize::from(one.abs_diff(other))])
                .sum()
        };
        self.0.iter().map(cost).sum()
    }

    /// The smoothest order of `count` channels; or that of the probes, if it is about as smooth. Gives which.
    pub fn smoothest(&self, count: usize, widths: &[usize]) -> (Order, bool) {
        // The higher a bit, the less often it moves.
        let mut channels: Vec<usize> = (0..count).collect();
        channels.sort_by_key(|&channel| {
            self.0.iter().filter(|pair| (pair[0] ^ pair[1]) >> channel & 1 != 0).count()
        });
        let mut places: Vec<[usize; 2]> = widths
            .iter()
            .enumerate()
            .flat_map(|(number, &width)| (0..width).map(move |place| [place, number]))
            .collect();
        places.sort_unstable();
        let mut order = Order(widths.iter().map(|&width| vec![0; width]).collect());
        places.iter().zip(channels).for_each(|(&[place, number], channel)| order.0[number][place] = channel);

        let mut least = self.roughness(&order);
        loop {
            let before = least;
            for (index, &one) in places.iter().enumerate() {
                for (other, is_tail) in
                    places[index + 1..].iter().flat_map(|&other| [(other, false), (other, true)])
                {
                    let Some(tried) = exchanged(&order, one, other, is_tail) else { continue };
                    let roughness = self.roughness(&tried);
                    if roughness < least {
                        (order, least) = (tried, roughness);
                    }
                }
            }
            if least > 0.999 * before || least == 0.0 {
                break;
            }
        }
        let probes = [Order::of(0..count, widths), Order::of((0..count).rev(), widths)];
        let probes =
            probes.into_iter().min_by(|one, other| self.roughness(one).total_cmp(&self.roughness(other)));
        match probes.filter(|probes| !self.are_telling() || self.roughness(probes) <= 1.02 * least) {
            Some(probes) => (probes, true),
            None => (order, false),
        }
    }
}

/// With two places exchanged; or those of two numbers from one place down, as far as both go.
fn exchanged(order: &Order, [place, number]: [usize; 2], other: [usize; 2], is_tail: bool) -> Option<Order> {
    let mut order = order.clone();
    if is_tail {
        (place == other[0]).then_some(())?;
        let [one, two] = order.0.get_disjoint_mut([number, other[1]]).ok()?;
        one[place..].iter_mut().zip(&mut two[place..]).for_each(|(one, two)| std::mem::swap(one, two));
    } else {
        let channel = order.0[number][place];
        order.0[number][place] = std::mem::replace(&mut order.0[other[1]][other[0]], channel);
    }
    Some(order)
}
