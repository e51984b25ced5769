//! Glass and ports as boards have them: bars, circles, a data/command pin, and pins with two jobs.

use crate::{Folder, color_at, shows_the_card};
use image::imageops;

const SMALL: &str = "format: 1
name: Small
glass: { pixels: 160 x 120 }
video: { bus: parallel, bits: 16, hsync_active: low, vsync_active: low, de_active: high, clock: 5 MHz, h_sync: 4 clk,
         h_back: 8 clk, h_front: 8 clk, v_sync: 2 lines, v_back: 4 lines, v_front: 4 lines }
";
const SWITCHES: &str =
    "switches: { standby: { enter: 0x10, leave: 0x11 }, blank: { enter: 0x28, leave: 0x29 } }";

fn with(profile: &str) -> Folder {
    let folder = Folder::new();
    folder.write("panel.yaml", profile);
    folder
}

#[test]
fn hidden_pixels_are_on_the_wire_and_not_in_the_picture() {
    let (plain, bar) = (
        with(SMALL),
        with(&SMALL.replace("120 }", "120, hidden: { left: 120, right: 8, top: 3, bottom: 5 } }")),
    );
    plain.run(0, "preview panel.yaml -o glass.png");
    bar.run(0, "preview panel.yaml -o glass.png");
    assert!(
        bar.picture("glass.png") == plain.picture("glass.png") && shows_the_card(&bar.picture("glass.png"))
    );
    bar.run(0, "encode panel.yaml -o bench.vcd");
    bar.run(0, "decode panel.yaml bench.vcd -o decoded.png");
    assert!(bar.picture("decoded.png") == plain.picture("glass.png"));
    bar.run(0, "export panel.yaml --to esp-idf")
        .prints(".h_res = 288")
        .prints(".v_res = 128")
        .prints("120 at the left");
    bar.run(0, "export panel.yaml --to c-header").prints("SMALL_WIDTH 160").prints("SMALL_HIDDEN_LEFT 120");
    assert!(!bar.run(0, "export panel.yaml --to linux-dt").prints("hactive = <288>").stdout.contains("-mm"));
}

#[test]
fn a_picture_is_turned_clockwise() {
    let folder = with(&SMALL.replace("160 x 120", "120 x 160"));
    folder.run(0, "preview panel.yaml --rotate 90 -o glass.png");
    assert!(shows_the_card(&imageops::rotate270(&folder.picture("glass.png"))));
    image::RgbImage::from_fn(80, 60, |_, y| [if y < 30 { 255 } else { 0 }, 0, 0].into())
        .save(folder.path("red-top.png"))
        .unwrap();
    folder.run(0, "preview panel.yaml red-top.png --rotate 270 -o glass.png");
    assert_eq!([0.1, 0.9].map(|x| color_at(&folder.picture("glass.png"), x, 0.05)), ["R--", "---"]);
    folder.run(2, "preview panel.yaml --rotate 45 -o glass.png").complains("0, 90, 180, 270");
}

#[test]
fn round_glass_is_drawn_round() {
    let folder = with(&SMALL.replace("160 x 120 }", "120 x 120, shape: round }"));
    image::RgbImage::from_pixel(4, 4, [255; 3].into()).save(folder.path("white.png")).unwrap();
    folder.run(0, "preview panel.yaml white.png -o glass.png");
    let glass = folder.picture("glass.png");
    let lit = glass.pixels().filter(|pixel| pixel[1] > 128).count() as f64
        / f64::from(glass.width() * glass.height());
    assert!((lit - std::f64::consts::FRAC_PI_4).abs() < 0.005, "{lit}");
    assert_eq!([color_at(&glass, 0.1, 0.1), color_at(&glass, 0.03, 0.5)], ["---", "RGB"]);
}

#[test]
fn a_data_command_pin_goes_through_every_command() {
    let sequence = "sequences: { power_on: [write: { 0xC0: [0x10], 0x11: [], 0x29: [] }] }";
    let folder = with(&format!(
        "{SMALL}serial: {{ word: 8-bit-commands, pins: {{ dc: WRX }}, {SWITCHES} }}\n{sequence}"
    ));
    folder.run(0, "words panel.yaml").prints("# WRX low\nC0\n# WRX high\n10\n# WRX low\n11\n");
    folder
        .run(0, "export panel.yaml --to c-header")
        .prints("0x0C0u, 0x110u, 0x011u")
        .prints("PIN(\"WRX\", 1); \\\n    WRITE(0x10u, 8)");
    folder.run(0, "export panel.yaml --to verilog").prints("9'h0C0, 9'h110");
    folder.run(0, "encode panel.yaml -o bench.vcd");
    folder.run(0, "decode panel.yaml bench.vcd -o glass.png").prints("0xC0 = 0x10");
    assert!(shows_the_card(&folder.picture("glass.png")));
    folder
        .run(0, "decode panel.yaml bench.vcd --pin WRX=none -o glass.png")
        .prints("Not probed: WRX. So the serial port is not decoded");
}

#[test]
fn pins_with_two_jobs_are_one_wire_each() {
    for mode in 0..4 {
        let serial = format!(
            "serial: {{ word: 9-bit-commands, spi_mode: {mode}, pins: {{ clock: R2, data: R3 }}, {SWITCHES} }}\n"
        );
        let folder = with(&format!("{SMALL}{serial}"));
        folder.run(0, "encode panel.yaml -o bench.vcd");
        assert_eq!(String::from_utf8(folder.read("bench.vcd")).unwrap().matches(" R2 $end").count(), 1);
        assert_eq!(folder.run(0, "decode panel.yaml bench.vcd -o glass.png").prints("0x29").stderr, "");
        assert!(shows_the_card(&folder.picture("glass.png")));

        folder.write(
            "panel.yaml",
            format!("{SMALL}{serial}sequences: {{ power_on: [video: on, write: {{ 0x11: [], 0x29: [] }}] }}"),
        );
        folder.run(0, "preview panel.yaml -o glass.png").complains("while the video runs on R2 and R3");
    }
}

#[test]
fn a_capture_with_chip_select_tied_low_is_decoded() {
    let sequence = "sequences: { power_on: [wait: 2 ms, write: { 0x11: [], 0x29: [] }] }";
    let folder = with(&format!("{SMALL}serial: {{ word: 9-bit-commands, {SWITCHES} }}\n{sequence}"));
    folder.run(0, "encode panel.yaml -o bench.vcd");
    let vcd = String::from_utf8(folder.read("bench.vcd")).unwrap();
    let code = vcd.lines().find(|line| line.ends_with(" CS $end")).unwrap().split(' ').nth(3).unwrap();
    folder.write("tied.vcd", vcd.replace(&format!("\n1{code}\n"), &format!("\n0{code}\n")));
    folder.run(0, "decode panel.yaml tied.vcd -o glass.png").prints("0x29").prints("the glass is lit");
}

#[test]
fn a_capture_holds_the_wired_pins_by_the_panels_names_or_the_hosts() {
    let folder = with(&SMALL.replace("bits: 16", "bits: 24"));
    folder.run(0, "preview panel.yaml -o whole.png");
    folder.run(0, "preview panel.yaml --wiring bgr565 -o glass.png");
    assert!(
        shows_the_card(&folder.picture("glass.png"))
            && folder.picture("glass.png") != folder.picture("whole.png")
    );
    folder.run(0, "encode panel.yaml --wiring bgr565 -o bench.vcd");
    folder.run(0, "decode panel.yaml --wiring bgr565 bench.vcd -o decoded.png");
    assert!(folder.picture("decoded.png") == folder.picture("glass.png"));
    folder.run(0, "decode panel.yaml bench.vcd -o decoded.png").prints("Not probed: B0..B2, G0, G1, R0..R2");

    let pins = (3..8)
        .map(|bit| format!("R{bit}"))
        .chain((2..8).map(|bit| format!("G{bit}")))
        .chain((3..8).map(|bit| format!("B{bit}")));
    let rename = |text: String, (line, pin): (usize, String)| {
        text.replace(&format!(" {pin} $end"), &format!(" D{line} $end"))
    };
    folder.write(
        "host.vcd",
        pins.enumerate().fold(String::from_utf8(folder.read("bench.vcd")).unwrap(), rename),
    );
    folder.run(0, "decode panel.yaml --wiring bgr565 host.vcd -o decoded.png");
    assert!(folder.picture("decoded.png") == folder.picture("glass.png"));
    folder.run(1, "decode panel.yaml --wiring rgb565 host.vcd -o decoded.png").prints("red and blue swapped");
}
