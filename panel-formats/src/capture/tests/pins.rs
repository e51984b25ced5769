use super::*;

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
