//! Lists the bundled profiles for `tests/generated`, which compiles each one.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let call = |(name, _): &(&str, &[u8])| {
        let module = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_").to_lowercase();
        format!("bundled!(profile_{module}, {name:?});\n")
    };
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("OUT_DIR is not set"))?;
    fs::write(
        Path::new(&out).join("bundled.rs"),
        panel_profiles::BUNDLED.iter().map(call).collect::<String>(),
    )
}
