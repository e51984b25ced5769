//! The bundled panels and boards that are most like a draft.

use crate::board::{choices, in_mode};
use panel_core::descriptor::Mode;
use panel_core::{Action, Config};
use panel_formats::catalogue::{Listing, search};
use std::mem::discriminant;
use std::sync::LazyLock;

/// More are listed only if they are just as near.
const LISTED: usize = 3;
const MOST_LISTED: usize = 12;

#[derive(Clone, Debug)]
pub struct Likeness {
    pub name: &'static str,
    pub mode: &'static Mode,
    has_modes: bool,
    /// What agrees and what does not.
    pub remarks: Vec<String>,
    /// 0 if nothing differs.
    pub distance: f64,
}

impl Likeness {
    /// Those that choose its mode, if it has several.
    pub fn flags(&self) -> String {
        choices(self.mode)
            .filter(|_| self.has_modes)
            .map(|(key, value)| format!(" --{key} {value}"))
            .collect()
    }
}

/// Which parts of the draft were measured.
#[derive(Clone, Copy)]
pub struct Known {
    pub video: bool,
    pub clock: bool,
}

/// A bundled profile in one of its digital modes.
struct Candidate {
    name: &'static str,
    config: Config,
    words: Vec<(u32, u8)>,
}

/// For each profile, its modes.
static CANDIDATES: LazyLock<Vec<Vec<Candidate>>> =
    LazyLock::new(|| search(&[]).unwrap_or_default().iter().map(candidates).collect());

fn candidates(listing: &Listing) -> Vec<Candidate> {
    let candidate = |mode: &&Mode| {
        let config = in_mode(&listing.document, &listing.profile, mode, &[])?;
        Some(Candidate { name: listing.name, words: words(&config), config })
    };
    let modes = listing.profile.descriptor.modes.iter();
    modes.filter(|mode| mode.bus.analog().is_none()).filter_map(candidate).collect()
}

pub fn find(draft: &Config, known: Known) -> Vec<Likeness> {
    let words = words(draft);
    let each = CANDIDATES.iter().filter_map(|modes| {
        modes
            .iter()
            .filter_map(|mode| compare(draft, &words, known, mode))
            .min_by(|one, other| one.distance.total_cmp(&other.distance))
    });
    let mut each: Vec<Likeness> = each.collect();
    each.sort_by(|one, other| one.distance.total_cmp(&other.distance));
    let alike = each.iter().take_while(|own| own.distance <= each[0].distance + 1e-3).count();
    each.truncate(alike.clamp(LISTED, MOST_LISTED));
    each
}

fn words(config: &Config) -> Vec<(u32, u8)> {
    let mut words: Vec<(u32, u8)> = config
        .power_on()
        .filter_map(
            |action| if let Action::Write { word, bits } = action { Some((word, bits)) } else { None },
        )
        .collect();
    words.sort_unstable();
    words
}

/// The share of all words that two sorted lists have in common.
fn overlap(one: &[(u32, u8)], other: &[(u32, u8)]) -> f64 {
    let count = |list: &[(u32, u8)], word| {
        list.partition_point(|own| own <= word) - list.partition_point(|own| own < word)
    };
    let shared: usize =
        one.chunk_by(|one, other| one == other).map(|run| run.len().min(count(other, &run[0]))).sum();
    shared as f64 / one.len().max(other.len()).max(1) as f64
}

fn compare(draft: &Config, words: &[(u32, u8)], known: Known, candidate: &Candidate) -> Option<Likeness> {
    let (config, mode) = (candidate.config, candidate.config.board().mode);
    let (mut distance, mut remarks) = (0.0, Vec::new());

    let apart = |one: u32, other: u32| (f64::from(one.max(1)) / f64::from(other.max(1))).ln().abs();
    if known.video {
        let [own, seen] = [&config, draft].map(Config::timing);
        let size = apart(own.v_active(), seen.v_active())
            + if known.clock { apart(own.h_active(), seen.h_active()) } else { 0.0 };
        let parts = |timing: &panel_core::Timing| {
            [
                timing.frame_lines(),
                timing.v_start(),
                timing.v_sync(),
                timing.line_clocks(),
                timing.h_start(),
                timing.h_sync(),
            ]
        };
        let parts = parts(own).into_iter().zip(parts(seen)).take(if known.clock { 6 } else { 3 });
        let line = |timing: &panel_core::Timing| timing.clock().as_hz() / timing.line_clocks();
        let pace = parts.map(|(own, seen)| apart(own + 8, seen + 8)).sum::<f64>() / 4.0
            + (apart(line(own), line(seen)) - 0.001).max(0.0);
        let is_other_bus = discriminant(&mode.bus) != discriminant(&draft.board().mode.bus);
        let details =
            [config.board().signaling != draft.board().signaling, mode.bus != draft.board().mode.bus];
        distance += 20.0 * size
            + pace.min(1.0)
            + 3.0 * f64::from(is_other_bus)
            + 0.05 * details.iter().filter(|&&differs| differs).count() as f64;
        remarks.push(match (size == 0.0, pace == 0.0) {
            (true, true) => "the same size and timing".to_owned(),
            (true, false) => "the same size, with another timing".to_owned(),
            (false, _) => format!("{} x {}", config.width(), config.height()),
        });
        remarks.extend(is_other_bus.then(|| "another kind of bus".to_owned()));
    }
    let own = &candidate.words;
    if !words.is_empty() {
        let share = overlap(own, words);
        distance += 2.0 * (1.0 - share);
        remarks.push(format!("{:.0} % of the start-up words", (100.0 * share).floor()));
        (known.video || share >= 0.25).then_some(())?;
    } else if !own.is_empty() {
        distance += 0.02;
        remarks.push("it needs start-up words".to_owned());
    }
    Some(Likeness {
        name: candidate.name,
        mode,
        has_modes: config.board().profile.modes.len() > 1,
        remarks,
        distance,
    })
}
