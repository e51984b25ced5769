//! The visible dots at one moment.

use super::matrix::{DotMatrix, Row, UNDRIVEN};
use crate::srgb::{from_light, to_light};
use panel_core::{Voltage, descriptor};
use std::borrow::Cow;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

/// The grey of a row that the input never reached, when it reached others.
const NOT_SEEN: u8 = 128;
/// What the room's light shows of a panel whose backlight is off.
const UNLIT: f32 = 0.004;

/// One visible dot.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dot {
    /// Its colour: 0 for red, 1 for green, 2 for blue.
    pub channel: usize,
    /// How much light it lets through, as an sRGB code.
    pub level: u8,
    /// Its centre, in dot pitches from the left edge of the active area.
    pub center: f32,
    /// On a bare panel, the mean of its last two fields' voltages, from the video's centre.
    pub mean_voltage: Option<Voltage>,
}

/// The visible dots of one kind of row.
#[derive(Clone, Debug)]
struct Layout {
    /// The first one's place in its gate.
    first: usize,
    sites: Vec<Site>,
}

/// What is fixed of a [`Dot`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Site {
    pub channel: usize,
    pub center: f32,
}

/// The visible dots at one moment, seen from the front.
#[derive(Clone, Debug)]
pub struct Glass {
    gates: Vec<Arc<Row>>,
    /// Those of even and odd rows.
    layouts: [Layout; 2],
    /// The level in a row that was not scanned.
    fallback: u8,
    /// Made when they are first asked for, as a dot takes 32 bytes here and one in its gate.
    rows: Arc<OnceLock<Vec<Vec<Dot>>>>,
    /// Whether the input reached each row.
    pub(crate) scanned: Vec<bool>,
    /// The active area's width in dot pitches.
    pub(crate) pitches: usize,
    /// Its height over its width.
    pub(crate) aspect: f64,
    pub(crate) is_round: bool,
    /// The light behind the dots, where 1 is the backlight's.
    pub(crate) light: f32,
}

impl Glass {
    pub(crate) fn new(matrix: &DotMatrix, backlight: bool) -> Self {
        let (mask, [columns, rows]) = (matrix.mask, matrix.mask.size());
        let glass = descriptor::Glass {
            dots: matrix.glass.dots - 3 * columns,
            rows: matrix.glass.rows - rows,
            ..matrix.glass
        };
        let (top, [width, height]) = (usize::from(glass.spare_rows + mask.rows[0]), glass.proportions());
        let gates = matrix.rows[top..top + usize::from(glass.rows)].to_vec();
        let is_scanned = |row: &Arc<Row>| row.fields.iter().any(|field| !field.is_empty());
        let scanned: Vec<_> = gates.iter().map(is_scanned).collect();
        let layout = |gate: usize| {
            let parity = matrix.parity(gate);
            let sites = (0..matrix.width()).map(|index| Site {
                channel: glass.colors[parity][index % 3] as usize,
                center: index as f32 - f32::from(glass.spare_dots + 3 * mask.columns[0])
                    + (1.0 + f32::from(glass.shift[parity])) / 2.0,
            });
            let first = sites.clone().take_while(|site| site.center <= 0.0).count();
            let sites = sites.skip(first).take_while(|site| site.center <= glass.dots.into());
            Layout { first, sites: sites.collect() }
        };
        Self {
            gates,
            layouts: [top, top + 1].map(layout),
            fallback: if scanned.contains(&true) { NOT_SEEN } else { UNDRIVEN },
            rows: Arc::default(),
            scanned,
            pitches: glass.dots.into(),
            aspect: f64::from(height) / f64::from(width),
            is_round: mask.is_round,
            light: if backlight { 1.0 } else { UNLIT },
        }
    }

    /// The rows from the top, each with its dots from the left.
    #[must_use]
    pub fn rows(&self) -> &[Vec<Dot>] {
        let dots = |row: usize| {
            let dot = |(index, (site, &level)): (usize, (&Site, &u8))| Dot {
                channel: site.channel,
                level,
                center: site.center,
                mean_voltage: mean_voltage(&self.gates[row], self.layouts[row % 2].first + index),
            };
            self.sites(row).iter().zip(&*self.levels(row)).enumerate().map(dot).collect()
        };
        self.rows.get_or_init(|| (0..self.height()).map(dots).collect())
    }

    /// The number of rows.
    pub(crate) fn height(&self) -> usize {
        self.gates.len()
    }

    /// A row's dots from the left. Every other row has the same.
    pub(crate) fn sites(&self, row: usize) -> &[Site] {
        &self.layouts[row % 2].sites
    }

    /// The level at each of those.
    pub(crate) fn levels(&self, row: usize) -> Cow<'_, [u8]> {
        let (gate, Layout { first, sites }) = (&self.gates[row], &self.layouts[row % 2]);
        let dots = *first..first + sites.len();
        match gate.fields[0].get(dots.clone()) {
            Some(levels) if gate.fields[1].is_empty() && !gate.flashed => levels.into(),
            _ => dots.map(|dot| level(gate, dot).unwrap_or(self.fallback)).collect(),
        }
    }

    /// The sRGB colour that an eye sees in a part of the glass, given in fractions of its width and height.
    ///
    /// A channel that has no dot in that part is 0.
    #[must_use]
    pub fn color(&self, x: Range<f32>, y: Range<f32>) -> [u8; 3] {
        let mut sums = [(0.0, 0.0); 3];
        for row in (0..self.height()).filter(|&row| y.contains(&((row as f32 + 0.5) / self.height() as f32)))
        {
            let levels = self.levels(row);
            let dots = self.sites(row).iter().zip(&*levels);
            for (dot, &level) in dots.filter(|(dot, _)| x.contains(&(dot.center / self.pitches as f32))) {
                sums[dot.channel].0 += f64::from(to_light(level));
                sums[dot.channel].1 += 1.0;
            }
        }
        sums.map(|(sum, count)| from_light(self.light * (sum / f64::max(count, 1.0)) as f32))
    }
}

fn level(row: &Row, dot: usize) -> Option<u8> {
    let level = match (row.fields[0].get(dot), row.fields[1].get(dot)) {
        (Some(&one), Some(&other)) if one != other => from_light((to_light(one) + to_light(other)) / 2.0),
        (one, other) => *one.or(other)?,
    };
    // A flash leaves enough of the picture to tell what was sent.
    Some(if row.flashed { UNDRIVEN - (UNDRIVEN - level) / 4 } else { level })
}

fn mean_voltage(row: &Row, dot: usize) -> Option<Voltage> {
    let sum = i64::from(*row.voltages[0].get(dot)?) + i64::from(*row.voltages[1].get(dot)?);
    Some(Voltage::from_microvolts(sum / 2))
}
