//! The picture that is sent: a file as people have them, or the test card.

use crate::failure::{Failure, Result, reason};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, RgbImage, imageops};
use panel_core::{Config, test_card};
use panel_sim::Fit;
use std::io::{Cursor, Read};

/// Enough for any camera but those that make their pixels up.
const MOST_PIXELS: u64 = 64_000_000;
const LONGEST_SIDE: u32 = 32_768;
const LARGEST_FILE: u64 = 256 << 20;
const FORMATS: [ImageFormat; 4] = [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Bmp, ImageFormat::Gif];

/// How a picture is put on the glass.
#[derive(Clone, Copy)]
pub struct Placement {
    pub fit: Fit,
    /// Clockwise.
    pub quarter_turns: u8,
}

impl Placement {
    /// RGB888, at the mode's width and height.
    #[must_use]
    pub fn test_card(self, config: &Config) -> Vec<u8> {
        let (width, height) = (config.width(), config.height());
        let (width, height) = if self.quarter_turns % 2 == 1 { (height, width) } else { (width, height) };
        let pixel = |x, y| test_card(x as usize, y as usize, width, height).into();
        self.turned(RgbImage::from_fn(width as u32, height as u32, pixel)).into_raw()
    }

    /// The same of a PNG, JPEG, BMP or GIF file. `name` is for messages.
    pub fn file(self, config: &Config, name: &str, bytes: &[u8]) -> Result<Vec<u8>> {
        let picture = self.turned(over_black(read(name, bytes)?));
        let (width, height) = (picture.width() as usize, picture.height() as usize);
        self.fit.apply(config, &picture, width, height).map_err(Failure::input)
    }

    fn turned(self, picture: RgbImage) -> RgbImage {
        match self.quarter_turns {
            1 => imageops::rotate90(&picture),
            2 => imageops::rotate180(&picture),
            3 => imageops::rotate270(&picture),
            _ => picture,
        }
    }
}

pub fn unreadable(name: &str, why: &str) -> Failure {
    Failure::input(format!("cannot read the picture `{name}`: {why}"))
}

fn too_large(name: &str, what: &str) -> Failure {
    unreadable(name, what).help(format!(
        "scale it down: the limits are {} million pixels, {LONGEST_SIDE} a side, and {} MiB",
        MOST_PIXELS / 1_000_000,
        LARGEST_FILE >> 20
    ))
}

/// The bytes of a file that claims to have `length`. One that is past the limit is refused unread.
pub fn read_file(name: &str, length: u64, file: impl Read) -> Result<Vec<u8>> {
    check_length(name, length)?;
    let mut bytes = Vec::with_capacity(length as usize);
    // The size of a pipe shows only in the reading.
    file.take(LARGEST_FILE + 1).read_to_end(&mut bytes).map_err(|error| unreadable(name, &reason(&error)))?;
    Ok(bytes)
}

fn check_length(name: &str, length: u64) -> Result {
    if length > LARGEST_FILE { Err(too_large(name, "the file is too large")) } else { Ok(()) }
}

/// The first frame, turned as its EXIF data says. The format is told by the content, whatever the name.
fn read(name: &str, bytes: &[u8]) -> Result<DynamicImage> {
    let (fail, too_large) = (|why: &str| unreadable(name, why), |what: &str| too_large(name, what));
    let damaged = |why: &str| fail(why).help("the file may be damaged or cut short; save it again");
    let undecodable = |error: ImageError| match error {
        ImageError::Limits(_) => too_large("it is too large"),
        ImageError::IoError(error) => damaged(&reason(&error)),
        error => damaged(error.to_string().trim_end()),
    };

    check_length(name, bytes.len() as u64)?;
    let Some(format) = image::guess_format(bytes).ok().filter(|format| FORMATS.contains(format)) else {
        let why = if bytes.is_empty() { "the file is empty" } else { "it is not a PNG, JPEG, BMP or GIF" };
        return Err(fail(why).help("save the picture in one of PNG, JPEG, BMP and GIF"));
    };
    if format == ImageFormat::Jpeg && is_cut_short(bytes) {
        return Err(damaged("it ends before its last row"));
    }

    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    reader.limits(Limits::default());
    let mut decoder = reader.into_decoder().map_err(undecodable)?;
    let (width, height) = decoder.dimensions();
    if u64::from(width) * u64::from(height) > MOST_PIXELS || width.max(height) > LONGEST_SIDE {
        return Err(too_large(&format!("it has {width} by {height} pixels")));
    }
    if width.min(height) == 0 {
        return Err(damaged("it has no pixels"));
    }
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut picture = DynamicImage::from_decoder(decoder).map_err(undecodable)?;
    picture.apply_orientation(orientation);
    Ok(picture)
}

/// The JPEG decoder paints what is missing grey, and says nothing.
fn is_cut_short(jpeg: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xDA;
    const END_OF_IMAGE: [u8; 2] = [0xFF, 0xD9];
    // Segments are stepped over, as a thumbnail in one has an end of its own.
    let mut rest = jpeg.get(2..).unwrap_or_default();
    while let [0xFF, marker, high, low, ..] = *rest {
        let length = if marker == 0xFF { 1 } else { 2 + usize::from(u16::from_be_bytes([high, low])) };
        rest = rest.get(length..).unwrap_or_default();
        if marker == START_OF_SCAN {
            break;
        }
    }
    !rest.windows(2).any(|pair| pair == END_OF_IMAGE)
}

/// What is transparent shows the black of an unlit dot.
fn over_black(picture: DynamicImage) -> RgbImage {
    if !picture.color().has_alpha() {
        return picture.into_rgb8();
    }
    let picture = picture.into_rgba8();
    RgbImage::from_fn(picture.width(), picture.height(), |x, y| {
        let [red, green, blue, alpha] = picture[(x, y)].0.map(u16::from);
        [red, green, blue].map(|channel| ((channel * alpha + 127) / 255) as u8).into()
    })
}
