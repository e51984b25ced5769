use crate::args::BoardArgs;
use crate::output;
use panel_codegen::{generate, names};
use panel_tools::failure::{Failure, Result};
use quote::{format_ident, quote};

/// Print what both macros generate, as Rust that needs only panel-core
///
/// It holds the panel's module, named in lower case, and a type for the board, named in camel case.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  panel expand PROFILE --clock 9.6MHz > src/lcd.rs")]
pub struct Expand {
    #[command(flatten)]
    board: BoardArgs,
}

impl Expand {
    pub fn run(self) -> Result {
        let chosen = self.board.set_up()?;
        let name = chosen.profile.descriptor.name;
        // A name such as `3V3` is the same in both cases.
        let (module, board) = match (names::snake(name), names::camel(name)) {
            (module, board) if module == board => (module, format!("Panel{board}")),
            names => names,
        };
        let (module, board) = (format_ident!("{module}"), format_ident!("{board}"));
        let (module, items) = (
            generate::module(&chosen.profile, &quote!(pub), &module),
            generate::board(&chosen, &quote!(pub), &board),
        );
        let code = quote! {
            #module

            /// The panel, with one board's choices.
            #[derive(Clone, Copy, Debug)]
            #[allow(non_camel_case_types)]
            pub struct #board;

            #items
        };
        let file = syn::parse2(code)
            .map_err(|error| Failure::input(format!("the generated code does not parse: {error}")))?;
        output::print(format_args!(
            "// Made by `panel expand`. To change it, run that again.\n\n{}",
            prettyplease::unparse(&file)
        ))
    }
}
