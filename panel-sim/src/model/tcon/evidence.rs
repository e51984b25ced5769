//! What the picture shows on the side, for working out causes.

use crate::model::Settings;

/// The first and the last of some places.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Extent(Option<(i64, i64)>);

impl Extent {
    pub(super) fn include(&mut self, place: i64) {
        let (first, last) = self.0.unwrap_or((place, place));
        self.0 = Some((first.min(place), last.max(place)));
    }

    pub(crate) fn ends(self) -> Option<(i64, i64)> {
        self.0
    }

    pub(crate) fn len(self) -> i64 {
        self.0.map_or(0, |(first, last)| last + 1 - first)
    }
}

/// All since the last change of mode.
#[derive(Clone, Debug, Default)]
pub(crate) struct Evidence {
    /// The most clocks and lines over which the data has differed from the blanking.
    pub(crate) width: i64,
    pub(crate) height: i64,
    /// By how many clocks and lines the data last started after the panel's own start.
    pub(crate) shifts: [i64; 2],
    /// The values at each of every four clocks, counted from the panel's start.
    pub(crate) lanes: [Extent; 4],
    /// Whether the last line began with YCbCr's black, 80 and 10 in turn.
    pub(crate) has_ycbcr_blanking: bool,
    pub(crate) enable_inverted: bool,
    /// On a bus of bytes, the values that the picture has held.
    pub(crate) values: Values,
}

/// Which of 256 values have been seen.
#[derive(Clone, Debug)]
pub(crate) struct Values([bool; 256]);

impl Default for Values {
    fn default() -> Self {
        Self([false; 256])
    }
}

impl Values {
    #[inline]
    pub(crate) fn include(&mut self, value: u8) {
        self.0[usize::from(value)] = true;
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = u8> + Clone {
        (0..=u8::MAX).filter(|&value| self.0[usize::from(value)])
    }
}

impl Evidence {
    /// Takes a line from the panel's start on. Only the middle counts, which is picture even if the host is off.
    pub(super) fn weigh_lanes(&mut self, samples: &[u32], settings: &Settings) {
        if settings.unprobed.data != 0 || settings.unprobed.clock {
            return;
        }
        let pixels = usize::from(settings.mode.h_active) / 4;
        if settings.mode.data_bits <= 8 {
            samples.iter().take(4 * pixels).for_each(|&sample| self.values.include(sample as u8));
        }
        let middle = samples.as_chunks::<4>().0.iter().skip(pixels / 8).take(pixels * 3 / 4);
        let (mut least, mut most) = ([u32::MAX; 4], [0; 4]);
        for pixel in middle {
            for lane in 0..4 {
                (least[lane], most[lane]) = (least[lane].min(pixel[lane]), most[lane].max(pixel[lane]));
            }
        }
        for lane in (0..4).filter(|&lane| least[lane] <= most[lane]) {
            self.lanes[lane].include(least[lane].into());
            self.lanes[lane].include(most[lane].into());
        }
    }
}
