//! The stages in their order: parse, read, check, choose. [`generate`](crate::generate) takes what they give.

use crate::choose::{
    self, Assumptions, Choice, ChoiceError, Choices, ChosenBoard, Refusal, Spelling, WithDefaults,
};
use crate::diagnostic::{Diagnostic, Errors, Remark, Report, Span};
use crate::model::{Host, Profile};
use crate::parse::{self, Tree};
use crate::{check, read};
use panel_core::descriptor::HostLimit;
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// A parsed profile, merged with those it extends but not yet checked.
#[derive(Clone, Debug)]
pub struct Document {
    tree: Tree,
    /// Where the path of a host starts; nowhere for a profile in memory.
    folder: Option<PathBuf>,
}

impl Document {
    /// Opens a bundled profile by its name, or a file by its path from `folder`.
    ///
    /// # Errors
    /// If it, or a profile that it extends, is missing or is not YAML.
    pub fn open(profile: &str, folder: &Path) -> Result<Self, Report> {
        Ok(Self { tree: parse::file(profile, folder)?, folder: Some(folder.to_owned()) })
    }

    /// Parses a profile that is in memory. It can extend only bundled profiles.
    ///
    /// # Errors
    /// As [`open`](Self::open).
    pub fn parse(name: &str, bytes: &[u8]) -> Result<Self, Report> {
        Ok(Self { tree: parse::bytes(name, bytes)?, folder: None })
    }

    /// Parses and checks a profile that is in memory, for an editor.
    ///
    /// # Errors
    /// With every mistake in it, and their places.
    pub fn review(name: &str, bytes: &[u8]) -> Result<(Self, Profile), Vec<Remark>> {
        let document = Self { tree: parse::bytes(name, bytes)?, folder: None };
        let profile = document.checked()?;
        Ok((document, profile))
    }

    /// The files on disk that it came from: editing one must rebuild its users.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.tree.files.iter().filter_map(|file| file.path.as_deref())
    }

    /// Reads and checks the profile.
    ///
    /// # Errors
    /// With every mistake in it.
    pub fn check(&self) -> Result<Profile, Report> {
        Ok(self.checked()?)
    }

    fn checked(&self) -> Result<Profile, Vec<Remark>> {
        let checked =
            read_and_check(&self.tree).and_then(|profile| self.board_is_sound(&profile).map(|()| profile));
        checked.map_err(|errors| errors.remarks(&self.tree.files))
    }

    /// A board's defaults must work by themselves.
    fn board_is_sound(&self, profile: &Profile) -> Result<(), Errors> {
        let mut errors = Errors::default();
        match self.by_default(profile) {
            Ok(Some(ChosenBoard { host: Some(host), config, .. })) => {
                choose::check_pins(profile, &host, config.descriptor(), &mut errors)
            }
            Ok(_) => {}
            Err(refusals) => {
                let attempt = |list: &[Choice]| {
                    self.choose(profile, list, None, Spelling::Board).err().unwrap_or_default()
                };
                let list = WithDefaults::new(&[], &profile.board).all;
                choose::offer(&refusals, &list, Spelling::Board, attempt)
                    .iter()
                    .for_each(|error| errors.push(in_board(profile, error)));
            }
        }
        if errors.is_empty() { Ok(()) } else { Err(errors) }
    }

    /// A board with its defaults alone; `None` for a panel.
    fn by_default<'p>(&self, profile: &'p Profile) -> Result<Option<ChosenBoard<'p>>, Vec<Refusal>> {
        let list = WithDefaults::new(&[], &profile.board).all;
        (!list.is_empty()).then(|| self.choose(profile, &list, None, Spelling::Board)).transpose()
    }

    /// Applies the user's choices over the board's.
    fn apply<'p>(
        &self,
        profile: &'p Profile,
        own: &[Choice],
        spelling: Spelling,
    ) -> Result<ChosenBoard<'p>, Vec<Refusal>> {
        let (merged, host) =
            (WithDefaults::new(own, &profile.board), own.iter().find(|choice| choice.key == "host"));
        let mut chosen = self.choose(profile, &merged.all, host, spelling).map_err(|mut refusals| {
            refusals.iter_mut().for_each(|refusal| merged.disown_refusal(refusal));
            refusals
        })?;
        chosen.warnings.iter_mut().for_each(|warning| merged.disown(warning));
        // The pins are those of the board's own chip.
        let own_host = || self.by_default(profile).ok()??.host.map(|host| host.name);
        if host.is_some() && chosen.host.as_ref().map(|host| host.name) != own_host() {
            chosen.pinout = Default::default();
        }
        Ok(chosen)
    }

    /// `users_host` is the choice of a host, unless the board made it.
    fn choose<'p>(
        &self,
        profile: &'p Profile,
        choices: &[Choice],
        users_host: Option<&Choice>,
        spelling: Spelling,
    ) -> Result<ChosenBoard<'p>, Vec<Refusal>> {
        let (tree, mut choices) = (&self.tree, Choices::new(choices, spelling));
        let folder = if users_host.is_some() { &self.folder } else { &profile.board.host_folder };
        let host = choices.get("host").map_or(Some(None), |asked| {
            let host = open_host(asked.value, folder.as_deref());
            host.inspect_err(|report| choices.report_file(asked.blame_value(), report)).ok().map(Some)
        });
        let chosen = choose::mode(profile, &mut choices).filter(|_| !choices.lost_one()).and_then(|mode| {
            let profile = match Assumptions::new(tree, &choices) {
                None => Cow::Borrowed(profile),
                // An assumed value is held to all that the profile's own are.
                Some(assumptions) => {
                    let revised = read_and_check(&assumptions.revise(tree, profile, mode, &mut choices)?);
                    Cow::Owned(revised.map_err(|errors| assumptions.blame(errors, &mut choices)).ok()?)
                }
            };
            choose::board(profile, mode, host?, &mut choices)
        });
        choices.finish(chosen)
    }

    /// What is doubtful in `profile`, which is this document once checked. Each lacks its leading `warning: `.
    #[must_use]
    pub fn warnings(&self, profile: &Profile) -> Vec<String> {
        self.doubts(profile).into_iter().map(|warning| warning.text).collect()
    }

    /// The same with their places.
    #[must_use]
    pub fn doubts(&self, profile: &Profile) -> Vec<Remark> {
        let mut warnings = Errors::default();
        check::limits_bind_every_mode(profile, &mut warnings);
        let findings = profile.modes.iter().flat_map(|mode| choose::findings_by_default(profile, mode));
        let mut all: Vec<Diagnostic> = profile.doubts.iter().cloned().chain(findings).collect();
        let board = self.by_default(profile).ok().flatten();
        all.extend(board.iter().flat_map(|board| &board.warnings).map(|warning| in_board(profile, warning)));
        all.sort_by_key(|warning| warning.span);
        // Several may be at one place, which would count as one among errors.
        let mut remarks = warnings.remarks(&self.tree.files);
        for remark in all.iter().map(|warning| warning.remark(&[], &self.tree.files)) {
            if remarks.iter().all(|earlier| earlier.text != remark.text) {
                remarks.push(remark);
            }
        }
        remarks
    }
}

/// An error in a board's defaults, at its place in the profile.
fn in_board(profile: &Profile, error: &ChoiceError) -> Diagnostic {
    let span = WithDefaults::new(&[], &profile.board).span(error.blame).unwrap_or(profile.board.span);
    // A mistake in a host's file comes with an excerpt, of which its place is enough here.
    let message: Vec<&str> =
        error.message.lines().take(2).map(|line| line.trim().trim_start_matches("--> ")).collect();
    Diagnostic::new(span, message.join(", at "), &error.help)
}

/// Reads a bundled host by its name, or a file by its path from `folder`.
///
/// # Errors
/// With every mistake in it.
pub fn open_host(host: &str, folder: Option<&Path>) -> Result<Host, Report> {
    let tree = parse::host(host, folder)?;
    let mut errors = tree.errors.clone();
    read::host(&tree, &mut errors)
        .filter(|_| errors.is_empty())
        .ok_or_else(|| errors.remarks(&tree.files).into())
}

/// The limits that hold on every bundled host that an export is for.
#[must_use]
pub fn widest_limits(export: &str) -> Vec<HostLimit> {
    let hosts: Vec<Host> = parse::hosts()
        .filter_map(|name| open_host(name, None).ok())
        .filter(|host| host.takes(export))
        .collect();
    let widest = |first: &HostLimit| {
        let each = hosts.iter().map(|host| host.limits.iter().find(|limit| limit.extent == first.extent));
        each.collect::<Option<Vec<_>>>()?.into_iter().max_by_key(|limit| limit.max).copied()
    };
    hosts.iter().take(1).flat_map(|host| host.limits).filter_map(widest).collect()
}

fn read_and_check(tree: &Tree) -> Result<Profile, Errors> {
    let mut errors = tree.errors.clone();
    let draft = read::draft(tree, &mut errors);
    let Some(profile) = draft.and_then(|draft| check::profile(draft, &mut errors)) else {
        if errors.is_empty() {
            errors.push(Diagnostic::new(
                Span::NOWHERE,
                "the profile could not be read",
                "please report this as a bug",
            ));
        }
        return Err(errors);
    };
    choose::every_mode_by_default(&profile, &mut errors);
    // Last, since a power-on that fails the others fails this too.
    if errors.is_empty() {
        check::power_on_leaves_running_values(&profile, &mut errors);
    }
    if errors.is_empty() { Ok(profile) } else { Err(errors) }
}

/// Applies `choices` to `profile`, which is `document` once checked.
///
/// # Errors
/// With every choice that is wrong.
pub fn set_up<'p>(
    document: &Document,
    profile: &'p Profile,
    choices: &[Choice],
    spelling: Spelling,
) -> Result<ChosenBoard<'p>, Vec<ChoiceError>> {
    let attempt = |choices: &[Choice]| document.apply(profile, choices, spelling);
    let mut chosen = attempt(choices).map_err(|refusals| {
        choose::offer(&refusals, choices, spelling, |changed| attempt(changed).err().unwrap_or_default())
    })?;
    let count = chosen.warnings.len();
    for warning in &mut chosen.warnings {
        choose::drop_idle_advice(warning, choices, |fewer| {
            attempt(fewer).is_ok_and(|other| other.warnings.len() < count)
        });
    }
    Ok(chosen)
}

/// A checked profile's default mode at its typical values, for describing it.
#[must_use]
#[allow(clippy::missing_panics_doc, reason = "checking a profile sets up each of its modes")]
pub fn typical(profile: &Profile) -> panel_core::Config {
    choose::typical(profile).expect("the profile is checked")
}

/// The lines that a checked profile's power-on sets its controller to drive, if that has a register for them.
#[must_use]
pub fn lines_driven(profile: &Profile) -> Option<u32> {
    choose::lines_driven(profile)
}

/// Opens a profile from the current folder and applies choices written as on a command line, such as
/// `("set", "VSCL=5.4V")`.
///
/// # Errors
/// With the mistakes in the profile, or else those in the choices.
pub fn configure(profile: &str, choices: &[(&str, &str)]) -> Result<panel_core::Config, Report> {
    let choices: Vec<Choice> =
        choices.iter().flat_map(|(key, value)| Choice::from_flag(key, value)).collect();
    let document = Document::open(profile, Path::new(""))?;
    let profile = document.check()?;
    match set_up(&document, &profile, &choices, Spelling::Flags) {
        Ok(chosen) => Ok(chosen.config),
        Err(errors) => Err(Report { messages: errors.iter().map(ToString::to_string).collect() }),
    }
}
