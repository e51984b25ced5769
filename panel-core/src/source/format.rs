//! How pixels lie in memory.

use crate::encoder::word::Word;
use crate::kernel::ycbcr_pair;

/// How pixels lie in memory: one of the types in this module, or a reference to a
/// [`Palette`](super::Palette).
pub trait PixelFormat: Unpack {}
impl<F: Unpack> PixelFormat for F {}

/// What the three bytes that [`Unpack::read`] gives stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    /// Red, green and blue, which is also how they are stored.
    PackedRgb,
    /// Red, green and blue.
    Rgb,
    /// The high and the low byte of RGB565.
    Rgb565,
    /// BT.601's Y, Cb and Cr.
    YCbCr,
    /// The first is an index into a palette.
    Indexed,
}

pub trait Unpack: Copy {
    const BITS: usize;
    /// The pixels in the smallest run of whole bytes that stands alone.
    const GROUP: usize = 1;
    const MODEL: Model;

    /// Pixel `x`, or zeros past the end. The check folds away where the length and `x` are constants.
    fn read(bytes: &[u8], x: usize) -> [u8; 3];
}

/// A format that an encoder of `W` can read. Only a palette is particular about that.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pixel format for an encoder of `{W}`",
    note = "a palette serves only the encoder that converted it"
)]
pub trait Lookup<W: Word>: Unpack {
    /// The palette's [`color_key`](crate::encoder::wire::Wire::color_key).
    #[inline(always)]
    fn key(self) -> Option<u32> {
        None
    }

    /// One of a palette entry's words, for the buses that keep them in planes.
    #[inline(always)]
    fn plane(self, _plane: usize, _index: u8) -> W {
        crate::encoder::word::narrow(0)
    }

    /// A palette entry's words, for the buses that keep them together.
    #[inline(always)]
    fn quad(self, _index: u8) -> [W; 4] {
        [crate::encoder::word::narrow(0); 4]
    }
}

/// Group `index` of `N` bytes, or zeros past the end.
#[inline(always)]
pub(super) fn group<const N: usize>(bytes: &[u8], index: usize) -> [u8; N] {
    // `as_chunks` would divide by three, which a Cortex-M0 does in software.
    match bytes.get(index * N..).and_then(<[u8]>::first_chunk) {
        Some(group) => *group,
        None => [0; N],
    }
}

macro_rules! formats {
    ($($(#[$doc:meta])* $name:ident: $model:ident, $group:literal in $bytes:literal, |$stored:pat, $x:pat_param| $pixel:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name;

        impl Unpack for $name {
            const BITS: usize = 8 * $bytes / $group;
            const GROUP: usize = $group;
            const MODEL: Model = Model::$model;

            #[inline(always)]
            fn read(bytes: &[u8], x: usize) -> [u8; 3] {
                let ($stored, $x) = (group::<$bytes>(bytes, x / $group), x);
                $pixel
            }
        }

        impl<W: Word> Lookup<W> for $name {}
    )*};
}

formats! {
    /// The bytes R, G, B.
    Rgb888: PackedRgb, 1 in 3, |rgb, _| rgb;
    /// The bytes R, G, B and one that is ignored, as in RGBA images.
    Rgbx8888: Rgb, 1 in 4, |[r, g, b, _], _| [r, g, b];
    /// The bytes B, G, R and one that is ignored: a little-endian `u32` of `0xAARRGGBB`.
    Bgrx8888: Rgb, 1 in 4, |[b, g, r, _], _| [r, g, b];
    /// Five bits of red (topmost), six of green and five of blue, low byte first: a little-endian `u16`.
    Rgb565Le: Rgb565, 1 in 2, |[low, high], _| [high, low, 0];
    /// The same, high byte first, as cameras and SPI displays have it.
    Rgb565Be: Rgb565, 1 in 2, |[high, low], _| [high, low, 0];
    /// One byte, from black at 0 to white at 255.
    Gray8: Rgb, 1 in 1, |[gray], _| [gray; 3];
    /// BT.601 4:2:2 as the bytes Y, Cb, Y, Cr. A YCbCr bus takes it as it is, but for 00 and FF.
    Yuyv: YCbCr, 2 in 4, |[y0, cb, y1, cr], x| [if x % 2 == 0 { y0 } else { y1 }, cb, cr];
    /// The same as the bytes Cb, Y, Cr, Y.
    Uyvy: YCbCr, 2 in 4, |[cb, y0, cr, y1], x| [if x % 2 == 0 { y0 } else { y1 }, cb, cr];
}

/// The bytes in a row of `width` pixels.
#[inline(always)]
pub(crate) const fn row_bytes<F: Unpack>(width: usize) -> usize {
    width.div_ceil(F::GROUP).saturating_mul(F::GROUP * F::BITS / 8)
}

/// Each value of a channel with `N` levels, rounded to eight bits.
const fn expansion<const N: usize>() -> [u8; N] {
    let mut table = [0; N];
    let mut level = 0;
    while level < N {
        table[level] = ((2 * 255 * level + N - 1) / (2 * (N - 1))) as u8;
        level += 1;
    }
    table
}

static FIVE_BITS: [u8; 32] = expansion();
static SIX_BITS: [u8; 64] = expansion();

/// The colour of a pixel that is not an index.
#[inline(always)]
pub(crate) fn to_rgb<F: Unpack>(pixel: [u8; 3]) -> [u8; 3] {
    match F::MODEL {
        Model::Rgb565 => {
            let [high, low, _] = pixel.map(usize::from);
            [FIVE_BITS[high >> 3], SIX_BITS[(high & 7) << 3 | low >> 5], FIVE_BITS[low & 31]]
        }
        Model::YCbCr => {
            // BT.601 turned round, with 16 fraction bits: 255 / 219 for luma, and 255 / 224 times 1.402,
            // 0.114 * 1.772 / 0.587, 0.299 * 1.402 / 0.587 and 1.772 for chroma.
            let luma = 76_309 * (i32::from(pixel[0]) - 16) + (1 << 15);
            let (cb, cr) = (i32::from(pixel[1]) - 128, i32::from(pixel[2]) - 128);
            let byte = |sum: i32| (sum >> 16).clamp(0, 255) as u8;
            [byte(luma + 104_597 * cr), byte(luma - 25_675 * cb - 53_279 * cr), byte(luma + 132_201 * cb)]
        }
        Model::PackedRgb | Model::Rgb | Model::Indexed => pixel,
    }
}

/// Two pixels that are not indices as Cb, Y, Cr, Y.
#[inline(always)]
pub(crate) fn to_pair<F: Unpack>(first: [u8; 3], second: [u8; 3]) -> [u8; 4] {
    if F::MODEL != Model::YCbCr {
        return ycbcr_pair(to_rgb::<F>(first), to_rgb::<F>(second));
    }
    // BT.656 keeps 00 and FF for its codes.
    let legal = |value: u8| value.clamp(1, 254);
    let mean = |at: usize| legal((u16::from(first[at]) + u16::from(second[at])).div_ceil(2) as u8);
    [mean(1), legal(first[0]), mean(2), legal(second[0])]
}
