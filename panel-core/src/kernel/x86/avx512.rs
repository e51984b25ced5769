//! The AVX-512 kernel. Only YCbCr has one, as only it does enough arithmetic a byte to gain.
//!
//! The tests compile this file a second time, over a model of the intrinsics.

use super::blocks::{self, window};
use super::intrinsics::{
    __m512i, _mm512_add_epi16, _mm512_dpwssd_epi32, _mm512_maddubs_epi16, _mm512_mask_multishift_epi64_epi8,
    _mm512_permutex2var_epi8,
};
use super::plain::{CB, CHROMA_BITS, CHROMA_OFFSET, CR, LUMA, LUMA_BITS, LUMA_INNER, LUMA_OFFSET, places};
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

/// Points all four bytes of each 32 bits at the code above their `fraction` bits.
const fn code_above(fraction: u32) -> __m512i {
    vector([[[fraction as u8; 4], [32 + fraction as u8; 4]]; 8])
}

/// Returns `false`, having done nothing, for a row of under 32 pixels.
///
/// # Safety
/// The processor must have AVX-512 F, BW, VBMI and VNNI.
#[inline(always)]
pub(super) unsafe fn ycbcr(rgb: &[u8], out: &mut [u8], order: YCbCrOrder) -> bool {
    let [cb_bytes, _, cr_bytes, right_bytes] = places(order).map(|place| 0x1111_1111_1111_1111 << place);
    let (inner, outer, less_green) = (vector([LUMA_INNER; 16]), vector([LUMA; 16]), vector([[1i8, -1]; 32]));
    let (luma_offset, chroma_offset) = (vector([LUMA_OFFSET; 16]), vector([CHROMA_OFFSET; 16]));
    let (luma_code, chroma_code) = (code_above(LUMA_BITS), code_above(CHROMA_BITS));

    blocks::convert::<96, 64>(
        rgb,
        out,
        #[inline(always)]
        |rgb, out| {
            let (early, late) = (vector(*window::<64>(rgb, 0)), vector(*window::<64>(rgb, 32)));
            // SAFETY: the caller vouches for the features, and any 64 bytes are a valid array.
            unsafe {
                let left = _mm512_permutex2var_epi8(early, const { spread(0) }, late);
                let right = _mm512_permutex2var_epi8(early, const { spread(1) }, late);
                let y0 = _mm512_dpwssd_epi32(luma_offset, _mm512_maddubs_epi16(left, inner), outer);
                let y1 = _mm512_dpwssd_epi32(luma_offset, _mm512_maddubs_epi16(right, inner), outer);
                let sums = _mm512_add_epi16(
                    _mm512_maddubs_epi16(left, less_green),
                    _mm512_maddubs_epi16(right, less_green),
                );
                let cb = _mm512_dpwssd_epi32(chroma_offset, sums, vector([CB; 16]));
                let cr = _mm512_dpwssd_epi32(chroma_offset, sums, vector([CR; 16]));

                let codes = _mm512_mask_multishift_epi64_epi8(y0, u64::MAX, luma_code, y0);
                let codes = _mm512_mask_multishift_epi64_epi8(codes, right_bytes, luma_code, y1);
                let codes = _mm512_mask_multishift_epi64_epi8(codes, cb_bytes, chroma_code, cb);
                let codes = _mm512_mask_multishift_epi64_epi8(codes, cr_bytes, chroma_code, cr);
                *out = core::mem::transmute_copy(&codes);
            }
        },
    )
}
