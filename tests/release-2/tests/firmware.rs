use embedded_hal::digital::OutputPin;
use panel_core::source::Rotation;
use panel_core::{Tick, Time};
use panel_sim::hal::{Rig, SpiBus};
use panel_sim::{Mistake, State, VirtualPanel};
use release_2::boards::{self, Bar, Discovery};
use release_2::{expanded, power, video};

#[test]
fn timings() {
    // 480 pixels, a sync of 41, and the two porches.
    assert_eq!(
        panel_core::Configured::timing(&boards::with_porches().unwrap()).line_clocks(),
        480 + 41 + 6 + 10
    );
    assert_eq!(expanded::Bar::LINE_CLOCKS, 4 + 20 + 60 + 20);
}

#[test]
fn drivers() {
    let rig = Rig::new(&Bar);
    rig.pin("CS").unwrap().set_low().unwrap();
    let bus: SpiBus = rig.spi_bus();
    assert!(power::packed(bus, rig.pin("RESET").unwrap(), rig.delay(), rig.video()).is_some());
    let report = rig.panel().report();
    assert!(report.accesses.iter().any(|access| access.address == 0x29 && access.data_left_out == 0));
    assert_eq!(report.warnings, [""; 0]);

    let rig = Rig::new(&Discovery);
    assert!(power::with_dc(rig.spi(), rig.pin("WRX").unwrap(), rig.delay(), rig.video()));
    assert_eq!(rig.panel().state(), State::Lit);
    assert_ne!(power::kept_bits(), 0);
}

#[test]
fn rotation() {
    assert_eq!(Rotation::default(), Rotation::Deg0);
    // Clockwise from the top left: pixels 0, 1, 5 and 4, whose second bytes hold the red.
    assert_eq!(
        video::TURNS.map(|turn| video::corner(turn).iter().position(|&byte| byte == 0xF8)),
        [1, 3, 11, 9].map(Some)
    );
    let mut line = [Tick::default(); Bar::LINE_CLOCKS];
    video::turned_line(&[0xFFFF; 48 * 64], &mut line).unwrap();
    assert_eq!(line.iter().filter(|tick| tick.data() == 0xFFFF).count(), 48);
}

#[test]
fn causes() {
    let mut panel = VirtualPanel::running(&Bar);
    let [clock, hsync] =
        ["DCLK", "HSYNC"].map(|name| 1 << panel.pins().iter().position(|pin| pin.name == name).unwrap());
    let mut capture = panel.capture(Time::from_nanos(1), clock | hsync);
    (0..2000)
        .for_each(|edge| capture.levels(Time::from_nanos(500 * edge), hsync | clock * (edge as u128 % 2), 0));
    let cause = &panel.report().causes[0];
    assert_eq!((cause.mistake, &cause.explains[..]), (Mistake::DeadPin, &[][..]));

    use Mistake::*;
    let others = [
        WrongSetting,
        SwappedPins,
        GatedSignal,
        SwappedBytes,
        WrappedPicture,
        MisalignedData,
        CrossedBits,
        LineLength,
    ];
    assert!(!others.contains(&cause.mistake));
}
