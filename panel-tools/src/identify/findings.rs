//! What was found, for people and for programs. Later releases may add keys to the JSON, and change none.

use super::Identified;
use super::bus::{Basis, Kind};
use super::words::Framing;
use panel_core::{Frequency, Time};
use panel_formats::capture::list_names;
use panel_formats::import::{Step, edge, level};
use panel_formats::sheet::json::word_formats;
use serde_json::{Value, json};
use std::fmt;

impl Identified {
    /// Each pin of the draft that has a channel, with that channel's name.
    fn pins(&self) -> Vec<(String, &str)> {
        let mut pins: Vec<(String, Option<usize>)> = Vec::new();
        if let Some(video) = &self.video {
            let strobes = video.roles.strobes().map(|strobe| strobe.map(|own| own.wire));
            let wires = [video.roles.clock.map(|clock| clock.0)].into_iter().chain(strobes);
            pins.extend(["DCLK", "HSYNC", "VSYNC", "DE"].map(str::to_owned).into_iter().zip(wires));
            pins.extend(
                video
                    .bus
                    .pin_names()
                    .into_iter()
                    .zip(video.bus.pins.iter().map(|pin| pin.map(|own| video.data[own]))),
            );
        }
        if let (Some(port), Some(serial)) = (&self.port, self.config.board().profile.serial) {
            let dc = serial.port.dc().map(|dc| self.config.board().profile.controls[usize::from(dc)].name);
            let names = serial.pins.into_iter().chain(dc).map(str::to_owned);
            pins.extend(names.zip([port.select, Some(port.clock), Some(port.data), port.dc]));
        }
        let is_kept =
            |name: &str| self.config.board().profile.controls.iter().any(|control| control.name == name);
        pins.extend(
            self.start_up
                .controls
                .iter()
                .filter(|own| is_kept(&own.1))
                .map(|(wire, name)| (name.clone(), Some(*wire))),
        );
        pins.into_iter().filter_map(|(pin, wire)| Some((pin, self.names[wire?].as_str()))).collect()
    }

    /// The value of `decode`'s `--pin` for this capture and the draft.
    #[must_use]
    pub fn pin_flag(&self) -> String {
        self.pins().iter().map(|(pin, channel)| format!("{pin}={channel}")).collect::<Vec<String>>().join(",")
    }

    fn unexplained(&self) -> Vec<&str> {
        let pins = self.pins();
        self.moving
            .iter()
            .map(|&wire| self.names[wire].as_str())
            .filter(|name| pins.iter().all(|pin| pin.1 != *name))
            .collect()
    }

    /// What could not be told, and what was assumed in its place.
    fn doubts(&self) -> Vec<String> {
        let mut doubts = self.notes.clone();
        if let Some(video) = self.video.as_ref().filter(|video| !video.data.is_empty()) {
            let colors = if matches!(video.bus.kind, Kind::Parallel(_)) {
                " Red and blue may be the other way round; the test card would show."
            } else {
                ""
            };
            doubts.extend(match video.bus.basis {
                Basis::Card => None,
                Basis::Names => Some("The order of the data bits is taken from their names.".to_owned()),
                Basis::Bars => Some(format!("The picture has full colours alone, which show no order of the bits.{colors}")),
                Basis::Probes => Some(format!("The data bits are taken to be in the order of the channels.{colors}")),
                Basis::Smoothness => Some(format!("The data bits are in the order that gives the smoothest picture, which is unsure for the lowest.{colors}")),
            });
        }
        if self.video.is_some() {
            doubts.push("One capture shows values that work, and no limits. The sampling edge is the one over which the data holds still.".to_owned());
        }
        if self.start_up.left_out > 0 {
            doubts.push(format!(
                "{} serial frames are no whole words, as reads are not, and are left out.",
                self.start_up.left_out
            ));
        }
        let unexplained = self.unexplained();
        if !unexplained.is_empty() {
            doubts.push(format!("No role was found for {}.", list_names(unexplained)));
        }
        let assumed =
            self.draft.notes.iter().map(|note| {
                note.replacen("assumed", "Assumed", 1) + if note.ends_with('.') { "" } else { "." }
            });
        doubts.into_iter().chain(assumed).collect()
    }

    fn word(&self) -> Option<String> {
        Some(match self.start_up.framing? {
            Framing::Commands { .. } => "9-bit commands".to_owned(),
            Framing::CommandBytes(_) => "8-bit commands".to_owned(),
            Framing::Words(bits) => format!("{bits}-bit words"),
        })
    }

    fn writes(&self) -> usize {
        self.start_up
            .table
            .steps
            .iter()
            .filter(|step| matches!(step, Step::Command(..) | Step::Word(..)))
            .count()
    }

    /// The data, the front porch, the sync and the back porch: across, and down.
    fn axes(&self) -> [[u32; 4]; 2] {
        let timing = self.config.timing();
        let axis = |active: u32, total: u32, start: u32, sync: u32| {
            [active, total.saturating_sub(start + active), sync, start.saturating_sub(sync)]
        };
        [
            axis(timing.h_active(), timing.line_clocks(), timing.h_start(), timing.h_sync()),
            axis(timing.v_active(), timing.frame_lines(), timing.v_start(), timing.v_sync()),
        ]
    }

    fn size(&self) -> [u16; 2] {
        let glass = self.config.board().profile.glass;
        let is_dots = self.video.as_ref().is_some_and(|video| matches!(video.bus.kind, Kind::Dots { .. }));
        [if is_dots { glass.dots } else { glass.dots / 3 }, glass.rows]
    }

    fn frame_rate(&self) -> f64 {
        let timing = self.config.timing();
        f64::from(timing.clock().as_hz()) * f64::from(self.config.fields())
            / f64::from(timing.line_clocks())
            / f64::from(timing.frame_lines())
    }

    #[must_use]
    pub fn json(&self) -> Value {
        let video = self.video.as_ref().map(|video| {
            let ([across, down], timing) = (self.axes().map(|axis| video.standard.is_none().then_some(axis)), self.config.timing());
            let [hsync, vsync, de] = video.roles.strobes().map(|strobe| strobe.map(|own| level(own.is_active_high)));
            let part = |axis: Option<[u32; 4]>, index: usize| axis.map(|axis| axis[index]);
            json!({
                "bus": video.bus.kind.name(), "bits": video.bus.pins.len(), "width": self.size()[0], "height": self.size()[1],
                "clock_hz": timing.clock().as_hz(), "frame_rate_hz": self.frame_rate(), "sample_edge": edge(!video.rising[0]),
                "hsync_active": hsync, "vsync_active": vsync, "de_active": de,
                "line_clocks": timing.line_clocks(), "h_front": part(across, 1), "h_sync": part(across, 2), "h_back": part(across, 3),
                "frame_lines": timing.frame_lines(), "v_front": part(down, 1), "v_sync": part(down, 2), "v_back": part(down, 3),
            })
        });
        let serial = self
            .port
            .as_ref()
            .map(|port| json!({ "word": self.config.board().profile.serial.map(|serial| word_formats(serial.port)), "spi_mode": port.spi_mode, "writes": self.writes() }));
        let nearest = self
            .nearest
            .iter()
            .map(|own| json!({ "name": own.name, "mode": own.mode.name, "standard": own.mode.standard, "remarks": own.remarks }));
        json!({
            "pins": self.pins().into_iter().collect::<Value>(),
            "unexplained": self.unexplained(),
            "video": video,
            "serial": serial,
            "notes": self.doubts(),
            "warnings": self.draft.warnings,
            "nearest": nearest.collect::<Value>(),
            "profile": self.draft.profile,
        })
    }
}

impl fmt::Display for Identified {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = |f: &mut fmt::Formatter<'_>, title: &str, text: String| writeln!(f, "  {title:<8} {text}");
        let name = |wire: usize| self.names[wire].as_str();
        writeln!(f, "Channels")?;
        if let Some(video) = &self.video {
            if let Some((wire, _)) = video.roles.clock {
                let clock = Frequency::from_hz(self.config.timing().clock().as_hz());
                row(
                    f,
                    "clock",
                    format!("{}: {clock}, sampled on its {} edge", name(wire), edge(!video.rising[0])),
                )?;
            }
            for (title, strobe) in ["HSYNC", "VSYNC", "DE"].into_iter().zip(video.roles.strobes()) {
                strobe.map_or(Ok(()), |own| {
                    row(f, title, format!("{}: active {}", name(own.wire), level(own.is_active_high)))
                })?;
            }
            let pins: Vec<(String, Option<usize>)> =
                video.bus.pin_names().into_iter().zip(video.bus.pins.iter().copied()).rev().collect();
            for run in pins
                .chunk_by(|one, other| one.0[..1] == other.0[..1])
                .filter(|run| run.iter().any(|pin| pin.1.is_some()))
            {
                let channels: Vec<&str> =
                    run.iter().map(|pin| pin.1.map_or("-", |own| name(video.data[own]))).collect();
                row(f, &format!("{}..{}", run[0].0, run[run.len() - 1].0), channels.join(", "))?;
            }
        }
        if let Some(port) = &self.port {
            let roles = [
                ("select", port.select),
                ("clock", Some(port.clock)),
                ("data", Some(port.data)),
                ("data/command", port.dc),
            ];
            let roles: Vec<String> = roles
                .into_iter()
                .filter_map(|(role, wire)| Some(format!("{role} {}", name(wire?))))
                .collect();
            row(
                f,
                "serial",
                format!(
                    "{}: SPI mode {}, {} writes as {}",
                    roles.join(", "),
                    port.spi_mode,
                    self.writes(),
                    self.word().unwrap_or_default()
                ),
            )?;
        }
        for (wire, pin) in &self.start_up.controls {
            row(f, "control", format!("{}: {pin}", name(*wire)))?;
        }

        if let Some(video) = &self.video {
            let ([width, height], timing) = (self.size(), self.config.timing());
            let line = Time::from_picos(
                (1e12 * f64::from(timing.line_clocks()) / f64::from(timing.clock().as_hz())) as i64,
            );
            writeln!(f, "\nVideo")?;
            row(f, "bus", format!("{}, {} bits", video.bus.kind.name(), video.bus.pins.len()))?;
            row(f, "size", format!("{width} x {height}, at {:.2} Hz", self.frame_rate()))?;
            let totals = [
                format!("{} clocks in {line}", timing.line_clocks()),
                format!("{} lines", timing.frame_lines()),
            ];
            for ((title, total), [active, front, sync, back]) in
                ["line", "frame"].into_iter().zip(totals).zip(self.axes())
            {
                let parts =
                    format!(": {active} of data, front porch {front}, sync {sync}, back porch {back}");
                row(f, title, if video.standard.is_some() { total } else { total + &parts })?;
            }
        }
        writeln!(f, "\nCould not tell")?;
        self.doubts().iter().try_for_each(|doubt| writeln!(f, "  {doubt}"))?;
        if !self.nearest.is_empty() {
            writeln!(f, "\nNearest bundled panels")?;
        }
        self.nearest
            .iter()
            .try_for_each(|own| writeln!(f, "  {}{}: {}", own.name, own.flags(), own.remarks.join("; ")))
    }
}
