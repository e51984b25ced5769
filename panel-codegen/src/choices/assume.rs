//! `assume`: replaces a value of the profile for one board, where the real panel turns out to differ.

use super::list::{Asked, Choices};
use crate::keys::{ASSUMABLE, GLASS, Keys};
use crate::model::{Profile, Source};
use crate::source::Document;
use crate::suggest::did_you_mean;
use crate::yaml::{self, Node};
use std::borrow::Cow;

pub(super) fn apply<'p>(
    document: &Document,
    profile: &'p Profile,
    mode: usize,
    choices: &mut Choices,
) -> Option<Cow<'p, Profile>> {
    let assumed = choices.group("assume");
    let Some(last) = assumed.last() else { return Some(Cow::Borrowed(profile)) };
    let mut revised = document.clone();
    let patched: Vec<Option<()>> =
        assumed.iter().map(|asked| patch(&mut revised.root, profile, mode, *asked, choices)).collect();
    patched.into_iter().collect::<Option<()>>()?;
    match revised.check() {
        Ok(profile) => Some(Cow::Owned(profile)),
        Err(report) => {
            let message = report.messages.first()?;
            let help = message.rsplit_once("= help: ").map_or("correct this value", |(_, help)| help);
            let culprit = assumed
                .iter()
                .find(|asked| message.contains(asked.value) || message.contains(asked.name))
                .unwrap_or(last);
            choices.fail(culprit.blame_value(), message.lines().next()?, help)
        }
    }
}

fn patch(root: &mut Node, profile: &Profile, mode: usize, asked: Asked, choices: &mut Choices) -> Option<()> {
    let names = |keys: Keys| keys.iter().flat_map(|group| group.iter().map(|key| key.name));
    let Some(key) = asked.find_name(names(ASSUMABLE).chain(names(GLASS))) else {
        let message = format!("`{}` is not a key of a profile's `video` or `glass`", asked.name);
        return choices.fail(
            asked.blame_name(),
            message,
            did_you_mean(asked.name, names(ASSUMABLE).chain(names(GLASS))),
        );
    };
    let mut mistakes = Vec::new();
    let Some(mut value) = yaml::parse(&yaml::decode(asked.value.as_bytes()), 0, &mut mistakes)
        .ok()
        .filter(|_| mistakes.is_empty())
    else {
        return choices.fail(
            asked.blame_value(),
            format!("`{}` is not a YAML value", asked.value),
            "write it as it would stand in the profile",
        );
    };
    value.forget_spans();
    value.origin = Some((Source::Assumed, "chosen for this board".to_owned()));

    let mode = profile.modes[mode].descriptor;
    let has_modes = root.get("modes").and_then(Node::entries).is_some_and(|modes| !modes.is_empty());
    let map = match mode.standard {
        _ if names(GLASS).any(|name| name == key) => root.child("glass"),
        Some(standard) if has_modes => {
            root.child("modes").child(mode.name).child("standards").child(standard)
        }
        Some(standard) => root.child("standards").child(standard),
        None if has_modes => root.child("modes").child(mode.name),
        None => root.child("video"),
    };
    *map.child(key) = value;
    Some(())
}
