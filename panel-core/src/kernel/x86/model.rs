//! Runs the AVX-512 kernel's source on any processor, and holds feature detection against the standard library's.

#[allow(clippy::duplicate_mod, reason = "this copy sees the model's intrinsics")]
#[path = "avx512.rs"]
mod avx512;

use super::{Kernels, Unit, blocks, plain};
use crate::descriptor::YCbCrOrder;
use crate::kernel::tests::{check_ycbcr_rows, std};

/// Each follows the operation that Intel's Intrinsics Guide gives for it.
mod intrinsics {
    use core::array::from_fn;

    #[allow(non_camel_case_types)]
    pub type __m512i = [u8; 64];

    fn word(vector: &__m512i, index: usize) -> i16 {
        i16::from_le_bytes(vector.as_chunks().0[index])
    }

    fn join<const N: usize>(item: impl Fn(usize) -> [u8; N]) -> __m512i {
        from_fn(|index| item(index / N)[index % N])
    }

    pub fn _mm512_add_epi16(a: __m512i, b: __m512i) -> __m512i {
        join(|index| word(&a, index).wrapping_add(word(&b, index)).to_le_bytes())
    }

    pub fn _mm512_maddubs_epi16(a: __m512i, b: __m512i) -> __m512i {
        let product = |index: usize| i16::from(a[index]) * i16::from(b[index] as i8);
        join(|index| product(2 * index).saturating_add(product(2 * index + 1)).to_le_bytes())
    }

    pub fn _mm512_dpwssd_epi32(source: __m512i, a: __m512i, b: __m512i) -> __m512i {
        let product = |index: usize| i32::from(word(&a, index)) * i32::from(word(&b, index));
        join(|index| {
            let start = i32::from_le_bytes(source.as_chunks().0[index]);
            start.wrapping_add(product(2 * index)).wrapping_add(product(2 * index + 1)).to_le_bytes()
        })
    }

    pub fn _mm512_permutex2var_epi8(a: __m512i, indices: __m512i, b: __m512i) -> __m512i {
        indices.map(|index| if index & 64 == 0 { a } else { b }[usize::from(index & 63)])
    }

    pub fn _mm512_mask_multishift_epi64_epi8(source: __m512i, mask: u64, a: __m512i, b: __m512i) -> __m512i {
        from_fn(|index| match mask >> index & 1 {
            0 => source[index],
            _ => u64::from_le_bytes(b.as_chunks().0[index / 8]).rotate_right(u32::from(a[index] & 63)) as u8,
        })
    }
}

#[derive(Clone, Copy)]
struct Modeled;

impl Kernels for Modeled {
    fn ycbcr(self, rgb: &[u8], out: &mut [u8], order: YCbCrOrder) {
        // SAFETY: the model needs no features.
        if !unsafe { avx512::ycbcr(rgb, out, order) } {
            assert!(rgb.len() < 96 || out.len() < 64);
            plain::ycbcr(rgb, out, order);
        }
    }
}

#[test]
fn the_modeled_avx512_kernel_matches_the_reference() {
    check_ycbcr_rows(Modeled, "modeled AVX-512");
}

#[test]
fn detection_agrees_with_the_standard_library() {
    use std::is_x86_feature_detected as has;
    let avx512 = has!("avx512f") && has!("avx512bw") && has!("avx512vbmi") && has!("avx512vnni");
    let expected = match (has!("avx2"), avx512) {
        (true, true) => "AVX-512",
        (true, false) => "AVX2",
        (false, _) => "plain",
    };
    assert_eq!(Unit::chosen().name(), expected);
}
