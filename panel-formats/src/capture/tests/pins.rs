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

fn connect(
    declarations: &str,
    pins: &[&str],
    assignments: &[&str],
    scope: Option<&str>,
) -> Result<Connections> {
    let (header, _) = open(Cursor::new(vcd(declarations, "")), Overrides::default())?;
    let assignments: Vec<_> = assignments.iter().map(|text| text.parse().unwrap()).collect();
    Connections::new(pins, &header.signals, &assignments, scope)
}

#[test]
fn a_signal_outside_all_scopes() {
    let declared = "$var reg 1 ! clk $end $scope module dut $end $var reg 1 # clk $end $upscope $end";
    let level = |assignment| trace(vcd(declared, "#0 1! 0#"), &["A"], &[assignment]).unwrap();
    assert_eq!(["A=clk", "A=.clk", "A=dut.clk", "A=.dut.clk"].map(level), ["0:1", "0:1", "0:0", "0:0"]);

    let declared = declared.replace("$upscope", "$var reg 1 % de $end $upscope");
    let wire = |assignments, scope| connect(&declared, &["CLK", "DE"], assignments, scope);
    let clock = |assignments, scope| wire(assignments, scope).unwrap().taps[0].net;
    assert_eq!([clock(&[], None), clock(&[], Some(".")), clock(&["CLK=.clk"], None)], [1, 0, 0]);
    assert!(wire(&["DE=.de"], None).is_err());
    assert_eq!(wire(&[], Some("top")).unwrap_err().help, "its scopes are ., dut");
}

#[test]
fn the_front_of_a_name_with_slashes_is_its_scope() {
    let declared = "$scope module ila $end $var reg 1 a top_i/lcd_0/clk $end $var reg 2 b top_i/lcd_0/d [1:0] $end \
                    $var reg 1 c top_i/lcd_0/U/D $end $var reg 1 d top_i/pll_0/clk $end $var reg 1 e D/C $end \
                    $var reg 1 f /CS $end $var reg 1 g SDA/MOSI $end $upscope $end";
    let wire = |assignments| {
        trace(
            vcd(declared, "#0 1a b10 b 1c 0d 1e 0f 1g"),
            &["CLK", "D1", "U/D", "C", "CS", "SDA/MOSI"],
            assignments,
        )
    };
    assert_eq!(wire(&[]).unwrap(), "0:111.01");
    assert_eq!(wire(&["CLK=top_i/pll_0/clk", "D1=lcd_0/d[0]", "C=lcd_0/U/D"]).unwrap(), "0:00.101");
    assert_eq!(wire(&["CLK=ila.top_i.pll_0.clk", "C=D/C"]).unwrap(), "0:011101");
    assert_eq!(connect(declared, &[], &[], Some("top_i/lcd_0")).unwrap().found, "clk, d[1:0], U/D");
    assert_eq!(
        connect(declared, &["CLK"], &[], None).unwrap_err().help,
        "choose one, as in --scope ila.top_i.lcd_0"
    );
}

#[test]
fn long_names_are_never_cut_alike() {
    let long = "é".repeat(40);
    let names = [format!("{long}_hs"), format!("{long}_vs"), format!("a{long}"), format!("b{long}")];
    let end = "é".repeat(28);
    assert_eq!(
        list_names(names.iter().map(String::as_str)),
        format!("...{end}_hs, ...{end}_vs, a{long}, b{long}")
    );
}

#[test]
fn a_listed_signal_can_be_assigned() {
    for declared in ["1 ! R4", "5 ! R [4:0]", "1 ! R [4]", "1 ! R4 [0:0]"] {
        let declared = format!("$var wire {declared} $end");
        let wired = connect(&declared, &["R0", "R4"], &["R0=R4"], None).unwrap();
        assert_eq!(wired.captured, 0b01, "{declared}");
        assert!(wired.found.ends_with("; --pin gave R4 to R0, and --pin R4=R4 would share it"), "{declared}");
        assert_eq!(connect(&declared, &["R0", "R4"], &["R0=R4", "R4=R4"], None).unwrap().captured, 0b11);
    }
    let split = vcd("$var wire 1 ! q [0] $end $var wire 1 # q [1] $end", "#0 0! 1#");
    assert_eq!(trace(split, &["R0", "R1"], &["R=q"]).unwrap(), "0:01");
}

#[test]
fn unused_signals_are_those_beside_the_wired_ones() {
    let declared = "$var reg 1 a reset $end $scope module lcd $end $var reg 1 b clk $end $var reg 1 b pclk $end \
                    $var reg 4 c d [3:0] $end $var reg 1 d hs $end $upscope $end";
    let unused = |pins: &[&str]| connect(declared, pins, &[], None).unwrap().unused;
    assert_eq!(unused(&["CLK"]), "d[3:0], hs");
    assert_eq!(unused(&["CLK", "D0", "HS"]), "");
    assert_eq!(unused(&["VS"]), "reset, clk, pclk, d[3:0], hs");
}
