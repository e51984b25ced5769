//! The choices as they were written, and the errors in them.

use crate::quantity::{self, Dimension, Mistake};
use crate::suggest::did_you_mean;
use std::fmt;

/// The keys that take one value.
const SINGLE: &[&str] = &[
    "mode",
    "standard",
    "clock",
    "line_clocks",
    "frame_lines",
    "h_start",
    "v_start",
    "h_sync",
    "v_sync",
    "serial_clock",
    "scan",
    "dither",
];
/// The keys that take a list of names, each with a value except under `allow`.
const GROUPS: &[&str] = &["set", "supply", "dac", "assume", "allow"];

/// One `key = value`, or one `name = value` of a group such as `set(...)`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choice {
    /// Such as `clock` or `set`.
    pub key: String,
    /// Within a group, such as `VSCL`.
    pub name: Option<String>,
    /// As typed. A lone name or key has none.
    pub value: Option<String>,
}

impl Choice {
    /// The choices in one command-line flag. A group's items may be joined by commas.
    #[must_use]
    pub fn from_flag(key: &str, text: &str) -> Vec<Self> {
        let key = key.replace('-', "_");
        if !GROUPS.contains(&key.as_str()) {
            return vec![Self { key, name: None, value: Some(text.trim().to_owned()) }];
        }
        let mut choices: Vec<Self> = Vec::new();
        for item in text.split(',') {
            let (name, value) = item
                .split_once('=')
                .map_or((item, None), |(name, value)| (name, Some(value.trim().to_owned())));
            match (choices.last_mut().and_then(|last| last.value.as_mut()), &value) {
                // The comma was inside a value, such as `5,4V` or `[RGB, GBR]`.
                (Some(last), None) => *last = format!("{last},{item}"),
                _ => choices.push(Self { key: key.clone(), name: Some(name.trim().to_owned()), value }),
            }
        }
        choices
    }
}

/// Where choices are written, which decides how a message spells them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// In `#[panel(...)]`.
    Attribute,
    /// On a command line.
    Flags,
}

/// What an error points at. The number is an index into the choices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Blame {
    Whole,
    Key(usize),
    Name(usize),
    Value(usize),
}

impl Blame {
    /// The choice that is blamed.
    #[must_use]
    pub fn choice(self) -> Option<usize> {
        match self {
            Self::Whole => None,
            Self::Key(index) | Self::Name(index) | Self::Value(index) => Some(index),
        }
    }
}

/// A choice that the panel cannot take.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ChoiceError {
    /// The offending token.
    pub blame: Blame,
    /// What is wrong.
    pub message: String,
    /// The way out.
    pub help: String,
}

impl fmt::Display for ChoiceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n  = help: {}", self.message, self.help)
    }
}

/// A well-formed choice.
#[derive(Clone, Copy)]
pub(super) struct Asked<'c> {
    pub index: usize,
    pub key: &'c str,
    pub name: &'c str,
    pub value: &'c str,
}

impl Asked<'_> {
    pub fn blame_key(self) -> Blame {
        Blame::Key(self.index)
    }

    pub fn blame_name(self) -> Blame {
        Blame::Name(self.index)
    }

    pub fn blame_value(self) -> Blame {
        Blame::Value(self.index)
    }

    pub fn find_name<'a>(self, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
        find(self.name, known)
    }

    pub fn find_value<'a>(self, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
        find(self.value, known)
    }
}

/// A name as the datasheet or the generated code spells it: `U/D` or `U_D`. Case counts only between two names.
fn find<'a>(typed: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let known: Vec<&str> = known.collect();
    let constant = crate::names::constant(typed);
    let by = |is_same: &dyn Fn(&str) -> bool| known.iter().copied().find(|name| is_same(name));
    by(&|name| name == typed)
        .or_else(|| by(&|name| name.eq_ignore_ascii_case(typed)))
        .or_else(|| by(&|name| crate::names::constant(name) == constant))
}

pub(super) struct Choices<'c> {
    asked: Vec<Asked<'c>>,
    spelling: Spelling,
    errors: Vec<ChoiceError>,
}

impl<'c> Choices<'c> {
    pub fn new(list: &'c [Choice], spelling: Spelling) -> Self {
        let mut choices = Self { asked: Vec::new(), spelling, errors: Vec::new() };
        for (index, choice) in list.iter().enumerate() {
            let asked = choices.well_formed(index, choice);
            choices.asked.extend(asked);
        }
        choices
    }

    fn well_formed(&mut self, index: usize, choice: &'c Choice) -> Option<Asked<'c>> {
        let (key, is_group) = (choice.key.as_str(), GROUPS.contains(&choice.key.as_str()));
        if !is_group && !SINGLE.contains(&key) {
            let known = SINGLE.iter().chain(GROUPS).copied().chain(["profile"]);
            return self.fail(Blame::Key(index), format!("unknown key `{key}`"), did_you_mean(key, known));
        }
        let (name, value, blame) = match (choice.name.as_deref(), choice.value.as_deref()) {
            (None, Some(value)) if !is_group => ("", value, Blame::Key(index)),
            (None, None) if key == "dither" => ("", "true", Blame::Key(index)),
            (Some(name), None) if key == "allow" => (name, "", Blame::Name(index)),
            (Some(name), Some(value)) if is_group && key != "allow" => (name, value, Blame::Name(index)),
            _ => {
                let (wanted, example) = match key {
                    "allow" => ("symbols without values", self.spell(key, "SYMBOL", "")),
                    _ if is_group => ("names, each with a value", self.spell(key, "NAME", "VALUE")),
                    _ => ("one value", self.spell(key, "", "VALUE")),
                };
                return self.fail(
                    Blame::Key(index),
                    format!("`{key}` takes {wanted}"),
                    format!("write {example}"),
                );
            }
        };
        if self.asked.iter().any(|earlier| (earlier.key, earlier.name) == (key, name)) {
            return self.fail(
                blame,
                format!("`{}` is given twice", if is_group { name } else { key }),
                "remove one of them",
            );
        }
        Some(Asked { index, key, name, value })
    }

    pub fn get(&self, key: &str) -> Option<Asked<'c>> {
        self.asked.iter().copied().find(|asked| asked.key == key)
    }

    pub fn group(&self, key: &str) -> Vec<Asked<'c>> {
        self.asked.iter().copied().filter(|asked| asked.key == key).collect()
    }

    /// How to write a choice, in backticks. The name or the value may be empty.
    pub fn spell(&self, key: &str, name: &str, value: &str) -> String {
        let is_identifier = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && !name.starts_with(|c: char| c.is_ascii_digit());
        let token = if is_identifier { name.to_owned() } else { format!("{name:?}") };
        match (self.spelling, name, value) {
            (Spelling::Attribute, "", "") => format!("`{key}`"),
            (Spelling::Attribute, "", _) => format!("`{key} = {value:?}`"),
            (Spelling::Attribute, _, "") => format!("`{key}({token})`"),
            (Spelling::Attribute, ..) => format!("`{key}({token} = {value:?})`"),
            (Spelling::Flags, ..) => {
                let equals = if name.is_empty() || value.is_empty() { "" } else { "=" };
                format!(
                    "`{}`",
                    format!("--{} {name}{equals}{}", key.replace('_', "-"), value.replace(' ', ""))
                        .trim_end()
                )
            }
        }
    }

    pub fn fail<T>(
        &mut self,
        blame: Blame,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Option<T> {
        let printable = |text: String| text.replace(crate::diagnostic::is_invisible, "\u{FFFD}");
        self.errors.push(ChoiceError {
            blame,
            message: printable(message.into()),
            help: printable(help.into()),
        });
        None
    }

    pub fn parsed<T>(&mut self, asked: Asked, result: Result<T, Mistake>) -> Option<T> {
        result.map_or_else(|mistake| self.fail(asked.blame_value(), mistake.message, mistake.help), Some)
    }

    /// The raw value of a quantity.
    pub fn quantity(&mut self, asked: Asked, dimension: Dimension) -> Option<i64> {
        self.parsed(asked, quantity::quantity_of(asked.value, &[dimension])).map(|quantity| quantity.raw)
    }

    pub fn finish<T>(mut self, result: Option<T>) -> Result<T, Vec<ChoiceError>> {
        self.errors.sort_by_key(|error| error.blame.choice());
        result.filter(|_| self.errors.is_empty()).ok_or(self.errors)
    }
}
