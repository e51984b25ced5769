//! The AVX-512 kernel. Only YCbCr has one, as only it does enough arithmetic a byte to gain.

use core::arch::x86_64::*;

use super::blocks::{self, window};
use super::plain::{CB, CHROMA_BITS, CR, LUMA, LUMA_BITS, LUMA_INNER, places};
use crate::descriptor::YCbCrOrder;

#[inline(always)]
const fn vector<T: Copy>(items: T) -> __m512i {
    const { assert!(size_of::<T>() == 64) };
    // SAFETY: the sizes are equal, and callers pass arrays of integers, which have no padding.
    unsafe { core::mem::transmute_copy(&items) }
}

/// Picks R G B G of the left (0) or right (1) pixel of 16 pairs, from bytes 0 to 63 and 32 to 95.
const fn spread(side: usize) -> __m512i {
    let mut indices = [0u8; 64];
    let mut index = 0;
    while index < 64 {
        let byte = index / 4 * 6 + 3 * side + [0, 1, 2, 1][index % 4];
        indices[index] = if byte < 64 { byte } else { byte + 32 } as u8;
        index += 1;
    }
    vector(indices)
}

/// Picks the low byte of each word of chroma, and then of luma, in the order given.
const fn interleave(order: YCbCrOrder) -> __m512i {
    let mut indices = [[0u8; 4]; 16];
    let mut index = 0;
    while index < 64 {
        indices[index / 4][places(order)[index % 4]] = (index / 4 * 4) as u8 + [0, 64, 2, 66][index % 4];
        index += 1;
    }
    vector(indices)
}

/// Returns `false`, having done nothing, for a row of under 32 pixels.
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi")]
pub(super) fn ycbcr(rgb: &[u8], out: &mut [u8], order: YCbCrOrder) -> bool {
    let interleave = match order {
        YCbCrOrder::CbYCrY => const { interleave(YCbCrOrder::CbYCrY) },
        YCbCrOrder::CrYCbY => const { interleave(YCbCrOrder::CrYCbY) },
        YCbCrOrder::YCbYCr => const { interleave(YCbCrOrder::YCbYCr) },
        YCbCrOrder::YCrYCb => const { interleave(YCbCrOrder::YCrYCb) },
    };
    let high_words = |a, b| _mm512_mask_blend_epi16(0xAAAA_AAAA, _mm512_srli_epi32::<16>(a), b);

    blocks::convert::<96, 64>(rgb, out, |rgb, out| {
        let (early, late) = (vector(*window::<64>(rgb, 0)), vector(*window::<64>(rgb, 32)));
        let left = _mm512_permutex2var_epi8(early, const { spread(0) }, late);
        let right = _mm512_permutex2var_epi8(early, const { spread(1) }, late);

        let luma = |pixels| {
            _mm512_madd_epi16(_mm512_maddubs_epi16(pixels, vector([LUMA_INNER; 16])), vector([LUMA; 16]))
        };
        let black_and_a_half = _mm512_set1_epi16(33 << (LUMA_BITS - 17));
        let luma = _mm512_add_epi16(high_words(luma(left), luma(right)), black_and_a_half);
        let luma = _mm512_srli_epi16::<{ LUMA_BITS - 16 }>(luma);

        // Chroma has 1 fraction bit here, so an average adds 128 and rounds.
        const { assert!(CHROMA_BITS == 17) };
        let less_green = |pixels| _mm512_maddubs_epi16(pixels, vector([[1i8, -1]; 32]));
        let sums = _mm512_add_epi16(less_green(left), less_green(right));
        let chroma = |gains: [i16; 2]| _mm512_madd_epi16(sums, vector([gains; 16]));
        let chroma = _mm512_avg_epu16(high_words(chroma(CB), chroma(CR)), _mm512_set1_epi16(2 * 128));

        // SAFETY: the sizes are equal, and every bit pattern is a valid array.
        *out = unsafe {
            core::mem::transmute::<__m512i, [u8; 64]>(_mm512_permutex2var_epi8(chroma, interleave, luma))
        };
    })
}
