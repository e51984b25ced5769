//! `panel preview`: from a picture to the glass, by way of the wire.

use crate::failure::{Failure, Result};
use panel_core::{Action, Config, Encoder, Time};
use panel_formats::video::{Video, lines_in_two_fields};
use panel_formats::waveform::frame_bits;
use panel_sim::VirtualPanel;

/// A virtual panel that has had the power-on sequence and then `rgb`, which has the mode's width and height.
pub fn preview(config: &Config, rgb: &[u8]) -> Result<VirtualPanel> {
    let mut panel = power_on(config)?;
    let mut video = Video::new(config, Encoder::ticks(config), rgb).map_err(Failure::input)?;
    // A field is measured when the next one starts, so both parities need more than two.
    for _ in 0..2 * lines_in_two_fields(config) {
        panel.feed(video.next_line().iter().copied());
    }
    Ok(panel)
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
