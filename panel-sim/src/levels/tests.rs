use super::*;
use crate::finding::{Fault, Measure, Observer, Recorder};
use panel_core::descriptor::{Role, Signaling};
use panel_core::{Edge, Polarity, Signal};

const CLOCK: u128 = 1 << 9;
const HSYNC: u128 = 1 << 2;

/// Data bits 0, 1 and 2 are on pins 5, 6 and 0.
fn sampler() -> BusSampler {
    let map = PinMap::new(Some(CLOCK), &[vec![1 << 5, 1 << 6, 1]]).with_signal(Signal::Hsync, HSYNC, true);
    let (hsync, edge) = (Some(Polarity::Low), Edge::Rising);
    let signaling = Signaling { hsync, vsync: None, data_enable: None, data_edge: edge, sync_edge: edge };
    BusSampler::new(map, &signaling, [None; 2], 0)
}

/// The data at each sampling edge of a clock of 100 ps.
fn play(instants: &[(i64, u128, u128)], found: &mut Recorder) -> Vec<u32> {
    let (mut probes, mut sampler) = (Probes::new(0), sampler());
    let clock = ClockEstimate { period: 100.0, longest_gap: 400 };
    let sample = |&(time, high, unknown): &(i64, u128, u128)| {
        Some(sampler.sample(&probes.update(high, unknown), time, clock, true, found)?.0.data())
    };
    instants.iter().filter_map(sample).collect()
}

#[test]
fn an_edge_finds_the_data_and_times_it() {
    let mut found = Recorder::default();
    let levels = [
        (0, 0),
        (10, CLOCK),
        (50, 0),
        (80, 0x21),
        (110, 0x21 | CLOCK),
        (125, 0x40 | CLOCK),
        (150, 0x40),
        (210, 0x40 | CLOCK),
    ];
    assert_eq!(play(&levels.map(|(time, high)| (time, high, 0)), &mut found), [0b000, 0b101, 0b010]);
    assert_eq!(found.of(Role::DataSetup), [30, 85].map(Measure::Time));
    assert_eq!(found.of(Role::DataHold), [70, 15].map(Measure::Time));
    assert_eq!(found.of(Role::ClockDuty), [Measure::Duty { high: 40, period: 100 }]);
}

#[test]
fn a_first_level_is_no_edge() {
    assert_eq!(play(&[(0, 0, CLOCK), (10, CLOCK, 0)], &mut Recorder::default()), []);
}

#[test]
fn a_needed_signal_that_floats_is_a_fault() {
    let mut found = Recorder::default();
    play(&[(0, 0, 0), (5, 0, HSYNC), (10, CLOCK, HSYNC)], &mut found);
    assert_eq!(found.faults, [Fault::FloatingSignal(Signal::Hsync)]);
}

#[derive(Default)]
struct Listener(Recorder, String);

impl SpiDevice for Listener {
    fn observer(&mut self) -> &mut dyn Observer {
        &mut self.0
    }

    fn shift(&mut self, bit: bool) -> Option<bool> {
        self.1.push(if bit { '1' } else { '0' });
        None
    }

    fn release(&mut self) {
        self.1.push('.');
    }
}

#[test]
fn serial_bits_count_only_while_selected() {
    let (select, clock, data) = (1, 2, 4);
    let wiring = SpiWiring {
        pins: [select, clock, data],
        data_name: "SDA",
        samples_rising: true,
        word_bits: 8,
        may_stay_selected: false,
    };
    let (mut probes, mut sampler, mut listener) =
        (Probes::new(select), SpiSampler::new(wiring), Listener::default());
    let levels = [select, select | clock, select, data, data | clock, 0, clock, 0, select];
    for (time, high) in (0..).step_by(10).zip(levels) {
        sampler.change(&probes.update(high, 0), time, &mut listener);
    }
    assert_eq!(listener.1, "10.");
    assert_eq!(listener.0.of(Role::SelectSetup), [Measure::Time(10)]);
    assert_eq!(listener.0.of(Role::SelectHold), [Measure::Time(20)]);
}
