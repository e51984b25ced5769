//! `cargo fuzz run sigrok fuzz/corpus/sigrok fuzz/seeds/sigrok`
#![no_main]

mod capture;
mod session;

const ENTRIES: &[&str] = &["metadata", "logic-1-1", "logic-1-2", "logic-1-3"];

libfuzzer_sys::fuzz_target!(|input: &[u8]| session::read(input, ENTRIES));
