//! Colour mistakes that show only in the picture, and so only where that is the test card.

use super::{Case, Cause, Mistake, setting};
use crate::model::{Glass, Site, members_below};
use panel_core::descriptor::{Bus, Color, Effect};
use panel_core::test_card;

/// The side of the card that dots are compared with.
const SIDE: f32 = 960.0;
/// The mean error in sRGB codes below which a picture is the card. Edges and a small offset make up half of it.
const LIKENESS: f32 = 24.0;
/// How much better than no mistake a mistake must explain the picture.
const MARGIN: f32 = 10.0;

/// A way in which a dot could get the wrong value.
#[derive(Clone, Copy, PartialEq)]
enum Guess {
    None,
    Chroma,
    RedBlue,
    Rows,
    /// Each dot has the colour of the one so many channels on.
    Rotation(usize),
}

impl Guess {
    fn level(self, rgb: [u8; 3], channel: usize, parity: usize, colors: &[[Color; 3]; 2]) -> f32 {
        let place = colors[parity].iter().position(|&color| color as usize == channel).unwrap_or(0);
        match self {
            Self::None => rgb[channel].into(),
            Self::Chroma => swap_chroma(rgb)[channel],
            Self::RedBlue => rgb[2 - channel].into(),
            Self::Rows => rgb[colors[1 - parity][place] as usize].into(),
            Self::Rotation(by) => rgb[(channel + by) % 3].into(),
        }
    }
}

/// By BT.601, with the colour differences scaled to the same range.
fn swap_chroma(rgb: [u8; 3]) -> [f32; 3] {
    let [red, green, blue] = rgb.map(f32::from);
    let luma = 0.299 * red + 0.587 * green + 0.114 * blue;
    let (red, blue) = (luma + (blue - luma) * 1.402 / 1.772, luma + (red - luma) * 1.772 / 1.402);
    [red, (luma - 0.299 * red - 0.114 * blue) / 0.587, blue].map(|value| value.clamp(0.0, 255.0))
}

pub(super) fn wrong_colors(case: &Case) -> Option<Cause> {
    let (matrix, mode) = (case.matrix, case.settings.mode);
    // A setting that is known to spoil the colours explains them.
    if matrix.is_empty()
        || !case.settings.distortion.is_none()
        || setting::harmful(case).any(|(behavior, _)| behavior.effect != Effect::Undocumented)
    {
        return None;
    }
    let glass = Glass::new(matrix, true);
    // The picture is centred, and spans the dots and the gates that the mode fills.
    let lines = i64::from(mode.v_active - matrix.mask.size()[1])
        - members_below(mode.dropped_lines, mode.v_active.into());
    let (height, width) =
        (lines.min(matrix.gates() as i64) as f32, glass.pitches as f32 - 2.0 * f32::from(mode.first_dot));
    let place = |row: usize, dot: &Site| {
        let y = row as f32 + 0.5 - glass.height() as f32 / 2.0;
        [(dot.center - glass.pitches as f32 / 2.0) / width, y / height]
    };
    let guesses: &[Guess] = match mode.bus {
        Bus::YCbCr(_) | Bus::Bt656(_) => &[Guess::Chroma, Guess::Rows],
        _ => &[Guess::RedBlue, Guess::Rows, Guess::Rotation(1), Guess::Rotation(2)],
    };
    // For no mistake and for each guess, the error with the card each way round.
    let mut sums: Vec<_> = [Guess::None].iter().chain(guesses).map(|&guess| (guess, [0.0; 4])).collect();
    let mut count = 0_usize;
    // Strides that share no factor with 2 or 3 meet every colour of both kinds of row.
    for row in (0..glass.height()).filter(|&row| glass.scanned[row]).step_by(5) {
        for (dot, &level) in glass.sites(row).iter().zip(&*glass.levels(row)).step_by(7) {
            let place = place(row, dot);
            if place[0].abs() < 0.5 {
                let sides = |place: f32| [((0.5 + place) * SIDE) as usize, ((0.5 - place) * SIDE) as usize];
                let card = |x, y| test_card(x, y, SIDE as usize, SIDE as usize);
                let ([x, mirrored_x], [y, mirrored_y]) = (sides(place[0]), sides(place[1]));
                let colors =
                    [card(x, y), card(mirrored_x, y), card(x, mirrored_y), card(mirrored_x, mirrored_y)];
                for (guess, sums) in &mut sums {
                    for (sum, rgb) in sums.iter_mut().zip(colors) {
                        *sum += (guess.level(rgb, dot.channel, row % 2, &matrix.glass.colors)
                            - f32::from(level))
                        .abs();
                    }
                }
                count += 1;
            }
        }
    }
    let mut errors = (sums.into_iter())
        .map(|(guess, sums)| (guess, sums.into_iter().fold(f32::MAX, f32::min) / count.max(1) as f32));
    let (_, unmistaken) = errors.next()?;
    let (guess, least) = errors.min_by(|a, b| a.1.total_cmp(&b.1))?;
    if least > LIKENESS || guess == Guess::Rows && matrix.is_guessed() || unmistaken < least + MARGIN {
        return None;
    }

    let (mistake, finding, remedy) = match guess {
        Guess::None => return None,
        Guess::Chroma => (
            Mistake::SwappedChroma,
            "Cb and Cr swapped",
            "swap them on the host or choose the mode with the other order; data that starts two clocks off does this too",
        ),
        Guess::RedBlue => (
            Mistake::SwappedRedBlue,
            "red and blue swapped",
            "swap them in the host's pixel format or wiring",
        ),
        Guess::Rows => (
            Mistake::SwappedRows,
            "the colour orders of odd and even rows swapped",
            "start the picture a line sooner or later, or swap the two orders; check too that host and panel agree on the vertical scan",
        ),
        Guess::Rotation(_) => (
            Mistake::RotatedColors,
            "red, green and blue rotated",
            "start the data a whole number of pixels from the panel's own start, and check the order of the colours",
        ),
    };
    Some(Cause::new(mistake, format!("the test card arrives with {finding}"), remedy))
}
