//! What is bundled: the profiles, and the lists that the page starts with.

use crate::request::Request;
use panel_codegen::{LARGEST_PROFILE, Report, STARTER, profile_text};
use panel_formats::catalogue::{self, Listing};
use panel_formats::export::DIALECTS;
use panel_formats::import::FORMS;
use panel_profiles::{BASES, BUNDLED};
use panel_tools::failure::{Failure, Result};
use serde_json::{Value, json};
use std::sync::LazyLock;

static LISTINGS: LazyLock<std::result::Result<Vec<Listing>, Report>> =
    LazyLock::new(|| catalogue::search(&[]));

pub fn start() -> Value {
    // A board with glass and a start-up table of its own has something to show in every view.
    let is_full = |text: &String| ["\nboard:", "\nglass:", "- write:"].iter().all(|key| text.contains(key));
    let example = BUNDLED.iter().map(|(_, bytes)| profile_text(bytes)).find(is_full);
    let bases =
        panel_codegen::controllers().chain(panel_codegen::bundled()).chain(BASES.iter().map(|base| base.0));
    json!({
        "example": example.as_deref().unwrap_or(STARTER),
        "blank": STARTER,
        "largest": LARGEST_PROFILE,
        "schema": panel_formats::schema::schema(),
        "bases": Value::from_iter(bases),
        "hosts": Value::from_iter(panel_codegen::hosts()),
        "targets": Value::from_iter(DIALECTS.iter().map(|to| json!({ "name": to.name, "about": to.about }))),
        "forms": Value::from_iter(FORMS.iter().map(|form| form.name)),
    })
}

pub fn search(request: &Request) -> Result<Value> {
    let words: Vec<String> = request.text("words").split_whitespace().map(str::to_owned).collect();
    let found = LISTINGS.as_ref().map_err(Report::clone)?.iter().filter(|listing| listing.matches(&words));
    let row = |listing: &Listing| {
        let [name, facts @ ..] = listing.cells();
        let facts = facts.into_iter().filter(|fact| !matches!(fact.as_str(), "" | "-"));
        json!({ "name": name, "about": listing.profile.about, "facts": Value::from_iter(facts) })
    };
    let found: Vec<Value> = found.map(row).collect();
    Ok(json!({ "note": found.is_empty().then(|| catalogue::nothing_found(&words)), "found": found }))
}

pub fn bundled(request: &Request) -> Result<Value> {
    let name = request.text("name");
    let found = BUNDLED.iter().find(|own| own.0 == name);
    let (_, bytes) = found.ok_or_else(|| Failure::input(format!("no bundled profile is called `{name}`")))?;
    Ok(json!({ "text": profile_text(bytes) }))
}

/// The name of the bundled profile that has just this text.
pub fn name_of(text: &str) -> Option<&'static str> {
    BUNDLED.iter().find(|(_, bytes)| profile_text(bytes) == text).map(|own| own.0)
}
