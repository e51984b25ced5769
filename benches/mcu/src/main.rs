//! Prints `name|instructions|plain loop's|target` for each kind of line. `.ci/instructions` runs it.
#![no_std]
#![no_main]

mod measure;
mod plain;
mod qemu;

use core::hint::black_box;
use measure::{COLORS, Case, NOISE, Route};
use panel_core::source::{Palette, Picture, Rgb565Le, Rgb888, Row, Uyvy};
use panel_core::{Encoder, Layout, Line, Signal};

const BYTES: Layout<u8> = Layout::DATA_ONLY;
const SYNCED: Layout<u16> = Layout::new().data(0).signal(Signal::Hsync, 8).signal(Signal::Vsync, 9);
const ANALOG: Layout<u32> =
    Layout::new().channels(0, 8, 16).signal(Signal::Hsync, 24).signal(Signal::Vsync, 25);
const BARE: Layout<u32> = Layout::new()
    .channels(0, 8, 16)
    .signal(Signal::VideoPolarity, 24)
    .signal(Signal::Hst, 25)
    .signal(Signal::Hck1, 26)
    .signal(Signal::Hck2, 27)
    .signal(Signal::Vst, 28)
    .signal(Signal::Vck, 29)
    .signal(Signal::GateEnable, 30)
    .signal(Signal::Precharge, 31);

/// Derives a panel, and measures lines of it: name, call, format, pixels, bytes a pixel, plain loop and target.
macro_rules! panel {
    (($($choices:tt)*) as $word:ty = $layout:expr, |$palette:ident|
        $($name:literal, $call:ident, $format:expr, $width:literal x $bytes:literal, $plain:expr, $target:expr;)*
    ) => {{
        #[derive(panel_macros::Panel)]
        #[panel($($choices)*)]
        struct Lcd;
        const ENCODER: Encoder<Lcd, $word> = Lcd::scan_out($layout);
        static PALETTE: Palette<$word> = ENCODER.palette(&COLORS);
        let ($palette, noise) = (&PALETTE, NOISE.0.as_flattened());
        let untuned = Encoder::new(black_box(Lcd::CONFIG), $layout).unwrap();
        // The plain loops know only unshifted rows, and an analog bus starts on a hidden one that is shifted.
        let first_even = Some(usize::from(stringify!($layout) == "ANALOG"));
        let top_line = (0..).map(|number| Line::new(number, 0)).find(|&line| untuned.row(line) == first_even).unwrap();
        $(
            // Half the mode's height, as on a small chip, unless that is more noise than there is.
            let stride = $width * $bytes;
            let height = if stride * Lcd::HEIGHT / 2 <= noise.len() { Lcd::HEIGHT / 2 } else { 1 };
            let picture = black_box(Picture::with_stride($format, noise, $width, height, stride).unwrap());
            Case::<_, { Lcd::LINE_CLOCKS }> {
                name: $name,
                config: Lcd::CONFIG,
                route: panel!(@$call)(&|line, out| ENCODER.$call(line, picture, out).unwrap()),
                reference: &|line, out| untuned.line(line, picture, out).unwrap(),
                solid: &|index, out| untuned.active(top_line, Row::new($palette, &[index]), out).unwrap(),
                top_line,
                top_row: &noise[..stride],
                plain: $plain,
                target: $target,
            }
            .run();
        )*
    }};
    (@refill) => { Route::Refill };
    (@active) => { Route::Active };
    (@line) => { Route::Line };
}

#[rustfmt::skip]
fn main() {
    use plain::{clamped, dots, from_565, quads, stages};
    const DIGITAL: Option<u32> = Some(2_000);
    const DAC: Option<u32> = Some(4_000);

    panel!((profile = "a024cn02", mode = "ups051") as u8 = BYTES, |palette|
        "UPS051, palette, 160", refill, palette, 160 x 1, Some(dots), DIGITAL;
        "UPS051, palette, 240", refill, palette, 240 x 1, Some(dots), DIGITAL;
        "UPS051, palette, 320", refill, palette, 320 x 1, Some(dots), DIGITAL;
        "UPS051, palette, 360", refill, palette, 360 x 1, Some(dots), DIGITAL;
        "UPS051, palette, 256", refill, palette, 256 x 1, Some(dots), None;
        "UPS051, RGB565, 160", refill, Rgb565Le, 160 x 2, Some(from_565::<3>), Some(2_400);
        "UPS051, RGB565, 320", refill, Rgb565Le, 320 x 2, None, None;
        "UPS051, RGB888, 480, filtered", refill, Rgb888, 480 x 3, None, None;
    );
    panel!((profile = "a024cn02", mode = "ups051", standard = "pal-280", scan = "up-left") as u8 = BYTES, |palette|
        "UPS051 PAL up-left, palette, 360", refill, palette, 360 x 1, None, DIGITAL;
    );
    panel!((profile = "a024cn02", mode = "ups052-24mhz") as u8 = BYTES, |palette|
        "UPS052 24 MHz, palette, 160", refill, palette, 160 x 1, Some(quads), DIGITAL;
        "UPS052 24 MHz, palette, 320", refill, palette, 320 x 1, Some(quads), DIGITAL;
        "UPS052 24 MHz, RGB565, 320", refill, Rgb565Le, 320 x 2, Some(from_565::<4>), Some(3_200);
        "UPS052 24 MHz, RGB888, 320", refill, Rgb888, 320 x 3, None, None;
    );
    panel!((profile = "a024cn02", mode = "ups052-27mhz") as u8 = BYTES, |palette|
        "UPS052 27 MHz, palette, 360", refill, palette, 360 x 1, Some(quads), DIGITAL;
        "The same by `active`", active, palette, 360 x 1, None, DIGITAL;
        "The same by `line`", line, palette, 360 x 1, None, None;
    );
    panel!((profile = "a024cn02", mode = "yuv-a-24mhz") as u8 = BYTES, |palette|
        "YUV A 24 MHz, palette, 320", refill, palette, 320 x 1, Some(quads), DIGITAL;
    );
    panel!((profile = "a024cn02", mode = "yuv-a-27mhz") as u8 = BYTES, |palette|
        "YUV A 27 MHz, palette, 360", refill, palette, 360 x 1, Some(quads), DIGITAL;
    );
    panel!((profile = "a024cn02", mode = "yuv-b-24mhz") as u8 = BYTES, |palette|
        "YUV B 24 MHz, palette, 320", refill, palette, 320 x 1, Some(quads), DIGITAL;
    );
    panel!((profile = "a024cn02", mode = "yuv-b-27mhz", scan = "up-left") as u8 = BYTES, |palette|
        "YUV B 27 MHz up-left, palette, 360", refill, palette, 360 x 1, None, DIGITAL;
    );
    panel!((profile = "a024cn02", mode = "bt656") as u8 = BYTES, |palette|
        "BT.656, palette, 360", refill, palette, 360 x 1, Some(quads), DIGITAL;
        "BT.656, palette, 240", refill, palette, 240 x 1, None, None;
        "BT.656, UYVY, 720", refill, Uyvy, 720 x 2, Some(clamped), None;
        "BT.656, RGB565, 360", refill, Rgb565Le, 360 x 2, None, None;
    );
    panel!((profile = "a015an02") as u8 = BYTES, |palette|
        "A015AN02, palette, 304", refill, palette, 304 x 1, Some(quads), DIGITAL;
    );
    panel!((profile = "a015an02", dither) as u8 = BYTES, |palette|
        "A015AN02 dithered, palette, 304", refill, palette, 304 x 1, None, None;
    );
    panel!((profile = "a024cn02", mode = "ups051") as u16 = SYNCED, |palette|
        "UPS051 with syncs in `u16`, palette, 160", refill, palette, 160 x 1, Some(dots), DIGITAL;
    );
    panel!((profile = "a024cn02", mode = "ups052-24mhz") as u16 = SYNCED, |palette|
        "UPS052 24 MHz with syncs in `u16`, palette, 320", refill, palette, 320 x 1, Some(quads), None;
    );
    panel!((profile = "a027cw00") as u32 = ANALOG, |palette|
        "A027CW00 in `u32`, palette, 160", refill, palette, 160 x 1, Some(dots), DAC;
    );
    panel!((profile = "a027cw00", mode = "narrow") as u32 = ANALOG, |palette|
        "A027CW00 narrow in `u32`, palette, 160", refill, palette, 160 x 1, Some(dots), DAC;
    );
    panel!((profile = "acx306bku", clock = "18 MHz") as u32 = BARE, |palette|
        "ACX306BKU in `u32`, palette, 160", refill, palette, 160 x 1, Some(stages), DAC;
    );
    panel!((profile = "acx306bku", clock = "18 MHz", standard = "pal") as u32 = BARE, |palette|
        "ACX306BKU PAL in `u32`, palette, 160", refill, palette, 160 x 1, None, DAC;
    );
}
