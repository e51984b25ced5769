//! Boards, hosts, wirings and porches.

use panel_core::{Retimed, TimingRequest, Violation};
use panel_macros::Panel;

#[derive(Panel)]
#[panel(profile = "guition-4848s040")]
pub struct Wall;

#[derive(Panel)]
#[panel(profile = "at043tn24", host = "stm32f746", wiring = "bgr565", clock = "9.6 MHz")]
#[panel(h_back = 4, h_front = 8, v_back = 3, v_front = 5)]
pub struct Kit;

#[derive(Panel)]
#[panel(profile = "profiles/bar.yaml")]
pub struct Bar;

/// It has a data/command pin.
#[derive(Panel)]
#[panel(profile = "stm32f429i-disc1")]
pub struct Discovery;

/// Its power-on reads a register and writes it back.
#[derive(Panel)]
#[panel(profile = "profiles/tpg110-480x272.yaml")]
pub struct Modifying;

const _: () = {
    assert!(Wall::WIDTH == 480 && Wall::CLOCK_HZ == 12_000_000);
    assert!(Kit::TIMING.h_back_porch() == 4 && Kit::TIMING.v_front_porch() == 5);
    assert!(Bar::WIDTH == 48 && Bar::H_ACTIVE == 60);
};

pub fn with_porches() -> Result<Retimed<Kit>, Violation> {
    Kit::with_timing(TimingRequest::new().h_back(6).h_front(10).v_back(4).v_front(6))
}
