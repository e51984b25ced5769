//! The derive's encoder and buffer sizes.

use crate::choices::Setup;
use proc_macro2::{Ident, TokenStream};

pub(super) fn items(_setup: &Setup, _name: &Ident) -> TokenStream {
    TokenStream::new()
}
