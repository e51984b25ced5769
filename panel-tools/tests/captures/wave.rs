//! Pins over time, and what wires and analysers do to them. Times are picoseconds.

use std::fmt::Write;

#[derive(Clone)]
pub struct Wave {
    pub names: Vec<String>,
    /// Bit `n` is the pin with name `n`.
    pub levels: Vec<(i64, u64)>,
    /// The sample rate that the file states.
    pub rate: Option<u64>,
}

impl Wave {
    /// Reads the one-bit wires of a VCD that has a change or a time on each line.
    pub fn parse(vcd: &str) -> Self {
        let (head, body) = vcd.split_once("$enddefinitions $end").unwrap();
        let unit: Vec<&str> = head.split_once("$timescale").unwrap().1.split_whitespace().collect();
        let unit = unit[0].parse::<i64>().unwrap()
            * 1000_i64.pow(["ps", "ns", "us"].iter().position(|&own| own == unit[1]).unwrap() as u32);
        let wires = head
            .lines()
            .filter(|line| line.starts_with("$var"))
            .map(|line| line.split(' ').collect::<Vec<_>>());
        let (codes, names): (Vec<&str>, Vec<String>) =
            wires.map(|words| (words[3], words[4].to_owned())).unzip();
        let mut levels: Vec<(i64, u64)> = Vec::new();
        for line in body.lines() {
            match line.split_at_checked(1) {
                Some(("#", time)) => {
                    levels.push((time.parse::<i64>().unwrap() * unit, levels.last().map_or(0, |last| last.1)))
                }
                Some((level @ ("0" | "1"), code)) => {
                    let (bit, last) =
                        (codes.iter().position(|&own| own == code).unwrap(), levels.last_mut().unwrap());
                    last.1 = last.1 & !(1 << bit) | u64::from(level == "1") << bit;
                }
                _ => {}
            }
        }
        Self { names, levels, rate: None }
    }

    pub fn pin(&self, name: &str) -> u64 {
        1 << self.names.iter().position(|own| own == name).unwrap_or_else(|| panic!("no {name}"))
    }

    pub fn map(mut self, change: impl Fn(u64) -> u64) -> Self {
        self.levels.iter_mut().for_each(|own| own.1 = change(own.1));
        self
    }

    pub fn held(self, name: &str, is_high: bool) -> Self {
        let pin = self.pin(name);
        self.map(|levels| if is_high { levels | pin } else { levels & !pin })
    }

    pub fn swapped(self, one: &str, other: &str) -> Self {
        let pins = self.pin(one) | self.pin(other);
        self.map(|levels| if (levels & pins).count_ones() == 1 { levels ^ pins } else { levels })
    }

    /// With one more pin, whose level follows from the time.
    pub fn beside(mut self, name: &str, is_high: impl Fn(i64) -> bool) -> Self {
        let bit = self.names.len();
        self.levels.iter_mut().for_each(|own| own.1 |= u64::from(is_high(own.0)) << bit);
        self.names.push(name.to_owned());
        self
    }

    /// Only these pins, in this order.
    pub fn probed(self, names: &[impl AsRef<str>]) -> Self {
        let pins: Vec<u64> = names.iter().map(|name| self.pin(name.as_ref())).collect();
        let wave =
            self.map(|levels| pins.iter().rev().fold(0, |all, pin| all << 1 | u64::from(levels & pin != 0)));
        Self { names: names.iter().map(|name| name.as_ref().to_owned()).collect(), ..wave }
    }

    /// On channels D0 and up in a random order. Gives the pin on each.
    pub fn unnamed(self, rng: &mut fastrand::Rng) -> (Self, Vec<String>) {
        let mut pins = self.names.clone();
        rng.shuffle(&mut pins);
        (
            Self {
                names: (0..pins.len()).map(|channel| format!("D{channel}")).collect(),
                ..self.probed(&pins)
            },
            pins,
        )
    }

    /// The part between two shares of its changes.
    pub fn part(mut self, from: f64, to: f64) -> Self {
        let length = self.levels.len() as f64;
        self.levels = self.levels[(from * length) as usize..(to * length) as usize].to_vec();
        self
    }

    /// As an analyser sees it: each change at its next sample.
    pub fn sampled(mut self, rate: u64) -> Self {
        let sample = |time: i64| {
            ((time as u128 * u128::from(rate)).div_ceil(1_000_000_000_000) * 1_000_000_000_000
                / u128::from(rate)) as i64
        };
        self.levels.iter_mut().for_each(|own| own.0 = sample(own.0));
        self.levels.reverse();
        self.levels.dedup_by_key(|own| own.0);
        self.levels.reverse();
        Self { rate: Some(rate), ..self }
    }

    pub fn vcd(&self) -> String {
        let code = |bit: usize| char::from(b'0' + bit as u8);
        let mut text = self.rate.map_or(String::new(), |rate| {
            format!("$comment Acquisition with 8/8 channels at {rate} Hz $end\n")
        });
        text += "$timescale 1 ps $end\n";
        self.names
            .iter()
            .enumerate()
            .for_each(|(bit, name)| writeln!(text, "$var wire 1 {} {name} $end", code(bit)).unwrap());
        text += "$enddefinitions $end\n";
        let mut last = !self.levels[0].1 & !(u64::MAX << self.names.len());
        for &(time, levels) in &self.levels {
            writeln!(text, "#{time}").unwrap();
            while last != levels {
                let bit = (last ^ levels).trailing_zeros();
                text.extend([if levels >> bit & 1 != 0 { '1' } else { '0' }, code(bit as usize), '\n']);
                last ^= 1 << bit;
            }
        }
        text
    }
}
