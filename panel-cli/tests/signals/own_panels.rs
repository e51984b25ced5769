//! What users' own panels need, and no bundled one has.

use crate::Folder;

const BASE: &str = "format: 1
name: SMALL
glass: { pixels: 96 x 64, active_area: 48 x 32 mm }
video: { bus: parallel, hsync_active: low, vsync_active: low, clock: 1 MHz, h_sync: 2 clk,
         h_back: [28 clk, 28 clk, 28 clk], h_front: 4 clk, v_sync: 1 line, v_back: 2 lines, v_front: 2 lines }";

/// A folder whose `own.yaml` revises a small panel.
fn with(revision: &str) -> Folder {
    let folder = Folder::new();
    folder.write("base.yaml", BASE);
    folder.write("own.yaml", format!("extends: base.yaml\n{revision}"));
    folder
}

/// Gives the report.
#[track_caller]
fn decodes_to_its_preview(folder: &Folder, choices: &str) -> String {
    folder.run(0, &format!("preview own.yaml {choices} -o preview.png"));
    folder.run(0, &format!("encode own.yaml {choices} -o own.vcd"));
    let report = folder.run(0, "decode own.yaml own.vcd -o decoded.png").stdout;
    assert!(folder.read("preview.png") == folder.read("decoded.png"));
    report
}

#[test]
fn syncs_on_the_other_edge_keep_their_place() {
    for video in ["sync_edge: falling", "sample_edge: falling, sync_edge: rising, de_active: high"] {
        decodes_to_its_preview(&with(&format!("video: {{ {video} }}")), "");
    }
}

#[test]
fn levels_and_the_edge_follow_their_bits() {
    let folder = with(
        "serial: { word: AAAA DDDD }
registers: { RGB: { address: 1, fields: { H: { bits: 0 }, V: { bits: 1 }, E: { bits: 2 }, C: { bits: 3 } } } }
video: { de_active: low }
effects: { hsync_active_high: { H: 1 }, vsync_active_high: { V: 1 }, de_active_high: { E: 1 }, sample_falling: { C: 1 } }",
    );
    for (index, field) in ["H", "V", "E", "C"].into_iter().enumerate() {
        let mut tree = folder.run(0, &format!("export own.yaml --set {field}=1 --to linux-dt"));
        // A host drives on the falling edge, which is 0, for a panel that samples on the rising one.
        for (other, key) in ["hsync", "vsync", "de", "pixelclk"].into_iter().enumerate() {
            tree = tree.prints(&format!("{key}-active = <{}>", u8::from(other == index)));
        }
        decodes_to_its_preview(&folder, &format!("--set {field}=1"));
    }
}

#[test]
fn a_page_may_take_several_writes() {
    let folder = with(
        "serial:
  word: 9-bit-commands
  pages: { a: [{ 0xFF: 0x30 }, { 0xFF: 0x52 }, { 0xFF: 0 }], b: [{ 0xFF: 0x30 }, { 0xFF: 0x52 }, { 0xFF: 1 }] }
registers:
  ONE: { page: a, address: 5, running: 7, fields: { X: { bits: 7..0 } } }
  TWO: { page: b, address: 5, running: 9, fields: { Y: { bits: 7..0 } } }
sequences:
  power_on: [write: [{ 0xFF: 0x30 }, { 0xFF: 0x52 }, { 0xFF: 1 }, TWO], write: ONE]",
    );
    let words = folder.run(0, "words own.yaml").stdout.replace('\n', " ");
    assert_eq!(words, "0FF 130 0FF 152 0FF 101 005 109 0FF 130 0FF 152 0FF 100 005 107 # start the video ");
    let report = decodes_to_its_preview(&folder, "");
    assert!(report.contains("Y=9") && report.contains("X=7"), "{report}");
}

#[test]
fn a_serial_limit_may_be_a_frequency_or_only_typical() {
    let port = |limits: &str| {
        with(&format!(
            "serial: {{ word: AAAA DDDD, {limits} }}\nsequences: {{ power_on: [write: {{ 1: [2, 3] }}] }}"
        ))
    };
    let measured = |folder: &Folder, key: &str| {
        let report = decodes_to_its_preview(folder, "");
        let row = report.lines().find(|line| line.trim_start().starts_with(key)).unwrap().to_owned();
        row.split_whitespace().skip(1).take(2).collect::<String>()
    };
    assert_eq!(measured(&port("period: 10 us"), "period"), "10us");
    assert_eq!(measured(&port("select_setup: 50 us, frequency: 250 kHz"), "select_setup"), "52us");
    let slow = port("frequency: { max: 250 kHz }");
    assert_eq!(measured(&slow, "frequency"), "250kHz");
    slow.run(1, "words own.yaml --serial-clock 251kHz").complains("above its maximum of 250 kHz");
}

#[test]
fn a_data_enable_table_is_typed_as_printed() {
    let folder = with(
        "electrical: { VDD: 3.3 V, VIL: [0, -, 0.3 VDD] }
timing: { thd: 96 clk, tvd: 64 lines }
video: { hsync_active: ~, vsync_active: ~, de_active: high, clock: 0.5 MHz * 3, h_active: thd, v_active: tvd,
         h_back: ~, h_front: ~, h_blank: 42 clk, v_back: ~, v_front: ~, v_blank: 11 lines }",
    );
    let lines = folder.run(0, "export own.yaml --to rpi").prints("clock-frequency=1500000");
    lines.prints("hfp=20,hsync=2,hbp=20").prints("vfp=5,vsync=1,vbp=5");
    decodes_to_its_preview(&folder, "");
}

#[test]
fn the_precharge_may_oppose_the_video() {
    let folder = Folder::new();
    folder.run(0, "encode acx306bku --assume precharge=-2.5V -o opposed.vcd");
    folder.run(1, "decode acx306bku opposed.vcd -o glass.png").prints("Vpsig is -2.");
    folder.run(0, "decode acx306bku --assume precharge=-2.5V opposed.vcd -o glass.png");
}

#[test]
fn pins_named_for_their_colours_carry_them() {
    let folder = with(
        "pins: { 1-6: { name: R5-R0, io: input }, 7..12: { name: G0..G5, io: input }, 13~18: { name: B0..B5, io: input },
        19..20: { name: GND, io: power } }
video: { bits: 18, pins: { data: [R0..R5, G0..G5, B0..B5] } }",
    );
    let shown: serde_json::Value =
        serde_json::from_str(&folder.run(0, "show own.yaml --json").stdout).unwrap();
    assert_eq!(
        [0, 5, 6, 18, 19].map(|index| shown["pins"][index]["name"].as_str().unwrap()),
        ["R5", "R0", "G0", "GND", "GND"]
    );
    decodes_to_its_preview(&folder, "");
    folder.run(0, "decode base.yaml --assume bits=18 own.vcd -o usual.png");
    assert!(folder.read("usual.png") == folder.read("preview.png"));
}

#[test]
fn the_sync_widens_to_fit_a_fixed_start() {
    let folder = with(
        "video: { h_sync: [2 clk, -, 41 clk], h_back: [2 clk, -, 41 clk], h_start: [44 clk, 44 clk, 44 clk] }",
    );
    folder.run(0, "export own.yaml --to linux-dt").prints("hsync-len = <3>").prints("hback-porch = <41>");
}

#[test]
fn bt656_ignores_the_syncs_of_other_modes() {
    with(
        "glass: { pixels: 360 x 240 }
modes: { codes: { bus: bt656, clock: 27 MHz, line_clocks: 1716 clk, frame_lines: 525 lines, v_start: 23 lines,
                  h_back: ~, h_front: ~, v_back: ~, v_front: ~ } }",
    )
    .run(0, "preview own.yaml -o glass.png");
}

#[test]
fn a_shifted_picture_is_noted() {
    let folder = with("video: { h_back: 28 clk }");
    folder.run(0, "encode own.yaml --h-start 36 --v-start 4 -o own.vcd");
    folder.run(0, "decode own.yaml own.vcd -o glass.png").prints("starts 6 clk late and 1 line late");
}
