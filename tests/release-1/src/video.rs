//! The encoders and their sources.

use crate::boards::{Analog, Bare, Viewfinder};
use embedded_graphics::pixelcolor;
use embedded_graphics::prelude::*;
use panel_core::source::*;
use panel_core::{
    DotSampler, EncodeError, Encoder, Layout, LayoutError, Line, LineBuffer, LineFits, SamplerError, Signal,
    Tick,
};

const PINS: Layout<u16> = Layout::new().data(0).signal(Signal::Hsync, 8).without(Signal::Vsync);
const SCAN_OUT: Encoder<Viewfinder, u16> = Viewfinder::scan_out(PINS);
static WHITE: Palette<u16> = SCAN_OUT.palette(&[[255; 3]; 256]);

pub const ANALOG: Encoder<Analog, Tick> = Analog::encoder();

pub fn bare() -> Result<Encoder<Bare, u32>, LayoutError> {
    use Signal::*;
    let pulses = [Hst, Hck1, Hck2, Vst, Vck, GateEnable, Precharge, VideoPolarity].into_iter().zip(24..);
    Encoder::new(
        Bare,
        pulses.fold(Layout::new().channels(0, 8, 16), |layout, (signal, bit)| layout.signal(signal, bit)),
    )
}

/// The first dot of a white row, from each kind of source.
pub fn white_dots() -> Result<[u8; 13], EncodeError> {
    fn dot(source: impl Source<u8>) -> Result<u8, EncodeError> {
        let mut out = [0; Viewfinder::H_ACTIVE];
        Viewfinder::encode_active(Line::new(20, 0), source, &mut out).map(|()| out[0])
    }
    let mut palette: Palette<u8, 16> = Palette::new(&Viewfinder::encoder(), &[[0; 3]; 16]);
    palette.set(&Viewfinder::encoder(), Index4::new(3).get(), [255; 3])?;
    let mut screen = FrameBuffer::<pixelcolor::Rgb565, 16, 2>::new();
    let mut indexed = FrameBuffer::<Index4, 16, 2, 8>::new();
    let (Ok(()), Ok(())) = (screen.clear(pixelcolor::Rgb565::WHITE), indexed.clear(Index4::new(3)));
    Ok([
        dot(Row::new(Rgb888, &[255_u8; 480]))?,
        dot(Row::new(Rgbx8888, &[u32::MAX; 160]))?,
        dot(Row::new(Bgrx8888, &[u32::MAX; 160]))?,
        dot(Row::new(Rgb565Le, &[u16::MAX; 160]))?,
        dot(Row::new(Rgb565Be, &[u16::MAX; 160]))?,
        dot(Row::new(Yuyv, [[235_u8, 128]; 160].as_flattened()))?,
        dot(Row::new(Uyvy, [[128_u8, 235]; 160].as_flattened()))?,
        dot(Row::new(&palette, &[0x33_u8; 80]))?,
        dot(Picture::new(Gray8, &[255_u8; 320], 160, 2)?)?,
        dot(Picture::with_stride(Gray8, &[255_u8; 360], 160, 2, 200)?)?,
        dot(Draw::new(Gray8, &mut [0_u8; 160], 117, |_y, row| row.fill(255)))?,
        dot(screen.picture())?,
        dot(indexed.with_palette(&palette))?,
    ])
}

pub fn next_line(
    line: Line,
    buffer: &mut LineBuffer<u16, { Viewfinder::LINE_CLOCKS }>,
) -> Result<Line, EncodeError> {
    let mut screen = FrameBuffer::<Index8, 16, 2>::new();
    let Ok(()) = screen.clear(Index8(7));
    SCAN_OUT.refill(line, screen.with_palette(&WHITE), buffer).map(|()| SCAN_OUT.after(line))
}

pub fn scaled(
    rgb: &[u8; 3 * 64 * 48],
    frame: &mut [u8; Viewfinder::FRAME_CLOCKS],
) -> Result<(), SamplerError> {
    let (encoder, picture) =
        (Encoder::bytes(Viewfinder).unwrap(), Picture::new(Rgb888, rgb, 64, 48).unwrap());
    let mut scratch = [0; DotSampler::scratch_len(Viewfinder::CONFIG, 64, 48)];
    DotSampler::new(&encoder, picture, &mut scratch)?.frame(frame).unwrap();
    Ok(())
}

pub fn first_line<C: LineFits<N>, F: PixelFormat, const N: usize>(
    encoder: &Encoder<C>,
    row: Row<'_, F>,
    buffer: &mut LineBuffer<u8, N>,
) -> Result<(), EncodeError>
where
    for<'a> Row<'a, F>: Source<u8>,
{
    encoder.refill(Line::FIRST, row, buffer)
}
