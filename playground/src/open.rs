//! Pasted or dropped text: a profile as it is, and anything else through the importer.

use crate::flags::Flags;
use crate::labelled;
use crate::request::Request;
use panel_codegen::{did_you_mean, profile_text};
use panel_formats::import::{FORMS, Form, Options, Source, import};
use panel_tools::failure::{Failure, Result};
use panel_tools::import::read_all;
use serde_json::{Value, json};

pub fn open(request: &Request) -> Result<Value> {
    let files = read_all(request.files().map(|file| (file.name.clone(), Ok(file))))?;
    let sources: Vec<Source> = files.iter().map(|(name, bytes)| Source::new(name, bytes)).collect();
    if let ([source], [(_, bytes)]) = (&sources[..], &files[..])
        && source.is_profile()
    {
        return Ok(json!({ "text": profile_text(bytes), "imported": false, "messages": [] }));
    }
    let import = import(&sources, &options(request.text("flags"))?)?;
    let messages = [labelled("note", &import.notes), labelled("warning", &import.warnings)].concat();
    Ok(json!({ "text": import.profile, "imported": true, "messages": messages }))
}

fn options(line: &str) -> Result<Options> {
    let flags = Flags::parse(line, &[])?.only(&["from", "entry", "D", "U"])?;
    let mut options = Options {
        form: flags.values("from").last().map(form).transpose()?,
        entries: flags.values("entry").map(str::to_owned).collect(),
        macros: Vec::new(),
    };
    flags.values("D").for_each(|text| options.define(text));
    options.macros.extend(flags.values("U").map(|name| (name.to_owned(), None)));
    Ok(options)
}

fn form(name: &str) -> Result<&'static Form> {
    FORMS.iter().find(|form| form.name == name).ok_or_else(|| {
        Failure::usage(format!("there is no form called `{name}`"))
            .help(did_you_mean(name, FORMS.iter().map(|form| form.name)))
    })
}
