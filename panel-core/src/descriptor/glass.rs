//! Where the dots are, and their colours.

/// A primary colour. As a number it is the channel's index in an RGB pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Color {
    /// Channel 0.
    Red,
    /// Channel 1.
    Green,
    /// Channel 2.
    Blue,
}

/// The dot matrix, seen from the front.
///
/// There are `rows + 2 * spare_rows` gates. Gate `spare_rows` from the top is visible row 0, and a
/// row's parity is that of its visible number, so the spare row just above it is odd. A downward scan
/// starts on the top gate and an upward scan on the bottom one.
///
/// A row has `dots + 2 * spare_dots` dots. Counting from the left, dot `d` has the colour
/// `colors[parity][d % 3]`, and its centre lies `d - spare_dots + (1 + shift[parity]) / 2` dot pitches
/// from the left edge of the active area. It is visible if that is above 0 and at most `dots`.
/// A rightward scan starts on the leftmost dot and a leftward scan on the rightmost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glass {
    /// Visible dots in a row. A pixel of a stripe panel is three.
    pub dots: u16,
    /// Visible rows.
    pub rows: u16,
    /// Dots behind the mask on each side.
    pub spare_dots: u16,
    /// Gates behind the mask at the top, and as many at the bottom.
    pub spare_rows: u16,
    /// The active area's width.
    pub width_nm: u32,
    /// The active area's height.
    pub height_nm: u32,
    /// The repeating colours of even and odd rows.
    pub colors: [[Color; 3]; 2],
    /// How far even and odd rows are moved to the right, in half dots.
    pub shift: [i8; 2],
}
