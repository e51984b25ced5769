//! The things that a profile defines, for references to find.

use std::collections::HashMap;

/// Things by name. One that was defined but is broken is `None`, and references to it stay quiet.
pub(crate) struct Names<T> {
    items: Vec<(String, Option<T>)>,
    places: HashMap<String, usize>,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { items: Vec::new(), places: HashMap::new() }
    }
}

impl<T> Names<T> {
    pub fn define(&mut self, name: &str, item: Option<T>) {
        self.places.entry(name.to_owned()).or_insert(self.items.len());
        self.items.push((name.to_owned(), item));
    }

    pub fn get(&self, name: &str) -> Option<Option<&T>> {
        self.places.get(name).map(|&place| self.items[place].1.as_ref())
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
