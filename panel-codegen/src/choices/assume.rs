//! `assume`: replaces a value of the profile for one board, where the real panel turns out to differ.

use super::list::{Asked, Choices};
use crate::diagnostic::{Errors, Span};
use crate::keys::{ASSUMABLE, GLASS, Keys};
use crate::model::{Profile, Source};
use crate::source::Document;
use crate::suggest::did_you_mean;
use crate::yaml::{self, Budget, Node};
use std::borrow::Cow;

pub(super) fn apply<'p>(
    document: &Document,
    profile: &'p Profile,
    mode: usize,
    choices: &mut Choices,
) -> Option<Cow<'p, Profile>> {
    let assumed = choices.group("assume");
    let Some(last) = assumed.last() else { return Some(Cow::Borrowed(profile)) };
    // Each value counts as one more file, so that an error's place says which choice it is about.
    let (mut revised, first_file) = (document.clone(), document.files.len());
    let numbered = assumed.iter().zip(first_file..);
    let patched =
        numbered.filter_map(|(asked, file)| patch(&mut revised.root, profile, mode, *asked, file, choices));
    if patched.count() < assumed.len() {
        return None;
    }
    let errors = match revised.read() {
        Ok(profile) => return Some(Cow::Owned(profile)),
        Err(errors) => errors.into_causes(),
    };
    let choice_at = |span: Span| assumed.get(span.file.checked_sub(first_file)?);
    let mut blamed = Vec::new();
    for error in errors {
        let culprit = choice_at(error.span).or_else(|| choice_at(error.related.as_ref()?.0)).unwrap_or(last);
        if !blamed.contains(&culprit.index) {
            blamed.push(culprit.index);
            choices.report(culprit.blame_value(), error.mistake.message, error.mistake.help);
        }
    }
    None
}

fn patch(
    root: &mut Node,
    profile: &Profile,
    mode: usize,
    asked: Asked,
    file: usize,
    choices: &mut Choices,
) -> Option<()> {
    let names = |keys: Keys| keys.iter().flat_map(|group| group.iter().map(|key| key.name));
    let Some(key) = asked.find_name(names(ASSUMABLE).chain(names(GLASS))) else {
        let message = format!("`{}` is not a key of a profile's `video` or `glass`", asked.name);
        return choices.fail(
            asked.blame_name(),
            message,
            did_you_mean(asked.name, names(ASSUMABLE).chain(names(GLASS))),
        );
    };
    let mut errors = Errors::default();
    let parsed = yaml::parse(&yaml::decode(asked.value.as_bytes()), file, &Budget::default(), &mut errors);
    let mut value = match (parsed, errors.into_causes().next()) {
        (Ok(value), None) => value,
        (Err(error), _) | (_, Some(error)) => return choices.parsed(asked, Err(error.mistake)),
    };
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
