//! Finds a profile and the profiles it extends, and parses them into one tree.

use super::yaml::{self, Budget, Entry, Node};
use super::{Tree, bundled, controllers, extends, hosts};
use crate::diagnostic::{Diagnostic, Errors, File, Remark, Span};
use crate::keys::{self, FORMAT};
use crate::quantity;
use crate::suggest::{closest, one_of};
use std::io::{self, Read as _};
use std::path::{Path, PathBuf};

/// The most bytes in a profile and those that it extends.
pub const LARGEST_PROFILE: usize = 512 * 1024;
/// The most profiles in a chain of `extends`.
const LONGEST_CHAIN: usize = 8;

#[derive(Default)]
pub(super) struct Loader {
    /// Whether the files are hosts, and not profiles.
    of_hosts: bool,
    /// The files that are being opened, each for the one before it.
    chain: Vec<usize>,
    files: Vec<File>,
    bytes: usize,
    budget: Budget,
    errors: Errors,
}

impl Loader {
    pub fn of_hosts() -> Self {
        Self { of_hosts: true, ..Self::default() }
    }

    pub fn finish(mut self, root: Result<Node, Diagnostic>) -> Result<Tree, Vec<Remark>> {
        match root {
            Ok(root) => Ok(Tree { files: self.files, root, errors: self.errors }),
            Err(diagnostic) => {
                self.errors.push(diagnostic);
                Err(self.errors.remarks(&self.files))
            }
        }
    }

    /// `shown` is `folder` as messages give it, and `at` the `extends` that asked for this profile.
    pub fn open(
        &mut self,
        profile: &str,
        folder: Option<&Path>,
        shown: &Path,
        at: Span,
    ) -> Result<Node, Diagnostic> {
        let is_named = |(name, _): &&(&str, &[u8])| name.eq_ignore_ascii_case(profile);
        // A bundled profile's own controller does not count.
        if self.files.len() >= LONGEST_CHAIN && !panel_profiles::CONTROLLERS.iter().any(|own| is_named(&own))
        {
            let message = format!("a chain of `extends` may hold at most {LONGEST_CHAIN} profiles");
            return Err(Diagnostic::new(at, message, "merge some of them"));
        }
        let whole = if self.of_hosts { panel_profiles::HOSTS } else { panel_profiles::BUNDLED };
        let base = panel_profiles::BASES.iter().filter(|_| !self.of_hosts && !self.files.is_empty());
        if let Some((name, bytes)) = whole.iter().chain(base).find(is_named) {
            return self.parse(format!("{name}.yaml"), None, bytes, at);
        }

        if let Some((name, bytes)) =
            panel_profiles::CONTROLLERS.iter().find(is_named).filter(|_| !self.of_hosts)
        {
            if self.files.is_empty() {
                let help = format!(
                    "write a profile with `extends: {name}`, and give it `glass`, the timing under `video`, and the vendor's table as `power_on`"
                );
                return Err(Diagnostic::new(
                    at,
                    format!("`{name}` is a controller, not a whole panel"),
                    help,
                ));
            }
            return self.parse(format!("{name}.yaml"), None, bytes, at);
        }

        let name = shown.join(profile).display().to_string();
        let file =
            folder.map_or(Err(io::ErrorKind::NotFound.into()), |folder| read_file(&folder.join(profile)));
        let (path, bytes) = file.map_err(|error| unreadable(&name, profile, &error, at, self.of_hosts))?;
        if let Some(first) = self.chain.iter().position(|&file| self.files[file].path.as_ref() == Some(&path))
        {
            let chain: Vec<&str> =
                self.chain[first..].iter().map(|&file| self.files[file].name.as_str()).collect();
            let message = format!("`extends` goes round in a cycle: {} -> {name}", chain.join(" -> "));
            return Err(Diagnostic::new(at, message, "one of them must stand on its own"));
        }
        self.parse(name, Some(path), &bytes, at)
    }

    pub fn parse(
        &mut self,
        name: String,
        path: Option<PathBuf>,
        bytes: &[u8],
        at: Span,
    ) -> Result<Node, Diagnostic> {
        self.bytes += bytes.len();
        if self.bytes > LARGEST_PROFILE {
            let message = format!(
                "`{name}` is too large: a profile and its bases may have {} KiB",
                LARGEST_PROFILE / 1024
            );
            return Err(Diagnostic::new(at, message, "check that this is the right file"));
        }
        let index = self.files.len();
        let folder = path.as_deref().and_then(Path::parent).map(Path::to_owned);
        let shown = Path::new(&name).parent().unwrap_or(Path::new("")).to_owned();
        let (text, is_guess) = (yaml::decode(bytes), yaml::is_guess(bytes));
        let garbled = is_guess.then(|| yaml::first_garbled(&text)).flatten();
        self.files.push(File { name, text, is_guess, path });
        if let Some(start) = garbled {
            let span = Span { file: index, start, end: start + 1 };
            return Err(Diagnostic::new(
                span,
                "this text is in a code page that cannot be told",
                "save the file as UTF-8",
            ));
        }

        let root = yaml::parse(&self.files[index].text, index, &self.budget, &mut self.errors)?;
        check_format(&root)?;
        let Some(Entry { key, key_span, value }) = base_of(&root) else { return Ok(root) };
        if key != "extends" {
            return Err(Diagnostic::new(
                *key_span,
                format!("unknown key `{key}`"),
                "did you mean `extends`?",
            ));
        }
        let keys = if self.of_hosts { keys::HOST } else { keys::PROFILE };
        let mut merged: Option<Node> = None;
        self.chain.push(index);
        for base in value.items().filter(|items| !items.is_empty()).unwrap_or(std::slice::from_ref(value)) {
            let Some(profile) = base.text() else {
                let help = "write a bundled name, or a path from this file";
                return Err(Diagnostic::new(base.span, "`extends` takes a profile, or a list of them", help));
            };
            let base = self.open(profile, folder.as_deref(), &shown, base.span)?;
            merged = Some(match merged {
                Some(earlier) => extends::revise(earlier, base, keys, &mut self.errors),
                None => base,
            });
        }
        self.chain.pop();
        Ok(extends::revise(merged.unwrap_or_default(), root, keys, &mut self.errors))
    }
}

/// The `extends` entry, even if it is misspelt: without its base, all else in a revision would look wrong.
fn base_of(root: &Node) -> Option<&Entry> {
    let entries = root.entries()?;
    let misspelt = || {
        entries.iter().take(keys::PROFILE[0].len()).find(|entry| closest(&entry.key, ["extends"]).is_some())
    };
    entries.iter().find(|entry| entry.key == "extends").or_else(misspelt)
}

fn read_file(path: &Path) -> io::Result<(PathBuf, Vec<u8>)> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)?.take(LARGEST_PROFILE as u64 + 1).read_to_end(&mut bytes)?;
    // A pipe has no canonical path.
    Ok((path.canonicalize().unwrap_or_else(|_| path.to_owned()), bytes))
}

fn unreadable(name: &str, typed: &str, error: &io::Error, at: Span, is_host: bool) -> Diagnostic {
    let stem = typed.strip_suffix(".yaml").unwrap_or(typed);
    let profiles = || bundled().chain(controllers().filter(|_| at != Span::NOWHERE));
    let names = || profiles().filter(|_| !is_host).chain(hosts().filter(|_| is_host));
    let likely = closest(stem, names()).map(|name| format!("did you mean the bundled `{name}`?"));
    if error.kind() == io::ErrorKind::NotFound && !typed.contains(['/', '\\', '.']) {
        let all = || match is_host {
            true => format!("use {}, or the path of a YAML file", one_of(names())),
            false => "use a name that `panel list` prints, or the path of a YAML file".to_owned(),
        };
        return Diagnostic::new(
            at,
            format!("no bundled {} is called `{typed}`", if is_host { "host" } else { "profile" }),
            likely.unwrap_or_else(all),
        );
    }
    let paths = match at {
        Span::NOWHERE => {
            "a path starts at the crate's root in a macro, and at the current folder in a command"
        }
        _ => "the path starts at this profile's folder",
    };
    let cause = match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".to_owned(),
        other => other.to_string(),
    };
    Diagnostic::new(at, format!("cannot read `{name}`: {cause}"), likely.unwrap_or(paths.to_owned()))
}

/// A newer format may mean anything, so nothing else in such a file is judged.
fn check_format(root: &Node) -> Result<(), Diagnostic> {
    if root.entries().is_none() {
        let help = format!("it starts with `format: {FORMAT}`; `panel new NAME` writes one to begin from");
        return Err(Diagnostic::new(root.span, "a profile is a map of keys and values", help));
    }
    let Some(node) = root.get("format") else { return Ok(()) };
    match node.text().map(quantity::integer) {
        Some(Ok(format)) if format > FORMAT => {
            let message =
                format!("this profile is in format {format}, but this version reads up to format {FORMAT}");
            Err(Diagnostic::new(node.span, message, "update the panel crates and the `panel` command"))
        }
        _ => Ok(()),
    }
}
