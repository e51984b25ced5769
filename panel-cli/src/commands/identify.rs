use crate::capture::CaptureArgs;
use crate::output;
use panel_tools::failure::Result;
use panel_tools::identify::identify;
use std::path::PathBuf;

/// Work out an unknown panel from a capture of its pins, and print a draft profile
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Identify {
    #[command(flatten)]
    capture: CaptureArgs,
    /// A PNG file to draw the picture in
    #[arg(short, long, value_name = "OUT.png", help_heading = None)]
    output: Option<PathBuf>,
    /// Print the findings and the profile as JSON
    #[arg(long, help_heading = None)]
    json: bool,
}

const AFTER_HELP: &str = "\
The channels may have any names and any order. Record two frames, and for the start-up words the moment of power-on.
The findings go to stderr.

Example:
  panel identify camera.sr -o glass.png > panel.yaml";

impl Identify {
    pub fn run(self) -> Result {
        if let Some(path) = &self.output {
            output::check_name(path, &["png"], Some(&self.capture.path))?;
        }
        let found = self.capture.read(|file| identify(file, self.capture.scope.as_deref()))?;
        if let Some(path) = &self.output {
            match found.panel()? {
                Some(panel) => output::save_glass(&panel, path)?,
                None => {
                    output::warn(format_args!("there is no picture, so `{}` is not written", path.display()))
                }
            }
        }
        if self.json {
            return output::print(format_args!("{:#}\n", found.json()));
        }
        output::message(format_args!(
            "{found}\nTo hold the capture to a profile, give `panel decode`\n  --pin '{}'",
            found.pin_flag()
        ));
        found.draft.warnings.iter().for_each(output::warn);
        output::print(&found.draft.profile)
    }
}
