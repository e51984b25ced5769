//! Glass on its side, and a frame buffer's bytes.

use crate::boards::Bar;
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use panel_core::source::{FrameBuffer, Picture, Rgb565Le, Rotated, RotatedBuffer, Rotation};
use panel_core::{EncodeError, Encoder, Line, Tick};

pub const TURNS: [Rotation; 4] = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

/// The bytes of a buffer of 2 by 3, with a red pixel at the origin of its turned side.
pub fn corner(rotation: Rotation) -> [u8; 12] {
    let mut screen = FrameBuffer::<Rgb565, 2, 3>::new();
    let mut turned: RotatedBuffer<'_, _> = screen.rotated(rotation);
    Pixel(Point::zero(), Rgb565::RED).draw(&mut turned).unwrap();
    screen.as_bytes().try_into().unwrap()
}

pub fn turned_line(pixels: &[u16], line: &mut [Tick]) -> Result<(), EncodeError> {
    let mut row = [0_u16; Bar::WIDTH];
    let picture = Picture::new(Rgb565Le, pixels, Bar::HEIGHT, Bar::WIDTH)?;
    let turned: Rotated<'_, _> = picture.rotated(Rotation::Deg90, &mut row)?;
    Encoder::ticks(Bar).line(Line::new(Bar::V_START as u32, 0), turned, line)
}
