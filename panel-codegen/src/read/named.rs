//! The things that a profile defines, for references to find.

use std::collections::HashMap;

/// Things by name. One that was defined but is broken is `None`, and references to it stay quiet.
pub(crate) struct Names<T> {
    items: Vec<(String, Option<T>)>,
    places: HashMap<String, usize>,
    /// Whether a definition may have the wrong name, so that any name may be a right one.
    pub is_partial: bool,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { items: Vec::new(), places: HashMap::new(), is_partial: false }
    }
}

impl<T> Names<T> {
    /// A name that is defined twice has been reported, and keeps its first meaning.
    pub fn define(&mut self, name: &str, item: Option<T>) {
        if !self.places.contains_key(name) {
            self.places.insert(name.to_owned(), self.items.len());
            self.items.push((name.to_owned(), item));
        }
    }

    /// `Some(None)` for a name that is broken, or that may be.
    pub fn get(&self, name: &str) -> Option<Option<&T>> {
        self.places.get(name).map(|&place| self.items[place].1.as_ref()).or(self.is_partial.then_some(None))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.items.iter().map(|(name, _)| name.as_str())
    }

    pub fn into_sound(self) -> impl Iterator<Item = T> {
        self.items.into_iter().filter_map(|(_, item)| item)
    }

    pub fn sound(&self) -> impl Iterator<Item = &T> {
        self.items.iter().filter_map(|(_, item)| item.as_ref())
    }
}
