//! The derive's power sequences and driver.

use super::{hex, ident, unsigned};
use crate::choices::Setup;
use panel_core::{Action, Config};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub(super) fn items(setup: &Setup, _visibility: &TokenStream, name: &Ident) -> TokenStream {
    let (sequences, words) = (sequences(&setup.config), words(&setup.config));
    quote! {
        #[allow(dead_code, clippy::all, clippy::pedantic)]
        impl #name {
            #words
            #sequences
        }
    }
}

fn sequences(config: &Config) -> TokenStream {
    let always = [("power_on", "off to running"), ("power_off", "running to off")].map(|named| (named, None));
    let optional = [("standby", "running to standby"), ("wake", "standby to running")]
        .map(|named| (named, Some(quote!(.unwrap()))));
    let function = |((function, change), unwrap): ((&str, &str), Option<TokenStream>)| {
        let (function, docs) =
            (ident(function), format!(" What takes the panel from {change}, as plain actions."));
        quote! {
            #[doc = #docs]
            pub const fn #function() -> ::panel_core::Sequence {
                const { Self::CONFIG.#function() #unwrap }
            }
        }
    };
    always
        .into_iter()
        .chain(optional.into_iter().filter(|_| config.standby().is_some()))
        .map(function)
        .collect()
}

fn words(config: &Config) -> Option<TokenStream> {
    config.board().profile.serial?;
    let frames = config.power_on().filter_map(|action| match action {
        Action::Write { word, bits } => Some((hex(word), bits)),
        _ => None,
    });
    let (words, lengths): (Vec<_>, Vec<_>) = frames.unzip();
    let (word, count) = (unsigned(lengths.into_iter().max().unwrap_or(16).into()), words.len());
    Some(quote! {
        /// The frames that `power_on` writes, without its waits, pins and reads.
        pub const POWER_ON_WORDS: [#word; #count] = [#(#words),*];
    })
}
