//! `wiring`: the colour pins that the board connects.

use super::choice::{Blame, Choice};
use super::list::Choices;
use super::remedy::Remedy;
use crate::model::{Host, Mode};
use crate::suggest::{did_you_mean, one_of};
use crate::wirings::{NAMES, wiring};
use panel_core::descriptor::{Bus, Wiring};

fn fits(name: &str, pins: [u8; 3]) -> bool {
    wiring(name).bits.iter().zip(pins).all(|(lines, pins)| *lines <= pins)
}

/// Those that both the panel and the host have the pins for.
#[must_use]
pub fn possible_wirings(mode: &Mode, host: Option<&Host>) -> Vec<&'static str> {
    let Bus::Parallel(pins) = mode.descriptor.bus else { return Vec::new() };
    host.map_or(&NAMES[..], |host| &host.wirings).iter().copied().filter(|name| fits(name, pins)).collect()
}

/// The wiring's name; `Some(None)` if the board does not say, and its host has a line for every pin.
pub(super) fn read(mode: &Mode, host: Option<&Host>, choices: &mut Choices) -> Option<Option<&'static str>> {
    let asked = choices.get("wiring");
    let Bus::Parallel(pins) = mode.descriptor.bus else {
        let Some(asked) = asked else { return Some(None) };
        let message =
            format!("{} is no parallel bus, so it has no colour pins to choose among", mode.title());
        choices.refuse(asked.blame_key(), message, vec![Remedy::LeaveOut(vec![asked.index])], "leave it out");
        return None;
    };
    let possible = || possible_wirings(mode, host).into_iter();
    let best = possible().rev().max_by_key(|name| wiring(name).lines());
    let most_lines = |host: &Host| host.wirings.iter().map(|name| wiring(name).lines()).max().unwrap_or(0);
    let (whole, otherwise) = (Wiring::joined(pins), "choose another host or mode");

    let Some(asked) = asked else {
        let Some(host) = host.filter(|host| host.wirings.iter().all(|name| wiring(name) != whole)) else {
            return Some(None);
        };
        let message = match most_lines(host) {
            most if most < whole.lines() => {
                format!("the {} has {most} data pins, and the panel has {}", host.name, whole.lines())
            }
            _ => format!("the {} has no plain bus of the panel's {} data pins", host.name, whole.lines()),
        };
        let add = |name| Remedy::Add {
            reason: "if the board connects each colour's top pins, ",
            choice: Choice::new("wiring", "", name),
        };
        let blame = choices.get("host").map_or(Blame::Whole, |host| host.blame_value());
        let help = best.map_or(otherwise.to_owned(), |name| {
            format!("say which are connected, as in {}", choices.spell("wiring", "", name))
        });
        choices.refuse(blame, message, best.map(add).into_iter().collect(), help);
        return None;
    };
    let Some(name) = asked.find_value(NAMES.into_iter()) else {
        return choices.fail(
            asked.blame_value(),
            format!("there is no wiring called `{}`", asked.value),
            did_you_mean(asked.value, NAMES),
        );
    };
    let lines = wiring(name).lines();
    let message = match host.filter(|host| !host.wirings.contains(&name)) {
        Some(host) if most_lines(host) < lines => {
            format!("the {} has {} data pins, and `{name}` needs {lines}", host.name, most_lines(host))
        }
        Some(host) => format!("the {}'s pins cannot take the form `{name}`", host.name),
        None if !fits(name, pins) => {
            format!("`{name}` has {lines} lines, and the panel has {} data pins", whole.lines())
        }
        None => return Some(Some(name)),
    };
    let help = best.map_or(otherwise.to_owned(), |_| format!("use {}", one_of(possible())));
    choices.fail(asked.blame_value(), message, help)
}
