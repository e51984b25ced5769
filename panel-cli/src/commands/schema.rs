use crate::output;
use panel_formats::schema;
use panel_tools::failure::Result;

/// Print a JSON Schema of profiles, for completion in editors
#[derive(clap::Args)]
#[command(after_help = "Example:\n  panel schema > panel.schema.json\n\n\
    Then start a profile with:\n  # yaml-language-server: $schema=panel.schema.json")]
pub struct Schema {}

impl Schema {
    pub fn run(self) -> Result {
        output::print(format_args!("{:#}\n", schema::schema()))
    }
}
