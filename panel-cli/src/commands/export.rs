use crate::args::{BoardArgs, row_of};
use crate::output;
use panel_codegen::model::Source;
use panel_formats::export::{DIALECTS, Dialect};
use panel_tools::failure::{Failure, Result};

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
        let mut board = self.board.set_up()?;
        // An imported profile only guesses its host, which should not keep it from the tools of others.
        let is_guess = board
            .profile
            .notes
            .iter()
            .any(|note| note.path == "board.host" && note.source == Source::Assumed);
        if let Some(host) =
            board.host.take_if(|host| is_guess && self.board.choices.host.is_none() && !self.to.suits(host))
        {
            board.pinout = Default::default();
            output::warn(format_args!(
                "{} is not for the {}, so the board's host and pins are left out",
                self.to.name, host.name
            ));
        }
        let export = self.to.export(&board).map_err(|refusal| {
            let (tool, panel, mode) =
                (self.to.name, board.profile.descriptor.name, board.config.mode().name());
            Failure::input(format!("{tool} cannot drive mode `{mode}` of the {panel}: {}", refusal.reason))
                .help(refusal.help)
        })?;
        export.warnings.iter().for_each(output::warn);
        output::print(export.text)
    }
}
