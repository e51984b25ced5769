use crate::args::ProfileArg;
use crate::output;
use panel_formats::page;
use panel_tools::failure::Result;
use std::path::PathBuf;

/// Write a profile as one HTML page, with register, timing and dot diagrams
#[derive(clap::Args)]
#[command(after_help = "Example:\n  panel doc PROFILE -o panel.html")]
pub struct Doc {
    #[command(flatten)]
    profile: ProfileArg,
    /// The page to write
    #[arg(short, long, value_name = "OUT.html")]
    output: PathBuf,
}

impl Doc {
    pub fn run(self) -> Result {
        output::check_name(&self.output, &["html", "htm"], None)?;
        let (profile, config) = self.profile.without_choices()?;
        output::write_file(&self.output, |file| file.write_all(page::html(&profile, &config).as_bytes()))
    }
}
