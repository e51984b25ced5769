//! From DAC codes to voltages, and from voltages to light.

use crate::finding::{Fault, Observer};
use crate::measure::Extremes;
use crate::srgb::from_light;
use panel_core::descriptor::{Analog, Dac, Window};

/// The board's DAC and what lies between it and the pins. Voltages are microvolts.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Converter {
    bits: u8,
    outside_inverter: bool,
    zero: i64,
    span: i64,
    center: i64,
    limits: &'static [Window],
}

impl Converter {
    pub(super) fn new(dac: &Dac) -> Self {
        let (zero, center) = (dac.zero.into(), dac.center.into());
        let span = i64::from(dac.full) - zero;
        Self {
            bits: dac.bits,
            outside_inverter: dac.outside_inverter,
            zero,
            span,
            center,
            limits: dac.limits,
        }
    }

    fn highest_code(&self) -> i64 {
        ((1 << self.bits) - 1).max(1)
    }

    /// The voltage between two neighbouring codes.
    pub(super) fn step(&self) -> i64 {
        self.span.abs() / self.highest_code()
    }

    /// A pin's voltage from the centre, given the level of the polarity signal.
    #[inline]
    pub(super) fn swing(&self, code: u16, polarity: bool) -> i64 {
        let highest = self.highest_code();
        let swing = self.zero + (i64::from(code) * self.span + highest / 2).div_euclid(highest) - self.center;
        if self.outside_inverter && !polarity { -swing } else { swing }
    }

    /// Holds the extremes of a line to the limits on the pins' voltage.
    pub(super) fn check(&self, extremes: Extremes, observer: &mut dyn Observer) {
        for (code, polarity) in extremes.codes() {
            if i64::from(code) > self.highest_code() {
                observer.fault(Fault::DacCodeTooWide { code, bits: self.bits });
            }
            for limit in self.limits {
                observer.voltage(
                    limit,
                    "The voltage on a video pin.",
                    self.center + self.swing(code, polarity),
                );
            }
        }
    }
}

/// Remembers the [`level`] that each code gives each channel, in each polarity.
#[derive(Clone, Debug, Default)]
pub(super) struct Levels(Vec<[[Option<u8>; 3]; 2]>);

impl Levels {
    /// `amplitude` must always be the same for a code and a polarity.
    #[inline(always)]
    pub(super) fn of(
        &mut self,
        video: &Analog,
        codes: [u16; 4],
        polarity: bool,
        amplitude: impl Fn(u16) -> i64,
    ) -> [u8; 3] {
        let mut levels = [0; 3];
        for (channel, own) in levels.iter_mut().enumerate() {
            let code = usize::from(codes[channel]);
            if code >= self.0.len() {
                self.0.resize(code + 1, Default::default());
            }
            let known = &mut self.0[code][usize::from(polarity)][channel];
            *own = *known.get_or_insert_with(|| level(video, channel, amplitude(codes[channel])));
        }
        levels
    }
}

/// The sRGB code of the light that an amplitude lets through a dot of one colour.
fn level(video: &Analog, channel: usize, amplitude: i64) -> u8 {
    let amplitude = amplitude as f32;
    let point = |index: usize| (video.amplitude(channel, index) as f32, video.curve[index].1 as f32 / 1e6);
    let mut brightness = video.curve.first().map_or(0.0, |white| white.1 as f32 / 1e6);
    for index in 1..video.curve.len() {
        let ((from, bright), (to, dim)) = (point(index - 1), point(index));
        // Each stretch of the curve that the amplitude has entered takes its share of the light.
        brightness += (dim - bright) * ((amplitude - from) / (to - from)).clamp(0.0, 1.0);
    }
    if video.linear_light { from_light(brightness) } else { (brightness * 255.0).round() as u8 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use panel_core::descriptor::Bus;

    #[test]
    fn remembered_levels_are_those_of_the_curve() {
        let config = panel_codegen::configure("acx306bku", &[]).unwrap();
        let Bus::ShiftRegisters { video, .. } = config.board().mode.bus else { panic!("it is a bare panel") };
        let (mut levels, mut random) = (Levels::default(), fastrand::Rng::with_seed(1));
        for _ in 0..10_000 {
            let (codes, polarity) = ([(); 4].map(|()| random.u16(..256)), random.bool());
            let amplitude = |code: u16| i64::from(code) * if polarity { 20_000 } else { 15_000 };
            let wanted = [0, 1, 2].map(|channel| level(video, channel, amplitude(codes[channel])));
            assert_eq!(levels.of(video, codes, polarity, amplitude), wanted);
        }
    }
}
