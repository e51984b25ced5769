//! The system's libyuv. It is loaded at run time, so that the other programs here build without it.

use std::ffi::c_int;

use libloading::{Library, library_filename};

/// Source, its stride, destination, its stride, width and height; 0 for success.
type Convert = unsafe extern "C" fn(*const u8, c_int, *mut u8, c_int, c_int, c_int) -> c_int;

pub struct Libyuv {
    raw_to_argb: Convert,
    argb_to_uyvy: Convert,
    _library: Library,
}

impl Libyuv {
    pub fn load() -> Result<Self, libloading::Error> {
        // SAFETY: loading libyuv runs nothing, and its headers declare both functions as `Convert`.
        unsafe {
            let library = Library::new(library_filename("yuv")).or_else(|_| Library::new("libyuv.so.0"))?;
            let (raw_to_argb, argb_to_uyvy) = (*library.get(b"RAWToARGB")?, *library.get(b"ARGBToUYVY")?);
            Ok(Self { raw_to_argb, argb_to_uyvy, _library: library })
        }
    }

    pub fn raw_to_argb(&self, rgb: &[u8], argb: &mut [u8], width: usize) {
        convert(self.raw_to_argb, (rgb, 3 * width), (argb, 4 * width), width);
    }

    pub fn argb_to_uyvy(&self, argb: &[u8], uyvy: &mut [u8], width: usize) {
        convert(self.argb_to_uyvy, (argb, 4 * width), (uyvy, 2 * width), width);
    }
}

/// Converts as many rows as both slices hold.
fn convert(
    function: Convert,
    (from, from_stride): (&[u8], usize),
    (to, to_stride): (&mut [u8], usize),
    width: usize,
) {
    let height = (from.len() / from_stride).min(to.len() / to_stride);
    let [from_stride, to_stride, width, height] = [from_stride, to_stride, width, height].map(|n| n as c_int);
    // SAFETY: both slices hold `height` rows, and each stride is `width` pixels of the function's format.
    assert_eq!(unsafe { function(from.as_ptr(), from_stride, to.as_mut_ptr(), to_stride, width, height) }, 0);
}
