//! The dot sampler's geometry, wire order and refusals.

use image::{Rgb, RgbImage};
use panel_core::source::{Picture, Rgb888};
use panel_core::{Config, DotSampler, EncodeError, Encoder, Line, SamplerError, Word};

use crate::measure::{DOTS, ROWS, Ups051, by_sampler, place, source};
use crate::noise;

fn ups051(choices: &[(&str, &str)]) -> Config {
    panel_codegen::configure("a024cn02", &[&[("mode", "ups051")], choices].concat()).unwrap()
}

fn frame<W: Word + Default>(
    encoder: &Encoder<Config, W>,
    picture: Picture<Rgb888>,
    scratch: &mut [u8],
) -> Vec<W> {
    let timing = encoder.timing();
    let mut frame = vec![W::default(); (timing.line_clocks() * timing.frame_lines()) as usize];
    DotSampler::new(encoder, picture, scratch).unwrap().frame(&mut frame).unwrap();
    frame
}

/// Plenty, and not zeroed.
fn scratch() -> Vec<u8> {
    vec![0xA5; 1 << 16]
}

/// The share of each of `pixels` in a span `steps` long, though never under a pixel. The edges go on for ever.
fn shares(pixels: u32, outputs: usize, center: f64, steps: f64) -> Vec<(u32, f64)> {
    let step = f64::from(pixels) / outputs as f64;
    let length = (steps * step).max(1.0);
    let (start, end) = (center * step - length / 2.0, center * step + length / 2.0);
    let share = |pixel: f64| (end.min(pixel + 1.0) - start.max(pixel)) / length;
    (start.floor() as i32..end.ceil() as i32)
        .map(|pixel| ((pixel.max(0) as u32).min(pixels - 1), share(pixel.into())))
        .collect()
}

#[test]
fn each_dot_is_the_mean_of_its_area() {
    for (width, height) in [(1, 1), (7, 5), (160, 117), (481, 233), (640, 480), (1921, 300), (30, 3000)] {
        let picture = noise(width.into(), width, height);
        for (row, codes) in by_sampler(&picture).iter().enumerate() {
            let down = shares(height, ROWS, row as f64 + 0.5, 1.0);
            for (dot, &code) in codes.iter().enumerate() {
                let (channel, center) = place(row, dot);
                let mut mean = 0.0;
                for (x, across) in shares(width, DOTS, center as f64 / 2.0, 3.0) {
                    mean += across
                        * down
                            .iter()
                            .map(|&(y, share)| share * f64::from(picture[(x, y)][channel]))
                            .sum::<f64>();
                }
                // Weights are whole 128ths, which on full-scale noise costs a few codes.
                let error = (f64::from(code) - mean).abs();
                assert!(error < 5.0, "{width}x{height}: dot {dot} of row {row} is {code}, not {mean}");
            }
        }
    }
}

#[test]
fn flat_color_stays_exact_at_any_size() {
    let mut rng = fastrand::Rng::with_seed(5);
    let sizes: Vec<_> = (0..20).map(|_| (rng.u32(1..1000), rng.u32(1..600))).collect();
    for (width, height) in sizes.into_iter().chain([(65_535, 1), (1, 65_535)]) {
        let color = [255, rng.u8(..), 0];
        for (row, codes) in by_sampler(&RgbImage::from_pixel(width, height, Rgb(color))).iter().enumerate() {
            assert_eq!(*codes, std::array::from_fn(|dot| color[place(row, dot).0]), "{width}x{height}");
        }
    }
}

#[test]
fn every_scan_and_mirror_gives_the_encoders_frame() {
    let picture = noise(6, DOTS as u32, ROWS as u32);
    let scans = ["down-right", "down-left", "up-right", "up-left"].map(|scan| ("scan", scan));
    for choice in scans.into_iter().chain([("set", "SHL=0"), ("set", "U/D=0")]) {
        let encoder = Encoder::ticks(ups051(&[choice]));
        let sampled = frame(&encoder, source(&picture), &mut scratch());
        let mut encoded = sampled.clone();
        encoder.frame(0, source(&picture), &mut encoded).unwrap();
        for (clock, (sampled, encoded)) in sampled.iter().zip(&encoded).enumerate() {
            // One filter has sixths where the other has 128ths.
            assert!(sampled.data().abs_diff(encoded.data()) <= 2, "{choice:?}, clock {clock}");
            for signal in [panel_core::Signal::Hsync, panel_core::Signal::Vsync] {
                assert_eq!(sampled.is_high(signal), encoded.is_high(signal), "{choice:?}, clock {clock}");
            }
        }
    }
}

#[test]
fn the_lines_that_pal_keeps_show_each_row_once() {
    // 240 gates take 288 or 280 lines. Green tells the row, and where it lands tells the gate's parity.
    let picture = RgbImage::from_fn(8, 240, |_, y| Rgb([0, y as u8 + 1, 0]));
    for (standard, scan) in [("pal-288", "down-right"), ("pal-280", "down-right"), ("pal-288", "up-right")] {
        let config = ups051(&[("standard", standard), ("scan", scan)]);
        let (timing, dropped) = (config.timing(), config.board().mode.dropped_lines);
        let frame = frame(&Encoder::bytes(config).unwrap(), source(&picture), &mut scratch());
        let lines = frame.chunks(timing.line_clocks() as usize).skip(timing.v_start() as usize);
        let kept = (0..timing.v_active())
            .zip(lines)
            .filter(|(count, _)| dropped.mask >> (count % u32::from(dropped.every)) & 1 == 0);
        let mut triads: Vec<_> =
            kept.map(|(_, line)| line[timing.h_start() as usize..][..3].to_vec()).collect();
        if scan == "up-right" {
            triads.reverse();
        }
        // Gate 1 runs G B R.
        let expected = (1..=240).map(|gate| if gate % 2 == 1 { [gate, 0, 0] } else { [0, gate, 0] });
        assert_eq!(triads, expected.collect::<Vec<_>>(), "{standard} {scan}");
    }
}

#[test]
fn stride_and_the_scratchs_place_change_nothing() {
    let (whole, encoder) = (noise(7, 333, 301), Encoder::bytes(ups051(&[])).unwrap());
    let part = image::imageops::crop_imm(&whole, 33, 1, 300, 300).to_image();
    let expected = frame(&encoder, source(&part), &mut scratch());
    let window = Picture::with_stride(Rgb888, &whole.as_raw()[3 * (333 + 33)..], 300, 300, 3 * 333).unwrap();
    let len = DotSampler::scratch_len(Ups051::CONFIG, 300, 300);
    for start in 0..64 {
        assert!(frame(&encoder, window, &mut scratch()[start..start + len]) == expected);
    }
}

#[test]
fn what_does_not_fit_is_refused() {
    let (encoder, rgb) = (Encoder::bytes(Ups051).unwrap(), vec![0_u8; 3 << 16]);
    let picture = |width, height| Picture::new(Rgb888, &rgb[..3 * width * height], width, height).unwrap();
    let mut scratch = scratch();

    for (width, height) in [(0, 1), (1, 0), (65_536, 1), (1, 65_536)] {
        let refusal = DotSampler::new(&encoder, picture(width, height), &mut scratch).unwrap_err();
        assert_eq!(refusal, SamplerError::PictureSize { width, height });
    }
    let pixels = Encoder::bytes(panel_codegen::configure("a024cn02", &[("mode", "bt656")]).unwrap()).unwrap();
    assert_eq!(DotSampler::new(&pixels, picture(1, 1), &mut scratch).unwrap_err(), SamplerError::Mode);

    let expected = DotSampler::scratch_len(Ups051::CONFIG, 64, 48);
    let refusal = DotSampler::new(&encoder, picture(64, 48), &mut scratch[..expected - 1]).unwrap_err();
    assert_eq!(refusal, SamplerError::ScratchSize { expected, actual: expected - 1 });

    let mut sampler = DotSampler::new(&encoder, picture(64, 48), &mut scratch).unwrap();
    let (mut out, lines) = (vec![7; encoder.timing().line_clocks() as usize], encoder.timing().frame_lines());
    let size = |expected, actual| Err(EncodeError::BufferSize { expected, actual });
    assert_eq!(sampler.line(Line::new(lines, 0), &mut out), Err(EncodeError::Line { number: lines, lines }));
    assert_eq!(sampler.line(Line::FIRST, &mut out[..DOTS]), size(out.len(), DOTS));
    assert_eq!(sampler.active(Line::FIRST, &mut out), size(DOTS, out.len()));
    assert_eq!(sampler.frame(&mut out), size(out.len() * lines as usize, out.len()));
    assert!(out.iter().all(|&byte| byte == 7));
}
