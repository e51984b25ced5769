//! Sampling pictures onto delta glass, by the encoder's filter and by the dot sampler.

mod measure;
mod quality;
mod sampler;

use image::RgbImage;

fn noise(seed: u64, width: u32, height: u32) -> RgbImage {
    let mut picture = RgbImage::new(width, height);
    fastrand::Rng::with_seed(seed).fill(&mut picture);
    picture
}
