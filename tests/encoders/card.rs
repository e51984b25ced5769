//! The test card.

use crate::support::*;
use panel_core::test_card;

const SIZES: [(usize, usize); 5] = [(160, 117), (320, 240), (480, 234), (720, 576), (801, 480)];

#[test]
fn the_border_is_one_white_pixel_round_one_black() {
    for (width, height) in SIZES {
        let (x, y) = (width / 4, height / 4);
        let pixels = |points: [(usize, usize); 4]| points.map(|(x, y)| test_card(x, y, width, height));
        assert_eq!(pixels([(0, y), (width - 1, y), (x, 0), (x, height - 1)]), [[255; 3]; 4]);
        assert_eq!(pixels([(1, y), (width - 2, y), (x, 1), (x, height - 2)]), [[0; 3]; 4]);
    }
}

#[test]
fn the_bars_and_the_ramp_run_from_the_left() {
    for (width, height) in SIZES {
        let across = |y| (0..width).map(move |x| test_card(x, y, width, height));
        let mut bars = Vec::from_iter(across(height * 2 / 3));
        bars.dedup();
        assert_eq!(bars[3..11], BARS.map(|bar| bar.0));
        let ramp = Vec::from_iter(across(height * 5 / 6).skip(width / 12 + 1).take(width * 5 / 6 - 2));
        assert!(ramp.is_sorted() && ramp[0] < [5; 3] && ramp[ramp.len() - 1] > [250; 3]);
    }
}

#[test]
fn any_size_and_place_has_a_color() {
    for size in (0..40).chain([1 << 20, usize::MAX / 2, usize::MAX]) {
        for at in (0..40).chain([size / 2, size.saturating_sub(3), usize::MAX]) {
            let color = test_card(at, at, size, size);
            assert!(at < size || color == [0; 3]);
        }
    }
}
