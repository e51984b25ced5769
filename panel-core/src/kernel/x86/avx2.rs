//! The AVX2 kernels. A byte shuffle stays within a 16-byte lane, so each lane is loaded by itself.
//!
//! Those that return a `bool` return `false` for a row shorter than their block, and leave it undone.

use core::arch::x86_64::*;
use core::array::from_fn;
use core::mem::transmute;

use super::blocks::{self, window, window_mut};
use super::plain::{CB, CHROMA_BITS, CR, LUMA, LUMA_BITS, LUMA_INNER, SIXTH, dot_weights};
use super::resample::{CHUNK, Columns, Rows, WEIGHT_BITS};
use crate::descriptor::{Color, YCbCrOrder};

#[inline(always)]
fn vector(bytes: [u8; 32]) -> __m256i {
    // SAFETY: the sizes are equal, and every bit pattern is valid in both types.
    unsafe { transmute(bytes) }
}

#[inline(always)]
fn bytes(vector: __m256i) -> [u8; 32] {
    // SAFETY: as in `vector`.
    unsafe { transmute(vector) }
}

/// The 16 bytes from `low` on, and those from `high` on.
#[inline]
#[target_feature(enable = "avx2")]
fn lanes(bytes: &[u8], low: usize, high: usize) -> __m256i {
    let [low, high]: [&[u8; 16]; 2] = [window(bytes, low), window(bytes, high)];
    // SAFETY: each pointer is to 16 bytes.
    unsafe { _mm256_loadu2_m128i(high.as_ptr().cast(), low.as_ptr().cast()) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn repeat_bytes(bytes: [u8; 4]) -> __m256i {
    _mm256_set1_epi32(i32::from_le_bytes(bytes))
}

#[inline]
#[target_feature(enable = "avx2")]
fn repeat_words([low, high]: [i16; 2]) -> __m256i {
    _mm256_set1_epi32(i32::from(high) << 16 | i32::from(low as u16))
}

#[target_feature(enable = "avx2")]
pub(super) fn ycbcr(rgb: &[u8], out: &mut [u8], order: YCbCrOrder) -> bool {
    match order {
        YCbCrOrder::CbYCrY => ycbcr_ordered::<false>(rgb, out, [CB, CR]),
        YCbCrOrder::CrYCbY => ycbcr_ordered::<false>(rgb, out, [CR, CB]),
        YCbCrOrder::YCbYCr => ycbcr_ordered::<true>(rgb, out, [CB, CR]),
        YCbCrOrder::YCrYCb => ycbcr_ordered::<true>(rgb, out, [CR, CB]),
    }
}

/// Each 32 bits of a vector serve one pair of pixels from the load to the store, so nothing is packed.
#[target_feature(enable = "avx2")]
fn ycbcr_ordered<const LUMA_FIRST: bool>(rgb: &[u8], out: &mut [u8], chroma: [[i16; 2]; 2]) -> bool {
    // Two pairs as R G B G: both left pixels, then both right ones.
    let spread = vector(from_fn(|index| [0, 6, 3, 9][index / 4 % 4] + [0, 1, 2, 1][index % 4]));
    let spread_late = _mm256_add_epi8(spread, _mm256_set1_epi8(4));
    let swap_bytes = vector(from_fn(|index| (index as u8 % 16) ^ 1));
    let inner = repeat_bytes(*window(LUMA_INNER.as_flattened(), 0));
    let less_green = repeat_bytes([1, -1i8 as u8, 1, -1i8 as u8]);
    let (outer, first, second) = (repeat_words(LUMA), repeat_words(chroma[0]), repeat_words(chroma[1]));

    blocks::convert::<48, 32>(rgb, out, |rgb, out| {
        let early = _mm256_shuffle_epi8(lanes(rgb, 0, 24), spread);
        let late = _mm256_shuffle_epi8(lanes(rgb, 8, 32), spread_late);
        let (left, right) = (_mm256_unpacklo_epi64(early, late), _mm256_unpackhi_epi64(early, late));

        // Luma with 8 fraction bits, which leaves its code in each word's high byte.
        let luma = |pixels| _mm256_madd_epi16(_mm256_maddubs_epi16(pixels, inner), outer);
        let luma = _mm256_blend_epi16::<0xAA>(
            _mm256_srli_epi32::<{ LUMA_BITS as i32 - 8 }>(luma(left)),
            _mm256_slli_epi32::<{ 24 - LUMA_BITS as i32 }>(luma(right)),
        );
        let luma = _mm256_add_epi16(luma, _mm256_set1_epi16(16 << 8 | 1 << 7));

        // Chroma with 1 fraction bit. An average adds 128, rounds, and leaves the code in the low byte.
        const { assert!(CHROMA_BITS == 17) };
        let sums =
            _mm256_add_epi16(_mm256_maddubs_epi16(left, less_green), _mm256_maddubs_epi16(right, less_green));
        let chroma = _mm256_blend_epi16::<0xAA>(
            _mm256_srli_epi32::<16>(_mm256_madd_epi16(sums, first)),
            _mm256_madd_epi16(sums, second),
        );
        let chroma = _mm256_avg_epu16(chroma, _mm256_set1_epi16(2 * 128));

        let both = _mm256_blendv_epi8(luma, chroma, _mm256_set1_epi16(0xFF));
        *out = bytes(if LUMA_FIRST { _mm256_shuffle_epi8(both, swap_bytes) } else { both });
    })
}

#[target_feature(enable = "avx2")]
pub(super) fn padded(rgb: &[u8], out: &mut [u8], order: [Option<Color>; 4]) -> bool {
    // A shuffle gives 0 for an index with its top bit set. The high lane is loaded 4 bytes early.
    let pixel = repeat_bytes(order.map(|color| color.map_or(0x80, |color| color as u8)));
    let spread = _mm256_add_epi8(pixel, vector(from_fn(|index| [0, 3, 6, 9, 4, 7, 10, 13][index / 4])));
    blocks::convert::<48, 64>(rgb, out, |rgb, out| {
        for half in 0..2 {
            *window_mut(out, 32 * half) =
                bytes(_mm256_shuffle_epi8(lanes(rgb, 24 * half, 24 * half + 8), spread));
        }
    })
}

/// The lanes are 15 dots apart, so that they have the same colours.
#[target_feature(enable = "avx2")]
pub(super) fn dots(rgb: &[u8], out: &mut [u8], colors: [Color; 3], shift_half_dots: i8) {
    // For four dots that start on each colour, two neighbouring taps of each.
    let taps = vector(from_fn(|index| 3 * (index as u8 / 2 % 4 + index as u8 % 2)));
    let picks: [__m256i; 3] = from_fn(|phase| {
        let channels = from_fn(|index| colors[(phase + index / 2) % 3] as u8);
        _mm256_add_epi8(taps, _mm256_set1_epi64x(i64::from_le_bytes(channels)))
    });
    let [a, b, c, d] = dot_weights(shift_half_dots);
    let weights = [repeat_bytes([a, b, a, b]), repeat_bytes([c, d, c, d])];

    blocks::dots::<103, 31>(rgb, out, colors, shift_half_dots, |rgb, out| {
        let four = |dot: usize, tap: usize| {
            _mm256_shuffle_epi8(lanes(rgb, 3 * (dot + tap), 3 * (dot + tap + 15)), picks[dot % 3])
        };
        let two_taps = |dot: usize, tap: usize| {
            _mm256_maddubs_epi16(_mm256_unpacklo_epi64(four(dot, tap), four(dot + 4, tap)), weights[tap / 2])
        };
        let eight = |dot| {
            _mm256_mulhrs_epi16(
                _mm256_add_epi16(two_taps(dot, 0), two_taps(dot, 2)),
                _mm256_set1_epi16(SIXTH),
            )
        };
        let dots = bytes(_mm256_packus_epi16(eight(0), eight(8)));
        out[..16].copy_from_slice(&dots[..16]);
        out[15..].copy_from_slice(&dots[16..]);
    });
}

/// Sums of negated weights times bytes, to rounded means.
#[inline]
#[target_feature(enable = "avx2")]
fn means(sums: __m256i) -> __m256i {
    _mm256_mulhrs_epi16(sums, _mm256_set1_epi16(-(1 << (15 - WEIGHT_BITS))))
}

#[target_feature(enable = "avx2")]
pub(super) fn mix_rows(rows: Rows<'_>, out: &mut [u8]) -> bool {
    let (pairs, odd) = rows.weights.as_chunks::<2>();
    blocks::fill::<128>(out, |start, out| {
        let mut sums = [[_mm256_setzero_si256(); 2]; 4];
        let mut add = |upper: usize, lower: usize, weights: [u8; 2]| {
            let [upper, lower]: [&[u8; 128]; 2] = [window(rows.bytes, upper), window(rows.bytes, lower)];
            let weights = _mm256_set1_epi16(i16::from_le_bytes(weights));
            for (part, [low, high]) in sums.iter_mut().enumerate() {
                let (upper, lower) = (vector(*window(upper, 32 * part)), vector(*window(lower, 32 * part)));
                *low =
                    _mm256_add_epi16(*low, _mm256_maddubs_epi16(_mm256_unpacklo_epi8(upper, lower), weights));
                *high = _mm256_add_epi16(
                    *high,
                    _mm256_maddubs_epi16(_mm256_unpackhi_epi8(upper, lower), weights),
                );
            }
        };
        let mut row = start;
        for &weights in pairs {
            add(row, row + rows.stride, weights);
            row += 2 * rows.stride;
        }
        if let [weight] = *odd {
            add(row, row, [weight, 0]);
        }
        for (out, [low, high]) in out.as_chunks_mut().0.iter_mut().zip(sums) {
            *out = bytes(_mm256_packus_epi16(means(low), means(high)));
        }
    })
}

/// A lane holds the products of one dot, the even dots in the low lanes.
#[target_feature(enable = "avx2")]
pub(super) fn mix_columns(row: &[u8], columns: Columns<'_>, out: &mut [u8]) {
    columns.each_group(out, |starts, chunks| {
        let mut sums = [_mm256_setzero_si256(); 8];
        for (chunk, weights) in chunks.iter().enumerate() {
            let row = &row[chunk * CHUNK..];
            for (pair, sum) in sums.iter_mut().enumerate() {
                let start = |dot: usize| u32::from_le_bytes(starts[2 * pair + dot]) as usize;
                let weights = vector(*window(weights.as_flattened(), 2 * CHUNK * pair));
                *sum = _mm256_add_epi16(*sum, _mm256_maddubs_epi16(lanes(row, start(0), start(1)), weights));
            }
        }
        // Each step halves the words that a dot has, and puts twice as many dots in a lane.
        let two = |a, b| _mm256_add_epi16(_mm256_unpacklo_epi16(a, b), _mm256_unpackhi_epi16(a, b));
        let four = |a, b| _mm256_add_epi16(_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b));
        let eight = |a, b| _mm256_add_epi16(_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b));
        let [a, b, c, d, e, f, g, h] = sums;
        let dots = means(eight(four(two(a, b), two(c, d)), four(two(e, f), two(g, h))));
        let odd = _mm256_slli_epi16::<8>(_mm256_permute2x128_si256::<1>(dots, dots));
        *window(&bytes(_mm256_or_si256(dots, odd)), 0)
    });
}
