use crate::args::BoardArgs;
use crate::output;
use panel_formats::words;
use panel_tools::failure::Result;

/// Print the power-on sequence: serial words in hex, one a line; other steps start with '#'
#[derive(clap::Args)]
#[command(after_help = "Example:\n  panel words a024cn02 --mode ups051 --set VSCL=5.4V")]
pub struct Words {
    #[command(flatten)]
    board: BoardArgs,
}

impl Words {
    pub fn run(self) -> Result {
        let config = self.board.set_up()?.config;
        output::print(words::text(&config))
    }
}
