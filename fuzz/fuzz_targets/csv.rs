//! `cargo fuzz run csv fuzz/corpus/csv fuzz/seeds/csv`
#![no_main]

mod capture;

libfuzzer_sys::fuzz_target!(|file: &[u8]| capture::read(file));
