//! Parses `#[panel(...)]` into choices, keeping the place of each token for errors.

use panel_codegen::{Blame, Choice, closest};
use proc_macro2::Span;
use quote::ToTokens as _;
use std::fmt::Display;
use syn::ext::IdentExt as _;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Attribute, Ident, Lit, Token, parenthesized, token};

const QUOTE_IT: &str = "a macro cannot evaluate Rust, so write the name or value itself in quotes, as in `\"U/D\"` or `\"125 MHz / 13\"`";

/// A name or a value: an identifier, a string or a number.
#[derive(Clone)]
pub struct Word {
    pub text: String,
    pub span: Span,
}

impl Parse for Word {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        if input.peek(Ident::peek_any) {
            let name = Ident::parse_any(input)?;
            return Ok(Self { text: name.unraw().to_string(), span: name.span() });
        }
        let literal: Lit = input
            .parse()
            .map_err(|found| error(found.span(), "expected a name, a string or a number", QUOTE_IT))?;
        let text = match &literal {
            Lit::Str(text) => text.value(),
            Lit::Int(number) if is_integer_type(number.suffix()) => number.base10_digits().to_owned(),
            other => other.to_token_stream().to_string().replace(' ', ""),
        };
        Ok(Self { text, span: literal.span() })
    }
}

/// `16u32` has a type, but `63us` has a unit.
fn is_integer_type(suffix: &str) -> bool {
    suffix.strip_prefix(['u', 'i']).is_some_and(|bits| bits == "size" || bits.parse::<u8>().is_ok())
}

/// An error with its way out, as rustc lays them out.
pub fn error(span: Span, message: impl Display, help: &str) -> syn::Error {
    syn::Error::new(span, format!("{message}\n  = help: {help}"))
}

/// `key`, `key = value` or `key(items)`.
struct Item {
    key: Word,
    value: Option<Word>,
    group: Option<Punctuated<Item, Token![,]>>,
}

impl Parse for Item {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let mut item = Self { key: input.parse()?, value: None, group: None };
        if input.peek(token::Paren) {
            let inside;
            parenthesized!(inside in input);
            item.group = Some(inside.parse_terminated(Self::parse, Token![,])?);
        } else if input.parse::<Option<Token![=]>>()?.is_some() {
            item.value = Some(input.parse()?);
        }
        if !input.is_empty() && !input.peek(Token![,]) {
            return Err(error(input.span(), "expected `,`", QUOTE_IT));
        }
        Ok(item)
    }
}

/// All of a struct's `#[panel(...)]` attributes.
#[derive(Default)]
pub struct Arguments {
    pub profile: Option<Word>,
    pub choices: Vec<Choice>,
    /// The key, the name and the value of each choice.
    spans: Vec<[Span; 3]>,
    pub errors: Vec<syn::Error>,
}

impl Arguments {
    pub fn parse(attributes: &[Attribute]) -> Self {
        let mut arguments = Self::default();
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("panel")) {
            match attribute.parse_args_with(Punctuated::<Item, Token![,]>::parse_terminated) {
                Ok(items) => items.into_iter().for_each(|item| arguments.add(item)),
                Err(error) => arguments.errors.push(error),
            }
        }
        arguments
    }

    fn add(&mut self, Item { key, value, group }: Item) {
        match (key.text.as_str(), value, group) {
            ("profile", Some(_), _) if self.profile.is_some() => {
                self.error(key.span, "`profile` is given twice", "remove one of them")
            }
            ("profile", Some(value), _) => self.profile = Some(value),
            ("profile", ..) => {
                self.error(key.span, "`profile` takes one value", "write `profile = \"NAME\"`")
            }
            (_, value, None) => self.choose(&key, None, value),
            (_, _, Some(items)) if items.is_empty() => self.choose(&key, None, None),
            (_, _, Some(items)) => {
                for item in items {
                    match item.group {
                        Some(_) => self.error(item.key.span, "groups do not nest", "write `NAME = VALUE`"),
                        None => self.choose(&key, Some(item.key), item.value),
                    }
                }
            }
        }
    }

    /// Points at a misspelt `profile` if there is one, and otherwise at the struct's `name`.
    pub fn lacks_profile(&mut self, name: Span) {
        match self.choices.iter().position(|choice| closest(&choice.key, ["profile"]).is_some()) {
            Some(index) => {
                let message = format!("unknown key `{}`", self.choices[index].key);
                self.error(self.span(Blame::Key(index)), &message, "did you mean `profile`?");
            }
            None => self.error(
                name,
                "`Panel` needs a profile",
                "add `#[panel(profile = \"NAME\")]`, with a bundled name or a path",
            ),
        }
    }

    fn choose(&mut self, key: &Word, name: Option<Word>, value: Option<Word>) {
        let name_span = name.as_ref().map_or(key.span, |name| name.span);
        self.spans.push([key.span, name_span, value.as_ref().map_or(name_span, |value| value.span)]);
        self.choices.push(Choice {
            key: key.text.clone(),
            name: name.map(|name| name.text),
            value: value.map(|value| value.text),
        });
    }

    pub fn error(&mut self, span: Span, message: &str, help: &str) {
        self.errors.push(error(span, message, help));
    }

    /// The token that an error is about.
    pub fn span(&self, blame: Blame) -> Span {
        match blame {
            Blame::Whole => self.profile.as_ref().map_or_else(Span::call_site, |profile| profile.span),
            Blame::Key(index) => self.spans[index][0],
            Blame::Name(index) => self.spans[index][1],
            Blame::Value(index) => self.spans[index][2],
        }
    }
}
