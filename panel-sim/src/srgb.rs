//! Between sRGB codes and linear light.

use std::sync::LazyLock;

/// The sRGB transfer function of IEC 61966-2-1, from a code of 0 to 255.
fn decode(code: f32) -> f32 {
    let value = code / 255.0;
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

/// An sRGB code as linear light.
pub(crate) fn to_light(code: u8) -> f32 {
    static LIGHT: LazyLock<[f32; 256]> = LazyLock::new(|| std::array::from_fn(|code| decode(code as f32)));
    LIGHT[usize::from(code)]
}

/// The sRGB code nearest to a linear light.
pub(crate) fn from_light(light: f32) -> u8 {
    coder()(light)
}

/// [`from_light`] for a loop, which then fetches the table once.
///
/// Floats with the same top 16 bits hold at most one step between codes. Their entry has the first one's code in its top
/// half, and in the other what makes their low bits carry at the step.
#[inline]
pub(crate) fn coder() -> impl Fn(f32) -> u8 + Copy {
    /// Below the first step.
    const DIMMEST: f32 = 1.0 / 65536.0;
    const FIRST: u32 = DIMMEST.to_bits() >> 16;
    const LENGTH: usize = ((1_f32.to_bits() >> 16) - FIRST) as usize + 1;
    static TABLE: LazyLock<[u32; LENGTH]> = LazyLock::new(|| {
        let steps = steps().map(f32::to_bits);
        std::array::from_fn(|index| {
            let start = (FIRST + index as u32) << 16;
            let code = steps.partition_point(|&step| step <= start);
            (code as u32) << 16 | steps.get(code).map_or(0, |step| 0x1_0000_u32.saturating_sub(step - start))
        })
    });
    let table = &*TABLE;
    move |light| {
        // Unlike `clamp`, this takes NaN to black.
        let light = if light > DIMMEST { light } else { DIMMEST };
        let bits = light.to_bits();
        ((table[(((bits >> 16) - FIRST) as usize).min(LENGTH - 1)] + (bits & 0xFFFF)) >> 16) as u8
    }
}

/// The light at which each code gives way to the next.
fn steps() -> [f32; 255] {
    std::array::from_fn(|code| decode(code as f32 + 0.5))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_gives_the_number_of_steps_that_a_light_has_reached() {
        let steps = steps();
        let edges = (0..=u16::MAX).map(|top| f32::from_bits(u32::from(top) << 16)).chain(steps);
        for light in edges.flat_map(|edge| [edge.next_down(), edge, edge.next_up()]) {
            assert_eq!(
                usize::from(from_light(light)),
                steps.partition_point(|&step| step <= light),
                "{light}"
            );
        }
    }
}
