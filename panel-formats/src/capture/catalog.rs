//! Looks a capture's signals up by their names and scopes.

use super::names::{Key, fold, list_names};
use super::{Error, Result, Signal, printable};
use crate::names::distinct;
use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

const SEPARATORS: [char; 2] = ['.', '/'];

/// One bit of a net, and where it was found.
#[derive(Clone, Copy)]
pub(super) struct Probe<'a> {
    pub(super) net: usize,
    pub(super) bit: u32,
    scope: Scope<'a>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Scope<'a> {
    declared: &'a str,
    /// The front of a name such as Vivado's `design_1_i/lcd_0/hsync`.
    front: &'a str,
}

impl<'a> Scope<'a> {
    /// From the outermost.
    pub(super) fn parts(self) -> impl DoubleEndedIterator<Item = &'a str> {
        parts(self.declared).chain(parts(self.front))
    }

    /// As `--scope` takes it.
    pub(super) fn path(self) -> String {
        let path = self.parts().collect::<Vec<_>>().join(".");
        if path.is_empty() { ".".to_owned() } else { path }
    }

    /// Whether `path` is its end, or all of it after a dot.
    fn is_named(self, path: &str) -> bool {
        let mut outward = self.parts().rev();
        parts(path).rev().all(|part| outward.next().is_some_and(|own| own.eq_ignore_ascii_case(part)))
            && (!path.starts_with('.') || outward.next().is_none())
    }
}

fn parts(path: &str) -> impl DoubleEndedIterator<Item = &str> {
    path.split(SEPARATORS).filter(|part| !part.is_empty())
}

/// The front of a name and its last part. The slashes of `U/D`, `D/CX`, `/CS` and `CS/` part nothing.
fn split_front(name: &str) -> (&str, &str) {
    let mut slashes = name.trim_end_matches('/').rmatch_indices('/').map(|(at, _)| at);
    let (last, before) = (slashes.next(), slashes.next());
    let is_pair = |at: usize| at == before.map_or(1, |before| before + 2) && name.len() - at <= 3;
    let at = if last.is_some_and(is_pair) { before } else { last };
    at.filter(|&at| at > 0).map_or(("", name), |at| (&name[..at], &name[at + 1..]))
}

pub(super) struct Entry<'a> {
    pub(super) signal: &'a Signal,
    pub(super) scope: Scope<'a>,
    pub(super) name: &'a str,
    /// That of a wire's name. A vector's has the whole name as its stem.
    key: Key,
}

impl<'a> Entry<'a> {
    fn new(signal: &'a Signal, pins: &[Key]) -> Self {
        let (front, name) = match split_front(&signal.name) {
            (front, name) if !front.is_empty() && !pins.contains(&Key::new(&signal.name)) => (front, name),
            _ => ("", &*signal.name),
        };
        let key = if signal.bits.is_some() { Key { stem: fold(name), number: None } } else { Key::new(name) };
        Self { signal, scope: Scope { declared: &signal.scope, front }, name, key }
    }

    /// The bit that has this name.
    fn bit(&self, key: &Key) -> Option<u32> {
        match (self.signal.bits, key.number) {
            // A vector of one bit, such as `r4 [0:0]`, goes by its bare name too.
            (Some((low, high)), _)
                if low == high && self.key.stem.starts_with(&key.stem) && Key::new(self.name) == *key =>
            {
                Some(0)
            }
            _ if self.key.stem != key.stem => None,
            (None, number) => (number == self.key.number).then_some(0),
            (Some(_), None) => None,
            (Some((low, high)), Some(number)) => {
                (low.min(high)..=low.max(high)).contains(&number).then(|| number.abs_diff(low))
            }
        }
    }

    /// Its name, with a vector's range.
    fn label(&self) -> String {
        match self.signal.bits {
            None => self.name.to_owned(),
            Some((low, high)) if low == high => format!("{}[{low}]", self.name),
            Some((low, high)) => format!("{}[{high}:{low}]", self.name),
        }
    }
}

pub(super) struct Catalog<'a> {
    pub(super) entries: Vec<Entry<'a>>,
    /// How many signals of each scope are named like one of the panel's pins.
    likeness: HashMap<Scope<'a>, usize>,
}

impl<'a> Catalog<'a> {
    pub(super) fn new(signals: &'a [Signal], pins: &[&str], scope: Option<&str>) -> Result<Self> {
        let keys: Vec<_> = pins.iter().map(|pin| Key::new(pin)).collect();
        let all = || signals.iter().map(|signal| Entry::new(signal, &keys));
        let entries: Vec<_> = all().filter(|entry| entry.scope.is_named(scope.unwrap_or_default())).collect();
        if let (Some(scope), true) = (scope, entries.is_empty()) {
            let mut seen = HashSet::new();
            let paths: Vec<_> =
                all().map(|entry| entry.scope).filter(|&own| seen.insert(own)).map(Scope::path).collect();
            return Err(Error::new(
                format!("it has no signals in a scope `{scope}`"),
                format!("its scopes are {}", list_names(distinct(paths.iter().map(String::as_str)))),
            ));
        }
        let mut likeness = HashMap::new();
        for entry in &entries {
            if let count @ 1.. = keys.iter().filter_map(|key| entry.bit(key)).count() {
                *likeness.entry(entry.scope).or_default() += count;
            }
        }
        Ok(Self { entries, likeness })
    }

    pub(super) fn names(&self) -> String {
        list(self.entries.iter().collect())
    }

    /// The names beside those that are `used`; empty if there are none.
    pub(super) fn unused(&self, used: &[Probe]) -> String {
        let is_beside = |entry: &Entry, probe: &Probe| {
            probe.scope.declared == entry.scope.declared
                && ["", entry.scope.front].contains(&probe.scope.front)
        };
        let is_unused = |entry: &&Entry| {
            used.iter().all(|probe| probe.net != entry.signal.net)
                && (used.is_empty() || used.iter().any(|probe| is_beside(entry, probe)))
        };
        let unused: Vec<_> = self.entries.iter().filter(is_unused).collect();
        if unused.is_empty() { String::new() } else { list(unused) }
    }

    /// Of several, the one in the scope that is most like the panel, and then the outermost.
    pub(super) fn find(&self, name: &str, scope: &str) -> Result<Option<Probe<'a>>> {
        let key = Key::new(name);
        let rank = |entry: &Entry| {
            let likeness = Reverse(self.likeness.get(&entry.scope).copied());
            (
                likeness,
                entry.scope.parts().count(),
                !entry.name.eq_ignore_ascii_case(name),
                entry.name != name,
            )
        };
        let found = self.entries.iter().filter_map(|entry| Some((entry, entry.bit(&key)?)));
        let found: Vec<_> = found.filter(|(entry, _)| entry.scope.is_named(scope)).collect();
        let Some(&(best, bit)) = found.iter().min_by_key(|(entry, _)| rank(entry)) else { return Ok(None) };
        let net = best.signal.net;
        let Some((rival, _)) =
            found.iter().find(|(entry, _)| entry.signal.net != net && rank(entry) == rank(best))
        else {
            return Ok(Some(Probe { net, bit, scope: best.scope }));
        };
        let [one, other] = [best, rival].map(|entry| printable(&entry.scope.path()));
        Err(match one == other {
            true => Error::new(format!("two of its signals are called `{name}`"), "rename one of them"),
            false => Error::new(
                format!("`{name}` is in both `{one}` and `{other}`"),
                format!("choose one, as in --scope {one}"),
            ),
        })
    }

    /// A name that may start with its scope. The name may hold a separator itself, so the longest is tried first.
    pub(super) fn find_path(&self, path: &str) -> Result<Option<Probe<'a>>> {
        let whole = (!path.starts_with('.')).then_some(0);
        let splits = whole.into_iter().chain(path.match_indices(SEPARATORS).map(|(at, _)| at + 1));
        let mut found = splits.map(|at| self.find(&path[at..], &path[..at]));
        found.find_map(Result::transpose).transpose()
    }
}

/// Those of the outer scopes first.
fn list(mut entries: Vec<&Entry>) -> String {
    entries.sort_by_cached_key(|entry| entry.scope.parts().count());
    let labels: Vec<_> = entries.into_iter().map(Entry::label).collect();
    list_names(distinct(labels.iter().map(String::as_str)))
}
