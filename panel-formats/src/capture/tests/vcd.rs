use super::*;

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
fn an_error_far_into_a_file_has_its_line() {
    let changes: String = (0..100_000).map(|time| format!("#{time}\n{}!\n", time % 2)).collect();
    let error = trace(vcd("$var wire 1 ! a $end", &format!("{changes}oops")), &["A"], &[]).unwrap_err();
    assert_eq!((error.line, error.message.starts_with("`oops`")), (Some(200_004), true));
}

#[test]
fn sigrok_states_its_rate_in_a_comment() {
    let file = "META samplerate: 24000000\n$version libsigrok 0.5.2 $end\n\
                $comment\n  Acquisition with 8/8 channels at 24 MHz\n$end\n$timescale 100 ps $end $enddefinitions $end";
    assert_eq!(stated_step(file), Some(41_667 + 100));
}

#[test]
fn dsview_states_its_rate_as_sigrok_does() {
    for (rate, step) in [("400 MHz", 2500 + 1000), ("12.500000 MHz", 80_000), ("62.500 KHz", 16_000_000)] {
        let file = format!(
            "$version libsigrok4DSL 0.2.0 $end\n$comment\n  Acquisition with 1/16 channels at {rate}\n$end\n\
             $timescale 1 ns $end\n$scope module libsigrok4DSL $end\n$var wire 1 ! 7 $end\n$upscope $end\n\
             $enddefinitions $end\n#0 1!\n#80 0!\n"
        );
        assert_eq!(stated_step(&file), Some(step));
        assert_eq!(trace(file, &["A"], &["A=7"]).unwrap(), "0:1 80000:0");
    }
}
