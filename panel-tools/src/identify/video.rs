//! Measures the video: from the roles of the channels to a timing, a bus and a picture.

use super::bt656::{self, Standard};
use super::bus::{Basis, Bus, Kind};
use super::data::is_outrun;
use super::parallel;
use super::raster::{Raster, Span};
use super::roles::Roles;
use super::sampling::{self, DATA, MOST_CLOCKS};
use super::serial::{Bytes, bit_order, color_period};
use super::wires::{Wire, Wires};
use crate::capture::CaptureFile;
use crate::failure::Result;
use panel_formats::capture::Channel;

/// The clocks in a line that stand in for a clock that is not probed, until the lines are counted.
const MADE_UP_LINE: f64 = 1000.0;

pub struct Video {
    pub roles: Roles,
    /// The channels of the data, which [`Bus::pins`] count.
    pub data: Vec<Wire>,
    /// In hertz.
    pub clock: f64,
    /// Whether the data, and the syncs, are taken on the rising edge.
    pub rising: [bool; 2],
    pub across: Span,
    pub down: Span,
    pub standard: Option<Standard>,
    pub bus: Bus,
    /// Whether the kind of bus rests on the picture's shape alone.
    pub is_kind_guessed: bool,
    /// The picture's data channels; in BT.656, the whole stream as one row.
    pub rows: Vec<Vec<u32>>,
}

/// Why a clock with data beside it gives no video.
pub enum Lack {
    Lines,
    /// It is sampled too slowly: its lines differ in their clocks, or the data outruns it.
    Samples,
}

impl Video {
    pub fn measure(
        file: &mut CaptureFile,
        wires: &Wires,
        roles: Roles,
        data: Vec<Wire>,
        notes: &mut Vec<String>,
    ) -> Result<std::result::Result<Self, Lack>> {
        if roles.clock.is_some_and(|clock| is_outrun(wires, clock.1, &data)) {
            return Ok(Err(Lack::Samples));
        }
        let mut span = sampling::busiest_frame(wires, &roles, &data);
        let mut period = roles.clock.map_or(roles.line.unwrap_or(0.0) / MADE_UP_LINE, |clock| clock.1);
        if roles.line.is_none() {
            // Two frames of BT.656.
            span.end = span.start.saturating_add((period * 2.2e6) as i64);
        }
        let mut samples = sampling::take(file, wires, &roles, &data, span.clone(), period)?;
        if let (None, Some(raster)) = (roles.clock, Raster::new(&samples.words, &roles)) {
            // Square pixels on glass of 4 by 3.
            let width = (raster.down.active * 4 / 3).next_multiple_of(8);
            if width.min(raster.across.active) > 0 {
                period *= raster.across.active as f64 / width as f64;
                samples = sampling::take(file, wires, &roles, &data, span, period)?;
            }
        }
        if samples.is_cut {
            notes.push(format!("Only the first {MOST_CLOCKS} clocks of a frame are looked at."));
        }
        let (clock, rising) = (1e12 / period, samples.rising);
        let bus =
            Bus { kind: Kind::Parallel([8; 3]), pins: vec![None; 24], basis: Basis::Probes, hidden: [0; 4] };
        let (across, down) = Default::default();
        let mut video = Self {
            roles,
            data,
            clock,
            rising,
            across,
            down,
            standard: None,
            bus,
            is_kind_guessed: true,
            rows: Vec::new(),
        };

        if let Some((standard, bus)) = bt656::find(&samples.words, video.data.len()) {
            (video.standard, video.bus, video.is_kind_guessed) = (Some(standard), bus, false);
            video.rows = vec![samples.words.iter().map(|word| word & DATA).collect()];
            return Ok(Ok(video));
        }
        let Some(raster) = Raster::new(&samples.words, &video.roles) else { return Ok(Err(Lack::Lines)) };
        if !raster.is_steady && video.roles.clock.is_some() {
            return Ok(Err(Lack::Samples));
        }
        (video.across, video.down) = (raster.across, raster.down);
        if let (None, Some(line), Some(clocks)) = (video.roles.clock, video.roles.line, raster.across.total) {
            video.clock = 1e12 * clocks as f64 / line;
        }
        if raster.across.active.min(raster.down.active) >= 2 && !video.data.is_empty() {
            let channels: Vec<&Channel> = video.data.iter().map(|&wire| &wires.channels[wire]).collect();
            video.find_bus(&raster, &channels);
        }
        Ok(Ok(video))
    }

    fn find_bus(&mut self, raster: &Raster, channels: &[&Channel]) {
        let (start, active, count) = (self.across.start.unwrap_or(0), self.across.active, channels.len());
        self.rows = raster.rows(start, active);
        let by_colors = if count > 8 || self.roles.clock.is_none() { 1 } else { color_period(&self.rows) };
        // A grey picture shows only that the lines are far too long for the glass.
        let by_shape = match 10 * active / self.down.active {
            36..=46 if active.is_multiple_of(3) => 3,
            47..=72 if active.is_multiple_of(4) || self.roles.enable.is_none() => 4,
            _ => 1,
        };
        let is_open =
            by_colors == 1 && (4..=8).contains(&count) && self.down.is_whole && self.roles.clock.is_some();
        let period =
            if is_open && parallel::by_card(&self.rows, count).is_none() { by_shape } else { by_colors };
        self.is_kind_guessed = period != by_colors;
        if period == 1 {
            self.bus = parallel::bus(&self.rows, channels);
            return;
        }

        let (order, basis) = bit_order(&self.rows, count, period);
        let bytes = Bytes::new(&self.rows, &order, basis);
        if let Some(bus) = (period == 3).then(|| bytes.as_dots()).flatten() {
            self.bus = bus;
            return;
        }
        // Without data enable, a pixel's first or last clocks may equal the blanking.
        let whole = active.next_multiple_of(period);
        let is_ycbcr = raster.blanking[0] != raster.blanking[1]
            || period == 4 && bytes.dummy().is_none() && !self.is_kind_guessed;
        let leads = 0..=if self.roles.enable.is_some() { 0 } else { (whole - active).min(start) };
        let judged = leads.map(|lead| {
            let bytes = Bytes::new(&raster.rows(start - lead, whole), &order, basis);
            let dummy = (period == 4).then(|| bytes.dummy().unwrap_or(3));
            let (bus, error) =
                if period == 4 && is_ycbcr { bytes.as_ycbcr(Kind::YCbCr) } else { bytes.as_rgb(dummy) };
            // On a tie, the dummy comes last and chroma first.
            let is_usual = matches!(&bus.kind, Kind::YCbCr(order) if order.starts_with('C'));
            (lead, bus, ((error * 100.0) as i64, !is_usual))
        });
        if let Some((lead, bus, _)) = judged.min_by_key(|judged| judged.2) {
            (self.across.start, self.across.active, self.bus) =
                (self.across.start.map(|_| start - lead), whole, bus);
            self.rows = raster.rows(start - lead, whole);
        }
    }
}
