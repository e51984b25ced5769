use crate::args::BoardArgs;
use crate::output;
use crate::picture::PictureArgs;
use panel_codegen::ChosenBoard;
use panel_core::Encoder;
use panel_formats::video::Video;
use panel_formats::waveform;
use panel_tools::board::no_bytes;
use panel_tools::failure::{Failure, Result};
use std::path::PathBuf;

/// Write the signals for a picture: the bus's bytes (.bin), or every pin (.vcd)
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Encode {
    #[command(flatten)]
    board: BoardArgs,
    #[command(flatten, next_help_heading = None)]
    picture: PictureArgs,
    /// The file to write; its name ends in .bin or .vcd
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

const AFTER_HELP: &str = "\
A .bin has a byte for each clock of one vertical period, blanking included, on a bus of up to 8 bits.
A .vcd has the power-on sequence and two fields, as 1-bit wires named after the datasheet's pins.

Example:
  panel encode a024cn02 --mode bt656 photo.jpg -o frame.bin
  panel encode a027cw00 --dac bits=6,zero=0.5V,full=4.5V -o card.vcd";

impl Encode {
    pub fn run(self) -> Result {
        let format = output::check_name(&self.output, &["bin", "vcd"], self.picture.path.as_deref())?;
        let ChosenBoard { config, vcom, .. } = self.board.set_up()?;
        if format == "vcd" {
            let rgb = self.picture.load(&config)?;
            let video = Video::new(&config, Encoder::ticks(&config), &rgb).map_err(Failure::input)?;
            return output::write_file(&self.output, |file| waveform::write(&config, vcom, video, file));
        }

        let encoder = Encoder::bytes(&config).map_err(|_| no_bytes(&config).help("write a .vcd instead"))?;
        let rgb = self.picture.load(&config)?;
        let mut video = Video::new(&config, encoder, &rgb).map_err(Failure::input)?;
        output::write_file(&self.output, |file| {
            (0..config.timing().frame_lines()).try_for_each(|_| file.write_all(video.next_line()))
        })
    }
}
