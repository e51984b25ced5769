//! A panel's size, timing and signals, whatever their form was.

use super::source::{Place, Problem, Result};

/// The keys of `video` that [`Timing::levels`] holds, each with its usual value.
pub const LEVELS: [(&str, &str); 4] =
    [("hsync_active", "low"), ("vsync_active", "low"), ("de_active", "high"), ("sample_edge", "rising")];

/// A minimum, a typical value and a maximum. Three equal ones are no limit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Limit(pub [u32; 3]);

impl Limit {
    pub fn typical(self) -> u32 {
        self.0[1]
    }
}

impl From<u32> for Limit {
    fn from(value: u32) -> Self {
        Self([value; 3])
    }
}

/// A line in clocks, or a frame in lines.
#[derive(Clone, Copy, Debug, Default)]
pub struct Axis {
    /// In pixels, hidden ones included.
    pub active: u32,
    pub front: Limit,
    pub sync: Limit,
    pub back: Limit,
}

impl Axis {
    pub fn new([active, front, sync, back]: [u32; 4]) -> Self {
        Self { active, front: front.into(), sync: sync.into(), back: back.into() }
    }

    /// From the end of the data, the start and the end of the sync, and the total.
    pub fn from_sums(sums: [u32; 4], place: Place) -> Result<Self> {
        if !sums.is_sorted() {
            let message = format!(
                "{sums:?} must rise: they are the data's end, the sync's start and end, and the total"
            );
            return place.fail(message, "correct the one that is out of order");
        }
        Ok(Self::new([sums[0], sums[1] - sums[0], sums[2] - sums[1], sums[3] - sums[2]]))
    }

    pub fn total(&self) -> u64 {
        [self.active, self.front.typical(), self.sync.typical(), self.back.typical()]
            .map(u64::from)
            .iter()
            .sum()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Bus {
    /// Of so many bits.
    Parallel(u32),
    /// A byte a clock, in this order.
    Serial(&'static str),
    /// Another of `bus`'s values, of so many bits, with its `order` if it has one.
    Bytes { kind: &'static str, bits: u32, order: Option<String> },
    /// Its lengths stand in the place of the porches.
    Bt656 { order: &'static str, line_clocks: u32, frame_lines: u32, v_start: u32 },
}

#[derive(Clone, Debug, Default)]
pub struct Timing {
    /// In hertz; 0 if the source gives none.
    pub clock: Limit,
    pub across: Axis,
    pub down: Axis,
    /// As profiles spell them, in the order of `LEVELS`.
    pub levels: [Option<&'static str>; 4],
    pub sync_edge: Option<&'static str>,
    pub bus: Option<Bus>,
    /// Whether `bus` is only the lines that the host drives, of which a controller may have more.
    pub is_hosts_bus: bool,
    /// On delta glass, the colours of the top row and the next; `across` then counts dots.
    pub delta: Option<[String; 2]>,
    /// The panel drops one line in every so many, at this place among them.
    pub dropped_lines: Option<[u32; 2]>,
    pub size_mm: Option<[u32; 2]>,
    /// Left, top, right and bottom.
    pub hidden: [u32; 4],
    pub board: Board,
    /// Keys of the profile whose value is a guess, each with the reason.
    pub doubts: Vec<(&'static str, String)>,
    pub warnings: Vec<Problem>,
}

impl Timing {
    /// Takes the four flags of ESP-IDF, which the libraries above it pass on.
    pub fn set_idle_levels(
        &mut self,
        [hsync_idle_low, vsync_idle_low, de_idle_high, pclk_active_neg]: [bool; 4],
    ) {
        self.levels =
            [level(hsync_idle_low), level(vsync_idle_low), level(!de_idle_high), edge(pclk_active_neg)]
                .map(Some);
    }

    /// For a host that drives five, six and five lines.
    pub fn set_16_lines(&mut self) {
        (self.bus, self.is_hosts_bus, self.board.wiring) = (Some(Bus::Parallel(16)), true, Some("rgb565"));
    }

    /// Takes whether HSYNC, VSYNC and data enable have no pin.
    pub fn set_unwired(&mut self, [hsync, vsync, de]: [bool; 3]) {
        match (hsync && vsync, de) {
            (true, false) => self.levels[..2].fill(Some("unused")),
            (false, true) => self.levels[2] = Some("unused"),
            _ => {}
        }
    }
}

pub fn level(is_high: bool) -> &'static str {
    if is_high { "high" } else { "low" }
}

pub fn edge(is_falling: bool) -> &'static str {
    if is_falling { "falling" } else { "rising" }
}

/// What a source says of the host's side.
#[derive(Clone, Debug, Default)]
pub struct Board {
    pub wiring: Option<&'static str>,
    /// By the keys of `gpio`.
    pub pins: Vec<(&'static str, Vec<u32>)>,
}

impl Board {
    /// Keeps the pins of a role if each is known.
    pub fn wire(&mut self, role: &'static str, pins: impl IntoIterator<Item = Option<u32>>) {
        let pins: Option<Vec<u32>> = pins.into_iter().collect();
        self.pins.extend(pins.filter(|pins| !pins.is_empty()).map(|pins| (role, pins)));
    }

    /// Takes 16 data lines from the lowest.
    pub fn wire_lines(&mut self, lines: &[Option<u32>]) {
        for (role, range) in [("red", 11..16), ("green", 5..11), ("blue", 0..5)] {
            self.wire(role, lines.get(range).unwrap_or_default().iter().copied());
        }
    }

    pub fn has(&self, role: &str) -> bool {
        self.pins.iter().any(|(own, _)| *own == role)
    }
}

/// Refuses a panel on a bus that profiles do not describe.
pub fn not_parallel<T>(place: Place, bus: &str) -> Result<T> {
    place.fail(
        format!("this panel's bus is {bus}, and profiles describe only parallel and serial RGB"),
        "if a bridge chip with an RGB input drives it, import the timing by itself",
    )
}

/// Refuses a scan that is not one line and one pixel at a time.
pub fn not_progressive<T>(place: Place) -> Result<T> {
    place.fail(
        "this mode is interlaced, or repeats its lines or pixels",
        "give the panel's own, progressive mode",
    )
}
