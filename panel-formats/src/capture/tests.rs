use super::*;
use std::io::Write as _;

/// Each time in picoseconds with the pins' levels, as in `0:x1 500:01`.
fn trace(file: impl AsRef<[u8]>, pins: &[&str], assignments: &[&str]) -> Result<String> {
    let (header, reader) = open(Cursor::new(file.as_ref()), Overrides::default())?;
    let assignments: Vec<_> = assignments.iter().map(|text| text.parse().unwrap()).collect();
    let wired = Connections::new(pins, &header.signals, &assignments, None)?;
    let mut instants = Vec::new();
    let ending = reader.read(&wired.taps, &mut |time, Levels { high, unknown }| {
        let level = |pin: usize| match [wired.captured, unknown, high].map(|set| set >> pin & 1) {
            [0, ..] => '.',
            [_, 1, _] => 'x',
            [.., level] => char::from(b'0' + level as u8),
        };
        instants.push(format!("{time}:{}", (0..pins.len()).map(level).collect::<String>()));
        ControlFlow::Continue(())
    })?;
    if let Ending::Cut { line } = ending {
        instants.push(format!("cut at {line}"));
    }
    Ok(instants.join(" "))
}

fn vcd(declarations: &str, changes: &str) -> String {
    format!("$timescale 1 ps $end\n{declarations}\n$enddefinitions $end\n{changes}\n")
}

#[test]
fn a_short_vector_is_filled_as_the_standard_says() {
    let file = vcd("$var wire 4 # d [3:0] $end", "#0 b10 # #1 bX10 # #2 bZX0 # #3 b0x # #4 bHLU1 #");
    assert_eq!(trace(file, &["D3", "D2", "D1", "D0"], &[]).unwrap(), "0:0010 1:xx10 2:xxx0 3:000x 4:10x1");
}

#[test]
fn bits_are_found_by_their_declared_numbers() {
    let declared = "$var reg 3 a up[0:2] $end $var reg 2 b hi [9:8] $end $var reg 1 c one [5] $end \
                    $var reg 1 $ \\u/d $end $var real 64 e up0 $end";
    let file = vcd(declared, "#0 b100 a b10 b 1c 1$ r1.5 e $comment 0c $end");
    assert_eq!(trace(file, &["UP0", "UP2", "HI08", "HI09", "ONE5", "U/D", "HI7"], &[]).unwrap(), "0:100111.");
}

#[test]
fn only_the_last_value_of_an_instant_counts() {
    let file = vcd("$var wire 1 ! a $end $var wire 1 ? b $end", "1! #0 #5 0! #5 1! #6 1? #7 0! #9");
    assert_eq!(trace(file, &["A"], &[]).unwrap(), "0:1 7:0 9:0");
}

#[test]
fn any_timescale() {
    for (timescale, picos) in
        [("1s", 3_000_000_000_000_i64), ("\n100\nns\n", 300_000), ("10 fs", 0), ("2.5ns", 7500)]
    {
        let file = format!("$timescale {timescale} $end $var wire 1 ! a $end $enddefinitions $end #3 1!\n");
        assert_eq!(trace(file, &["A"], &[]).unwrap(), format!("{picos}:1"));
    }
    let error = trace("$var wire 1 ! a $end $enddefinitions $end", &[], &[]).unwrap_err();
    assert!(error.help.contains("--timescale"));
}

#[test]
fn times_may_have_fractions() {
    let file = |times| format!("$timescale 1 ns $end $var wire 1 ! a $end $enddefinitions $end {times}\n");
    let times = "#0 0! #50.0 1! #62.5 0! #83.33333333333333 1! #100 0! #1e+03";
    assert_eq!(trace(file(times), &["A"], &[]).unwrap(), "0:0 50000:1 62500:0 83333:1 100000:0 1000000:0");
    for (times, message) in
        [("#2.5 #2.25", "backward"), ("#1e999", "13 days"), ("#nan", "neither"), ("#-1.0", "neither")]
    {
        assert!(trace(file(times), &["A"], &[]).unwrap_err().message.contains(message), "{times}");
    }
}

#[test]
fn a_file_that_is_cut_loses_only_its_last_line() {
    let file = vcd("$var wire 1 ! a $end", "#100 1! #200 0!");
    for tail in ["#2", "#", "1", "b1", "$comm"] {
        assert_eq!(trace(format!("{file}{tail}"), &["A"], &[]).unwrap(), "100:1 200:0 cut at 5", "{tail}");
    }
    let swallowed = format!("{file}$comment\n{}", "#300 1!\n".repeat(50));
    assert!(trace(swallowed, &["A"], &[]).unwrap_err().message.contains("inside a `$comment`"));
    for tail in ["0.", "0.3,1", "0.3,1,"] {
        assert_eq!(
            trace(format!("Time [ps],a,b\n0,1,1\n{tail}"), &["A", "B"], &[]).unwrap(),
            "0:11 cut at 3",
            "{tail}"
        );
    }
}

#[test]
fn an_error_far_into_a_file_has_its_line() {
    let changes: String = (0..100_000).map(|time| format!("#{time}\n{}!\n", time % 2)).collect();
    let error = trace(vcd("$var wire 1 ! a $end", &format!("{changes}oops")), &["A"], &[]).unwrap_err();
    assert_eq!((error.line, error.message.starts_with("`oops`")), (Some(200_004), true));
}

#[test]
fn text_reads_alike_however_it_was_saved() {
    for file in [vcd("$var wire 1 ! a $end", "#0 1! #5 0!"), "Time [ps],a\n0,1\n5,0\n".to_owned()] {
        let wide =
            |bytes: fn(u16) -> [u8; 2]| format!("\u{FEFF}{file}").encode_utf16().flat_map(bytes).collect();
        let mut zipped = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        zipped.write_all(file.as_bytes()).unwrap();
        let forms: [Vec<u8>; 6] = [
            format!("\u{FEFF}{file}").into(),
            file.replace('\n', "\r\n").into(),
            file.replace('\n', "\r").into(),
            wide(u16::to_le_bytes),
            wide(u16::to_be_bytes),
            zipped.finish().unwrap(),
        ];
        forms.iter().for_each(|form| assert_eq!(trace(form, &["A"], &[]).unwrap(), "0:1 5:0"));
    }
}

#[test]
fn saleae_tables() {
    let tables = [
        "Time [s],Channel 0,Channel 1\n0.000000000,1,0\n0.000000040,0,1\n",
        "Time[s], Channel 0, Channel 1\n0.000000000000000, 1, 0\n0.000000040000000, 0, 1\n",
        "Time[s]\tChannel 0\tChannel 1\n0\t1.0\t0.0\n4e-8\t0\t1",
        "Bench 3\n\n\"Time [s]\";\"Channel 0\";\"Channel 1\";\n0;1;0;\n;;;\n4,00E-08;0;1;\n",
        "Time [s],Channel 0,Channel 1\n2024-02-29T23:59:59.999999980+00:00,1,0\n2024-03-01T00:00:00.000000020+00:00,0,1",
    ];
    for table in tables {
        assert_eq!(
            trace(table, &["A", "B"], &["A=channel 0", "B=Channel 1"]).unwrap(),
            "0:10 40000:01",
            "{table}"
        );
    }
    let packed = "Time[s], Data[Hex]\n-0.000000001, 100\n0.0, A\n";
    assert_eq!(trace(packed, &["D0", "D1", "C"], &["D=Data[1:0]", "C=Data[8]"]).unwrap(), "-1000:001 0:010");
    assert_eq!(trace("Time [s],a\n0,X\n1,1\n", &["A"], &[]).unwrap(), "0:x 1000000000000:1");
}

#[test]
fn a_table_that_would_be_misread_is_refused() {
    let tables = [
        ("Time [s],a\n0.0,3.29\n", 2, "not a level"),
        ("Time [s],a\n0.1,1\n0.1,0\n", 3, "the time of the one before"),
        ("Time [s],a\n0.2,1\n0.1,0\n", 3, "earlier"),
        ("Time [s],a\n0,000001,1\n", 2, "more cells"),
        ("Time [s],a\n0,1\n1\n2,1\n", 3, "no level"),
        ("Time [s],a\n1e30,1\n", 2, "13 days"),
        ("Time [s],a\nnoon,1\n", 2, "not a time"),
        ("Sample, a\n0, 1\n", 1, "counts samples"),
        ("Time [s],a,Time [s],b\n", 1, "a column of times"),
    ];
    for (table, line, message) in tables {
        let error = trace(table, &["A"], &[]).unwrap_err();
        assert!(error.line == Some(line) && error.message.contains(message), "{table}: {error:?}");
    }
}

#[test]
fn input_without_end_is_refused_at_its_limit() {
    let endless = "7".repeat(3 << 20);
    assert!(trace(vcd("", &endless), &[], &[]).unwrap_err().message.contains("256 KiB"));
    assert!(trace(format!("Time [s],a\n{endless}"), &[], &[]).unwrap_err().message.contains("1 MiB"));
    let nested = "$scope module deep $end\n".repeat(10_000);
    assert!(trace(vcd(&nested, ""), &[], &[]).unwrap_err().message.contains("16 MiB"));
}

#[test]
fn assignments_take_their_signals_from_the_other_pins() {
    let table = "Time [s],D0,D1,D2,D3\n0,1,0,1,1\n";
    let wire = |assignments: &[&str]| trace(table, &["D0", "D1", "CLK"], assignments);
    assert_eq!(wire(&["clk=d0"]).unwrap(), "0:.01");
    assert_eq!(wire(&["D0..D1=D2..D1", "CLK=D3"]).unwrap(), "0:101");
    assert_eq!(wire(&["D1=none"]).unwrap(), "0:1..");
    for (assignment, message) in
        [("D=D", "2 on the left and 4"), ("D8=CLK", "no pin"), ("CLK=D9", "does not hold")]
    {
        assert!(wire(&[assignment]).unwrap_err().message.contains(message), "{assignment}");
    }
    assert!(wire(&["D0=D1", "d0=D2"]).unwrap_err().message.contains("twice"));
}

#[test]
fn a_name_in_several_scopes() {
    let scope = |name, wires| format!("$scope module {name} $end {wires} $upscope $end");
    let file = |second| {
        let declared =
            scope("one", "$var wire 1 ! a $end $var wire 1 # b $end") + " " + &scope("two", second);
        vcd(&format!("$scope module tb $end {declared} $upscope $end"), "#0 1! 1# 0% 0&")
    };
    assert_eq!(trace(file("$var wire 1 % a $end"), &["A", "B"], &[]).unwrap(), "0:11");
    assert_eq!(trace(file("$var wire 1 % a $end"), &["A", "B"], &["A=two.a"]).unwrap(), "0:01");
    assert_eq!(trace(file("$var wire 1 ! a $end $var wire 1 # b $end"), &["A", "B"], &[]).unwrap(), "0:11");
    let error = trace(file("$var wire 1 % a $end $var wire 1 & b $end"), &["A", "B"], &[]).unwrap_err();
    assert_eq!(error.help, "choose one, as in --scope tb.one");
}

#[test]
fn sigrok_states_its_rate_in_a_comment() {
    let file = "META samplerate: 24000000\n$version libsigrok 0.5.2 $end\n\
                $comment\n  Acquisition with 8/8 channels at 24 MHz\n$end\n$timescale 100 ps $end $enddefinitions $end";
    assert_eq!(open(Cursor::new(file), Overrides::default()).unwrap().0.step, Some(41_667 + 100));
}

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
