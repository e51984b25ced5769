//! Every key of the derive, and what it generates.

use panel_core::host::{EmbassyLtdc, EspHal, EspIdf, Unsupported};
use panel_core::{
    Config, Configured, Edge, Frequency, Panel, Polarity, Retimed, Time, TimingRequest, Violation,
};
use panel_macros::Panel;

#[derive(Panel, Clone, Copy, Debug)]
#[panel(
    profile = "a024cn02",
    mode = "ups051",
    standard = "ntsc",
    clock = "125 MHz / 13",
    scan = "down-right"
)]
#[panel(line_clocks = 611, frame_lines = 262, h_start = 100, v_start = 16, h_sync = 2, v_sync = 3)]
#[panel(serial_clock = "2 MHz", set(VSCL = "5.4 V"), supply(VCC = "3.3 V"))]
pub struct Viewfinder;

#[derive(Panel)]
#[panel(profile = "a024cn02", clock = "16 MHz", line_clocks = 1544, frame_lines = 257, allow(Th))]
pub struct Slow;

#[derive(Panel)]
#[panel(profile = "a015an02", dither)]
pub struct SixBit;

#[derive(Panel)]
#[panel(profile = "a027cw00", set(HPOS = -3), dac(bits = 8, zero = "0 V", full = "5 V", inverter = "outside"))]
pub struct Analog;

#[derive(Panel)]
#[panel(profile = "acx306bku")]
pub struct Bare;

#[derive(Panel)]
#[panel(profile = "profiles/vgg804821.yaml", assume(sample_edge = "falling"))]
pub struct Wide;

#[derive(Panel)]
#[panel(profile = "profiles/revision.yaml")]
pub struct Revision;

const _: () = {
    type V = Viewfinder;
    assert!(V::CLOCK_HZ == 9_615_385 && V::SERIAL_CLOCK_HZ == 2_000_000 && V::CONVERTER_HZ > 0);
    assert!(V::LINE_CLOCKS == 611 && V::H_SYNC == 2 && V::H_START == 100 && V::H_ACTIVE == 480);
    assert!(V::FRAME_LINES == 262 && V::V_SYNC == 3 && V::V_START == 16 && V::V_ACTIVE == V::HEIGHT);
    assert!(V::WIDTH == 480 && V::FRAME_CLOCKS == 611 * 262 && V::POWER_ON_WORDS[2] == 0xC004_u16);

    let (timing, config): (_, &Config) = (V::TIMING, <V as Panel>::CONFIG);
    assert!(timing.h_sync() + timing.h_back_porch() == timing.h_start());
    assert!(timing.h_start() + timing.h_active() + timing.h_front_porch() == timing.line_clocks());
    assert!(timing.v_sync() + timing.v_back_porch() == timing.v_start());
    assert!(timing.v_start() + timing.v_active() + timing.v_front_porch() == timing.frame_lines());
    assert!(timing.line_period().as_micros() < timing.frame_period().as_micros());
    assert!(config.timing().clock().as_hz() == V::CLOCK_HZ && config.width() > config.height());
    assert!(matches!((config.hsync(), config.vsync()), (Some(Polarity::Low), Some(Polarity::Low))));
    assert!(config.check_serial_clock(Frequency::from_hz(8_000_000)).is_err());
    assert!(config.mode().standard().is_some() && config.standby().is_some() && config.wake().is_some());
    assert!(matches!(
        (Wide::CONFIG.data_enable(), Wide::CONFIG.sampling_edge()),
        (Some(Polarity::High), Edge::Falling)
    ));
};

pub const SPI_MODE: embedded_hal::spi::Mode = Viewfinder::SPI_MODE;

pub fn retimed(clock: Frequency) -> Result<(Retimed<Viewfinder>, Time), Violation> {
    let across = TimingRequest::new().clock(clock).line_clocks(616).h_sync(1).h_start(100);
    let panel = Viewfinder::with_timing(across.frame_lines(262).v_sync(1).v_start(16))?;
    Ok((panel, panel.timing().line_period()))
}

pub fn line_lengths() -> Result<(usize, u32, u16), Unsupported> {
    let (idf, ltdc) = (EspIdf::new(Wide::CONFIG)?, EmbassyLtdc::new(Wide::CONFIG)?);
    Ok((
        EspHal::new(Wide::CONFIG)?.horizontal_total_width,
        idf.hsync_pulse_width + idf.hsync_back_porch + idf.h_res + idf.hsync_front_porch,
        ltdc.h_sync + ltdc.h_back_porch + ltdc.active_width + ltdc.h_front_porch,
    ))
}

pub fn host_clock(panel: &impl Configured) -> Result<u32, Unsupported> {
    EspHal::new(&panel.config()).map(|host| host.frequency)
}
