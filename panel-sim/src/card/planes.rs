//! Each wire's levels over a picture, beside those that each bit of the card would give it.

use super::Card;

/// Enough for each band of the card, and for every step of its ramp.
const SAMPLED: [usize; 2] = [512, 48];
/// The depths at which hosts draw, whatever their bus has.
const DEPTHS: [[u8; 3]; 3] = [[5, 6, 5], [6, 6, 6], [8, 8, 8]];

/// One wire's level at each place of a sample.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plane {
    levels: Vec<u64>,
    length: usize,
}

impl Plane {
    fn of(words: &[u64], bit: usize) -> Self {
        let pack = |words: &[u64]| words.iter().fold(0, |levels, word| levels << 1 | word >> bit & 1);
        Self { levels: words.chunks(64).map(pack).collect(), length: words.len() }
    }

    /// Whether they agree, but for a cursor or a glitch.
    #[must_use]
    pub fn is_like(&self, other: &Self) -> bool {
        let differences =
            self.levels.iter().zip(&other.levels).map(|(one, other)| (one ^ other).count_ones());
        differences.sum::<u32>() as usize <= self.length / 500
    }

    /// Its level, if it has only one.
    #[must_use]
    pub fn level(&self) -> Option<bool> {
        let high = self.levels.iter().map(|levels| levels.count_ones() as usize).sum::<usize>();
        (high == 0 || high == self.length).then_some(high > 0)
    }
}

/// The card as some host would put it on a bus.
#[derive(Clone, Debug)]
pub struct Rendition {
    /// For each pin, from blue's lowest to red's highest.
    pub planes: Vec<Plane>,
    /// The pins below the host's depth. They repeat its top bits here, and some hosts hold them still.
    pub spare: u32,
}

/// Some places spread over a picture.
#[derive(Clone, Debug)]
pub struct Sample(Vec<[usize; 2]>);

impl Sample {
    /// Of these rows, which have `width` pixels.
    #[must_use]
    pub fn new(width: usize, rows: &[usize]) -> Self {
        let spread = |length: usize, most: usize| {
            let count = length.min(most);
            (0..count).map(move |index| (2 * index + 1) * length / (2 * count))
        };
        let rows = spread(rows.len(), SAMPLED[1]).map(|index| rows[index]);
        Self(rows.flat_map(|y| spread(width, SAMPLED[0]).map(move |x| [x, y])).collect())
    }

    /// Those of the low `wires` bits of each word.
    pub fn planes(&self, wires: usize, word: impl Fn([usize; 2]) -> u64) -> Vec<Plane> {
        let words: Vec<u64> = self.0.iter().copied().map(word).collect();
        (0..wires).map(|wire| Plane::of(&words, wire)).collect()
    }

    /// The card on a bus of so many `bits`: each way round, from the least depth up, rounded and cut short.
    pub fn renditions(&self, card: Card, bits: [u8; 3]) -> impl Iterator<Item = Rendition> {
        let depths = DEPTHS.into_iter().filter(move |depth| (0..3).all(|color| depth[color] <= bits[color]));
        let ways = depths.flat_map(|depth| [(depth, true), (depth, false)]);
        let ways = ways.filter(|&(depth, is_rounded)| is_rounded || depth != [8; 3]);
        card.mirrored().flat_map(move |card| {
            let colors: Vec<[u8; 3]> = self.0.iter().map(|&place| card.at(place)).collect();
            ways.clone().map(move |(depth, is_rounded)| render(&colors, bits, depth, is_rounded))
        })
    }
}

fn render(colors: &[[u8; 3]], bits: [u8; 3], depth: [u8; 3], is_rounded: bool) -> Rendition {
    let code = |color: usize, level: u8| {
        let (level, depth, bits) = (u64::from(level), depth[color], bits[color]);
        let code = if is_rounded { (level * ((1 << depth) - 1) + 127) / 255 } else { level >> (8 - depth) };
        (code << depth | code) >> (2 * depth - bits)
    };
    let join = |part: &dyn Fn(usize) -> u64| (0..3).fold(0, |word, color| word << bits[color] | part(color));
    let words: Vec<u64> = colors.iter().map(|pixel| join(&|color| code(color, pixel[color]))).collect();
    Rendition {
        planes: (0..bits.iter().sum::<u8>().into()).map(|pin| Plane::of(&words, pin)).collect(),
        spare: join(&|color| (1 << (bits[color] - depth[color])) - 1) as u32,
    }
}
