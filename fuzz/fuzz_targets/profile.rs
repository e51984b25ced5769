//! Any bytes give a report with a place, or else Rust that parses. Run it with `fuzz/profile`.
#![no_main]

#[path = "../../panel-codegen/tests/profiles/exercise.rs"]
mod exercise;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(Err(error)) = exercise::exercise(bytes).map(syn::parse2::<syn::File>) {
        panic!("the generated code does not parse: {error}");
    }
});
