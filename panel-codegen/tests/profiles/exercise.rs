//! All that the macros do with a profile. The fuzzer runs this too.

use panel_codegen::{Choice, Document, Spelling, generate, set_up, stand_in};
use proc_macro2::{Ident, Span, TokenStream};

/// The code of both macros, or else checks the report. A line `#KEY VALUE` is a board's choice.
pub fn exercise(bytes: &[u8]) -> Option<TokenStream> {
    let opened = Document::parse("panel.yaml", bytes).and_then(|document| Ok((document.check()?, document)));
    let (profile, document) = match opened {
        Ok(opened) => opened,
        Err(report) => {
            assert!(
                report.messages[0].contains("--> ") || report.messages[0].contains("too large"),
                "{report}"
            );
            // The parser saw a number, so it does not end its tokens where our scanner does.
            assert!(!report.messages[0].starts_with("this is not valid YAML: invalid type"), "{report}");
            return None;
        }
    };
    let text = String::from_utf8_lossy(bytes);
    let flags = text.lines().filter_map(|line| line.strip_prefix('#')?.split_once(' '));
    let choices =
        flags.filter(|(key, _)| !key.is_empty()).flat_map(|(key, value)| Choice::from_flag(key, value));
    let choices: Vec<Choice> = choices.take(8).collect();
    let setup = set_up(&document, &profile, &choices, Spelling::Attribute).unwrap_or_else(|errors| {
        assert!(!errors.is_empty());
        stand_in(Some((&document, &profile)), &choices)
    });

    let (name, private) = (Ident::new("Lcd", Span::call_site()), TokenStream::new());
    Some(
        [generate::module(&profile, &private, &name), generate::board(&setup, &private, &name)]
            .into_iter()
            .collect(),
    )
}
