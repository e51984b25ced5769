//! Stage 4: applies one board's choices to a profile. `#[derive(Panel)]` and the command both come through here.

mod allow;
mod assume;
mod choice;
mod dac;
mod defaults;
mod host;
mod list;
mod remedy;
mod serial_clock;
mod settings;
mod supplies;
mod table;
mod timing;
mod warnings;
mod wiring;

pub(crate) use assume::Assumptions;
pub use choice::{Blame, Choice, ChoiceError, Spelling};
pub(crate) use defaults::WithDefaults;
pub(crate) use host::check_pins;
pub(crate) use list::Choices;
pub(crate) use remedy::{Refusal, offer};
pub(crate) use warnings::drop_idle_advice;
pub use wiring::possible_wirings;

use crate::check::sequences_set_the_panel_up::sequences_set_the_panel_up;
use crate::diagnostic::{Diagnostic, Errors};
use crate::model::{Host, Mode, Pinout, Profile, Step, VcomPolarity};
use crate::playback::Playback;
use crate::state::State;
use crate::suggest::{did_you_mean, one_of};
use crate::{leak, wirings};
use panel_core::Config;
use panel_core::descriptor::{self, Board, Descriptor, Effect, Sequences};
use panel_core::internal::Readout as _;
use std::borrow::Cow;
use warnings::Warnings;

/// A profile with a board's choices made.
#[derive(Clone, Debug)]
pub struct ChosenBoard<'p> {
    /// The profile, with any `assume` choices in it.
    pub profile: Cow<'p, Profile>,
    /// An index into `profile.modes`.
    pub mode: usize,
    /// The result.
    pub config: Config,
    /// The chip that drives the panel, if one is named.
    pub host: Option<Host>,
    /// The name of the wiring, if one is.
    pub wiring: Option<&'static str>,
    /// The board's pins, as far as the choices leave them true.
    pub pinout: Pinout,
    /// The panel's output that VCOM follows, as the settings leave it.
    pub vcom: Option<VcomPolarity>,
    /// The choices that are hardly meant.
    pub warnings: Vec<ChoiceError>,
    /// What is wrong with the state that its sequences leave. A virtual panel that takes them finds the same.
    pub findings: Vec<ChoiceError>,
}

impl ChosenBoard<'_> {
    /// The same with a profile of its own.
    #[must_use]
    pub fn into_owned(self) -> ChosenBoard<'static> {
        ChosenBoard { profile: Cow::Owned(self.profile.into_owned()), ..self }
    }
}

/// All of a board but its sequences, which are resolved only once it is sound.
struct Settled {
    descriptor: Descriptor,
    wiring: Option<&'static str>,
    running: State,
    power_on: Vec<Step>,
    vcom: Option<VcomPolarity>,
    warnings: Vec<ChoiceError>,
}

/// Applies all choices but the mode and the assumptions, which `profile` and `mode` have in them.
pub(crate) fn board<'p>(
    profile: Cow<'p, Profile>,
    mode: usize,
    host: Option<Host>,
    choices: &mut Choices,
) -> Option<ChosenBoard<'p>> {
    let allowed = allow::read(&profile, &profile.modes[mode], choices);
    let settled = settle(&profile, &profile.modes[mode], host.as_ref(), &allowed, choices)?;
    let mut findings = Warnings::new(&allowed);
    for (key, finding) in
        sequences_set_the_panel_up(&profile, &profile.modes[mode], &settled.running, &settled.power_on)
    {
        let advice = format!("`panel check` shows where; {}", finding.mistake.help);
        findings.warn(Blame::Whole, &[key], &finding.mistake.message, &advice, choices);
    }
    match with_sequences(&profile, &settled).config() {
        Ok(config) => Some(ChosenBoard {
            pinout: host::pinout(&profile.board.pinout, config.descriptor()),
            profile,
            mode,
            config,
            host: match host {
                Some(host) => host::makes_signals(&host, &config, choices).map(|()| Some(host))?,
                None => None,
            },
            wiring: settled.wiring,
            vcom: settled.vcom,
            warnings: settled.warnings,
            findings: findings.found,
        }),
        Err(violation) => choices.fail(Blame::Whole, violation.to_string(), "change the timing"),
    }
}

/// The default mode at its typical values, whichever limits those break.
pub(crate) fn typical(profile: &Profile) -> Option<Config> {
    with_sequences(profile, &by_default(profile, &profile.modes[0]).ok()?).config().ok()
}

/// What is wrong with the state that the sequences leave, with no choice but the mode.
pub(crate) fn findings_by_default(profile: &Profile, mode: &Mode) -> Vec<Diagnostic> {
    let Ok(Settled { running, power_on, .. }) = by_default(profile, mode) else { return Vec::new() };
    sequences_set_the_panel_up(profile, mode, &running, &power_on)
        .into_iter()
        .map(|(_, finding)| finding)
        .collect()
}

/// The lines that power-on sets the controller to drive, in the default mode.
pub(crate) fn lines_driven(profile: &Profile) -> Option<u32> {
    let Settled { running, power_on, .. } = by_default(profile, &profile.modes[0]).ok()?;
    let left = Playback::power_on(&running, &profile.fields, profile.controller, &power_on);
    left.evaluate(profile.controller?.lines)?.try_into().ok()
}

/// With no choice but the mode, power-on must select it and a default DAC must reach its voltages.
pub(crate) fn every_mode_by_default(profile: &Profile, errors: &mut Errors) {
    for mode in &profile.modes {
        if let Some(Refusal { error, .. }) = by_default(profile, mode).err().into_iter().flatten().next() {
            let message = format!("mode `{}` cannot be set up: {}", mode.descriptor.name, error.message);
            // The other modes would most likely fail for the same reason.
            return errors.push(Diagnostic::new(mode.span, message, error.help));
        }
    }
}

/// A typical value that breaks a limit which it overrides is a warning about the profile, and so is let through here.
fn by_default(profile: &Profile, mode: &Mode) -> Result<Settled, Vec<Refusal>> {
    let precharge = mode.descriptor.bus.analog().and_then(|analog| analog.precharge);
    let moved =
        precharge.filter(|window| window.check(window.nominal()).is_err()).map(|window| window.symbol);
    let rules = mode.descriptor.rules.iter().map(|rule| rule.1.symbol);
    let allowed: Vec<_> = rules.chain(mode.center.iter().map(|row| row.symbol)).chain(moved).collect();
    let mut choices = Choices::new(&[], Spelling::Attribute);
    let settled = settle(profile, mode, None, &allowed, &mut choices);
    choices.finish(settled)
}

fn with_sequences(
    profile: &Profile,
    Settled { descriptor, running, power_on: stated, .. }: &Settled,
) -> Descriptor {
    let [_, power_off, standby, wake] = &profile.sequences;
    let (mut all, mut printed_waits) = ([const { Vec::new() }; 4], Vec::new());
    for ((sequence, steps), resolved) in (0..).zip([stated, power_off, standby, wake]).zip(&mut all) {
        for step in steps {
            resolved.extend(running.resolve(&step.action));
            if step.is_printed
                && matches!(
                    resolved.last(),
                    Some(descriptor::Step::Wait(_) | descriptor::Step::WaitFrames(_))
                )
            {
                printed_waits.push((sequence, resolved.len() as u16 - 1));
            }
        }
    }
    let [power_on, power_off, standby, wake] = all.map(leak::slice);
    let mut descriptor = descriptor
        .with_printed_waits(leak::slice(printed_waits))
        .with_mask(profile.mask)
        .with_page_names(profile.page_names);
    descriptor.controller = table::controller(profile, running, stated);
    descriptor.board.sequences = Sequences { power_on, power_off, standby, wake };
    descriptor
}

/// The index of the chosen mode and standard.
pub(crate) fn mode(profile: &Profile, choices: &mut Choices) -> Option<usize> {
    let modes = profile.descriptor.modes;
    let name = match choices.get("mode") {
        None => modes[0].name,
        Some(asked) => {
            let names = || modes.iter().map(|mode| mode.name);
            let message = format!("the {} has no mode `{}`", profile.descriptor.name, asked.value);
            asked
                .find_value(names())
                .or_else(|| choices.fail(asked.blame_value(), message, did_you_mean(asked.value, names())))?
        }
    };
    let first = modes.iter().position(|mode| mode.name == name)?;
    let Some(asked) = choices.get("standard") else { return Some(first) };
    let standards = || modes.iter().filter(|mode| mode.name == name).filter_map(|mode| mode.standard);
    let Some(standard) = asked.find_value(standards()) else {
        let help = match standards().next() {
            Some(_) => format!("use {}", one_of(standards())),
            None => "leave it out: this panel has no standards".to_owned(),
        };
        let message =
            format!("mode `{name}` of the {} has no standard `{}`", profile.descriptor.name, asked.value);
        return choices.fail(asked.blame_value(), message, help);
    };
    modes.iter().position(|mode| (mode.name, mode.standard) == (name, Some(standard)))
}

fn settle(
    profile: &Profile,
    mode: &Mode,
    host: Option<&Host>,
    allowed: &[&'static str],
    choices: &mut Choices,
) -> Option<Settled> {
    host.map_or(Some(()), |host| host::makes_bus(host, profile, mode, choices))?;
    let allowed = leak::slice(allowed.iter().copied());
    let mut warnings = Warnings::new(allowed);
    let mut settings = settings::read(profile, mode, choices);
    let supplies = supplies::read(profile, mode, allowed, &settings.state, choices, &mut warnings);
    let dac = supplies.and_then(|supplies| dac::describe(mode, &supplies, allowed, choices));
    let serial_clock = serial_clock::read(profile, allowed, choices);
    let wiring = wiring::read(mode, host, choices);
    let lines =
        wiring.map(|name| name.map_or(mode.descriptor.data_bits, |name| wirings::wiring(name).lines()));
    let dither = lines.and_then(|lines| dither(mode.descriptor, lines, choices));

    let timing::Solved { request, timing, wanted_clock } =
        timing::solve(profile, mode, host, &settings, allowed, choices)?;
    settings.follow(profile, mode, &timing, choices);
    let state = settings.after_power_on(profile, mode, choices)?;
    warnings.about_timing(mode, &request, &timing, choices);
    warnings.about_settings(profile, mode, &settings, &state, &timing, choices);

    let signaling =
        mode.descriptor.signaling.under(|effect| profile.descriptor.lists(effect).then(|| state.has(effect)));
    let scan = settings::scan_of(&state);
    let board = Board {
        profile: profile.descriptor,
        mode: mode.descriptor,
        request,
        allowed,
        signaling,
        scan,
        mirror: descriptor::Axes { x: scan.x != settings.upright.x, y: scan.y != settings.upright.y },
        dither: dither?,
        dac: dac?,
        serial_clock: serial_clock?,
        sequences: Sequences { power_on: &[], power_off: &[], standby: &[], wake: &[] },
    };
    let mut descriptor = Descriptor::new(board);
    (descriptor.interlaced, descriptor.wiring) = (timing.has_half_lines(), wiring?.map(wirings::wiring));
    if let Some(host) = host {
        descriptor.host_limits = host.limits;
        host::warn(host, &descriptor, &timing, wanted_clock, choices, &mut warnings);
    }
    Some(Settled {
        descriptor,
        wiring: wiring?,
        power_on: settings.power_on(profile),
        running: settings.state,
        vcom: mode.vcom.map(|vcom| VcomPolarity { is_inverted: state.has(Effect::VcomInverted), ..vcom }),
        warnings: warnings.found,
    })
}

fn dither(mode: &descriptor::Mode, lines: u8, choices: &mut Choices) -> Option<bool> {
    let Some(asked) = choices.get("dither") else { return Some(false) };
    let is_narrow = match mode.bus {
        descriptor::Bus::Parallel(_) => lines < 24,
        _ => (1..8).contains(&lines),
    };
    match asked.value {
        "true" if !is_narrow => choices.fail(
            asked.blame_key(),
            format!("mode `{}` has nothing to dither", mode.name),
            "leave it out: it is for digital buses with under 8 bits a colour",
        ),
        "true" | "false" => Some(asked.value == "true"),
        other => choices.fail(
            asked.blame_value(),
            format!("`dither` cannot be `{other}`"),
            "use `true` or `false`",
        ),
    }
}
