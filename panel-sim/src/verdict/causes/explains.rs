//! Which violations follow from which mistake.

use super::{Case, Mistake, Violation};
use crate::verdict::wording::WORD_LENGTH;
use panel_core::descriptor::Role::{self, *};

const EDGES: &[Role] = &[DataSetup, DataHold, HsyncSetup, HsyncHold, HsyncMargin, VsyncSetup, VsyncHold];
const PERIODS: &[Role] =
    &[Clock, ClockPeriod, ClockHigh, ClockLow, ClockDuty, LinePeriod, FramePeriod, FrameRate];
pub(super) const ALONG: &[Role] = &[HSync, HBack, HStart, HFront];
pub(super) const DOWN: &[Role] = &[VSync, VBack, VStart, VFront];
const LINE: &[Role] = &[LineClocks, HFront, HBlank, LinePeriod];

/// The symbols of those of `violations` that a mistake brings about.
pub(super) fn symbols(case: &Case, mistake: Mistake, violations: &[Violation]) -> Vec<&'static str> {
    let mode = case.settings.mode;
    let (roles, others): (&[Role], &[&str]) = match mistake {
        Mistake::WrongEdge => (EDGES, &[]),
        Mistake::ClockPause => (PERIODS, &[mode.pins.clock.unwrap_or_default()]),
        Mistake::WordLength => (&[], &[WORD_LENGTH, "word"]),
        Mistake::LineLength => (LINE, &["h_active"]),
        Mistake::MisplacedDummy | Mistake::RotatedColors | Mistake::SwappedChroma => (&ALONG[1..], &[]),
        Mistake::SwappedRows => (&DOWN[1..], &[]),
        Mistake::WrongMode | Mistake::NoSync => return all_video(case, violations),
        _ => (&[], &[]),
    };
    among(case, roles, others, violations)
}

/// All that is measured in clocks or lines, or that those add up to.
pub(super) fn all_video(case: &Case, violations: &[Violation]) -> Vec<&'static str> {
    let is_video = |role: &&Role| !EDGES.contains(role) && **role < SerialPeriod;
    let roles: Vec<Role> = Role::ALL.iter().filter(is_video).copied().collect();
    among(case, &roles, &["h_active", "v_active", "XY", "video"], violations)
}

pub(super) fn among(
    case: &Case,
    roles: &[Role],
    others: &[&str],
    violations: &[Violation],
) -> Vec<&'static str> {
    let symbol = |&role: &Role| case.settings.mode.window(role).map_or(role.key(), |window| window.symbol);
    let is_listed =
        |own: &&str| others.contains(own) || roles.iter().map(symbol).any(|symbol| symbol == *own);
    violations.iter().filter(|own| !own.allowed).map(|own| own.symbol).filter(is_listed).collect()
}
