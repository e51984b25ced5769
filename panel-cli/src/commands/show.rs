use crate::args::ProfileArg;
use crate::output;
use panel_formats::sheet;
use panel_tools::failure::Result;

/// Show a profile's pins, limits, registers and modes, and where each value is from
#[derive(clap::Args)]
#[command(after_help = "Example:\n  panel show PROFILE --json | jq '.modes[0]'")]
pub struct Show {
    #[command(flatten)]
    profile: ProfileArg,
    /// Print JSON instead of tables
    #[arg(long)]
    json: bool,
}

impl Show {
    pub fn run(self) -> Result {
        let (profile, config) = self.profile.without_choices()?;
        output::print(if self.json {
            format!("{:#}\n", sheet::json::json(&profile))
        } else {
            sheet::text(&profile, &config)
        })
    }
}
