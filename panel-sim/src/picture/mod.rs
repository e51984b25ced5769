//! Stage 5: draws the glass as an eye sees it.

mod across;
mod bezel;
mod shares;
#[cfg(test)]
mod tests;

use crate::model::Glass;
use crate::srgb::coder;
use across::Across;
use bezel::Bezel;
use png::DeflateCompression;
use shares::shares;
use std::fmt;
use std::io::Write;
use std::sync::OnceLock;

const WANTED_WIDTH: usize = 1000;
/// Keeps glass of an absurd aspect from taking all memory.
const GREATEST_HEIGHT: f64 = 16384.0;
/// The most compressed bytes in a chunk of the PNG file.
const CHUNK: usize = 1 << 16;
/// Higher levels take up to three times as long, and save under a tenth.
const SEARCHING: DeflateCompression = DeflateCompression::Level(2);
const PLAIN: DeflateCompression = DeflateCompression::FdeflateUltraFast;
/// Both are tried on bands of so many rows, so far apart.
const BAND: usize = 6;
const BAND_PITCH: usize = 160;

/// A picture of the glass, in 8-bit sRGB.
#[derive(Clone)]
pub struct Picture {
    width: u32,
    height: u32,
    glass: Glass,
    /// Drawn when it is first asked for. A PNG file needs only a row at a time.
    rgb: OnceLock<Vec<u8>>,
}

impl Picture {
    /// Its width in pixels: a whole number for each dot.
    #[must_use]
    pub fn width(&self) -> u32 {
        self.width
    }

    /// Its height in pixels.
    #[must_use]
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Red, green and blue for each pixel, row by row from the top left.
    #[must_use]
    pub fn as_rgb(&self) -> &[u8] {
        self.rgb.get_or_init(|| {
            let mut rgb = Vec::with_capacity(3 * self.width as usize * self.height as usize);
            self.draw(0..self.height as usize, |row| rgb.extend_from_slice(row));
            rgb
        })
    }

    /// The bytes of a PNG file.
    #[must_use]
    pub fn to_png(&self) -> Vec<u8> {
        // In a photograph, a search for repeats takes most of the time and finds few.
        let sample: Vec<_> = (0..self.height as usize).filter(|y| y % BAND_PITCH < BAND).collect();
        let [searched, plain] = [SEARCHING, PLAIN].map(|compression| self.encode(&sample, compression).len());
        let compression = if plain < searched + searched / 10 { PLAIN } else { SEARCHING };
        self.encode(&(0..self.height as usize).collect::<Vec<_>>(), compression)
    }

    fn encode(&self, rows: &[usize], compression: DeflateCompression) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width, rows.len() as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_source_srgb(png::SrgbRenderingIntent::Perceptual);
        encoder.set_deflate_compression(compression);
        let written = encoder.write_header().and_then(|mut writer| {
            let (mut stream, mut written) = (writer.stream_writer_with_size(CHUNK)?, Ok(()));
            self.draw(rows.iter().copied(), |row| {
                if written.is_ok() {
                    written = stream.write_all(row);
                }
            });
            written?;
            stream.finish()
        });
        written.expect("the size is not zero and matches the pixels, and a vector takes every byte");
        file
    }

    /// Gives each of these rows of pixels.
    fn draw(&self, rows: impl Iterator<Item = usize>, mut take: impl FnMut(&[u8])) {
        let (width, height, code) = (self.width as usize, self.height as usize, coder());
        let across = Across::new(&self.glass, width);
        let bezel = self.glass.is_round.then(|| Bezel::new(width, height));
        let (mut light, mut rgb) = (vec![0.0; 3 * width], vec![0; 3 * width]);
        let (mut dots, mut drawn) = ((0, across.light(0)), Vec::new());
        for y in rows {
            let shares: Vec<_> = shares(y, height, self.glass.height()).collect();
            // Rows of pixels within one row of dots are alike.
            if shares != drawn {
                light.fill(0.0);
                for &(row, share) in &shares {
                    if dots.0 != row {
                        dots = (row, across.light(row));
                    }
                    light.iter_mut().zip(&dots.1).for_each(|(sum, light)| *sum += share * light);
                }
                rgb.iter_mut().zip(&light).for_each(|(byte, &light)| *byte = code(light));
                drawn = shares;
            }
            match &bezel {
                Some(bezel) => take(&bezel.cover(y, &light, &rgb)),
                None => take(&rgb),
            }
        }
    }
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        self.width == other.width && self.as_rgb() == other.as_rgb()
    }
}

impl Eq for Picture {}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Picture")
            .field("width", &self.width)
            .field("height", &self.height)
            .finish_non_exhaustive()
    }
}

impl Glass {
    /// Draws the dots at their places, in the glass's true aspect and shape, about 1000 pixels wide.
    #[must_use]
    pub fn picture(&self) -> Picture {
        let width = self.pitches * ((WANTED_WIDTH + self.pitches / 2) / self.pitches).max(1);
        let height = (width as f64 * self.aspect).round().clamp(1.0, GREATEST_HEIGHT);
        Picture { width: width as u32, height: height as u32, glass: self.clone(), rgb: OnceLock::new() }
    }
}
