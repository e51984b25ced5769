//! The derive's power sequences and driver.

use crate::choices::Setup;
use proc_macro2::{Ident, TokenStream};

pub(super) fn items(_setup: &Setup, _visibility: &TokenStream, _name: &Ident) -> TokenStream {
    TokenStream::new()
}
