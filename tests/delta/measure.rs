//! How well UPS051's dots show a picture to an eye too far away to see single dots.
//!
//! The glass is described here afresh, from the AUO A024CN02 V7 datasheet's figure 8, and not taken from the
//! profile. The `psnr` program in benches/ uses this file too.

use image::RgbImage;
use image::imageops::{FilterType, resize};
use panel_core::source::{Picture, Rgb888};
use panel_core::{DotSampler, Encoder, Line};

pub const DOTS: usize = 480;
pub const ROWS: usize = 234;

/// The grid has half-dot columns.
const COLUMNS: usize = 2 * DOTS;

#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode = "ups051")]
pub struct Ups051;

/// Codes from the top left.
pub type Dots = Vec<[u8; DOTS]>;

/// A dot's channel, and the column of the grid that its right half covers. Even rows run R G B; odd rows run
/// G B R, half a dot further left.
pub fn place(row: usize, dot: usize) -> (usize, usize) {
    ((dot + row % 2) % 3, 2 * dot + 1 - row % 2)
}

pub fn source(picture: &RgbImage) -> Picture<'_, Rgb888> {
    Picture::new(Rgb888, picture.as_raw(), picture.width() as usize, picture.height() as usize).unwrap()
}

fn each_line(mut fill: impl FnMut(Line, &mut [u8])) -> Dots {
    let mut dots = vec![[0; DOTS]; ROWS];
    for (number, row) in (Ups051::TIMING.v_start()..).zip(&mut dots) {
        fill(Line::new(number, 0), row);
    }
    dots
}

pub fn by_sampler(picture: &RgbImage) -> Dots {
    let encoder = Encoder::bytes(Ups051).unwrap();
    let (width, height) = (picture.width() as usize, picture.height() as usize);
    let mut scratch = vec![0; DotSampler::scratch_len(Ups051::CONFIG, width, height)];
    let mut sampler = DotSampler::new(&encoder, source(picture), &mut scratch).unwrap();
    each_line(|line, out| sampler.active(line, out).unwrap())
}

fn encode(picture: &RgbImage) -> Dots {
    let encoder = Encoder::bytes(Ups051).unwrap();
    each_line(|line, out| encoder.active(line, source(picture), out).unwrap())
}

/// As the `panel` command does it: Lanczos to a pixel for each dot, and then the encoder's filter.
pub fn by_encoder(picture: &RgbImage) -> Dots {
    encode(&resize(picture, DOTS as u32, ROWS as u32, FilterType::Lanczos3))
}

/// With no filter at all, from a pixel for every three dots.
pub fn by_nearest(picture: &RgbImage) -> Dots {
    encode(&resize(picture, DOTS as u32 / 3, ROWS as u32, FilterType::Nearest))
}

/// The dots on the grid, each in its own channel at three times its code.
pub fn light(dots: &Dots) -> Vec<[f32; 3]> {
    let mut grid = vec![[0.0; 3]; COLUMNS * ROWS];
    for (row, codes) in dots.iter().enumerate() {
        for (dot, &code) in codes.iter().enumerate() {
            let (channel, right) = place(row, dot);
            for column in right.saturating_sub(1)..=right {
                grid[row * COLUMNS + column][channel] = 3.0 * f32::from(code);
            }
        }
    }
    grid
}

/// The grid blurred by a Gaussian of 4 columns and 1.3 rows, less 18 columns and 6 rows at each edge.
pub fn from_afar(grid: &[[f32; 3]]) -> Vec<[f32; 3]> {
    let blur = |grid: &[[f32; 3]], sigma: f32, reach: i16, step: usize| -> Vec<[f32; 3]> {
        let weights: Vec<_> =
            (-reach..=reach).map(|tap| (-0.5 * (f32::from(tap) / sigma).powi(2)).exp()).collect();
        let total: f32 = weights.iter().sum();
        let mut out = vec![[0.0; 3]; grid.len() - 2 * reach as usize * step];
        for (tap, weight) in weights.iter().enumerate() {
            for (sum, value) in out.as_flattened_mut().iter_mut().zip(grid[tap * step..].as_flattened()) {
                *sum += weight / total * value;
            }
        }
        out
    };
    blur(grid, 1.3, 6, COLUMNS).chunks(COLUMNS).flat_map(|row| blur(row, 4.0, 18, 1)).collect()
}

/// The peak signal-to-noise ratio in decibels, against the picture resized to the grid and blurred likewise.
pub fn psnr(picture: &RgbImage, dots: &Dots) -> f64 {
    let ideal = resize(picture, COLUMNS as u32, ROWS as u32, FilterType::Lanczos3);
    let mut errors = light(dots);
    for (error, &ideal) in errors.as_flattened_mut().iter_mut().zip(ideal.as_raw()) {
        *error -= f32::from(ideal);
    }
    let errors = from_afar(&errors).into_flattened();
    let mean_square = errors.iter().map(|&error| f64::from(error).powi(2)).sum::<f64>() / errors.len() as f64;
    10.0 * (255.0 * 255.0 / mean_square).log10()
}
