//! From a row's dots to the light in each column of pixels.
//!
//! A screen cannot show a dot at its true brightness, which is three times that of the colour it makes with its
//! neighbours. So each dot's light is spread over its triad's width, and as much of it is then moved back into
//! the dot as the screen has room for. The mean light stays the same, so colours are true from a distance.

use super::shares::shares;
use crate::model::{Glass, Site};
use crate::srgb::to_light;

/// The share of a dot's light that stays within the dot, where there is room.
pub(super) const CONTRAST: f32 = 0.25;
/// White is a little under the screen's, so that its dots show too.
pub(super) const BRIGHTEST: f32 = 0.96;

/// A place among a row's lights, and the share of a pixel that has it.
type Tap = (u32, f32);

pub(super) struct Across<'a> {
    glass: &'a Glass,
    /// By level, a dot's light beside it and within it.
    by_level: [[f32; 2]; 256],
    /// For even and odd rows, what each channel of each pixel is made of. A pixel is at most two half dots wide.
    taps: [Vec<[Tap; 2]>; 2],
}

impl<'a> Across<'a> {
    pub fn new(glass: &'a Glass, width: usize) -> Self {
        let light = |level: usize| {
            let spread = (to_light(level as u8) * glass.light).min(BRIGHTEST);
            let moved = (CONTRAST * spread).min((1.0 - spread) / 2.0);
            [spread - moved, spread + 2.0 * moved]
        };
        let taps = [0, 1].map(|row| taps(glass.sites(row), glass.pitches, width));
        Self { glass, by_level: std::array::from_fn(light), taps }
    }

    /// Red, green and blue for each pixel.
    pub fn light(&self, row: usize) -> Vec<f32> {
        let levels = self.glass.levels(row);
        let dots = levels.iter().map(|&level| self.by_level[usize::from(level)]);
        let lights = dots.chain([[0.0; 2]]).collect::<Vec<_>>().into_flattened();
        let part = |(place, share): Tap| share * lights[place as usize];
        self.taps[row % 2].iter().map(|&[one, other]| part(one) + part(other)).collect()
    }
}

/// A row's lights are two for each dot, and then darkness.
fn taps(dots: &[Site], pitches: usize, width: usize) -> Vec<[Tap; 2]> {
    let dark = 2 * dots.len() as u32;
    let mut halves = vec![[dark; 3]; 2 * pitches];
    for channel in 0..3 {
        let mut own = (0..).zip(dots).filter(|(_, dot)| dot.channel == channel).peekable();
        let Some(mut dot) = own.next() else { continue };
        for (half, places) in halves.iter_mut().enumerate() {
            let distance = |(_, dot): (u32, &Site)| (dot.center - (half as f32 + 0.5) / 2.0).abs();
            dot = own.next_if(|&next| distance(next) < distance(dot)).unwrap_or(dot);
            places[channel] = 2 * dot.0 + u32::from(distance(dot) < 0.5);
        }
    }
    let pixel = |x: usize| {
        [0, 1, 2].map(|channel| {
            let mut taps = shares(x, width, halves.len()).map(|(half, share)| (halves[half][channel], share));
            [(); 2].map(|()| taps.next().unwrap_or((dark, 0.0)))
        })
    };
    (0..width).map(pixel).collect::<Vec<_>>().into_flattened()
}
