#![no_implicit_prelude]
#![deny(warnings)]

::panel_macros::panel!(mod digital = "a024cn02");
::panel_macros::panel!(mod awkward = "profiles/awkward.yaml");

#[derive(::panel_macros::Panel)]
#[panel(profile = "a024cn02")]
struct Digital;

#[derive(::panel_macros::Panel)]
#[panel(profile = "acx306bku")]
struct Bare;

fn main() {}
