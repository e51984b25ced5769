use super::*;

/// The step found for a clock's edges, once `place` has moved them as a recording would.
fn step_of(hertz: f64, place: impl Fn(f64) -> f64) -> i64 {
    let mut finder = StepFinder::default();
    for edge in 0..5000 {
        finder.take(
            place(f64::from(edge) * 5e11 / hertz) as i64,
            Levels { high: edge as u128 & 1, unknown: 0 },
        );
    }
    finder.step()
}

#[test]
fn the_step_is_found_for_any_analyser_and_clock() {
    let mut random = fastrand::Rng::with_seed(7);
    for rate in [24e6, 48e6, 50e6, 80e6, 100e6, 125e6, 160e6, 250e6, 500e6] {
        for digit in [1.0, 1000.0] {
            let (hertz, step) = (9e6 + random.f64() * 2e6, 1e12 / rate);
            let found = step_of(hertz, |time| ((time / step).ceil() * step / digit).round() * digit);
            assert!((found as f64 - step).abs() <= 2.0 * digit, "{hertz} Hz at {rate}: {found}");
        }
    }
}

#[test]
fn exact_times_are_not_taken_for_samples() {
    assert_eq!(step_of(10e6, |time| time), 0);
    assert_eq!(step_of(9.7e6, |time| (time / 1000.0).round() * 1000.0), 1000);
}

#[test]
fn a_clock_that_loses_runs_of_edges_is_not_taken_for_exact() {
    let step_of = |skips: bool| {
        let mut finder = StepFinder::default();
        for edge in 0..4000 {
            let time = 20_000 * (edge + if skips { edge / 50 * 5 } else { edge / 2000 * 5 });
            finder.take(time, Levels { high: edge as u128 % 2, unknown: 0 });
        }
        finder.step()
    };
    assert_eq!([step_of(true), step_of(false)], [20_000, 0]);
}
