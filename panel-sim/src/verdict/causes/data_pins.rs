//! Data pins that carry the wrong bits: swapped bytes, and bits that are stuck, crossed or shorted.

use super::parallel::Sent;
use super::{Case, Cause, Mistake};
use crate::card::{Plane, Rendition, Sample};
use crate::model::Values;
use crate::verdict::wording::listed;
use panel_core::descriptor::Wiring;

const RGB565: Wiring = Wiring::joined([5, 6, 5]);

/// A parallel bus's data pins, by their bits in a word.
struct Pins<'a> {
    case: &'a Case<'a>,
    sent: &'a Sent,
    /// Those that are wired and probed.
    known: Vec<usize>,
}

pub(super) fn miswired(case: &Case, sent: &Sent) -> Option<Cause> {
    let known = case.descriptor.wired_pins() & !case.settings.unprobed.data;
    let count = usize::from(case.settings.mode.data_bits);
    let pins = Pins { case, sent, known: (0..count).filter(|pin| known >> pin & 1 != 0).collect() };
    let rows: Vec<usize> = (0..sent.rows.len()).filter(|&row| sent.rows[row].is_some()).collect();
    let sample = Sample::new(sent.width, &rows);
    let by_rank =
        sample.planes(count, |[x, y]| sent.rows[y].as_ref().map_or(0, |row| pins.word(row[x]).into()));
    // Each colour's probed bits have moved up to its top.
    let rank = |pin: usize| pins.known.iter().filter(|&&other| other > pin && other < pins.top(pin)).count();
    let planes: Vec<Plane> = (0..count).map(|pin| by_rank[pins.top(pin) - 1 - rank(pin)].clone()).collect();

    let mut best: Option<(usize, Rendition)> = None;
    for rendition in sample.renditions(sent.card, sent.bits) {
        let score = pins.known.iter().map(|&pin| Carried::find(pin, &planes[pin], &rendition).score()).sum();
        if score == Carried::Own.score() * pins.known.len() {
            return None;
        }
        if pins.has_swapped_bytes(&planes, &rendition) {
            return Some(swapped_bytes("the test card arrives"));
        }
        best = best.filter(|best| best.0 >= score).or(Some((score, rendition)));
    }
    let (_, rendition) = best?;
    let carried: Vec<(usize, Carried)> =
        pins.known.iter().map(|&pin| (pin, Carried::find(pin, &planes[pin], &rendition))).collect();
    let is_cards = |(pin, own): &&(usize, Carried)| own.score() > 0 && planes[*pin].level().is_none();
    if 2 * carried.iter().filter(is_cards).count() > carried.len() {
        return pins.crossed(&carried).or_else(|| pins.shorted(&carried, &planes, &rendition)).or_else(
            || {
                let stuck = carried.iter().filter_map(|&(pin, own)| {
                    if let Carried::Stuck(level) = own { Some((pin, level)) } else { None }
                });
                stuck_cause(case, &stuck.collect::<Vec<(usize, bool)>>())
            },
        );
    }
    // Made-up patterns, as tests feed them, may look like either of these.
    (case.history.is_captured && case.settings.unprobed.data == 0).then(|| {
        pins.is_smoother_swapped()
            .then(|| swapped_bytes("the picture seems to arrive"))
            .or_else(|| pins.stuck_in_colors())
    })?
}

/// What a pin has of the card.
#[derive(Clone, Copy, PartialEq)]
enum Carried {
    Own,
    /// One level, on a pin below the host's depth.
    Tied,
    Stuck(bool),
    /// The bit of this other pin.
    Other(usize),
    /// Dithering spoils the low bits so.
    Unknown,
}

impl Carried {
    fn find(pin: usize, plane: &Plane, card: &Rendition) -> Self {
        let is_spare = |pin: usize| card.spare >> pin & 1 != 0;
        match plane.level() {
            _ if plane.is_like(&card.planes[pin]) => Self::Own,
            Some(_) if is_spare(pin) => Self::Tied,
            Some(level) => Self::Stuck(level),
            None => (0..card.planes.len())
                .filter(|&other| !is_spare(other) && plane.is_like(&card.planes[other]))
                .min_by_key(|other| other.abs_diff(pin))
                .map_or(Self::Unknown, Self::Other),
        }
    }

    fn score(self) -> usize {
        match self {
            Self::Own => 3,
            Self::Other(_) => 2,
            Self::Tied => 1,
            Self::Stuck(_) | Self::Unknown => 0,
        }
    }
}

fn swapped_bytes(subject: &str) -> Cause {
    Cause::new(
        Mistake::SwappedBytes,
        format!("{subject} with the two bytes of each RGB565 pixel swapped"),
        "store the pixels in the other byte order, or turn the driver's or the library's byte swap off",
    )
}

impl Pins<'_> {
    fn codes(&self, pixel: [u8; 3]) -> [u32; 3] {
        [0, 1, 2].map(|color| (u32::from(pixel[color]) * ((1 << self.sent.bits[color]) - 1) + 127) / 255)
    }

    fn word(&self, pixel: [u8; 3]) -> u32 {
        self.codes(pixel).into_iter().zip(self.sent.bits).fold(0, |word, (code, bits)| word << bits | code)
    }

    /// The pin above the highest of a pin's colour.
    fn top(&self, pin: usize) -> usize {
        let [red, green, blue] = self.sent.bits.map(usize::from);
        [blue, blue + green].into_iter().find(|&top| pin < top).unwrap_or(blue + green + red)
    }

    fn name(&self, pin: usize) -> &'static str {
        self.case.settings.mode.pins.data[pin]
    }

    fn has_swapped_bytes(&self, planes: &[Plane], card: &Rendition) -> bool {
        let mut pins = [0; 16];
        RGB565.connections(self.sent.bits).for_each(|(line, pin)| pins[usize::from(line)] = usize::from(pin));
        let lines = (0..16).filter(|&line| self.known.contains(&pins[line]));
        let is_telling = |&line: &usize| !card.planes[pins[line]].is_like(&card.planes[pins[line ^ 8]]);
        lines.clone().filter(is_telling).count() >= 3
            && lines.into_iter().all(|line| planes[pins[line]].is_like(&card.planes[pins[line ^ 8]]))
    }

    /// Whole colours that have changed places are named by their colours, elsewhere.
    fn crossed(&self, carried: &[(usize, Carried)]) -> Option<Cause> {
        let pairs = carried.iter().filter_map(|&(pin, own)| {
            if let Carried::Other(other) = own { Some((pin, other)) } else { None }
        });
        let pairs: Vec<(usize, usize)> = pairs.collect();
        let is_whole = |&(pin, other): &(usize, usize)| {
            let mut kin = carried.iter().filter(|kin| self.top(kin.0) == self.top(pin));
            self.top(pin) - pin == self.top(other) - other && kin.all(|kin| kin.1 != Carried::Own)
        };
        if pairs.iter().all(is_whole) {
            return None;
        }
        let finding = match pairs[..] {
            [(one, other), second] if second == (other, one) => {
                format!(
                    "{} and {} are crossed: each carries the other's bit",
                    self.name(one),
                    self.name(other)
                )
            }
            _ => {
                let each = pairs
                    .iter()
                    .map(|&(pin, other)| format!("{} carries {}", self.name(pin), self.name(other)));
                format!("data pins are crossed: {}", listed(&each.collect::<Vec<String>>()))
            }
        };
        Some(Cause::new(
            Mistake::CrossedBits,
            finding,
            "correct the order of the host's data pins, which most drivers list from the lowest bit up; or the wires",
        ))
    }

    fn shorted(&self, carried: &[(usize, Carried)], planes: &[Plane], card: &Rendition) -> Option<Cause> {
        let unknown: Vec<usize> =
            carried.iter().filter(|own| own.1 == Carried::Unknown).map(|own| own.0).collect();
        let [one, other] = unknown[..] else { return None };
        (planes[one] == planes[other] && !card.planes[one].is_like(&card.planes[other])).then(|| {
            let finding = format!(
                "{} and {} are shorted: they always have one level",
                self.name(one),
                self.name(other)
            );
            Cause::new(
                Mistake::CrossedBits,
                finding,
                "look for a bridge between the two, at the connector first",
            )
        })
    }

    /// In a picture of many colours, neighbours are alike; with the bytes swapped they are noise.
    fn is_smoother_swapped(&self) -> bool {
        let word = |pixel: &[u8; 3]| {
            u16::from(pixel[0] >> 3) << 11 | u16::from(pixel[1] >> 2) << 5 | u16::from(pixel[2] >> 3)
        };
        let distance = |one: u16, other: u16| {
            [(11, 0x1F, 2), (5, 0x3F, 1), (0, 0x1F, 2)]
                .map(|(shift, mask, weight)| {
                    weight * u64::from((one >> shift & mask).abs_diff(other >> shift & mask))
                })
                .iter()
                .sum::<u64>()
        };
        let (mut seen, mut rough) = (vec![false; 1 << 16], [0; 2]);
        for pair in self.sent.rows.iter().flatten().flat_map(|row| row.windows(2)) {
            let [one, other] = [word(&pair[0]), word(&pair[1])];
            seen[usize::from(one)] = true;
            rough =
                [rough[0] + distance(one, other), rough[1] + distance(one.swap_bytes(), other.swap_bytes())];
        }
        rough[0] > 3 * rough[1] && seen.iter().filter(|&&is_seen| is_seen).count() >= 300
    }

    fn stuck_in_colors(&self) -> Option<Cause> {
        let mut values: [Values; 3] = Default::default();
        for codes in self.sent.rows.iter().flatten().flatten().map(|&pixel| self.codes(pixel)) {
            values.iter_mut().zip(codes).for_each(|(values, code)| values.include(code as u8));
        }
        let lanes = Wiring::joined(self.sent.bits).lanes;
        let stuck = (0..3).rev().flat_map(|color| {
            stuck_bits(&values[color], self.sent.bits[color], false)
                .map(move |(bit, level)| (usize::from(lanes[color]) + bit, level))
        });
        stuck_cause(
            self.case,
            &stuck.filter(|stuck| self.known.contains(&stuck.0)).collect::<Vec<(usize, bool)>>(),
        )
    }
}

/// On a bus of a byte or less.
pub(super) fn stuck_in_bytes(case: &Case) -> Option<Cause> {
    let bits = Some(case.settings.mode.data_bits).filter(|&bits| bits <= 8 && case.history.is_captured)?;
    stuck_cause(case, &stuck_bits(&case.evidence.values, bits, true).collect::<Vec<(usize, bool)>>())
}

/// The bits that have one level though the others take most values in their range. Low bits may be tied low, and a dark
/// picture leaves the top one so, though hardly in all three colours up to the very last code.
fn stuck_bits(values: &Values, bits: u8, holds_all_colors: bool) -> impl Iterator<Item = (usize, bool)> {
    let (any, all) = values.iter().fold((0, u8::MAX), |(any, all), value| (any | value, all & value));
    let (moving, count) = (any & !all, values.iter().count());
    let (least, most) = (values.iter().next().unwrap_or(0), values.iter().last().unwrap_or(0));
    let possible = (least..=most).filter(|value| value & !moving == all).count();
    let is_stuck = move |&bit: &usize| match (moving >> bit, moving & ((1 << bit) - 1)) {
        (above, _) if above & 1 != 0 || count < 8 => false,
        (0, _) => holds_all_colors && count == 128 && all == 0,
        (_, 0) if all >> bit & 1 == 0 => false,
        _ => 4 * count >= 3 * possible,
    };
    (0..bits.into()).filter(is_stuck).map(move |bit| (bit, all >> bit & 1 != 0))
}

fn stuck_cause(case: &Case, stuck: &[(usize, bool)]) -> Option<Cause> {
    let at = |level: bool| {
        let names: Vec<&str> = stuck
            .iter()
            .filter(|own| own.1 == level)
            .map(|own| case.settings.mode.pins.data[own.0])
            .collect();
        let (is, level) = (if names.len() == 1 { "is" } else { "are" }, if level { "high" } else { "low" });
        (!names.is_empty()).then(|| format!("{} {is} stuck {level}", listed(&names)))
    };
    let (finding, it) = (
        [false, true].into_iter().filter_map(at).collect::<Vec<String>>().join(", and "),
        if stuck.len() == 1 { "it never changes" } else { "they never change" },
    );
    (!stuck.is_empty()).then(|| {
        Cause::new(
            Mistake::DeadPin,
            format!("{finding}: {it}, though the picture needs it"),
            "check the wire and the probe, and that nothing else on the host has taken the pin",
        )
    })
}
