//! The picture: plain embedded-graphics, in the colours of a palette.

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::{FONT_6X10, FONT_9X15_BOLD};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle, Triangle};
use embedded_graphics::text::Text;
use panel_core::source::{FrameBuffer, Index8};

/// Each row is sent twice, which makes the pixels nearly square.
pub type Canvas = FrameBuffer<Index8, 160, 117>;

const NIGHT: Index8 = Index8(0);
const WHITE: Index8 = Index8(1);
const SUN: Index8 = Index8(2);
const NEAR_HILL: Index8 = Index8(3);
const FAR_HILL: Index8 = Index8(4);
const PRIMARIES: [(Index8, &str); 3] = [(Index8(5), "R"), (Index8(6), "G"), (Index8(7), "B")];
/// The first of the sky's shades, one for each row down to the horizon.
const SKY: u8 = 8;
const HORIZON: u8 = 92;

/// The RGB colour of each index.
pub const COLORS: [[u8; 3]; 256] = {
    let mut colors = [[0; 3]; 256];
    colors[NIGHT.0 as usize] = [16, 16, 32];
    colors[WHITE.0 as usize] = [255, 255, 255];
    colors[SUN.0 as usize] = [255, 224, 96];
    colors[NEAR_HILL.0 as usize] = [24, 72, 56];
    colors[FAR_HILL.0 as usize] = [72, 56, 104];
    colors[PRIMARIES[0].0.0 as usize] = [255, 0, 0];
    colors[PRIMARIES[1].0.0 as usize] = [0, 192, 0];
    colors[PRIMARIES[2].0.0 as usize] = [0, 0, 255];
    let mut row = 0;
    while row < HORIZON {
        colors[(SKY + row) as usize] = [40 + 2 * row, 48 + row, 168 - row];
        row += 1;
    }
    colors
};

/// Draws frame number `frame`, in which the sun has moved so many pixels.
pub fn draw<T: DrawTarget<Color = Index8>>(target: &mut T, frame: u32) -> Result<(), T::Error> {
    let (screen, horizon) = (target.bounding_box(), i32::from(HORIZON));
    let fill = PrimitiveStyle::with_fill;

    target.clear(NIGHT)?;
    for row in 0..HORIZON {
        let line = Rectangle::new(Point::new(0, row.into()), Size::new(screen.size.width, 1));
        target.fill_solid(&line, Index8(SKY + row))?;
    }
    let sun = Point::new((frame.wrapping_add(110) % 200) as i32 - 20, 54);
    Circle::with_center(sun, 30).into_styled(fill(SUN)).draw(target)?;
    for (peak, color) in [(Point::new(118, 58), FAR_HILL), (Point::new(46, 50), NEAR_HILL)] {
        let [left, right] = [-56, 56].map(|offset| Point::new(peak.x + offset, horizon - 1));
        Triangle::new(left, peak, right).into_styled(fill(color)).draw(target)?;
    }
    Text::new("First light", Point::new(8, 20), MonoTextStyle::new(&FONT_9X15_BOLD, WHITE)).draw(target)?;

    // Named colours and a border show a wrong colour order or an offset at a glance.
    let small = MonoTextStyle::new(&FONT_6X10, WHITE);
    Text::new("RP2040", Point::new(8, horizon + 15), small).draw(target)?;
    for ((color, name), x) in PRIMARIES.into_iter().zip([82, 106, 130]) {
        target.fill_solid(&Rectangle::new(Point::new(x, horizon + 5), Size::new(22, 14)), color)?;
        Text::new(name, Point::new(x + 8, horizon + 15), small).draw(target)?;
    }
    screen.into_styled(PrimitiveStyle::with_stroke(WHITE, 1)).draw(target)
}
