//! `cargo fuzz run dsview fuzz/corpus/dsview fuzz/seeds/dsview`
#![no_main]

mod capture;
mod session;

const ENTRIES: &[&str] = &["header", "L-0/0", "L-9/0", "L-0/1", "L-9/1", "data"];

libfuzzer_sys::fuzz_target!(|input: &[u8]| session::read(input, ENTRIES));
