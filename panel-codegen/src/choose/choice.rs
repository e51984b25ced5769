//! A choice as it was written, and an error in one.

use crate::keys::GROUP_CHOICES;
use std::fmt;

/// Whether a key takes a list of names.
pub(super) fn is_group(key: &str) -> bool {
    GROUP_CHOICES.iter().any(|group| group.name == key)
}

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
    /// The name or the value may be empty.
    pub(crate) fn new(key: &str, name: &str, value: &str) -> Self {
        let given = |text: &str| (!text.is_empty()).then(|| text.to_owned());
        Self { key: key.to_owned(), name: given(name), value: given(value) }
    }

    /// As it is written in `#[panel(...)]`.
    #[must_use]
    pub fn as_attribute(&self) -> String {
        let [name, value] = [&self.name, &self.value].map(|part| part.as_deref().unwrap_or_default());
        Spelling::Attribute.spell(&self.key, name, value).trim_matches('`').to_owned()
    }

    /// The choices in one command-line flag. A group's items may be joined by commas.
    #[must_use]
    pub fn from_flag(key: &str, text: &str) -> Vec<Self> {
        let key = key.replace('-', "_");
        if !is_group(&key) {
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
    /// In a profile's `board`.
    Board,
}

impl Spelling {
    /// How to write a choice, in backticks. The name or the value may be empty.
    pub(crate) fn spell(self, key: &str, name: &str, value: &str) -> String {
        let token = token(name);
        match (self, name, value) {
            (Self::Attribute, "", "") => format!("`{key}`"),
            (Self::Attribute, "", _) => format!("`{key} = {value:?}`"),
            (Self::Attribute, _, "") => format!("`{key}({token})`"),
            (Self::Attribute, ..) => format!("`{key}({token} = {value:?})`"),
            (Self::Board, "", "") => format!("`{key}`"),
            (Self::Board, "", _) => format!("`{key}: {value}`"),
            (Self::Board, _, "") => format!("`{key}: [{name}]`"),
            (Self::Board, ..) => format!("`{key}: {{ {name}: {value} }}`"),
            (Self::Flags, ..) => {
                let equals = if name.is_empty() || value.is_empty() { "" } else { "=" };
                let flag = format!("--{} {name}{equals}{}", key.replace('_', "-"), value.replace(' ', ""));
                format!("`{}`", flag.trim_end())
            }
        }
    }

    /// How to allow several symbols at once.
    pub(crate) fn spell_allow(self, symbols: &[String]) -> String {
        match self {
            Self::Attribute => format!(
                "`allow({})`",
                symbols.iter().map(|symbol| token(symbol)).collect::<Vec<_>>().join(", ")
            ),
            Self::Board => self.spell("allow", &symbols.join(", "), ""),
            Self::Flags => format!("`--allow {}`", symbols.join(",")),
        }
    }
}

/// A name as an attribute takes it.
fn token(name: &str) -> String {
    let is_identifier = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !name.starts_with(|c: char| c.is_ascii_digit());
    if is_identifier { name.to_owned() } else { format!("{name:?}") }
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

/// A choice that the panel cannot take or, as a warning, one that is hardly meant.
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
