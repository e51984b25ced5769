#![allow(dead_code, non_camel_case_types,  unused_macros)]

macro_rules! shadow {
    ($($name:ident)*) => { $(struct $name;)* };
}
shadow!(Option Some None Result Ok Err Default Clone Copy Debug Sized bool u8 u16 u32 u64 i32 i64 usize str);
shadow!(Config Mode Signal Panel);
mod core {}
mod panel_core {}
macro_rules! panic { () => {}; }
macro_rules! assert { () => {}; }
macro_rules! include_bytes { () => {}; }

panel_macros::panel!(mod lcd = "profiles/awkward.yaml");

#[derive(panel_macros::Panel)]
#[panel(profile = "profiles/awkward.yaml")]
struct Awkward;

#[derive(panel_macros::Panel)]
#[panel(profile = "a027cw00")]
struct Analog;

// The name of a generated type parameter.
#[derive(panel_macros::Panel)]
#[panel(profile = "a015an02")]
struct C;

fn main() {}
