use crate::args::{BoardArgs, row_of};
use crate::output;
use panel_formats::export::{DIALECTS, Dialect};
use panel_tools::export::export;
use panel_tools::failure::Result;

/// Print a board's timing, pins and start-up table in the form that a driver or a framework wants
#[derive(clap::Args)]
#[command(after_help = "Example:\n  panel export PROFILE --clock 30MHz --to linux-dt > panel.dts")]
pub struct Export {
    /// The tool that will read it
    #[arg(long, value_name = "TOOL", value_parser = row_of(DIALECTS, |tool| (tool.name, tool.about)))]
    to: &'static Dialect,
    #[command(flatten)]
    board: BoardArgs,
}

impl Export {
    pub fn run(self) -> Result {
        let export = export(&self.board.open()?, self.to, &mut |warning| output::warn(warning))?;
        output::print(export)
    }
}
