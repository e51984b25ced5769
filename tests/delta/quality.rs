//! What the dots look like from afar.

use fastrand::Rng;
use image::{Rgb, RgbImage};

use crate::measure::{DOTS, Dots, ROWS, by_encoder, by_nearest, by_sampler, from_afar, light, place, psnr};

/// Overlapping discs of every size and colour, which have a photograph's mix of edges and flat areas.
fn discs(seed: u64, width: u32, height: u32) -> RgbImage {
    let mut rng = Rng::with_seed(seed);
    let mut picture = RgbImage::from_pixel(width, height, Rgb([128; 3]));
    for radius in (1..=150).map(|rank| width * 2 / (rank + 5)) {
        let (center, color) = ((rng.u32(..width), rng.u32(..height)), Rgb([(); 3].map(|()| rng.u8(..))));
        for y in center.1.saturating_sub(radius)..(center.1 + radius).min(height) {
            for x in center.0.saturating_sub(radius)..(center.0 + radius).min(width) {
                if x.abs_diff(center.0).pow(2) + y.abs_diff(center.1).pow(2) < radius.pow(2) {
                    picture.put_pixel(x, y, color);
                }
            }
        }
    }
    picture
}

/// Lines of small black letters on white, with strokes one pixel wide.
fn text(width: u32, height: u32) -> RgbImage {
    const LETTERS: [&str; 7] = [
        "#...# #...# ##### .###. #.#.# ....# ",
        "#...# ##..# #.... #...# #.#.# ...#. ",
        "#...# ##..# #.... #...# #.#.# ...#. ",
        "##### #.#.# ####. #...# #.#.# ..#.. ",
        "#...# #..## #.... #...# #.#.# .#... ",
        "#...# #..## #.... #...# #.#.# .#... ",
        "#...# #...# ##### .###. .#.#. #.... ",
    ];
    RgbImage::from_fn(width, height, |x, y| {
        // Each line starts a pixel later, so that every stroke meets every colour.
        let row = LETTERS.get(y as usize % 9).map(|row| row.as_bytes()[(x + y / 9) as usize % row.len()]);
        Rgb([if row == Some(b'#') { 0 } else { 255 }; 3])
    })
}

/// The greatest difference between two channels anywhere, in codes.
fn fringe(dots: &Dots) -> f32 {
    let spread = |[red, green, blue]: [f32; 3]| red.max(green).max(blue) - red.min(green).min(blue);
    from_afar(&light(dots)).into_iter().map(spread).fold(0.0, f32::max)
}

/// Each dot takes the pixel under its centre.
fn unfiltered(picture: &RgbImage) -> Dots {
    let (width, height) = (picture.width() as usize, picture.height() as usize);
    let code = |row: usize, dot: usize| {
        let (channel, center) = place(row, dot);
        picture[((center * width / (2 * DOTS)) as u32, (row * height / ROWS) as u32)][channel]
    };
    (0..ROWS).map(|row| std::array::from_fn(|dot| code(row, dot))).collect()
}

/// That is the gain at which a photograph reaches 49 dB.
#[test]
fn filtering_gains_12_db_over_the_nearest_pixel() {
    for (seed, width, height) in [(1, 640, 480), (2, 1000, 563)] {
        let picture = discs(seed, width, height);
        let [sampler, encoder, nearest] =
            [by_sampler, by_encoder, by_nearest].map(|by| psnr(&picture, &by(&picture)));
        assert!(sampler.min(encoder) > nearest + 12.0, "{sampler} dB and {encoder} dB against {nearest} dB");
    }
}

#[test]
fn the_worst_tint_of_small_text_is_under_a_tenth_of_full_scale() {
    for (width, height) in [(160, 117), (320, 240), (480, 234), (640, 480)] {
        let picture = text(width, height);
        let [sampler, encoder, unfiltered] =
            [by_sampler, by_encoder, unfiltered].map(|by| fringe(&by(&picture)));
        println!("{width}x{height}: {sampler:.0} and {encoder:.0} codes, against {unfiltered:.0} unfiltered");
        assert!(sampler.max(encoder) < 25.5 && sampler.max(encoder) < unfiltered / 2.0);
    }
}

#[test]
fn a_white_stroke_lights_red_green_and_blue_alike_wherever_it_falls() {
    for (width, stroke) in (240..246).map(|x| (480, x)).chain((320..324).map(|x| (640, x))) {
        let picture =
            RgbImage::from_fn(width, ROWS as u32, |x, _| Rgb([if x == stroke { 255 } else { 0 }; 3]));
        let samplers: &[fn(&RgbImage) -> Dots] =
            if width == 480 { &[by_sampler, by_encoder] } else { &[by_sampler] };
        for (row, codes) in samplers.iter().flat_map(|by| by(&picture).into_iter().enumerate()) {
            let mut totals = [0.0; 3];
            codes.iter().enumerate().for_each(|(dot, &code)| totals[place(row, dot).0] += f64::from(code));
            let share = 255.0 * 160.0 / f64::from(width);
            assert!(totals.iter().all(|total| (total - share).abs() <= 3.0), "pixel {stroke}: {totals:?}");
        }
    }
}
