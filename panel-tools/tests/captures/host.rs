//! A host with a parallel bus, which shares nothing with the encoders; and the profile of its panel.

use crate::wave::Wave;
use fastrand::Rng;
use panel_core::test_card;

#[derive(Clone, Debug)]
pub struct Host {
    /// The sync, the back porch, the data and the front porch.
    pub across: [usize; 4],
    pub down: [usize; 4],
    pub bits: [usize; 3],
    /// Whether HSYNC, VSYNC and DE are active high; `None` if the panel has no use for one.
    pub levels: [Option<bool>; 3],
    pub samples_rising: bool,
    /// In picoseconds: the clock's period, and from the edge on which the outputs change until they do.
    pub period: i64,
    pub delay: i64,
    pub is_rounding: bool,
}

impl Host {
    pub fn random(rng: &mut Rng) -> Self {
        let axis = |rng: &mut Rng, active, porch: usize| {
            [rng.usize(1..=porch / 2), rng.usize(2..=porch), active, rng.usize(2..=porch)]
        };
        let (width, height, period) = (rng.usize(48..160), rng.usize(36..72), rng.i64(12..80) * 2002);
        let levels = [rng.bool(), rng.bool(), rng.u8(..4) > 0].map(Some);
        Self {
            across: axis(rng, width, 16),
            down: axis(rng, height, 8),
            bits: [[5, 6, 5], [6, 6, 6], [8, 8, 8]][rng.usize(..3)],
            levels: match rng.u8(..6) {
                0 => [None, None, levels[2]],
                1 => [levels[0], levels[1], None],
                _ => levels,
            },
            samples_rising: rng.bool(),
            period,
            delay: rng.i64(0..2) * rng.i64(0..period / 5),
            is_rounding: rng.bool(),
        }
    }

    pub fn size(&self) -> [usize; 2] {
        [self.across[2], self.down[2]]
    }

    pub fn hertz(&self) -> u64 {
        1_000_000_000_000 / self.period as u64
    }

    /// Each count is a limit too, so that any error in measuring it is a violation.
    pub fn profile(&self) -> String {
        let [hsync, vsync, de] =
            self.levels.map(|level| level.map_or("unused", |is_high| if is_high { "high" } else { "low" }));
        let fixed = |count: usize, unit: &str| format!("[{count} {unit}, {count} {unit}, {count} {unit}]");
        let ([h_sync, h_back, _, h_front], [v_sync, v_back, _, v_front]) =
            (self.across.map(|count| fixed(count, "clk")), self.down.map(|count| fixed(count, "lines")));
        let ([width, height], bits, hertz) = (self.size(), self.bits.iter().sum::<usize>(), self.hertz());
        let edge = if self.samples_rising { "rising" } else { "falling" };
        format!(
            "{{ format: 1, name: Bench, glass: {{ pixels: {width} x {height} }}, video: {{ bus: parallel, bits: {bits},
               hsync_active: {hsync}, vsync_active: {vsync}, de_active: {de}, sample_edge: {edge},
               clock: [{} Hz, {hertz} Hz, {} Hz], h_sync: {h_sync}, h_back: {h_back}, h_front: {h_front},
               v_sync: {v_sync}, v_back: {v_back}, v_front: {v_front} }} }}",
            hertz * 99 / 100,
            hertz * 101 / 100,
        )
    }

    /// The clock, and the syncs and data enable that are used.
    pub fn controls(&self) -> Vec<&'static str> {
        let used = ["HSYNC", "VSYNC", "DE"].into_iter().zip(self.levels).filter(|own| own.1.is_some());
        ["DCLK"].into_iter().chain(used.map(|own| own.0)).collect()
    }

    /// From blue's lowest.
    pub fn data_pins(&self) -> Vec<String> {
        (0..3)
            .rev()
            .flat_map(|color| {
                (0..self.bits[color]).map(move |bit| format!("{}{bit}", ["R", "G", "B"][color]))
            })
            .collect()
    }

    pub fn word(&self, pixel: [u8; 3]) -> u32 {
        let code = |level: u8, bits: usize| match self.is_rounding {
            true => (f64::from(level) / 255.0 * f64::from((1 << bits) - 1)).round() as u32,
            false => u32::from(level) >> (8 - bits),
        };
        (0..3).fold(0, |word, color| word << self.bits[color] | code(pixel[color], self.bits[color]))
    }

    /// The test card in a frame buffer of this width.
    pub fn card(&self, width: usize) -> Vec<u32> {
        let height = self.down[2];
        (0..width * height).map(|at| self.word(test_card(at % width, at / width, width, height))).collect()
    }

    /// Soft waves of colour over most of each range, with a little noise, as a photograph has.
    pub fn scene(&self, rng: &mut Rng) -> Vec<u32> {
        let ([width, height], phases) = (self.size(), [(); 6].map(|()| 6.3 * rng.f64()));
        let mut level = |at: usize, color: usize| {
            let (x, y) =
                (4.0 * (at % width) as f64 / width as f64, 4.0 * (at / width) as f64 / height as f64);
            let waves = (x * (1.0 + 0.3 * color as f64) + phases[color]).sin()
                + (y + 0.4 * x + phases[3 + color]).sin();
            (128.0 + 62.0 * waves + 3.0 * rng.f64()) as u8
        };
        (0..width * height).map(|at| self.word([0, 1, 2].map(|color| level(at, color)))).collect()
    }

    pub fn send(&self, pixels: &[u32]) -> Wave {
        self.send_early(pixels, 0, false)
    }

    /// Three frames and a little, with the data `lead` clocks ahead of the rest, and cut off by data enable or not.
    pub fn send_early(&self, pixels: &[u32], lead: i64, is_blanked: bool) -> Wave {
        let [line, frame] = [self.across, self.down].map(|axis| axis.iter().sum::<usize>());
        let place = |clock: usize| {
            let within =
                |at: usize, axis: [usize; 4]| at.checked_sub(axis[0] + axis[1]).filter(|&at| at < axis[2]);
            Some(
                within(clock / line % frame, self.down)? * self.across[2]
                    + within(clock % line, self.across)?,
            )
        };
        let names: Vec<String> =
            self.controls().into_iter().map(str::to_owned).chain(self.data_pins()).collect();
        let (mut levels, mut outputs) = (Vec::new(), None);
        for (tick, clock) in (0..).zip(line * (frame - 1)..line * (4 * frame + 2)) {
            let active =
                [clock % line < self.across[0], clock / line % frame < self.down[0], place(clock).is_some()];
            let from = place(clock.saturating_add_signed(lead as isize)).filter(|_| active[2] || !is_blanked);
            let data = u64::from(from.map_or(0, |at| pixels[at % pixels.len()]));
            let strobes = self
                .levels
                .into_iter()
                .zip(active)
                .rev()
                .filter_map(|(level, is_active)| Some(level? == is_active));
            let new = strobes.fold(data, |all, is_high| all << 1 | u64::from(is_high)) << 1;
            let (start, launch) = (tick * self.period, u64::from(!self.samples_rising));
            levels.extend((self.delay > 0).then_some((start, outputs.unwrap_or(new) | launch)));
            levels.extend([(start + self.delay, new | launch), (start + self.period / 2, new | launch ^ 1)]);
            outputs = Some(new);
        }
        Wave { names, levels, rate: None }
    }
}
