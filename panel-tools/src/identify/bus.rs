//! The kind of bus, and what each data channel is on it.

/// Red, green and blue are 0, 1 and 2.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Parallel([u8; 3]),
    /// The colour of each clock of a pixel; `None` is a dummy.
    SerialRgb(Vec<Option<usize>>),
    /// The colours of the top row's dots and the next row's; and which line in every so many is not shown.
    Dots {
        rows: [[usize; 3]; 2],
        dropped: Option<[usize; 2]>,
    },
    /// With the order as a profile spells it.
    YCbCr(&'static str),
    Bt656(&'static str),
}

/// What the order of the bits and the colours rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Card,
    Names,
    /// The picture has full colours alone.
    Bars,
    /// The channels are in turn, and the picture does not speak against that.
    Probes,
    Smoothness,
}

#[derive(Clone, Debug)]
pub struct Bus {
    pub kind: Kind,
    /// For each data pin from bit 0 up, its place among the data channels.
    pub pins: Vec<Option<usize>>,
    pub basis: Basis,
    /// The pixels round the test card: left, top, right and bottom.
    pub hidden: [usize; 4],
}

impl Kind {
    /// As a profile's `bus` spells it.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Parallel(_) => "parallel",
            Self::SerialRgb(_) => "serial-rgb",
            Self::Dots { .. } => "dots",
            Self::YCbCr(_) => "ycbcr",
            Self::Bt656(_) => "bt656",
        }
    }

    /// The clocks of a pixel, or of a dot on delta glass.
    pub fn clocks(&self) -> usize {
        match self {
            Self::Parallel(_) | Self::Dots { .. } => 1,
            Self::SerialRgb(order) => order.len(),
            Self::YCbCr(_) | Self::Bt656(_) => 4,
        }
    }
}

impl Bus {
    /// The names that a profile gives the data pins by default.
    pub fn pin_names(&self) -> Vec<String> {
        let run = |(letter, count): (char, usize)| (0..count).map(move |bit| format!("{letter}{bit}"));
        match self.kind {
            Kind::Parallel(bits) => "RGB"
                .chars()
                .zip(bits.map(usize::from))
                .collect::<Vec<_>>()
                .into_iter()
                .rev()
                .flat_map(run)
                .collect(),
            _ => run(('D', self.pins.len())).collect(),
        }
    }

    /// The data pins while the channels hold `word`. A colour's pins that have no channel repeat those above them.
    pub fn reader(&self) -> impl Fn(u32) -> u32 + use<> {
        let mut pins = self.pins.clone();
        if let Kind::Parallel([_, green, blue]) = self.kind {
            let (blues, rest) = pins.split_at_mut(blue.into());
            let (greens, reds) = rest.split_at_mut(green.into());
            for pins in [blues, greens, reds] {
                let known: Vec<Option<usize>> = pins.iter().rev().copied().filter(Option::is_some).collect();
                pins.iter_mut().rev().zip(known.iter().cycle()).for_each(|(pin, known)| *pin = *known);
            }
        }
        move |word| {
            pins.iter().rev().fold(0, |data, pin| data << 1 | pin.map_or(0, |channel| word >> channel & 1))
        }
    }
}
