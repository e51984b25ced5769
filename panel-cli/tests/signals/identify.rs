//! `identify`, and the JSON of both commands that read captures, as users run them.

use crate::host::{Host, LIGHT_UP, UPS051};
use crate::{Folder, shows_the_card};
use serde_json::{Value, json};

#[test]
fn a_camera_on_a_sigrok_analyser_gives_a_profile_and_its_picture() {
    let folder = Folder::new();
    folder.write("camera.sr", Host::sending("ups051", &[UPS051, LIGHT_UP]).sr(14));
    let found = folder.run(0, "identify camera.sr -o glass.png");
    let found = found
        .complains("clock    D8: 9.7 MHz, sampled on its rising edge")
        .complains("a024cn02 --mode ups051");
    assert!(shows_the_card(&folder.picture("glass.png")));

    folder.write("draft.yaml", &found.stdout);
    assert_eq!(folder.run(0, "check draft.yaml").stderr, "");
    let words = folder.run(0, "words draft.yaml").stdout;
    assert_eq!(words.lines().filter(|line| !line.starts_with('#')).collect::<Vec<_>>(), ["6000", "000F"]);
    let pins = found.stderr.split('\'').nth_back(1).unwrap();
    folder.run(0, &format!("decode draft.yaml camera.sr --pin {pins}")).prints("No violations");
}

#[test]
fn json_holds_the_report_and_the_exit_code_the_verdict() {
    let folder = Folder::new();
    folder.write("slow.vcd", Host { hertz: 8e6, ..Host::sending("ups051", &[UPS051, LIGHT_UP]) }.vcd());
    let report: Value =
        serde_json::from_str(&folder.run(1, "decode a024cn02 slow.vcd --json").stdout).unwrap();
    assert_eq!(
        [&report["clean"], &report["mode"], &report["state"]],
        [&json!(false), &json!("ups051"), &json!("lit")]
    );
    assert_eq!(
        report["accesses"][0]["fields"].as_array().unwrap().last().unwrap().clone(),
        json!({ "name": "SEL", "code": 0, "value": "ups051" })
    );
    // 616 clocks at 8 MHz.
    let violation = &report["violations"][0];
    assert_eq!(
        [&violation["symbol"], &violation["worst"], &violation["unit"]],
        [&json!("Th"), &json!(77e-6), &json!("s")]
    );

    let found: Value = serde_json::from_str(&folder.run(0, "identify slow.vcd --json").stdout).unwrap();
    assert_eq!([&found["video"]["clock_hz"], &found["video"]["line_clocks"]], [8_000_000, 616]);
    assert!(found["profile"].as_str().unwrap().contains("clock: 8 MHz"));
}

#[test]
fn what_shows_nothing_gets_the_way_out_and_no_picture() {
    let folder = Folder::new();
    folder.write("flat.csv", "Time [s],D0,D1\n0,0,1\n1,0,1\n");
    folder.write("blink.csv", "Time [s],D0,D1\n0,0,1\n1,1,1\n2,0,1\n");
    folder.write("frame.bin", "bytes");
    folder.run(1, "identify flat.csv -o glass.png").complains("flat.csv").complains("ground and threshold");
    folder.run(1, "identify blink.csv -o glass.png").complains("the channels that change are D0");
    folder.run(2, "identify frame.bin -o glass.png").complains("give it to `panel decode`");
    assert!(!folder.path("glass.png").exists());
}

#[test]
fn a_frame_rate_keeps_its_fraction_and_a_late_word_its_microseconds() {
    let folder = Folder::new();
    let mut table = "Time [s],CS,SCL,SDA\n0,1,1,0\n".to_owned();
    let words = [0xE0].into_iter().chain((0..300).map(|byte| 256 + byte % 256));
    let bits = words.flat_map(|word: u32| (0..9).rev().map(move |bit| word >> bit & 1));
    let levels = [(0, 1, 0)]
        .into_iter()
        .chain(bits.flat_map(|bit| [(0, 0, bit), (0, 1, bit)]))
        .chain([(1, 1, 0), (1, 1, 1)]);
    for (step, (select, clock, data)) in (0..).zip(levels) {
        table += &format!("{:.7},{select},{clock},{data}\n", 1.2 + 5e-7 * f64::from(step));
    }
    folder.write("port.csv", table);
    let report = folder.run(0, "decode txw210001b0 port.csv").prints("1.200009 s  0xE0 = 00 01 02");
    assert!(report.prints("FE FF 00 01").prints("29 2A 2B\n").stdout.starts_with("Not probed: B0..B5"));

    // 9.7 MHz / 616 / 262.
    folder.write("video.vcd", Host::silent("ups051").vcd());
    folder.run(0, "decode a024cn02 --mode ups051 video.vcd").prints("60.1 Hz");
    folder
        .run(1, "decode a024cn02 --mode ups051 video.vcd --pin DCLK=none,HSYNC=none,VSYNC=none")
        .complains("nothing can be measured");
}
