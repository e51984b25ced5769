//! The parts that let time pass.

use super::Rig;
use panel_core::{Time, driver};
use std::future::poll_fn;
use std::task::Poll;

/// Is pending once, as real hardware would be, so that a test can cancel a future there.
pub(super) async fn suspend() {
    let mut is_over = false;
    poll_fn(|context| {
        context.waker().wake_by_ref();
        if std::mem::replace(&mut is_over, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

/// A delay in the panel's time. It returns at once.
#[derive(Clone, Debug)]
pub struct Delay(pub(super) Rig);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.panel_mut().wait(Time::from_nanos(ns.into()));
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        suspend().await;
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}

/// Video that runs by itself at the configuration's frame rate.
#[derive(Clone, Debug)]
pub struct Video(pub(super) Rig);

impl driver::Video for Video {
    fn start(&mut self) {
        self.0.panel_mut().set_video(true);
    }

    fn stop(&mut self) {
        self.0.panel_mut().set_video(false);
    }

    fn wait_for_vsync(&mut self) {
        let mut panel = self.0.panel_mut();
        if let Some(time) = panel.until_vsync() {
            panel.wait(time);
        }
    }
}

impl driver::asynch::Video for Video {
    async fn start(&mut self) {
        driver::Video::start(self);
        suspend().await;
    }

    async fn stop(&mut self) {
        driver::Video::stop(self);
        suspend().await;
    }

    async fn wait_for_vsync(&mut self) {
        suspend().await;
        driver::Video::wait_for_vsync(self);
    }
}
