//! The frame around round glass.

use crate::srgb::from_light;

/// The light from it: enough to tell it from a black picture.
pub(super) const BEZEL: f32 = 0.008;

/// Covers what lies outside the ellipse that touches a picture's edges.
pub(super) struct Bezel {
    /// Each column's centre, from -1 to 1.
    columns: Vec<f32>,
    height: usize,
}

impl Bezel {
    pub fn new(width: usize, height: usize) -> Self {
        Self { columns: (0..width).map(|x| center(x, width)).collect(), height }
    }

    /// Row `y` with the frame over it. `rgb` holds the codes for its `light`.
    pub fn cover(&self, y: usize, light: &[f32], rgb: &[u8]) -> Vec<u8> {
        let (y, size) = (center(y, self.height), self.columns.len().min(self.height) as f32);
        let seen = |x: f32| (0.5 + (1.0 - x.hypot(y)) * size / 2.0).clamp(0.0, 1.0);
        let left = [f32::MIN_POSITIVE, 1.0]
            .map(|least| self.columns.partition_point(|&x| x < 0.0 && seen(x) < least));
        let right = [1.0, f32::MIN_POSITIVE]
            .map(|least| self.columns.partition_point(|&x| x < 0.0 || seen(x) >= least));
        let mut rgb = rgb.to_vec();
        rgb[..3 * left[0]].fill(from_light(BEZEL));
        rgb[3 * right[1]..].fill(from_light(BEZEL));
        for x in (left[0]..left[1]).chain(right[0]..right[1]) {
            let seen = seen(self.columns[x]);
            for index in 3 * x..3 * x + 3 {
                rgb[index] = from_light(seen * light[index] + (1.0 - seen) * BEZEL);
            }
        }
        rgb
    }
}

fn center(index: usize, count: usize) -> f32 {
    (2 * index + 1) as f32 / count as f32 - 1.0
}
