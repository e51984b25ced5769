//! Reads each profile in a process of its own, and prints its CPU time and peak memory. Linux only.
//!
//! `cargo run --manifest-path benches/reader/Cargo.toml`

mod profiles;

use panel_codegen::{Document, generate};
use proc_macro2::{Ident, Span, TokenStream};
use std::process::Command;
use std::{env, fs};

const RUNS: usize = 3;

fn main() {
    if let Some(index) = env::args().nth(1) {
        return measure(&profiles::ALL[index.parse::<usize>().unwrap()].1());
    }
    println!("{:<28} {:>5} {:>7} {:>5}  outcome", "profile", "KiB", "CPU ms", "MB");
    for (index, (name, _)) in profiles::ALL.iter().enumerate() {
        let run = |_| {
            let output = Command::new(env::current_exe().unwrap()).arg(index.to_string()).output().unwrap();
            assert!(output.status.success(), "{name}: {}", String::from_utf8_lossy(&output.stderr));
            String::from_utf8(output.stdout).unwrap()
        };
        // The columns are aligned, so the least line is that of the quickest run.
        print!("{name:<28} {}", (0..RUNS).map(run).min().unwrap());
    }
}

fn measure(text: &str) {
    let start = cpu_milliseconds();
    let outcome = match Document::parse("panel.yaml", text.as_bytes()).and_then(|document| document.check()) {
        Ok(profile) => {
            let name = Ident::new("lcd", Span::call_site());
            std::hint::black_box(generate::module(&profile, &TokenStream::new(), &name));
            "read and expanded".to_owned()
        }
        Err(report) => report.messages.last().unwrap().lines().next().unwrap().to_owned(),
    };
    println!(
        "{:>5} {:>7.0} {:>5}  {outcome}",
        text.len() / 1024,
        cpu_milliseconds() - start,
        peak_megabytes()
    );
}

fn cpu_milliseconds() -> f64 {
    // The scheduler brings its count up to date when the thread gives way.
    std::thread::sleep(std::time::Duration::from_millis(1));
    let counts = fs::read_to_string("/proc/thread-self/schedstat").unwrap();
    counts.split(' ').next().unwrap().parse::<f64>().unwrap() / 1e6
}

fn peak_megabytes() -> u64 {
    let status = fs::read_to_string("/proc/self/status").unwrap();
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    kibibytes.trim().trim_end_matches(" kB").parse::<u64>().unwrap() * 1024 / 1_000_000
}
