use crate::args::{BoardArgs, warned};
use crate::capture::CaptureArgs;
use crate::output;
use panel_formats::capture::Assignment;
use panel_tools::decode::{Options, decode};
use panel_tools::failure::Result;
use std::path::PathBuf;

/// Turn a capture back into the picture, the register writes, the broken limits and their likely cause
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Decode {
    #[command(flatten)]
    board: BoardArgs,
    #[command(flatten)]
    capture: CaptureArgs,
    /// The PNG file to write
    #[arg(short, long, value_name = "OUT.png", help_heading = None)]
    output: Option<PathBuf>,
    /// Print the report as JSON
    #[arg(long, help_heading = None)]
    json: bool,
    /// A pin's signal, if their names differ: DCLK=D8, D0..D7=D8..D15, D=tb.data; or HSYNC=none to leave one out
    #[arg(long, value_name = "PIN=SIGNAL", value_delimiter = ',', help_heading = "The capture")]
    pin: Vec<Assignment>,
    /// The capture began after power-on, though it has serial words
    #[arg(long, help_heading = "The capture")]
    running: bool,
}

const AFTER_HELP: &str = "\
The capture may hold any of the panel's pins, or be a .bin with a byte for each clock.
The mode is taken from the serial words, else from --mode, else from the panel's reset state.
The picture is written even if something is wrong; the exit code is then 1.

Example:
  panel decode a024cn02 simulation.vcd -o glass.png
  panel decode a024cn02 --mode ups051 bench.sr --pin DCLK=D8,HSYNC=D9,VSYNC=D10 -o glass.png";

impl Decode {
    pub fn run(self) -> Result {
        if let Some(path) = &self.output {
            output::check_name(path, &["png"], Some(&self.capture.path))?;
        }
        let board = self.board.open()?;
        let config = warned(&board)?.config;
        let options = Options { pins: self.pin, scope: self.capture.scope.clone(), is_running: self.running };
        let decoded = self.capture.read(|file| decode(&board, &config, file, &options))?;

        output::print(if self.json { format!("{:#}\n", decoded.json()) } else { decoded.to_string() })?;
        decoded.report.warnings.iter().for_each(output::warn);
        let Some(path) = &self.output else { return decoded.verdict() };
        output::save_glass(&decoded.panel, path)?;
        decoded.verdict().map_err(|failure| output::see_glass(failure, path))
    }
}
