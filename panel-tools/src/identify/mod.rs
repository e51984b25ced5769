//! `panel identify`: from a capture of unknown channels to a draft profile.
//!
//! One pass over the file records each channel's first edges (`wires`), whose rhythm gives the `roles` and the serial
//! `port`. A second takes a single frame (`sampling`), which `video` measures. The rest puts that in words.

mod bt656;
mod bus;
mod data;
mod draft;
mod findings;
mod glass;
mod nearest;
mod order;
mod parallel;
mod port;
mod raster;
mod roles;
mod sampling;
mod serial;
mod video;
mod wires;
mod words;

use crate::capture::CaptureFile;
use crate::failure::{Failure, Result};
use data::data_channels;
use nearest::{Known, Likeness};
use panel_codegen::{Document, typical};
use panel_core::{Config, Time};
use panel_formats::capture::list_names;
use panel_formats::import::{Import, from_capture};
use panel_sim::VirtualPanel;
use port::Port;
use roles::Roles;
use video::{Lack, Video};
use wires::{Wire, Wires};
use words::StartUp;

const FASTEST_CLOCK: u32 = 1_000_000_000;

/// It displays as the findings.
pub struct Identified {
    pub draft: Import,
    /// The draft's.
    config: Config,
    /// Every channel's name, and those that move.
    names: Vec<String>,
    moving: Vec<Wire>,
    video: Option<Video>,
    port: Option<Port>,
    start_up: StartUp,
    nearest: Vec<Likeness>,
    /// What the capture lacks, as sentences.
    notes: Vec<String>,
}

pub fn identify(mut file: CaptureFile, scope: Option<&str>) -> Result<Identified> {
    if file.is_raw() {
        return Err(Failure::usage("a .bin has no channels to tell apart")
            .help("give it to `panel decode`, with its profile"));
    }
    let mut notes = Vec::new();
    let wires = Wires::read(&mut file, scope, &mut notes)?;
    let moving = outermost_video(&wires);
    let (mut video, port) = find(&mut file, &wires, &moving, &mut notes)?;
    if video.is_none() && port.is_none() {
        return Err(nothing_found(file.name, &wires, &moving));
    }

    let taken: Vec<Wire> = video
        .iter()
        .flat_map(|own| own.roles.wires().chain(own.data.clone()))
        .chain(port.iter().flat_map(Port::wires))
        .collect();
    // Without words, no pin's edges are known to be a start-up.
    let spare = if port.is_some() { without(&moving, taken) } else { Vec::new() };
    let start_up = StartUp::new(&wires, port.as_ref(), &spare, video.as_ref().map(|own| own.roles.start));
    notes.extend(lacks(video.as_ref(), port.as_ref(), &wires));
    let (timing, table) =
        (video.as_ref().map(draft::timing), Some(&start_up.table).filter(|_| port.is_some()));
    if timing.as_ref().is_some_and(|timing| timing.clock.typical() > FASTEST_CLOCK) {
        let failure =
            Failure::input(format!("{}: its clock runs at over 1 GHz, which no panel's does", file.name));
        return Err(failure
            .help("if a test bench counts half clocks as `#1`, give their length, as in --timescale 50ns"));
    }
    let draft = from_capture(file.name, timing.as_ref(), table).map_err(|mut report| {
        report.messages.insert(0, format!("{}: what it shows makes no sound profile\n  = help: capture two whole frames, at four samples a clock or more", file.name));
        report
    })?;
    let config = typical(&Document::parse("the profile", draft.profile.as_bytes())?.check()?);
    let known =
        Known { video: video.is_some(), clock: video.as_ref().is_some_and(|own| own.roles.clock.is_some()) };
    let names = wires.channels.iter().map(|channel| channel.name.clone()).collect();
    if let Some(video) = video.as_mut().filter(|own| own.standard.is_some()) {
        video.roles = Roles { clock: video.roles.clock, ..Roles::default() };
    }
    Ok(Identified {
        nearest: nearest::find(&config, known),
        draft,
        config,
        names,
        moving,
        video,
        port,
        start_up,
        notes,
    })
}

impl Identified {
    /// The frame that was measured; `None` without data.
    pub fn panel(&self) -> Result<Option<VirtualPanel>> {
        let Some(video) = self.video.as_ref().filter(|own| !own.rows.is_empty()) else { return Ok(None) };
        // Without the table, which may leave the glass dark.
        let plain = from_capture("glass", Some(&draft::timing(video)), None)?;
        let config = typical(&Document::parse("the profile", plain.profile.as_bytes())?.check()?);
        Ok(Some(glass::show(video, &config)))
    }
}

fn without(wires: &[Wire], taken: impl IntoIterator<Item = Wire>) -> Vec<Wire> {
    let taken: Vec<Wire> = taken.into_iter().collect();
    wires.iter().copied().filter(|wire| !taken.contains(wire)).collect()
}

/// The channels that move, from as few of a simulation's scopes as hold a picture.
fn outermost_video(wires: &Wires) -> Vec<Wire> {
    let mut depths: Vec<usize> = wires.channels.iter().map(|channel| channel.depth).collect();
    depths.dedup();
    depths.pop();
    let has_video = |moving: &Vec<Wire>| {
        Roles::find(wires, moving, true).is_some_and(|roles| {
            roles.clock.is_some()
                && data_channels(wires, &roles, &without(moving, roles.wires())).len()
                    >= if roles.line.is_some() { 1 } else { 8 }
        })
    };
    depths
        .into_iter()
        .map(|depth| wires.moving(depth))
        .find(has_video)
        .unwrap_or_else(|| wires.moving(usize::MAX))
}

fn find(
    file: &mut CaptureFile,
    wires: &Wires,
    moving: &[Wire],
    notes: &mut Vec<String>,
) -> Result<(Option<Video>, Option<Port>)> {
    // A port by itself has a clock, and a chip select that may look like lines.
    let alone = || Port::find(wires, moving, &[], i64::MAX);
    let busy: Vec<Wire> =
        moving.iter().copied().filter(|&wire| wires.trace(wire).edges.len() >= 64).collect();
    let is_all = |port: &Port| port.select.is_some() && without(&busy, port.wires()).is_empty();
    if let Some(port) = (busy.len() <= 4).then(alone).flatten().filter(is_all) {
        return Ok((None, Some(port)));
    }
    let mut moving = moving.to_vec();
    for may_have_clock in [true, false] {
        let Some(roles) = Roles::find(wires, &moving, may_have_clock) else { break };
        let (free, strobes) =
            (without(&moving, roles.wires()), roles.strobes().into_iter().flatten().map(|own| own.wire));
        let port = Port::find(wires, &free, &strobes.collect::<Vec<Wire>>(), roles.start);
        // A pin of a port that has fallen silent may be data too.
        let is_silent =
            port.as_ref().is_some_and(|port| port.frames.iter().all(|frame| frame.span.end <= roles.start));
        let own = port.iter().flat_map(Port::wires).filter(|_| !is_silent);
        let (data, clock) = (data_channels(wires, &roles, &without(&free, own)), roles.clock);
        match (Video::measure(file, wires, roles, data, notes)?, clock) {
            (Ok(video), _) => return Ok((Some(video), port)),
            (Err(Lack::Samples), Some((clock, _))) => {
                let (name, step) = (wires.name(clock), Time::from_picos(wires.step));
                notes.push(format!(
                    "{name} looks like the clock, but a sample every {step} is too slow to count its edges."
                ));
                moving.retain(|&wire| wire != clock);
            }
            _ => break,
        }
    }
    Ok((None, alone()))
}

fn lacks(video: Option<&Video>, port: Option<&Port>, wires: &Wires) -> Vec<String> {
    let is_slow = |own: &Video| {
        own.roles
            .clock
            .is_some_and(|clock| clock.1 < 2.5 * wires.step as f64 && clock.1 != 2.0 * wires.step as f64)
    };
    let notes = [
        (video.is_none(), "There is no video, so the timing is a placeholder."),
        (
            video.is_some_and(|own| own.roles.clock.is_none()),
            "Without a clock whose edges can be counted, the width is unknown.",
        ),
        (video.is_some_and(is_slow), "The clock has so few samples that it may be a faster one in disguise."),
        (video.is_some_and(|own| own.data.is_empty()), "No channel carries data, so there is no picture."),
        (
            port.is_none(),
            "There are no serial words. If the panel has a port, capture it from the moment of power-on.",
        ),
        (
            port.is_some_and(|own| own.select.is_none()),
            "No channel is the chip select, so the words are parted by their count.",
        ),
        (port.is_some_and(|own| own.is_cut), "Only the serial port's first 65,536 bits are read."),
    ];
    notes.into_iter().filter(|note| note.0).map(|note| note.1.to_owned()).collect()
}

fn nothing_found(name: &str, wires: &Wires, moving: &[Wire]) -> Failure {
    let help = match moving {
        [] => "none of its channels ever changes: check the analyser's ground and threshold".to_owned(),
        _ => format!(
            "the channels that change are {}; probe the clock, the syncs and data enable first, and record two frames",
            list_names(moving.iter().map(|&wire| wires.name(wire)))
        ),
    };
    Failure::input(format!("{name}: it shows no lines of video, and no serial port")).help(help)
}
