use crate::{args, output};
use panel_codegen::Report;
use panel_tools::failure::Result;

/// Check profiles, and report every mistake as the macros would
#[derive(clap::Args)]
#[command(after_help = "Example:\n  panel check panels/*.yaml")]
pub struct Check {
    /// Bundled names, or paths of YAML files
    #[arg(required = true, value_name = "PROFILE")]
    profiles: Vec<String>,
}

impl Check {
    pub fn run(self) -> Result {
        let mut messages = Vec::new();
        for name in &self.profiles {
            match args::open(name) {
                Ok((document, profile)) => {
                    document.warnings(&profile).iter().for_each(output::warn);
                    output::print(format_args!("{name}: ok\n"))?;
                }
                Err(report) => messages.extend(report.messages),
            }
        }
        if messages.is_empty() { Ok(()) } else { Err(Report { messages }.into()) }
    }
}
