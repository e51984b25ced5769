//! The picture of the glass.

use crate::signals::*;
use panel_sim::Picture;

fn flat(rgb: [i64; 3]) -> Picture {
    let mut panel = running("a024cn02", &[]);
    panel
        .feed(UPS052.frame(249..1529, 13..253, |_, clock| rgb.get(clock as usize % 4).copied().unwrap_or(0)));
    panel.glass().picture()
}

/// IEC 61966-2-1.
fn light(code: u8) -> f64 {
    let value = f64::from(code) / 255.0;
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

#[test]
fn from_a_distance_colours_are_true() {
    for rgb in [[200, 120, 30], [0, 0, 0], [10, 245, 128], [255, 255, 255]] {
        let picture = flat(rgb);
        for (channel, code) in rgb.into_iter().enumerate() {
            let codes = picture.as_rgb().iter().skip(channel).step_by(3);
            let mean =
                codes.map(|&code| light(code)).sum::<f64>() / f64::from(picture.width() * picture.height());
            let (least, most) = (light(code.clamp(1, 251) as u8 - 1), light(code.min(254) as u8 + 1));
            assert!((least..=most).contains(&mean), "{rgb:?}: {mean}");
        }
    }
}

#[test]
fn close_up_the_dots_show_in_a_delta() {
    let picture = flat([128; 3]);
    // 48 by 35.685 mm, at two pixels a dot.
    assert_eq!((picture.width(), picture.height()), (960, 714));
    let hues = |y: usize| -> String {
        let pixels = picture.as_rgb()[3 * 960 * y..].chunks(3).skip(6).take(12);
        pixels.map(|pixel| ['R', 'G', 'B'][(0..3).max_by_key(|&channel| pixel[channel]).unwrap()]).collect()
    };
    assert_eq!([hues(1), hues(4), hues(7)], ["RRGGBBRRGGBB", "GBBRRGGBBRRG", "RRGGBBRRGGBB"]);
}

#[test]
fn the_png_holds_the_picture() {
    let picture = flat([200, 120, 30]);
    let mut reader = png::Decoder::new(std::io::Cursor::new(picture.to_png())).read_info().unwrap();
    let mut rgb = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut rgb).unwrap();
    assert!((frame.width, frame.height) == (960, 714) && rgb == picture.as_rgb());
}

#[test]
fn rows_that_the_input_never_reached_are_grey() {
    let mut panel = running("a024cn02", &[("mode", "ups051")]);
    assert_eq!(column(&panel, 0), [255; 234]);
    panel.feed(UPS051.frame(100..580, 16..250, |_, _| 7)[..18 * 616 + 102].iter().copied());
    assert_eq!((&column(&panel, 0)[..4], &levels(&panel, 2)[..3]), (&[7, 7, 7, 128][..], &[7, 7, 255][..]));
}
