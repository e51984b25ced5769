//! Palettes, held as the words that go on the wire.

use super::format::{Lookup, Model, Pixel, Unpack, group};
use crate::config::Configured;
use crate::encoder::wire::Wire;
use crate::encoder::word::{Table, Word, narrow};
use crate::encoder::{EncodeError, Encoder};

/// 256 or 16 colours, converted once for one [`Encoder`]. It takes four of its words a colour.
///
/// A reference to it is the [`PixelFormat`](super::PixelFormat) of indices: a byte each for 256 colours, and
/// for 16 a nibble each, the left pixel in the high one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Palette<W = u8, const N: usize = 256> {
    table: Table<W, N>,
    key: u32,
}

impl<W: Word, const N: usize> Palette<W, N> {
    /// Converts RGB colours. [`Encoder::palette`] does the same in `const` context.
    #[must_use]
    pub fn new<C: Configured>(encoder: &Encoder<C, W>, colors: &[[u8; 3]; N]) -> Self {
        Self::converted(encoder.wire(), colors)
    }

    /// Changes one colour.
    ///
    /// # Errors
    /// If `encoder` is not the one that the palette was converted for, or the palette has no such colour.
    pub fn set<C: Configured>(
        &mut self,
        encoder: &Encoder<C, W>,
        index: u8,
        color: [u8; 3],
    ) -> Result<(), EncodeError> {
        encoder.check_palette(self.key)?;
        if usize::from(index) >= N {
            return Err(EncodeError::PaletteIndex { index });
        }
        encoder.wire().convert(color, &mut self.table, usize::from(index));
        Ok(())
    }

    #[inline(always)]
    pub(crate) const fn converted(wire: Wire<'_, W>, colors: &[[u8; 3]; N]) -> Self {
        const { assert!(N == 256 || N == 16, "a palette has 256 or 16 colours") };
        let mut palette = Self { table: Table([[narrow(0); N]; 4]), key: wire.color_key() };
        let mut index = 0;
        while index < N {
            wire.convert(colors[index], &mut palette.table, index);
            index += 1;
        }
        palette
    }
}

impl<W: Word, const N: usize> Unpack for &Palette<W, N> {
    const BITS: usize = N.ilog2() as usize;
    const GROUP: usize = 8 / Self::BITS;
    const MODEL: Model = Model::Indexed;

    #[inline(always)]
    fn read(bytes: &[u8], x: usize) -> Pixel {
        let [byte] = *group(bytes, x / Self::GROUP);
        [if N == 16 && x.is_multiple_of(2) { u32::from(byte >> 4) } else { u32::from(byte) }, 0, 0]
    }
}

impl<W: Word, const N: usize> Lookup<W> for &Palette<W, N> {
    #[inline(always)]
    fn key(self) -> Option<u32> {
        Some(self.key)
    }

    #[inline(always)]
    fn plane(self, plane: usize, index: u32) -> W {
        self.table.0[plane % 4][index as usize % N]
    }

    #[inline(always)]
    fn quad(self, index: u32) -> [W; 4] {
        self.table.quads()[index as usize % N].0
    }
}
