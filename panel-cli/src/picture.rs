//! The picture that a command sends: a file as people have them, or the test card.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, RgbImage, imageops};
use panel_core::{Config, test_card};
use panel_tools::failure::{Failure, Result, reason};
use std::fs::File;
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};

/// Enough for any camera but those that make their pixels up.
const MOST_PIXELS: u64 = 64_000_000;
const LONGEST_SIDE: u32 = 32_768;
const LARGEST_FILE: u64 = 256 << 20;
const FORMATS: [ImageFormat; 4] = [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Bmp, ImageFormat::Gif];

#[derive(clap::Args)]
pub struct PictureArgs {
    /// A PNG, JPEG, BMP or GIF of up to 64 million pixels [default: the test card]
    #[arg(value_name = "PICTURE")]
    pub path: Option<PathBuf>,
    /// How to place a picture of another shape on the glass
    #[arg(long, value_enum, default_value_t = Fit::Contain)]
    fit: Fit,
    /// Turn the picture clockwise, for glass that is used on its side
    #[arg(long, value_name = "DEGREES", default_value = "0", value_parser = quarters())]
    rotate: u8,
}

fn quarters() -> impl TypedValueParser<Value = u8> {
    PossibleValuesParser::new(["0", "90", "180", "270"])
        .try_map(|degrees| degrees.parse::<u16>().map(|degrees| (degrees / 90) as u8))
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Fit {
    /// All of it in its true aspect, centred on black
    Contain,
    /// Its middle in its true aspect, cut to fill the glass
    Cover,
    /// All of it over all of the glass; one of the mode's size is left as it is
    Stretch,
}

impl PictureArgs {
    /// RGB888, at the mode's width and height.
    pub fn load(&self, config: &Config) -> Result<Vec<u8>> {
        let (width, height) = (config.width(), config.height());
        let Some(path) = &self.path else {
            let (width, height) = if self.rotate % 2 == 1 { (height, width) } else { (width, height) };
            let pixel = |x, y| test_card(x as usize, y as usize, width, height).into();
            return Ok(self.turned(RgbImage::from_fn(width as u32, height as u32, pixel)).into_raw());
        };
        let fit = match self.fit {
            Fit::Contain => panel_sim::Fit::Contain,
            Fit::Cover => panel_sim::Fit::Cover,
            Fit::Stretch => panel_sim::Fit::Stretch,
        };
        let picture = self.turned(over_black(read(path)?));
        fit.apply(config, &picture, picture.width() as usize, picture.height() as usize)
            .map_err(Failure::input)
    }

    fn turned(&self, picture: RgbImage) -> RgbImage {
        match self.rotate {
            1 => imageops::rotate90(&picture),
            2 => imageops::rotate180(&picture),
            3 => imageops::rotate270(&picture),
            _ => picture,
        }
    }
}

/// The first frame, turned as its EXIF data says. The format is told by the content, whatever the name.
fn read(path: &Path) -> Result<DynamicImage> {
    let fail = |why: &str| Failure::input(format!("cannot read the picture `{}`: {why}", path.display()));
    let too_large = |what: &str| {
        fail(what).help(format!(
            "scale it down: the limits are {} million pixels, {LONGEST_SIDE} a side, and {} MiB",
            MOST_PIXELS / 1_000_000,
            LARGEST_FILE >> 20
        ))
    };
    let damaged = |why: &str| fail(why).help("the file may be damaged or cut short; save it again");
    let undecodable = |error: ImageError| match error {
        ImageError::Limits(_) => too_large("it is too large"),
        ImageError::IoError(error) => damaged(&reason(&error)),
        error => damaged(error.to_string().trim_end()),
    };

    let mut bytes = Vec::new();
    let file = File::open(path).map_err(|error| fail(&reason(&error)))?;
    // The size of a pipe shows only in the reading.
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    if size <= LARGEST_FILE {
        file.take(LARGEST_FILE + 1).read_to_end(&mut bytes).map_err(|error| fail(&reason(&error)))?;
    }
    if size.max(bytes.len() as u64) > LARGEST_FILE {
        return Err(too_large("the file is too large"));
    }
    let Some(format) = image::guess_format(&bytes).ok().filter(|format| FORMATS.contains(format)) else {
        let why = if bytes.is_empty() { "the file is empty" } else { "it is not a PNG, JPEG, BMP or GIF" };
        return Err(fail(why).help("save the picture in one of PNG, JPEG, BMP and GIF"));
    };
    if format == ImageFormat::Jpeg && is_cut_short(&bytes) {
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
