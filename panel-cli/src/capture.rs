//! The capture that a command reads.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use panel_formats::capture::Overrides;
use panel_tools::capture::{CaptureFile, sample_rate, timescale, unreadable};
use panel_tools::failure::Result;
use std::fs::File;
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct CaptureArgs {
    /// A VCD, a sigrok .sr, a DSView .dsl, or a CSV from Saleae Logic or DSView
    #[arg(value_name = "CAPTURE", help_heading = None)]
    pub path: PathBuf,
    /// The scope of a VCD that holds the pins [default: the one that is most like them]
    #[arg(long, help_heading = "The capture")]
    pub scope: Option<String>,
    /// The analyser's rate [default: what the file states, or else what its times show]
    #[arg(long, value_name = "FREQUENCY", value_parser = sample_rate, help_heading = "The capture")]
    sample_rate: Option<u64>,
    /// The length of a VCD's unit of time [default: what the file states]
    #[arg(long, value_name = "TIME", value_parser = timescale, help_heading = "The capture")]
    timescale: Option<u64>,
}

impl CaptureArgs {
    /// Opens it for `job`, with a progress bar that draws itself only on a terminal.
    pub fn read<T>(&self, job: impl FnOnce(CaptureFile) -> Result<T>) -> Result<T> {
        let name = self.path.to_string_lossy();
        let (file, length) = seekable(&self.path).map_err(|error| unreadable(&name, &error))?;
        let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}, {eta} left");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        let progress = ProgressBar::new(length).with_style(style).with_finish(ProgressFinish::AndClear);
        let overrides = Overrides { sample_rate: self.sample_rate, timescale: self.timescale };
        job(CaptureFile { name: &name, input: &mut progress.wrap_read(file), overrides })
    }
}

/// The file and its length. What comes through a pipe is kept in a temporary file.
fn seekable(path: &Path) -> io::Result<(File, u64)> {
    let mut file = File::open(path)?;
    let metadata = file.metadata()?;
    if metadata.is_file() {
        return Ok((file, metadata.len()));
    }
    let mut copy = tempfile::tempfile()?;
    let length = io::copy(&mut file, &mut copy)?;
    copy.rewind()?;
    Ok((copy, length))
}
