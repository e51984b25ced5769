//! The bundled panels and boards, a line each, and the search among them.

use crate::names::distinct;
use crate::sheet::bus_name;
use panel_codegen::model::Source;
use panel_codegen::{Document, Profile};
use serde_json::{Value, json};
use std::path::Path;

/// A bundled profile.
#[derive(Debug)]
pub struct Listing {
    /// As a command or a macro takes it.
    pub name: &'static str,
    pub document: Document,
    pub profile: Profile,
}

/// Those that have all the words, in the order of their names.
///
/// # Errors
/// If a bundled profile is broken.
pub fn search(words: &[String]) -> Result<Vec<Listing>, panel_codegen::Report> {
    let open = |name: &'static str| {
        let document = Document::open(name, Path::new(""))?;
        Ok(Listing { name, profile: document.check()?, document })
    };
    let all = panel_codegen::bundled().map(open);
    all.filter(|listing| listing.as_ref().map_or(true, |listing| listing.matches(words))).collect()
}

/// What to say when a search finds nothing.
#[must_use]
pub fn nothing_found(words: &[String]) -> String {
    let near = words.iter().find_map(|word| panel_codegen::closest(word, panel_codegen::bundled()));
    let help = near.map_or("try fewer, or make a profile with `panel import`".to_owned(), |name| {
        format!("did you mean `{name}`?")
    });
    format!("no bundled profile has all those words; {help}")
}

fn folded(text: &str) -> String {
    text.to_lowercase()
        .replace(['×', '*'], "x")
        .replace(['"', '″'], "-inch")
        .replace(" inch", "-inch")
        .replace(".0-inch", "-inch")
}

/// The words of a search, with `480 x 480` as one.
fn joined_sizes(query: &str) -> Vec<String> {
    query
        .split_whitespace()
        .collect::<Vec<&str>>()
        .join(" ")
        .replace(" x ", "x")
        .split(' ')
        .map(str::to_owned)
        .collect()
}

impl Listing {
    /// Whether a search for these words finds it.
    #[must_use]
    pub fn matches(&self, words: &[String]) -> bool {
        let words = joined_sizes(&folded(&words.join(" ")));
        let cells = self.cells();
        let (model, about) = (self.profile.descriptor.name, &self.profile.about);
        let initials: String = self.profile.maker.chars().filter(char::is_ascii_uppercase).collect();
        let text =
            folded(&format!("{} {} {initials} {model} {about}", cells.join(" "), self.buses().join(" ")));
        let is_size = |word: &str| {
            word.split_once('x')
                .is_some_and(|sides| [sides.0, sides.1].iter().all(|side| side.parse::<u32>().is_ok()))
        };
        // The descriptions speak of what a panel is not, as in "not from a datasheet".
        let has = |word: &String| match word.as_str() {
            "datasheet" | "driver" => *word == self.rests_on(),
            _ if is_size(word) => *word == cells[2],
            _ if word.ends_with("-inch") => text.contains(&format!(" {word}")),
            // A controller's name may have a letter for its version.
            _ if self.profile.controller.is_some_and(|own| word.starts_with(&own.name.to_lowercase())) => {
                true
            }
            _ => text.contains(word) || text.replace(['-', '_'], "").contains(&word.replace(['-', '_'], "")),
        };
        words.iter().all(has)
    }

    /// Pixels; or on a delta panel, dots.
    fn size(&self) -> [u16; 2] {
        let glass = &self.profile.descriptor.glass;
        let is_delta = glass.colors[0] != glass.colors[1] || glass.shift[0] != glass.shift[1];
        [if is_delta { glass.dots } else { glass.dots / 3 }, glass.rows]
    }

    fn buses(&self) -> Vec<&'static str> {
        distinct(self.profile.descriptor.modes.iter().map(|mode| bus_name(mode).0)).collect()
    }

    fn rests_on(&self) -> &'static str {
        if self.driver().is_some() { "driver" } else { "datasheet" }
    }

    fn driver(&self) -> Option<&str> {
        let whole =
            self.profile.notes.iter().find(|note| note.path.is_empty() && note.source == Source::Driver);
        whole.map(|note| note.text.as_str())
    }

    fn host(&self) -> Option<&str> {
        self.profile
            .board
            .defaults
            .iter()
            .find(|choice| choice.key == "host")
            .map(|choice| choice.value.as_str())
    }

    fn modes(&self) -> Vec<&'static str> {
        distinct(self.profile.descriptor.modes.iter().map(|mode| mode.name)).collect()
    }

    fn standards(&self) -> Vec<&'static str> {
        distinct(self.profile.descriptor.modes.iter().filter_map(|mode| mode.standard)).collect()
    }

    /// The name, maker, size, bus, controller, what it rests on, and then a board's host or a panel's modes.
    #[must_use]
    pub fn cells(&self) -> [String; 7] {
        let ([width, height], profile) = (self.size(), &self.profile);
        let bus = match (&self.buses()[..], profile.descriptor.modes[0].data_bits) {
            (["parallel"], bits) => format!("parallel {bits}-bit"),
            ([first, _, _, ..], _) => format!("{first} and others"),
            (buses, _) => buses.join(", "),
        };
        let choices = [("modes", self.modes()), ("standards", self.standards())];
        let choices = choices
            .iter()
            .filter(|(_, names)| names.len() > 1)
            .map(|(key, names)| format!("{key}: {}", names.join(", ")));
        let rest: Vec<String> =
            self.host().map(|host| format!("board with {host}")).into_iter().chain(choices).collect();
        let port = if profile.descriptor.serial.is_some() { "spi" } else { "-" };
        [
            self.name.to_owned(),
            if profile.maker.is_empty() { "-" } else { &profile.maker }.to_owned(),
            format!("{width}x{height}"),
            bus,
            profile.controller.map_or(port, |controller| controller.name).to_owned(),
            self.rests_on().to_owned(),
            rest.join("; "),
        ]
    }

    /// All that the search knows of it.
    #[must_use]
    pub fn json(&self) -> Value {
        let ([width, height], profile) = (self.size(), &self.profile);
        json!({
            "name": self.name,
            "model": profile.descriptor.name,
            "maker": profile.maker,
            "about": profile.about,
            "width": width,
            "height": height,
            "buses": self.buses(),
            "modes": self.modes(),
            "standards": self.standards(),
            "controller": profile.controller.map(|controller| controller.name),
            "host": self.host(),
            "source": self.rests_on(),
            "citation": self.driver().unwrap_or(&profile.datasheet),
        })
    }
}
