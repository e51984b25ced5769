//! Holds the tables and the short cuts to the plain formulas.

use super::across::{BRIGHTEST, CONTRAST};
use super::bezel::BEZEL;
use super::*;
use crate::srgb::{from_light, to_light};
use crate::{Dot, VirtualPanel};
use panel_core::source::{self, Rgb888};
use panel_core::{Encoder, Tick};

fn noise_on(profile: &str) -> Glass {
    let (config, mut random) = (panel_codegen::configure(profile, &[]).unwrap(), fastrand::Rng::with_seed(1));
    let rgb: Vec<u8> = (0..3 * config.width() * config.height()).map(|_| random.u8(..)).collect();
    let picture = source::Picture::new(Rgb888, &rgb, config.width(), config.height()).unwrap();
    let mut frame =
        vec![Tick::default(); (config.timing().line_clocks() * config.timing().frame_lines()) as usize];
    Encoder::ticks(&config).frame(0, picture, &mut frame).unwrap();
    let mut panel = VirtualPanel::running(&config);
    panel.feed(frame);
    panel.glass()
}

/// How much of a pixel lies within the ellipse that touches a picture's edges.
fn within_ellipse(place: [usize; 2], size: [usize; 2]) -> f32 {
    let [x, y] = [0, 1].map(|axis| (2 * place[axis] + 1) as f32 / size[axis] as f32 - 1.0);
    (0.5 + (1.0 - x.hypot(y)) * size[0].min(size[1]) as f32 / 2.0).clamp(0.0, 1.0)
}

/// The light in each half dot of a row.
fn half_dots(dots: &[Dot], glass: &Glass) -> Vec<[f32; 3]> {
    let mut halves = vec![[0.0; 3]; 2 * glass.pitches];
    for channel in 0..3 {
        let mut own = dots.iter().filter(|dot| dot.channel == channel).peekable();
        let Some(mut dot) = own.next() else { continue };
        for (half, light) in halves.iter_mut().enumerate() {
            let distance = |dot: &Dot| (dot.center - (half as f32 + 0.5) / 2.0).abs();
            dot = own.next_if(|next| distance(next) < distance(dot)).unwrap_or(dot);
            let spread = (to_light(dot.level) * glass.light).min(BRIGHTEST);
            let moved = (CONTRAST * spread).min((1.0 - spread) / 2.0);
            light[channel] = if distance(dot) < 0.5 { spread + 2.0 * moved } else { spread - moved };
        }
    }
    halves
}

fn mean(shares: impl Iterator<Item = (usize, f32)>, light: impl Fn(usize) -> [f32; 3]) -> [f32; 3] {
    shares.fold([0.0; 3], |sum, (source, share)| {
        let light = light(source);
        [0, 1, 2].map(|channel| sum[channel] + share * light[channel])
    })
}

fn by_formula(glass: &Glass, width: usize, height: usize) -> Vec<u8> {
    let rows: Vec<Vec<[f32; 3]>> = (glass.rows().iter())
        .map(|dots| {
            let halves = half_dots(dots, glass);
            (0..width).map(|x| mean(shares(x, width, halves.len()), |half| halves[half])).collect()
        })
        .collect();
    let mut rgb = Vec::with_capacity(3 * width * height);
    for y in 0..height {
        let shares: Vec<_> = shares(y, height, rows.len()).collect();
        let pixel = |x: usize| {
            let light = mean(shares.iter().copied(), |row| rows[row][x]);
            let seen = if glass.is_round { within_ellipse([x, y], [width, height]) } else { 1.0 };
            light.map(|light| from_light(seen * light + (1.0 - seen) * BEZEL))
        };
        rgb.extend((0..width).flat_map(pixel));
    }
    rgb
}

#[test]
fn stripes_delta_and_round_glass_are_drawn_as_the_formulas_say() {
    for profile in ["a015an02", "a024cn02", "et028013dma", "tl021wvc02"] {
        let glass = noise_on(profile);
        let picture = glass.picture();
        assert!(
            picture.as_rgb() == by_formula(&glass, picture.width as usize, picture.height as usize),
            "{profile}"
        );
    }
}
