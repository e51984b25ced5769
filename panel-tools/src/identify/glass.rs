//! Draws the frame that was taken, on a virtual panel made from the draft.

use super::video::Video;
use panel_core::{Config, Polarity, Signal, Tick};
use panel_sim::VirtualPanel;

pub fn show(video: &Video, config: &Config) -> VirtualPanel {
    let (mut panel, read) = (VirtualPanel::running(config), video.bus.reader());
    if video.standard.is_some() {
        panel.feed(video.rows.concat().into_iter().map(|word| Tick::from_data(read(word))));
        return panel;
    }
    let (timing, signaling) = (config.timing(), config.board().signaling);
    let level = |polarity: Option<Polarity>, is_active: bool| is_active == (polarity == Some(Polarity::High));
    // The syncs of a line before the frame show where it starts.
    for line in [timing.frame_lines() - 1].into_iter().chain(0..timing.frame_lines()) {
        let row = video
            .rows
            .get(line.wrapping_sub(timing.v_start()) as usize)
            .filter(|_| line < timing.v_start() + timing.v_active());
        let ticks = (0..timing.line_clocks()).map(|clock| {
            let word = row.and_then(|row| row.get(clock.wrapping_sub(timing.h_start()) as usize));
            Tick::from_data(word.map_or(0, |&word| read(word)))
                .with(Signal::Hsync, level(signaling.hsync, clock < timing.h_sync()))
                .with(Signal::Vsync, level(signaling.vsync, line < timing.v_sync()))
                .with(Signal::DataEnable, level(signaling.data_enable, word.is_some()))
        });
        if row.is_some() || line < timing.v_start() || line == timing.frame_lines() - 1 {
            panel.feed(ticks);
        }
    }
    panel
}
