use crate::args::BoardArgs;
use crate::output;
use crate::picture::PictureArgs;
use panel_core::{Action, Config, Encoder, Time};
use panel_formats::video::{Video, lines_in_two_fields};
use panel_formats::waveform::frame_bits;
use panel_sim::VirtualPanel;
use panel_tools::failure::{Failure, Result};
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
        let rgb = self.picture.load(&config)?;

        let mut panel = power_on(&config)?;
        let mut video = Video::new(&config, Encoder::ticks(&config), &rgb).map_err(Failure::input)?;
        // A field is measured when the next one starts, so both parities need more than two.
        for _ in 0..2 * lines_in_two_fields(&config) {
            panel.feed(video.next_line().iter().copied());
        }

        output::save_glass(&panel, &self.output)?;
        let report = panel.report();
        for violation in &report.violations {
            output::message(format_args!(
                "{}: {violation}",
                if violation.allowed { "note" } else { "violation" }
            ));
        }
        report.causes.iter().for_each(|cause| output::message(format_args!("likely cause: {cause}")));
        report.warnings.iter().for_each(output::warn);
        verdict::judge(&report).map_err(|failure| output::see_glass(failure, &self.output))
    }
}

fn power_on(config: &Config) -> Result<VirtualPanel> {
    let mut panel = VirtualPanel::new(config);
    for action in config.power_on() {
        match action {
            Action::Write { word, bits } | Action::WriteBack { word, bits, .. } => {
                _ = panel.send(word.into(), bits)
            }
            Action::Read { word, bits, extra_bits, .. } => {
                panel.send_bits(frame_bits(word, bits, extra_bits));
            }
            Action::Pin { name, high, .. } => panel.set_pin(name, high).map_err(Failure::input)?,
            Action::Wait { micros } | Action::WaitFrames { micros, .. } => {
                panel.wait(Time::from_micros(micros.into()));
            }
            Action::Video(on) => panel.set_video(on),
            other => return Err(Failure::input(format!("the virtual panel cannot do {other:?}"))),
        }
    }
    Ok(panel)
}
