use crate::args::BoardArgs;
use crate::export::{Host, export};
use crate::failure::{Failure, Result};
use crate::output;
use clap::ValueEnum as _;

/// Print a board's timing in the form that a display controller's driver wants
#[derive(clap::Args)]
#[command(after_help = "Example:\n  panel export PROFILE --clock 30MHz --to linux-dt > panel.dts")]
pub struct Export {
    /// The host
    #[arg(long, value_name = "HOST")]
    to: Host,
    #[command(flatten)]
    board: BoardArgs,
}

impl Export {
    pub fn run(self) -> Result {
        let config = self.board.set_up()?.config;
        output::print(export(&config, self.to).map_err(|reason| {
            let host = self.to.to_possible_value().map(|host| host.get_name().to_owned()).unwrap_or_default();
            let (panel, mode) = (config.board().profile.name, config.mode().name());
            Failure::input(format!("{host} cannot drive mode `{mode}` of the {panel}: {reason}"))
                .help("choose another mode or timing, or make the signals yourself from `--to c-header` or `--to verilog`")
        })?)
    }
}
