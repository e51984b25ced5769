//! The picture that a command sends: a file, or the test card.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use panel_core::Config;
use panel_tools::failure::{Result, reason};
use panel_tools::picture::{self, Placement};
use std::fs::File;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct PictureArgs {
    /// A PNG, JPEG, BMP or GIF of up to 64 million pixels [default: the test card]
    #[arg(value_name = "PICTURE")]
    pub path: Option<PathBuf>,
    /// How to place a picture of another shape on the glass
    #[arg(long, value_enum, default_value_t = Fit::Contain)]
    fit: Fit,
    /// Turn the picture clockwise, for glass that is used on its side
    #[arg(long, value_name = "DEGREES", default_value = "0", value_parser = quarters())]
    rotate: u8,
}

fn quarters() -> impl TypedValueParser<Value = u8> {
    PossibleValuesParser::new(["0", "90", "180", "270"])
        .try_map(|degrees| degrees.parse::<u16>().map(|degrees| (degrees / 90) as u8))
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Fit {
    /// All of it in its true aspect, centred on black
    Contain,
    /// Its middle in its true aspect, cut to fill the glass
    Cover,
    /// All of it over all of the glass; one of the mode's size is left as it is
    Stretch,
}

impl PictureArgs {
    /// RGB888, at the mode's width and height.
    pub fn load(&self, config: &Config) -> Result<Vec<u8>> {
        let fit = match self.fit {
            Fit::Contain => panel_sim::Fit::Contain,
            Fit::Cover => panel_sim::Fit::Cover,
            Fit::Stretch => panel_sim::Fit::Stretch,
        };
        let placement = Placement { fit, quarter_turns: self.rotate };
        match &self.path {
            Some(path) => placement.file(config, &path.to_string_lossy(), &read(path)?),
            None => Ok(placement.test_card(config)),
        }
    }
}

fn read(path: &Path) -> Result<Vec<u8>> {
    let name = path.to_string_lossy();
    let file = File::open(path).map_err(|error| picture::unreadable(&name, &reason(&error)))?;
    picture::read_file(&name, file.metadata().map_or(0, |metadata| metadata.len()), file)
}
