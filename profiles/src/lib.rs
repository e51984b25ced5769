//! The bundled panel profiles, as YAML.
#![no_std]

/// Each profile's name and file contents, sorted by name.
pub static BUNDLED: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/bundled.rs"));
