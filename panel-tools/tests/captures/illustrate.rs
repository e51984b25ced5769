//! With `DRAW_TROUBLESHOOTING=1`, the tests of the causes draw the pictures of docs/troubleshooting.md.

use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{RgbImage, imageops};

pub fn illustrate(name: &str, glass: &RgbImage) {
    if std::env::var_os("DRAW_TROUBLESHOOTING").is_some() {
        let mut small = imageops::thumbnail(glass, glass.width() / 6, glass.height() / 6);
        // Fewer levels make smaller files.
        small.iter_mut().for_each(|level| *level = *level / 16 * 17);
        let path = format!("{}/../docs/troubleshooting/{name}.png", env!("CARGO_MANIFEST_DIR"));
        let file = std::fs::File::create(path).unwrap();
        small
            .write_with_encoder(PngEncoder::new_with_quality(
                file,
                CompressionType::Best,
                FilterType::NoFilter,
            ))
            .unwrap();
    }
}
