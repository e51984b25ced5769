//! `#[derive(Panel)]`.

use crate::attribute::Arguments;
use crate::profile;
use panel_codegen::{Spelling, generate, set_up, stand_in};
use proc_macro2::TokenStream;
use quote::{ToTokens as _, quote};
use syn::{Data, DeriveInput, Fields};

/// Wrong choices still give every item, from the nearest right ones, so that one mistake is one error.
pub fn expand(input: &DeriveInput) -> syn::Result<TokenStream> {
    let name = &input.ident;
    let is_unit = matches!(&input.data, Data::Struct(data) if matches!(data.fields, Fields::Unit));
    if !is_unit || !input.generics.params.is_empty() {
        let message =
            format!("`Panel` is derived on a unit struct without generics\n  = help: write `struct {name};`");
        return Err(syn::Error::new(name.span(), message));
    }

    let mut arguments = Arguments::parse(&input.attrs);
    if arguments.profile.is_none() && arguments.errors.is_empty() {
        arguments.error(name.span(), "`Panel` needs a profile\n  = help: add `#[panel(profile = \"NAME\")]`, with a bundled name or a path");
    }
    let opened = arguments.profile.as_ref().map(|profile| profile::open(&profile.text, profile.span));
    let opened = opened.and_then(|opened| opened.map_err(|errors| arguments.errors.extend(errors)).ok());
    let opened = opened.as_ref().map(|(document, profile)| (document, profile));

    let setup = opened.and_then(|(document, profile)| {
        let setup = set_up(document, profile, &arguments.choices, Spelling::Attribute);
        setup
            .map_err(|errors| {
                errors.iter().for_each(|error| arguments.error(arguments.span(error.blame), error))
            })
            .ok()
    });
    let setup = setup.unwrap_or_else(|| stand_in(opened, &arguments.choices));
    let (items, errors) = (generate::board(&setup, &input.vis.to_token_stream(), name), &arguments.errors);
    let track = opened.map(|(document, _)| profile::track(document));
    Ok(quote!(#errors #items #track))
}
