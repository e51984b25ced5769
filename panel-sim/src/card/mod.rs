//! Finds the test card in what a parallel bus carried: where it lies, and which of its bits each wire has.

mod place;
mod planes;

pub(crate) use place::{Displacement, displacement};
pub use planes::{Plane, Rendition, Sample};

use panel_core::test_card;

/// The test card within a picture that is otherwise black.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Card {
    origin: [usize; 2],
    size: [usize; 2],
    mirrors: [bool; 2],
}

impl Card {
    /// It has `size` pixels from `origin` on.
    #[must_use]
    pub fn new(origin: [usize; 2], size: [usize; 2]) -> Self {
        Self { origin, size, mirrors: [false; 2] }
    }

    /// As it is sent for each direction of scan.
    pub fn mirrored(self) -> impl Iterator<Item = Self> {
        let ways = [[false, false], [true, false], [false, true], [true, true]];
        ways.into_iter().map(move |mirrors| Self { mirrors, ..self })
    }

    /// The colour at a place in the picture.
    #[must_use]
    pub fn at(&self, place: [usize; 2]) -> [u8; 3] {
        let [x, y] = [0, 1].map(|axis| {
            let own = place[axis].wrapping_sub(self.origin[axis]);
            if self.mirrors[axis] { self.size[axis].wrapping_sub(own).wrapping_sub(1) } else { own }
        });
        test_card(x, y, self.size[0], self.size[1])
    }
}
