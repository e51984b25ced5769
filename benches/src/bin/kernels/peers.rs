//! The other libraries, each with its buffers made beforehand.

use fast_image_resize::images::{TypedImage, TypedImageRef};
use fast_image_resize::pixels::U8x3;
use fast_image_resize::{FilterType, ResizeAlg, ResizeOptions, Resizer};
use yuv::{BufferStoreMut, YuvChromaSubsampling, YuvConversionMode, YuvPackedImageMut, YuvPlanarImageMut};
use yuv::{YuvRange, YuvStandardMatrix};

use crate::Picture;
use crate::libyuv::Libyuv;
use crate::race::Entrant;

const WIDTH: usize = 720;
const HEIGHT: usize = 480;

/// Neither library goes from RGB888 to packed 4:2:2 in one step. Taking a strip of rows at a time keeps what
/// lies between the steps in the cache, so each is tried with these heights.
const STRIPS: [usize; 4] = [1, 4, 24, HEIGHT];

fn in_strips<'a>(label: &str, rows: usize, mut convert: impl FnMut(&[u8], &mut [u8]) + 'a) -> Entrant<'a> {
    Entrant::new(label, 2 * WIDTH * HEIGHT, move |picture: &Picture, out| {
        for (rgb, out) in picture.rgb.chunks(3 * WIDTH * rows).zip(out.chunks_mut(2 * WIDTH * rows)) {
            convert(rgb, out);
        }
    })
}

pub fn libyuv_uyvy(libyuv: &Libyuv) -> impl Iterator<Item = Entrant<'_>> {
    STRIPS.into_iter().map(move |rows| {
        let mut argb = vec![0; 4 * WIDTH * rows];
        in_strips("libyuv RAWToARGB + ARGBToUYVY", rows, move |rgb, out| {
            libyuv.raw_to_argb(rgb, &mut argb, WIDTH);
            libyuv.argb_to_uyvy(&argb, out, WIDTH);
        })
    })
}

pub fn yuv_uyvy<'a>() -> impl Iterator<Item = Entrant<'a>> {
    let modes = [YuvConversionMode::Fast, YuvConversionMode::Balanced];
    modes.into_iter().flat_map(|mode| {
        STRIPS.map(|rows| {
            let (width, height) = (WIDTH as u32, rows as u32);
            let mut planes = YuvPlanarImageMut::alloc(width, height, YuvChromaSubsampling::Yuv422);
            in_strips(&format!("yuv {mode:?}, then packed"), rows, move |rgb, out| {
                let (range, matrix) = (YuvRange::Limited, YuvStandardMatrix::Bt601);
                yuv::rgb_to_yuv422(&mut planes, rgb, 3 * width, range, matrix, mode).unwrap();
                let yuy = BufferStoreMut::Borrowed(out);
                let mut packed = YuvPackedImageMut { yuy, yuy_stride: 2 * width, width, height };
                yuv::yuv422_to_uyvy422(&mut packed, &planes.to_fixed()).unwrap();
            })
        })
    })
}

pub fn libyuv_argb(libyuv: &Libyuv) -> Entrant<'_> {
    Entrant::new("libyuv RAWToARGB", 4 * 320 * 240, |picture, out| {
        libyuv.raw_to_argb(&picture.rgb, out, picture.width);
    })
}

pub fn bilinear(width: u32, height: u32) -> Entrant<'static> {
    let mut resizer = Resizer::new();
    let options = ResizeOptions::new().resize_alg(ResizeAlg::Convolution(FilterType::Bilinear));
    Entrant::new("fast_image_resize bilinear", (3 * width * height) as usize, move |picture, out| {
        let from =
            TypedImageRef::<U8x3>::from_buffer(picture.width as u32, picture.height as u32, &picture.rgb);
        let mut to = TypedImage::from_buffer(width, height, out).unwrap();
        resizer.resize_typed(&from.unwrap(), &mut to, &options).unwrap();
    })
}
