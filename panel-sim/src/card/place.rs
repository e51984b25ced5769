//! Where the card lies in the stream of pixels, told by the edges between its bars.
//!
//! Only each colour's top bit counts, so three probes are enough.

use super::Card;

/// The bars from white to blue, with red in bit 2. No other part of the card has two of them side by side.
const BARS: [u8; 7] = [0b111, 0b110, 0b011, 0b010, 0b101, 0b100, 0b001];
/// Stands for the pixels of a row that was not sent.
const UNSEEN: u8 = u8::MAX;

/// How the card has missed its place. Positive is later on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Displacement {
    /// By so many pixels, and what leaves at one end comes back at the other.
    Wrapped(i64),
    /// Each line by so many pixels, and what leaves is lost.
    Shifted(i64),
    /// Its lines are this many pixels apart.
    Sheared(usize),
}

fn top_bits([red, green, blue]: [u8; 3]) -> u8 {
    red >> 7 << 2 | green >> 7 << 1 | blue >> 7
}

/// `None` if the card is in its place, or is not there at all.
pub(crate) fn displacement(rows: &[Option<Vec<[u8; 3]>>], width: usize, card: Card) -> Option<Displacement> {
    let mut stream = Vec::with_capacity(rows.len() * width);
    for (y, row) in rows.iter().enumerate() {
        stream.extend(row.iter().flatten().copied().map(top_bits));
        stream.resize((y + 1) * width, UNSEEN);
    }
    let edges = Edges::find(&stream, (card.size[0] / 24).max(1));
    let best = edges.iter().max_by_key(|edges| edges.places.len()).filter(|best| !best.places.is_empty())?;
    if let Some(pitch) = best.pitch().filter(|&pitch| pitch != width) {
        let is_bars = |edges: &&Edges| edges.pitch() == Some(pitch) && 2 * edges.places.len() < rows.len();
        return (edges.iter().filter(is_bars).count() >= 3).then_some(Displacement::Sheared(pitch));
    }

    let picture = Picture { stream, width };
    let [first, last] = best.ends(picture.stream.len());
    let cards = card.mirrored().filter_map(|card| Some((card, best.expected(card, width, rows.len())?)));
    let offsets: Vec<(Card, [i64; 2])> = cards
        .map(|(card, [top, bottom])| (card, [first as i64 - top as i64, last as i64 - bottom as i64]))
        .collect();
    if offsets.iter().any(|(_, offsets)| *offsets == [0, 0]) {
        return None;
    }
    let moved = offsets.into_iter().flat_map(|(card, offsets)| offsets.map(|offset| (card, offset)));
    moved.filter(|moved| moved.1 != 0).find_map(|(card, offset)| picture.explain(card, offset))
}

/// The places in the stream at which one bar gives way to another.
struct Edges {
    bars: [u8; 2],
    places: Vec<usize>,
}

impl Edges {
    /// For each pair of neighbours, either way round. Both must be at least `wide`.
    fn find(stream: &[u8], wide: usize) -> Vec<Self> {
        let pairs = BARS.windows(2).flat_map(|pair| [[pair[0], pair[1]], [pair[1], pair[0]]]);
        let mut all: Vec<Self> = pairs.map(|bars| Self { bars, places: Vec::new() }).collect();
        let (mut place, mut before) = (0, None);
        for run in stream.chunk_by(|one, other| one == other) {
            let bar = (run.len() >= wide).then_some(run[0]);
            if let Some(bars) = std::mem::replace(&mut before, bar).zip(bar).map(<[u8; 2]>::from) {
                all.iter_mut().filter(|edges| edges.bars == bars).for_each(|edges| edges.places.push(place));
            }
            place += run.len();
        }
        all
    }

    /// The distance between most neighbours.
    fn pitch(&self) -> Option<usize> {
        let gaps: Vec<usize> = self.places.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let usual = crate::levels::rank(gaps.clone(), 0.5)?;
        (3 * gaps.iter().filter(|&&gap| gap == usual).count() >= 2 * gaps.len()).then_some(usual)
    }

    /// The places of the bars' top and bottom rows, which may lie round the end of the stream.
    fn ends(&self, length: usize) -> [usize; 2] {
        let pairs = self.places.iter().copied().zip(self.places.iter().copied().cycle().skip(1));
        let widest = pairs.max_by_key(|&(place, next)| (next + length - place - 1) % length);
        widest.map_or([0; 2], |(last, first)| [first, last])
    }

    /// The same for a card that is in its place, if it has these bars in this order.
    fn expected(&self, card: Card, width: usize, height: usize) -> Option<[usize; 2]> {
        let is_edge = |x: usize, y: usize| [x - 1, x].map(|x| top_bits(card.at([x, y]))) == self.bars;
        // The bars cross the middle.
        let x = (1..width).find(|&x| is_edge(x, card.origin[1] + card.size[1] / 2))?;
        let mut rows = (0..height).filter(|&y| is_edge(x, y));
        let top = rows.next()?;
        Some([top, rows.next_back().unwrap_or(top)].map(|y| y * width + x))
    }
}

struct Picture {
    stream: Vec<u8>,
    width: usize,
}

impl Picture {
    fn explain(&self, card: Card, offset: i64) -> Option<Displacement> {
        let (length, width) = (self.stream.len() as i64, self.width as i64);
        let offset = (offset + length / 2).rem_euclid(length) - length / 2;
        let (tolerance, rows) = (length / 300, length / width);
        // Errors where a shift would keep the card's pixels, where it would lose them, and had it not moved.
        let (mut kept, mut lost, mut unmoved, mut least) = (0, 0, 0, 0);
        // From the bars on, where another picture differs soonest.
        let lines =
            (0..).zip(self.stream.chunks(self.width)).cycle().skip(rows as usize / 2).take(rows as usize);
        for (y, row) in lines.filter(|(_, row)| row[0] != UNSEEN) {
            let mut errors = [0; 3];
            for (x, &bits) in (0..).zip(row) {
                let from = (y * width + x - offset).rem_euclid(length);
                let differs = |x: i64, y: i64| i64::from(top_bits(card.at([x as usize, y as usize])) != bits);
                errors[usize::from(!(0..width).contains(&(x - offset)))] +=
                    differs(from % width, from / width);
                errors[2] += differs(x, y);
            }
            (kept, lost, unmoved) = (kept + errors[0], lost + errors[1], unmoved + errors[2]);
            // A host may fall behind in the middle of a frame.
            least += errors[2].min(errors[0] + errors[1]);
            if kept > tolerance && least > tolerance + width {
                return None;
            }
        }
        let is_shifted = 4 * offset.abs() < 3 * width && kept <= tolerance && 2 * kept < unmoved;
        // The card's white border is what a shift loses on every row.
        if is_shifted && 2 * lost > rows {
            Some(Displacement::Shifted(offset))
        } else {
            (least <= tolerance + width && 2 * least < unmoved).then_some(Displacement::Wrapped(offset))
        }
    }
}
