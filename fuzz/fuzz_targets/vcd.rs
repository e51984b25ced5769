//! `cargo fuzz run vcd fuzz/corpus/vcd fuzz/seeds/vcd`
#![no_main]

mod capture;

libfuzzer_sys::fuzz_target!(|file: &[u8]| capture::read(file));
