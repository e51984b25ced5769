//! The per-pixel loops that one would write by hand, for the active part of a line.
//!
//! Those that read indices get a palette that is already converted, as the encoders do.

/// The first words that a row of each colour gives.
pub type Table<W> = [[W; 4]; 256];

/// Four words for each pixel.
pub fn quads<W: Copy>(table: &Table<W>, row: &[u8], out: &mut [W]) {
    let (repeat, mut clock) = (out.len() / 4 / row.len(), 0);
    for &index in row {
        for _ in 0..repeat {
            for &word in &table[usize::from(index)] {
                out[clock] = word;
                clock += 1;
            }
        }
    }
}

/// The nearest pixel's word for each dot of an unshifted row.
pub fn dots<W: Copy>(table: &Table<W>, row: &[u8], out: &mut [W]) {
    let (step, mut color) = ((row.len() << 20).div_ceil(2 * out.len()), 0);
    for (dot, word) in out.iter_mut().enumerate() {
        *word = table[usize::from(row[((2 * dot + 1) * step) >> 20])][color];
        color = if color == 2 { 0 } else { color + 1 };
    }
}

/// Six ticks for each stage of an early row, with the two HCKs in bits 26 and 27.
pub fn stages(table: &Table<u32>, row: &[u8], out: &mut [u32]) {
    const HST: u32 = 1 << 25;
    const HCK: u32 = 0b11 << 26;
    let (mut stage, mut tick, mut flip) = (0_usize, 0, 0);
    for word in out {
        let index = row.get(stage.wrapping_sub(2)).map_or(0, |&index| usize::from(index));
        *word = (table[index][3] ^ HCK ^ flip) | if stage == 0 && tick < 3 { HST } else { 0 };
        tick += 1;
        match tick {
            3 if stage < 165 => flip ^= HCK,
            6 => (stage, tick) = (stage + 1, 0),
            _ => {}
        }
    }
}

/// RGB565 in eight bits a colour, as the encoders have it.
fn rgb(pixel: &[u8; 2]) -> [u8; 3] {
    let pixel = u32::from(u16::from_le_bytes(*pixel));
    let five = |value: u32| ((value * 527 + 23) >> 6) as u8;
    let green = (pixel >> 3 & 0xFC) as u8 + [0, 1, 1, 1, 2, 2, 2, 3][(pixel >> 8 & 7) as usize];
    [five(pixel >> 11), green, five(pixel & 31)]
}

/// RGB565 to R, G and B in the first three of each `STEP` bytes, and 0 in any other.
pub fn from_565<const STEP: usize>(_: &Table<u8>, row: &[u8], out: &mut [u8]) {
    for (pixel, out) in row.as_chunks().0.iter().zip(out.as_chunks_mut::<STEP>().0) {
        [out[0], out[1], out[2]] = rgb(pixel);
        out[3..].fill(0);
    }
}

/// Camera video, kept clear of BT.656's codes.
pub fn clamped(_: &Table<u8>, row: &[u8], out: &mut [u8]) {
    for (byte, out) in row.iter().zip(out) {
        *out = (*byte).clamp(1, 254);
    }
}
