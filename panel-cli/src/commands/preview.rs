use crate::args::BoardArgs;
use crate::output;
use crate::picture::PictureArgs;
use panel_tools::failure::Result;
use panel_tools::preview::preview;
use panel_tools::verdict;
use std::path::PathBuf;

/// Draw the glass, by way of the wire and the virtual panel
#[derive(clap::Args)]
#[command(after_help = "Example:\n  panel preview a024cn02 --mode ups051 photo.jpg -o glass.png")]
pub struct Preview {
    #[command(flatten)]
    board: BoardArgs,
    #[command(flatten, next_help_heading = None)]
    picture: PictureArgs,
    /// The PNG file to write
    #[arg(short, long, value_name = "OUT.png")]
    output: PathBuf,
}

impl Preview {
    pub fn run(self) -> Result {
        output::check_name(&self.output, &["png"], self.picture.path.as_deref())?;
        let config = self.board.set_up_for_virtual_panel()?.config;
        let panel = preview(&config, &self.picture.load(&config)?)?;

        output::save_glass(&panel, &self.output)?;
        let report = panel.report();
        verdict::findings(&report).iter().for_each(output::message);
        verdict::judge(&report).map_err(|failure| output::see_glass(failure, &self.output))
    }
}
