//! What the macros generate, held against the datasheets.

mod boards;
mod bundled;
mod registers;

panel_macros::panel!(mod a024 = "a024cn02");
panel_macros::panel!(mod a015 = "a015an02");
panel_macros::panel!(mod a027 = "a027cw00");
panel_macros::panel!(mod acx = "acx306bku");
