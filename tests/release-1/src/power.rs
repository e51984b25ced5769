//! The drivers.

use crate::boards::{Bare, BarePins, Revision, RevisionPins, Viewfinder};
use crate::datasheets::{lcd, revision};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiDevice;
use panel_core::driver::{
    BitBang, Bus, Driver, Error, Failure, HasStandby, On, Parts, Pins, Tied, Video, asynch,
};
use panel_core::{Action, Panel};

pub struct Scan(pub bool);

impl Video for Scan {
    fn start(&mut self) {
        self.0 = true;
    }

    fn stop(&mut self) {
        self.0 = false;
    }

    fn wait_for_vsync(&mut self) {}
}

pub fn power_on<S: SpiDevice, D: DelayNs, V: Video>(
    spi: S,
    delay: D,
    video: V,
) -> Result<Driver<Viewfinder, On, S, Tied, D, V>, Error<S::Error>> {
    let started = Viewfinder::driver(spi, delay, video).power_on();
    Ok(started.or_else(|Failure { driver, .. }| driver.finish())?)
}

pub fn whole_life<S: SpiDevice>(spi: S, delay: impl DelayNs) -> Result<(S, lcd::R6), Error<S::Error>> {
    let mut panel = power_on(spi, delay, Scan(false))?;
    panel.write(lcd::R7::RUNNING)?;
    panel.modify(|r6: lcd::R6| r6.with_vscl(lcd::fields::Vscl::V5_8))?;
    assert!(panel.video_mut().0);
    let swing = panel.register::<lcd::R6>();
    let Parts { bus, video, .. } = panel.standby()?.wake()?.power_off()?.release();
    assert!(!video.0);
    Ok((bus, swing))
}

pub async fn power_on_async<S: embedded_hal_async::spi::SpiDevice>(
    spi: S,
    delay: impl embedded_hal_async::delay::DelayNs,
    video: impl asynch::Video,
) -> Result<(), Error<S::Error>> {
    let mut starting = Viewfinder::async_driver(spi, delay, video).begin::<On>();
    starting.run().await?;
    starting.finish().await?.write(lcd::R6::RESET).await
}

pub fn read_back<P: OutputPin + InputPin>(
    [select, clock, data, reset]: [P; 4],
    delay: impl DelayNs,
) -> Option<u32> {
    let bus = BitBang::new(select, clock, data).open_drain();
    let mut panel = Revision::driver(bus, RevisionPins { reset }, delay, |_on: bool| ()).power_on().ok()?;
    panel.read::<revision::Porch>().ok()
}

pub fn switch_on(vdd: impl OutputPin, delay: impl DelayNs) -> bool {
    Bare::driver(BarePins { vdd, rgt: Tied, dwn: Tied }, delay, Scan(false)).power_on().is_ok()
}

/// The words, and the microseconds of waiting, in every sequence.
pub fn by_hand() -> (u32, u32) {
    let actions =
        [Viewfinder::power_on(), Viewfinder::standby(), Viewfinder::wake(), Viewfinder::power_off()];
    actions.into_iter().flatten().fold((0, 0), |(words, waited), action| match action {
        Action::Write { word: _, bits: 16 } => (words + 1, waited),
        Action::Wait { micros } | Action::WaitFrames { frames: _, micros } => (words, waited + micros),
        Action::Pin { name: _, index: _, high: _ } | Action::Read { .. } => unreachable!(),
        _ => (words, waited),
    })
}

pub fn nap<P: Panel + HasStandby, B: Bus>(
    panel: Driver<P, On, B, impl Pins<P>, impl DelayNs, impl Video>,
) -> Result<(), Error<B::Error>> {
    Ok(drop(panel.standby()?.wake()?))
}
