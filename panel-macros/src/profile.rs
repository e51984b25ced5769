//! Opens the profile that a macro names.

use panel_codegen::{Document, Profile, Report};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use std::path::PathBuf;

/// The checked profile, or else one `compile_error!` for each of its mistakes.
pub fn open(name: &str, span: Span) -> Result<(Document, Profile), TokenStream> {
    let root = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default();
    let errors = |report: Report| -> TokenStream {
        report.messages.iter().map(|message| syn::Error::new(span, message).into_compile_error()).collect()
    };
    let document = Document::open(name, &root).map_err(errors)?;
    match document.check() {
        Ok(profile) => Ok((document, profile)),
        Err(report) => Err(errors(report).into_iter().chain(track(&document)).collect()),
    }
}

/// Cargo runs a macro again only for files that its output includes.
pub fn track(document: &Document) -> TokenStream {
    let paths = document.paths().filter_map(|path| path.to_str());
    quote!(#(const _: &[::core::primitive::u8] = ::core::include_bytes!(#paths);)*)
}
