//! Row kernels for RGB888, and the choice among their versions.
//!
//! [`plain`] defines every result. A host also has vector versions, which give the same bytes. Each kernel
//! works on as many whole pixels as both of its slices hold, and touches nothing else.

mod plain;
pub(crate) mod resample;
#[cfg(test)]
mod tests;

// Operating systems and UEFI programs must leave the vector registers alone, and their targets say so by
// lacking SSE2 or NEON. An SGX enclave may not ask CPUID. All of those get `unit.rs`, as firmware does.
#[cfg_attr(
    all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx")),
    path = "x86/mod.rs"
)]
#[cfg_attr(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"), path = "neon.rs")]
mod unit;

use crate::descriptor::{Color, YCbCrOrder};
pub(crate) use plain::{dot, places, ycbcr_pair};
use resample::{Columns, Rows};
use unit::Unit;

/// A set of kernels that this processor can run. Each is the plain one unless the set has a faster.
pub(crate) trait Kernels: Copy {
    #[inline(always)]
    fn ycbcr(self, rgb: &[u8], out: &mut [u8], order: YCbCrOrder) {
        plain::ycbcr(rgb, out, order);
    }

    #[inline(always)]
    fn padded(self, rgb: &[u8], out: &mut [u8], order: [Option<Color>; 4]) {
        plain::padded(rgb, out, order);
    }

    #[inline(always)]
    fn dots(self, rgb: &[u8], out: &mut [u8], colors: [Color; 3], shift_half_dots: i8) {
        plain::dots(rgb, out, colors, shift_half_dots);
    }

    #[inline(always)]
    fn mix_rows(self, rows: Rows<'_>, out: &mut [u8]) {
        resample::mix_rows(rows, out);
    }

    #[inline(always)]
    fn mix_columns(self, row: &[u8], columns: Columns<'_>, out: &mut [u8]) {
        resample::mix_columns(row, columns, out);
    }
}

/// The fastest kernels that this processor can run.
#[inline(always)]
pub(crate) fn fastest() -> impl Kernels {
    Unit::chosen()
}

/// Pairs of RGB888 pixels to BT.601 4:2:2.
#[inline(always)]
pub(crate) fn ycbcr(rgb: &[u8], out: &mut [u8], order: YCbCrOrder) {
    fastest().ycbcr(rgb, out, order);
}

/// RGB888 to four bytes a pixel. `None` is a dummy, sent as 0.
#[inline(always)]
pub(crate) fn padded(rgb: &[u8], out: &mut [u8], order: [Option<Color>; 4]) {
    fastest().padded(rgb, out, order);
}

/// A row of RGB888, a pixel for each dot, to dots from left to right, each filtered as by [`dot`].
/// Dot `d` has the colour `colors[d % 3]`.
#[inline(always)]
pub(crate) fn dots(rgb: &[u8], out: &mut [u8], colors: [Color; 3], shift_half_dots: i8) {
    fastest().dots(rgb, out, colors, shift_half_dots);
}

/// Calls `each` with the name of every set of kernels that this processor can run, slowest first, and makes
/// the whole program use that set during the call. For benchmarks.
pub fn with_each_kernel_set(mut each: impl FnMut(&'static str)) {
    for unit in Unit::available() {
        unit.choose();
        each(unit.name());
    }
}
