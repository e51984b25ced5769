//! From a digital line's samples to what each dot is offered.

use super::Scan;
use crate::finding::Fault;
use crate::measure::{FLOATING, top_byte};
use crate::model::matrix::{Line, is_member};
use panel_core::descriptor::{Bus, Sampling, YCbCrOrder};
use std::array::from_fn;
use std::sync::LazyLock;

/// Decodes the samples from the panel's start on. Outside the picture the data pins are free to float.
pub(super) fn decode(samples: &[u32], in_picture: bool, scan: &mut Scan) -> Line {
    let mode = scan.settings.mode;
    let samples = &samples[..samples.len().min(mode.h_active.into())];
    let bits = u32::from(mode.data_bits);
    let all = samples.iter().fold(0, |all, sample| all | sample);
    if in_picture && all & FLOATING != 0 {
        scan.observer.fault(Fault::FloatingData);
    } else if (all & !FLOATING).unbounded_shr(bits) != 0 {
        scan.observer.fault(Fault::DataTooWide { bits });
    }

    let mut pixels: Vec<[u8; 3]> = match mode.bus {
        Bus::SerialRgb(order) => {
            let widen = widener(bits);
            let pixel = |clocks: &[u32]| {
                let mut pixel = [0; 3];
                for (&sample, color) in clocks.iter().zip(order) {
                    if let Some(color) = color {
                        pixel[*color as usize] = widen(sample);
                    }
                }
                pixel
            };
            samples.chunks_exact(order.len()).map(pixel).collect()
        }
        Bus::YCbCr(order) | Bus::Bt656(order) => {
            let pixel = |four: &[u32]| {
                let bytes = from_fn(|index| top_byte(four[index], bits));
                from_ycbcr(bytes, order, scan.settings.first_luma)
            };
            samples.chunks_exact(4).map(pixel).collect()
        }
        Bus::Parallel(widths) => {
            let [red, green, blue] = widths.map(u32::from);
            let [high, middle, low] = [red, green, blue].map(widener);
            samples
                .iter()
                .map(|&word| [high(word >> (green + blue)), middle(word >> blue), low(word)])
                .collect()
        }
        _ => return samples.iter().copied().map(widener(bits)).map(|level| [level; 3]).collect(),
    };
    match mode.sampling {
        Sampling::Triads { pixels: count, skipped } => {
            if skipped.mask != 0 {
                let period: Vec<bool> =
                    (0..skipped.every.into()).map(|index| is_member(skipped, index)).collect();
                let mut is_skipped = period.iter().cycle();
                pixels.retain(|_| is_skipped.next() == Some(&false));
            }
            match count {
                1 => triads(pixels.into_iter()),
                2 => triads(pixels.as_chunks::<2>().0.iter().map(|pair| mean(pair))),
                _ => triads(pixels.chunks_exact(count.into()).map(mean)),
            }
        }
        Sampling::Clocks(lengths) => {
            let period = mode.bus.color_period() as usize;
            let starts = lengths
                .iter()
                .cycle()
                .scan(0, |clock, &length| Some(std::mem::replace(clock, *clock + usize::from(length))));
            starts.take(scan.matrix.width()).map_while(|clock| pixels.get(clock / period).copied()).collect()
        }
    }
}

/// Offers each pixel to three dots.
fn triads(pixels: impl ExactSizeIterator<Item = [u8; 3]>) -> Line {
    let mut line = vec![[0; 3]; 3 * pixels.len()];
    for (triad, pixel) in line.as_flattened_mut().as_chunks_mut::<9>().0.iter_mut().zip(pixels) {
        let word = u64::from(u32::from_le_bytes([pixel[0], pixel[1], pixel[2], 0]));
        // One wide store is several times as fast as three of three bytes.
        triad[..8].copy_from_slice(&(word | word << 24 | word << 48).to_le_bytes());
        triad[8] = pixel[2];
    }
    line
}

/// The low `bits` of a sample, scaled so that all ones is 255.
fn widen(sample: u32, bits: u32) -> u8 {
    let full = (1_u64 << bits) - 1;
    (((u64::from(sample) & full) * 255 + full / 2) / full) as u8
}

/// [`widen`] for one width, without its division if that is a byte or less.
#[inline]
fn widener(bits: u32) -> impl Fn(u32) -> u8 {
    static TABLES: LazyLock<[[u8; 256]; 8]> =
        LazyLock::new(|| from_fn(|less| from_fn(|sample| widen(sample as u32, less as u32 + 1))));
    let bits = bits.clamp(1, 31);
    let table = TABLES.get(bits as usize - 1);
    move |sample| table.map_or_else(|| widen(sample, bits), |table| table[usize::from(sample as u8)])
}

#[inline]
fn mean(pixels: &[[u8; 3]]) -> [u8; 3] {
    let sum = |channel: usize| pixels.iter().map(|pixel| usize::from(pixel[channel])).sum::<usize>();
    let mean = |channel: usize| ((sum(channel) + pixels.len() / 2) / pixels.len()) as u8;
    [mean(0), mean(1), mean(2)]
}

/// BT.601's equations with the three-decimal coefficients that datasheets print.
fn from_ycbcr(bytes: [u8; 4], order: YCbCrOrder, first_luma: bool) -> [u8; 3] {
    let places = match order {
        YCbCrOrder::CbYCrY => [0, 1, 2, 3],
        YCbCrOrder::CrYCbY => [2, 1, 0, 3],
        YCbCrOrder::YCbYCr => [1, 0, 3, 2],
        YCbCrOrder::YCrYCb => [3, 0, 1, 2],
    };
    let [cb, first, cr, second] = from_fn(|index| i32::from(bytes[places[index]]));
    let two_lumas = first + if first_luma { first } else { second };
    let (luma, cb, cr) = (1164 / 2 * (two_lumas - 2 * 16), cb - 128, cr - 128);
    let level = |thousandths: i32| ((thousandths + 500) / 1000).clamp(0, 255) as u8;
    [level(luma + 1596 * cr), level(luma - 813 * cr - 392 * cb), level(luma + 2017 * cb)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tables_widen_as_the_formula_does() {
        for (bits, sample) in (1..=12).flat_map(|bits| (0..5000).map(move |sample| (bits, sample))) {
            assert_eq!(widener(bits)(sample | FLOATING), widen(sample, bits), "{sample} in {bits} bits");
        }
    }
}
