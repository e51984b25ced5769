//! Powers a virtual A024CN02 up, sends it a picture, and saves what its glass shows as `first_light.png`.
//!
//! ```sh
//! cargo run --release --example first_light [PICTURE]
//! ```

use panel_core::source::{Picture, Rgb888};
use panel_core::{Action, Line, Time, test_card};
use panel_sim::{Fit, VirtualPanel};
use std::error::Error;
use std::path::Path;
use std::process::ExitCode;

/// One board's choices. Any that the datasheet forbids would not compile.
#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode = "ups051", clock = "125 MHz / 13")]
struct Viewfinder;

const WIDTH: usize = Viewfinder::WIDTH;
const HEIGHT: usize = Viewfinder::HEIGHT;

fn first_light() -> Result<(), Box<dyn Error>> {
    let rgb = match std::env::args_os().nth(1) {
        Some(path) => photograph(Path::new(&path))?,
        None => (0..WIDTH * HEIGHT).flat_map(|at| test_card(at % WIDTH, at / WIDTH, WIDTH, HEIGHT)).collect(),
    };
    let picture = Picture::new(Rgb888, &rgb, WIDTH, HEIGHT)?;

    // The panel wakes dark and in another mode. All that it learns, it learns from these words.
    let mut panel = VirtualPanel::new(&Viewfinder);
    for action in Viewfinder::CONFIG.power_on() {
        match action {
            Action::Write { word, bits } => _ = panel.send(word.into(), bits),
            Action::WaitFrames { micros, .. } => panel.wait(Time::from_micros(micros.into())),
            Action::Video(on) => panel.set_video(on),
            other => return Err(format!("this board cannot do {other:?}").into()),
        }
    }

    // Two frames, a line at a time, as firmware would hand them to its DMA.
    let mut buffer = [0; Viewfinder::LINE_CLOCKS];
    let mut line = Line::FIRST;
    for _ in 0..2 * Viewfinder::FRAME_LINES {
        Viewfinder::encode_line(line, picture, &mut buffer)?;
        panel.feed_bytes(&buffer);
        line = Viewfinder::encoder().after(line);
    }

    std::fs::write("first_light.png", panel.glass().picture().to_png())?;
    let report = panel.report();
    println!("{report}\nWrote first_light.png");
    if report.is_clean() { Ok(()) } else { Err("the panel found fault with the signals".into()) }
}

fn photograph(path: &Path) -> Result<Vec<u8>, Box<dyn Error>> {
    let photo = image::open(path).map_err(|error| format!("{}: {error}", path.display()))?.into_rgb8();
    Ok(Fit::Contain.apply(&Viewfinder, &photo, photo.width() as usize, photo.height() as usize)?)
}

fn main() -> ExitCode {
    let Err(error) = first_light() else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::FAILURE
}
