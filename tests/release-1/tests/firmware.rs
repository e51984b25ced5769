use panel_core::source::{Picture, Rgb888};
use panel_core::{Encoder, Frequency, Line, LineBuffer, Signal, Tick, Time, test_card};
use panel_sim::hal::Rig;
use panel_sim::{Fit, Mistake, State, VirtualPanel};
use release_1::boards::{self, Bare, Revision, SixBit, Viewfinder};
use release_1::{expanded, power, video};
use std::task::{Context, Waker};

#[test]
fn timings() {
    assert_eq!(boards::retimed(Frequency::from_hz(10_000_000)).unwrap().1, Time::from_nanos(61_600));
    assert_eq!(boards::retimed(Frequency::from_hz(8_000_000)).unwrap_err().symbol(), "Th");
    let (retimed, _) = boards::retimed(Frequency::from_hz(10_000_000)).unwrap();
    assert_eq!(boards::host_clock(&retimed), Ok(10_000_000));
    assert_eq!(boards::line_lengths(), Ok((1000, 1000, 1000)));
}

#[test]
fn drivers() {
    let rig = Rig::new(&Viewfinder);
    rig.fail_after(2);
    let spi = rig.spi().with_clock(Frequency::from_hz(1_000_000)).with_mode(boards::SPI_MODE);
    assert_eq!(power::whole_life(spi, rig.delay()).unwrap().1.word(), 0xC006);
    assert_eq!((rig.panel().state(), rig.panel().field("VSCL").unwrap().code), (State::Standby, 6));

    let rig = Rig::new(&Viewfinder);
    let mut future = std::pin::pin!(power::power_on_async(rig.spi(), rig.delay(), rig.video()));
    while future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {}
    let report = rig.panel().report();
    assert_eq!((report.state, report.accesses[0].register), (State::Lit, Some("R2")));
    assert!(rig.operations() > 0);

    let rig = Rig::new(&Revision);
    let pins = ["CS", "SCL", "SDA", "RESET"].map(|name| rig.pin(name).unwrap());
    assert_eq!(power::read_back(pins, rig.delay()), Some(21));
    let rig = Rig::new(&Bare);
    assert!(power::switch_on(rig.pin("VDD").unwrap(), rig.delay()));
    assert_eq!(power::by_hand().0, 5 + 1 + 1 + 2);
}

#[test]
fn encoders() {
    assert_eq!(video::white_dots(), Ok([255; 13]));
    let mut buffer = LineBuffer::new();
    assert_eq!(
        video::next_line(Line::new(20, 1), &mut buffer).map(|line| (line.number(), line.field())),
        Ok((21, 1))
    );
    assert_eq!([buffer.words()[0], buffer.words()[100]], [0, 0x1FF]);
    assert_eq!((video::bare().unwrap().row(Line::FIRST), video::ANALOG.timing().h_active()), (None, 480));
    let tick = Tick::from_codes([1, 2, 3, 4]).unwrap().with(Signal::DataEnable, true);
    assert_eq!(
        (tick.codes(), tick.is_high(Signal::DataEnable), Tick::from_data(5).data()),
        ([1, 2, 3, 4], true, 5)
    );
}

#[test]
fn the_virtual_panel() {
    let mut frame: Box<[u8; Viewfinder::FRAME_CLOCKS]> =
        vec![0; Viewfinder::FRAME_CLOCKS].try_into().unwrap();
    video::scaled(&[200; 3 * 64 * 48], &mut frame).unwrap();
    let mut panel = VirtualPanel::new(&Viewfinder);
    Viewfinder::POWER_ON_WORDS.into_iter().for_each(|word| _ = panel.send(word.into(), 16));
    panel.feed_bytes(&*frame);
    let (report, glass) = (panel.report(), panel.glass());
    assert!(report.is_clean() && report.measurement("Th").is_some() && panel.mode().name() == "ups051");
    assert_eq!((glass.color(0.0..1.0, 0.0..1.0), glass.rows()[0][0].level), ([200; 3], 200));
    let picture = glass.picture();
    assert_eq!(picture.as_rgb().len() as u32, 3 * picture.width() * picture.height());
    assert!(picture.to_png().starts_with(b"\x89PNG"));

    panel.wait(Time::from_micros(100));
    panel.feed_bytes(&*frame);
    assert_eq!(panel.report().causes[0].mistake, Mistake::ClockPause);

    let mut panel = VirtualPanel::new(&SixBit);
    let [vgl, vgh] =
        ["VGL", "VGH"].map(|name| 1 << panel.pins().iter().position(|pin| pin.name == name).unwrap());
    let mut capture = panel.capture(Time::from_nanos(10), vgl | vgh);
    capture.levels(Time::from_micros(0), 0, 0);
    capture.levels(Time::from_micros(40), vgh, 0);
    assert_eq!(panel.report().violation("VGH").unwrap().first, Time::from_micros(40));
}

#[test]
fn expanded_code() {
    use expanded::{Revision as Board, revision};
    assert_eq!(Board::TIMING, Revision::TIMING);
    assert_eq!(revision::Power::RUNNING.word(), 0x0101);

    let rgb = Fit::Stretch.apply(&Board, &test_card(0, 0, 1, 1), 1, 1).unwrap();
    let mut frame = vec![Tick::default(); Board::FRAME_CLOCKS];
    Encoder::ticks(Board)
        .frame(0, Picture::new(Rgb888, &rgb, Board::WIDTH, Board::HEIGHT).unwrap(), &mut frame)
        .unwrap();
    let mut panel = VirtualPanel::running(&Board);
    panel.feed(frame);
    assert_eq!(panel.glass().color(0.0..1.0, 0.0..1.0), test_card(0, 0, 1, 1));
}
