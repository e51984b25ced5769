//! A profile with a user's choices.

use crate::failure::{Failure, Result};
use panel_codegen::{Choice, ChosenBoard, Document, Profile, Spelling, set_up};
use panel_core::Config;
use panel_core::descriptor::Mode;

/// The choices are spelled as flags.
pub struct Board {
    pub document: Document,
    pub profile: Profile,
    pub choices: Vec<Choice>,
}

impl Board {
    pub fn set_up(&self) -> Result<ChosenBoard<'_>> {
        Ok(set_up(&self.document, &self.profile, &self.choices, Spelling::Flags)?)
    }

    pub(crate) fn has_chosen(&self, key: &str) -> bool {
        self.choices.iter().any(|choice| choice.key == key)
    }

    /// Each mode in each of its standards, with the board's DAC and wiring.
    pub(crate) fn every_mode(&self) -> Vec<Config> {
        let kept = self.choices.iter().filter(|choice| matches!(&*choice.key, "dac" | "wiring"));
        let kept: Vec<Choice> = kept.cloned().collect();
        let modes = self.profile.descriptor.modes.iter();
        modes.filter_map(|mode| in_mode(&self.document, &self.profile, mode, &kept)).collect()
    }
}

/// The keys and values that choose a mode.
pub(crate) fn choices(mode: &Mode) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
    [("mode", mode.name)].into_iter().chain(mode.standard.map(|name| ("standard", name)))
}

pub(crate) fn in_mode(
    document: &Document,
    profile: &Profile,
    mode: &Mode,
    others: &[Choice],
) -> Option<Config> {
    let own = choices(mode).flat_map(|(key, value)| Choice::from_flag(key, value));
    let all: Vec<Choice> = own.chain(others.iter().cloned()).collect();
    Some(set_up(document, profile, &all, Spelling::Flags).ok()?.config)
}

/// The failure for a bus that a `.bin` cannot hold.
pub fn no_bytes(config: &Config) -> Failure {
    let (name, mode) = (config.board().profile.name, config.board().mode);
    let bus = match mode.bus.analog() {
        Some(_) => "is analog".to_owned(),
        None => format!("has {} bits", mode.data_bits),
    };
    Failure::input(format!("a .bin holds a digital bus of up to 8 bits, but the {name}'s {bus}"))
}
