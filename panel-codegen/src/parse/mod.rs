//! Stage 1: from files to one YAML tree, with a place for every value.

mod extends;
mod loader;
pub(crate) mod yaml;

pub use loader::LARGEST_PROFILE;

use crate::diagnostic::{Errors, File, Remark, Span};
use loader::Loader;
use std::path::Path;
use yaml::Node;

/// A profile, merged with those that it extends.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    pub files: Vec<File>,
    pub root: Node,
    /// Mistakes that did not stop the parsing.
    pub errors: Errors,
}

impl Tree {
    /// Whether a value is from a bundled base, which the user cannot edit.
    pub fn is_inherited(&self, span: Span) -> bool {
        span.file > 0 && self.files.get(span.file).is_some_and(|file| file.path.is_none())
    }
}

/// The names of the bundled profiles.
pub fn bundled() -> impl Iterator<Item = &'static str> {
    panel_profiles::BUNDLED.iter().map(|(name, _)| *name)
}

/// The names of the bundled controllers, which profiles extend.
pub fn controllers() -> impl Iterator<Item = &'static str> {
    panel_profiles::CONTROLLERS.iter().map(|(name, _)| *name)
}

/// The names of the bundled hosts.
pub fn hosts() -> impl Iterator<Item = &'static str> {
    panel_profiles::HOSTS.iter().map(|(name, _)| *name)
}

/// A profile's file as the text that places refer to.
#[must_use]
pub fn profile_text(bytes: &[u8]) -> String {
    yaml::decode(bytes)
}

/// A bundled host by its name, or a file by its path from `folder`, if there is one.
pub(crate) fn host(host: &str, folder: Option<&Path>) -> Result<Tree, Vec<Remark>> {
    let mut loader = Loader::of_hosts();
    let root = loader.open(host, folder, Path::new(""), Span::NOWHERE);
    loader.finish(root)
}

/// A bundled profile by its name, or a file by its path from `folder`.
pub(crate) fn file(profile: &str, folder: &Path) -> Result<Tree, Vec<Remark>> {
    let mut loader = Loader::default();
    let root = loader.open(profile, Some(folder), Path::new(""), Span::NOWHERE);
    loader.finish(root)
}

/// A profile in memory, which messages call `name`.
pub(crate) fn bytes(name: &str, bytes: &[u8]) -> Result<Tree, Vec<Remark>> {
    let mut loader = Loader::default();
    let root = loader.parse(name.to_owned(), None, bytes, Span::NOWHERE);
    loader.finish(root)
}
