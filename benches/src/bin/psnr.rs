//! Measures how closely UPS051's dots show each picture named on the command line.

#[path = "../../../tests/delta/measure.rs"]
mod measure;

use std::path::PathBuf;
use std::process::ExitCode;

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    if paths.is_empty() {
        eprintln!("usage: psnr PICTURE...    each a PNG or a JPEG");
        return ExitCode::from(2);
    }
    println!("{:>10} {:>18} {:>10}", "DotSampler", "Lanczos + Encoder", "nearest");
    for path in paths {
        let picture = match image::open(&path) {
            Ok(picture) => picture.into_rgb8(),
            Err(error) => {
                eprintln!("error: cannot read {}: {error}", path.display());
                return ExitCode::FAILURE;
            }
        };
        let [sampler, encoder, nearest] = [measure::by_sampler, measure::by_encoder, measure::by_nearest]
            .map(|sample| measure::psnr(&picture, &sample(&picture)));
        println!("{sampler:>7.1} dB {encoder:>15.1} dB {nearest:>7.1} dB  {}", path.display());
    }
    ExitCode::SUCCESS
}
