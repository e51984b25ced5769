//! Our side of each race, written as a user would write it.

use panel_core::source::{self, Rgb888};
use panel_core::{Configured, DotSampler, Encoder, Line};
use panel_macros::Panel;

use crate::Picture;
use crate::race::Entrant;

#[derive(Panel)]
#[panel(profile = "a024cn02", mode = "bt656")]
struct Bt656;

#[derive(Panel)]
#[panel(profile = "a024cn02", mode = "ups052-24mhz")]
struct Ups052;

#[derive(Panel)]
#[panel(profile = "a024cn02", mode = "ups051")]
struct Ups051;

fn source(picture: &Picture) -> source::Picture<'_, Rgb888> {
    source::Picture::new(Rgb888, &picture.rgb, picture.width, picture.height).unwrap()
}

/// The lines that carry the picture, top row first.
fn picture_lines(encoder: &Encoder<impl Configured>) -> Vec<Line> {
    let lines = (0..encoder.timing().frame_lines()).map(|number| Line::new(number, 0));
    let mut lines: Vec<_> = lines.filter(|&line| encoder.row(line).is_some()).collect();
    lines.sort_by_key(|&line| encoder.row(line));
    lines
}

fn active_bytes(panel: impl Configured + 'static) -> Entrant<'static> {
    let encoder = Encoder::bytes(panel).unwrap();
    let (lines, clocks) = (picture_lines(&encoder), encoder.timing().h_active() as usize);
    Entrant::new("Encoder::active", lines.len() * clocks, move |picture, out| {
        let source = source(picture);
        for (&line, out) in lines.iter().zip(out.chunks_exact_mut(clocks)) {
            encoder.active(line, source, out).unwrap();
        }
    })
}

pub fn ycbcr() -> Entrant<'static> {
    active_bytes(Bt656)
}

pub fn rgb_dummy() -> Entrant<'static> {
    active_bytes(Ups052)
}

pub fn bt656() -> Entrant<'static> {
    let encoder = Encoder::bytes(Bt656).unwrap();
    let clocks = encoder.timing().line_clocks() * encoder.timing().frame_lines();
    Entrant::new("Encoder::frame", clocks as usize, move |picture, out| {
        encoder.frame(0, source(picture), out).unwrap();
    })
}

/// The time includes working out the weights, as the peer's does.
pub fn delta(width: usize, height: usize) -> Entrant<'static> {
    let encoder = Encoder::bytes(Ups051).unwrap();
    let (lines, clocks) = (picture_lines(&encoder), encoder.timing().h_active() as usize);
    let mut scratch = vec![0; DotSampler::scratch_len(Ups051::CONFIG, width, height)];
    Entrant::new("DotSampler::active", lines.len() * clocks, move |picture, out| {
        let mut sampler = DotSampler::new(&encoder, source(picture), &mut scratch).unwrap();
        for (&line, out) in lines.iter().zip(out.chunks_exact_mut(clocks)) {
            sampler.active(line, out).unwrap();
        }
    })
}
