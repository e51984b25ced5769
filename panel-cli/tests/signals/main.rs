//! The commands that make and read signals: `words`, `encode`, `preview` and `decode`, and what all commands share.

mod boards;
mod catalogue;
mod decode;
mod encode;
mod host;
mod identify;
mod limits;
mod mistakes;
mod own_panels;
mod pictures;
mod short_captures;
mod tables;
mod usage;

#[path = "../../../panel-tools/tests/captures/illustrate.rs"]
mod illustrate;
#[path = "../../../tests/datasheets/rows.rs"]
mod rows;
#[path = "../../../tests/datasheets/sweep/mod.rs"]
mod sweep;

use image::RgbImage;
use std::path::PathBuf;
use std::process::Command;

/// An empty folder to run the command in.
struct Folder(tempfile::TempDir);

struct Outcome {
    stdout: String,
    stderr: String,
}

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), bytes).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    fn picture(&self, name: &str) -> RgbImage {
        image::open(self.path(name)).unwrap().into_rgb8()
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_panel"));
        command.args(line.split_whitespace()).current_dir(&self.0);
        command
    }

    /// Runs a command line, which must exit with `code`.
    #[track_caller]
    fn run(&self, code: i32, line: &str) -> Outcome {
        let output = self.command(line).output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(code), "panel {line}\n{stdout}\n{stderr}");
        Outcome { stdout, stderr }
    }
}

impl Outcome {
    #[track_caller]
    fn prints(self, part: &str) -> Self {
        assert!(self.stdout.contains(part), "no `{part}` on stdout:\n{}", self.stdout);
        self
    }

    #[track_caller]
    fn complains(self, part: &str) -> Self {
        assert!(self.stderr.contains(part), "no `{part}` on stderr:\n{}", self.stderr);
        self
    }
}

/// Which of red, green and blue are on round a point of the glass, given in fractions of its size.
fn color_at(glass: &RgbImage, x: f32, y: f32) -> String {
    let (x, y) = ((x * glass.width() as f32) as u32, (y * glass.height() as f32) as u32);
    let patch = image::imageops::crop_imm(glass, x - 12, y - 12, 24, 24).to_image();
    let letter = |(channel, name): (usize, char)| match patch
        .pixels()
        .map(|pixel| u32::from(pixel[channel]))
        .sum::<u32>()
        / (24 * 24)
    {
        0..70 => '-',
        190.. => name,
        _ => '?',
    };
    "RGB".chars().enumerate().map(letter).collect()
}

/// Whether the test card's eight bars, and the dark end of the ramp below them, are where they belong.
fn shows_the_card(glass: &RgbImage) -> bool {
    let bars: Vec<_> = (0..8).map(|bar| color_at(glass, (6.5 + 5.0 * bar as f32) / 48.0, 0.64)).collect();
    bars == ["RGB", "RG-", "-GB", "-G-", "R-B", "R--", "--B", "---"] && color_at(glass, 0.12, 0.82) == "---"
}
