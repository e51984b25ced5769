//! What `#[derive(Panel)]` gives, where the compiler folds the descriptor away.

use crate::support::*;
use panel_core::source::{Palette, Rgb888, Row};
use panel_core::{Encoder, Frequency, Layout, Line, LineBuffer, Signal, Tick, TimingRequest};

#[derive(panel_macros::Panel)]
#[panel(profile = "a024cn02", mode = "ups051", scan = "down-left")]
struct Viewfinder;

#[derive(panel_macros::Panel)]
#[panel(profile = "acx306bku")]
struct Bare;

const PINS: Layout<u16> = Layout::new().data(4).signal(Signal::Hsync, 0).signal(Signal::Vsync, 1);
const ENCODER: Encoder<Viewfinder, u16> = Viewfinder::scan_out(PINS);
static PALETTE: Palette<u16, 16> = ENCODER.palette(&[[1, 2, 3]; 16]);

#[test]
fn arrays_of_the_right_size_are_filled() {
    let (row, mut line, mut part) = (Row::new(Rgb888, b"RGB"), [0xAA; 616], [0; 480]);
    Viewfinder::encode_line(Line::new(16, 0), row, &mut line).unwrap();
    assert_eq!(&line[98..106], b"\0\0BGRBGR");
    Viewfinder::encode_active(Line::new(17, 0), row, &mut part).unwrap();
    assert_eq!(part[..], b"RBG".repeat(160));
    assert_eq!(Viewfinder::FRAME_CLOCKS, 616 * 262);
}

#[test]
fn a_bus_that_is_not_bytes_gets_ticks() {
    let (row, mut line) = (Row::new(Rgb888, b"RGB"), [Tick::default(); 1144]);
    Bare::encode_line(Line::new(50, 1), row, &mut line).unwrap();
    assert_eq!(line[..], ticks(&panel("acx306bku", &[]), Line::new(50, 1), row));
}

#[test]
fn a_const_palette_serves_a_timing_chosen_at_run_time() {
    let retimed =
        Viewfinder::with_timing(TimingRequest::new().clock(Frequency::from_hz(125_000_000 / 13))).unwrap();
    let (source, mut buffer) = (Row::new(&PALETTE, &[0_u8; 80]), LineBuffer::<u16, 616>::new());
    ENCODER.refill(Line::new(16, 0), source, &mut buffer).unwrap();
    assert_eq!(buffer.words().len(), 616);
    Encoder::new(&retimed, PINS).unwrap().refill(Line::new(16, 0), source, &mut buffer).unwrap();
    assert_eq!(buffer.words().len(), 611);
    assert_eq!(buffer.words()[99..103], [0x03, 0x33, 0x23, 0x13]);
    assert_eq!(
        panel_core::host::EspHal::new(&panel_core::Configured::config(&retimed))
            .unwrap()
            .horizontal_total_width,
        611
    );
}

#[test]
#[should_panic = "Signal::Vsync shares a bit with another pin: move one of them"]
fn a_bad_layout_is_named() {
    Viewfinder::scan_out(PINS.signal(Signal::Vsync, 11));
}
