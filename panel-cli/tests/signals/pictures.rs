//! Pictures as people have them.

use crate::Folder;
use image::{DynamicImage, ImageBuffer, Luma, Rgb, RgbImage, Rgba, RgbaImage};

/// The colours that UPS052 sends for the middle of each quarter of the picture, row by row.
#[track_caller]
fn quarters(folder: &Folder, arguments: &str) -> [[u8; 3]; 4] {
    folder.run(0, &format!("encode a024cn02 {arguments} -o frame.bin"));
    let bytes = folder.read("frame.bin");
    let pixel = |(x, y): (usize, usize)| *bytes[(13 + y) * 1560 + 249 + 4 * x..].first_chunk().unwrap();
    [(80, 60), (240, 60), (80, 180), (240, 180)].map(pixel)
}

#[track_caller]
fn assert_near(actual: [[u8; 3]; 4], expected: [[u8; 3]; 4]) {
    let pairs = actual.as_flattened().iter().zip(expected.as_flattened());
    assert!(
        pairs.into_iter().all(|(one, other)| one.abs_diff(*other) <= 4),
        "{actual:?} is not {expected:?}"
    );
}

const COLORS: [[u8; 3]; 4] = [[250, 0, 0], [0, 250, 0], [0, 0, 250], [250, 250, 250]];

fn quartered(width: u32, height: u32) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| Rgb(COLORS[(2 * x / width + 2 * (2 * y / height)) as usize]))
}

#[test]
fn each_format_is_told_by_its_content() {
    let folder = Folder::new();
    for name in ["a.png", "a.jpg", "a.bmp", "a.gif"] {
        quartered(64, 48).save(folder.path(name)).unwrap();
        folder.write("misnamed.jpeg", folder.read(name));
        assert_near(quarters(&folder, "misnamed.jpeg"), COLORS);
    }
}

#[test]
fn grey_deep_and_transparent_pixels() {
    let folder = Folder::new();
    let cases: [(DynamicImage, [u8; 3]); 3] = [
        (ImageBuffer::from_pixel(4, 3, Luma([0x8080_u16])).into(), [128; 3]),
        (ImageBuffer::from_pixel(4, 3, Rgb([0xFFFF_u16, 0x4040, 0x00FF])).into(), [255, 64, 1]),
        (RgbaImage::from_pixel(4, 3, Rgba([200, 100, 0, 128])).into(), [100, 50, 0]),
    ];
    for (picture, color) in cases {
        picture.save(folder.path("a.png")).unwrap();
        assert_eq!(quarters(&folder, "a.png"), [color; 4]);
    }
}

#[test]
fn a_photograph_is_turned_as_its_exif_data_says() {
    let folder = Folder::new();
    quartered(48, 64).save(folder.path("a.jpg")).unwrap();
    let jpeg = folder.read("a.jpg");
    // Orientation 6: turn it a quarter clockwise to view it.
    let exif = b"\xFF\xE1\0\x22Exif\0\0MM\0\x2A\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    folder.write("turned.jpg", [&jpeg[..2], exif, &jpeg[2..]].concat());
    assert_near(quarters(&folder, "turned.jpg"), [COLORS[2], COLORS[0], COLORS[3], COLORS[1]]);
}

#[test]
fn contain_is_the_default_fit() {
    let folder = Folder::new();
    quartered(400, 100).save(folder.path("wide.png")).unwrap();
    assert_eq!(quarters(&folder, "wide.png"), [[0; 3]; 4]);
    assert_eq!(quarters(&folder, "wide.png --fit cover"), COLORS);
    assert_eq!(quarters(&folder, "wide.png --fit stretch"), COLORS);
}

#[test]
fn a_bad_picture_is_refused_and_the_old_output_kept() {
    let folder = Folder::new();
    folder.write("glass.png", "old");
    let refuse = |name: &str, bytes: &[u8], complaint: &str| {
        folder.write(name, bytes);
        folder.run(1, &format!("preview a024cn02 {name} -o glass.png")).complains(name).complains(complaint);
        assert_eq!(folder.read("glass.png"), b"old");
    };
    refuse("empty.png", b"", "empty");
    refuse("photo.webp", b"RIFF\0\0\0\0WEBPVP8 ", "not a PNG, JPEG, BMP or GIF");
    for name in ["cut.png", "cut.jpg", "cut.bmp", "cut.gif"] {
        quartered(640, 480).save(folder.path(name)).unwrap();
        let whole = folder.read(name);
        refuse(name, &whole[..whole.len() * 2 / 3], "cut short");
    }
    quartered(4, 4).save(folder.path("huge.bmp")).unwrap();
    let mut huge = folder.read("huge.bmp");
    huge[18..26].copy_from_slice([9000_u32.to_le_bytes(); 2].as_flattened());
    refuse("huge.bmp", &huge, "9000 by 9000");
}
