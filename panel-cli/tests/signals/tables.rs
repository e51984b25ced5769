//! Each mistake in a vendor's table, from the profile to the glass. These draw pictures as `mistakes` does.

use crate::illustrate::illustrate;
use crate::{Folder, Outcome, color_at, shows_the_card};
use image::RgbImage;

const PANEL: &str = "format: 1
extends: st7701
glass: { pixels: 160 x 120 }
video: { bits: 18, clock: 5 MHz, h_sync: 4 clk, h_back: 8 clk, h_front: 8 clk, v_sync: 2 lines, v_back: 4 lines, v_front: 4 lines }
sequences:
  power_on:
    - page: bk0
    - write: { 0xC0: [0x0E, 0x00] }
    - page: user
    - write: { 0x3A: 0x66, 0x36: 0x08, 0x21: [], 0x11: [] }
    - wait: 120 ms
    - write: { 0x29: [] }
";

fn edited(old: &str, new: &str) -> String {
    assert_eq!(PANEL.matches(old).count(), 1, "{old}");
    PANEL.replace(old, new)
}

/// `check` and `preview` must both name the mistake.
#[track_caller]
fn preview(name: &str, profile: &str, code: i32, finding: &str) -> (Outcome, RgbImage) {
    let folder = Folder::new();
    folder.write("panel.yaml", profile);
    assert!(folder.run(0, "check panel.yaml").complains(finding).stderr.starts_with("warning: "));
    let outcome = folder.run(code, "preview panel.yaml -o glass.png").complains(finding);
    let glass = folder.picture("glass.png");
    illustrate(name, &glass);
    (outcome, glass)
}

/// Decodes by the sound profile what another sends.
fn decode(sent: &str, code: i32) -> Outcome {
    let folder = Folder::new();
    folder.write("panel.yaml", PANEL);
    folder.write("sent.yaml", sent);
    folder.run(0, "encode sent.yaml -o bench.vcd");
    folder.run(code, "decode panel.yaml bench.vcd -o glass.png")
}

#[test]
fn a_sound_table_shows_the_card_upright_in_every_scan() {
    let folder = Folder::new();
    folder.write("panel.yaml", PANEL);
    for scan in ["down-right", "down-left", "up-right", "up-left"] {
        assert_eq!(folder.run(0, &format!("preview panel.yaml --scan {scan} -o glass.png")).stderr, "");
        assert!(shows_the_card(&folder.picture("glass.png")), "{scan}");
    }
    folder.run(0, "preview panel.yaml --set ML=1,SS=1 -o glass.png");
    assert!(shows_the_card(&image::imageops::rotate180(&folder.picture("glass.png"))));
    assert_eq!(decode(PANEL, 0).prints("VIPF=rgb666").stderr, "");
}

#[test]
fn no_sleep_out() {
    let (_, glass) = preview("asleep", &edited(", 0x11: []", ""), 1, "0x11");
    assert_eq!(color_at(&glass, 0.5, 0.5), "RGB");
}

#[test]
fn a_reset_at_the_end() {
    let table = edited("- wait: 120 ms\n    - write: { 0x29: [] }", "- write: { 0x29: [], 0x01: [] }");
    preview("asleep", &table, 1, "and all else before it").0.complains("is missing, but the ST7701 needs");
}

#[test]
fn sleep_out_on_the_wrong_page() {
    let table = edited("st7701", "nv3052c").replace("bk0", "page0").replace("page: user", "page: page2");
    preview("asleep", &table, 1, "sent on page `page2`").0.complains("select page `page0` first");
}

#[test]
fn no_wait() {
    let table = edited("wait: 120 ms", "wait: 10 ms");
    let (_, glass) = preview("hasty", &table, 0, "from sleep-out to display-on (0x29) is 10");
    assert!(shows_the_card(&glass));
    let pulse = "- { set: { RESET: reset } }\n    - { wait: 1 ms }\n    - { set: { RESET: normal } }\n    - page: bk0";
    decode(&edited("- page: bk0", pulse), 1).prints("from the reset to the next command (0xFF)");
}

#[test]
fn another_pixel_format() {
    let (_, glass) =
        preview("pixel-format", &edited("0x66", "0x77"), 0, "pixel format of 24 bits, but the bus has 18");
    assert_eq!(color_at(&glass, 6.5 / 48.0, 0.64), "---", "white is a quarter of the codes");
    decode(&edited("0x66", "0x55"), 1).prints("set VIPF=rgb666, as the power-on sequence does");
}

#[test]
fn too_few_lines() {
    let (_, glass) = preview("line-count", &edited("0x0E", "0x07"), 0, "64 lines, but the picture has 120");
    assert_eq!([color_at(&glass, 0.12, 0.82), color_at(&glass, 0.03, 0.25)], ["RGB", "---"]);
    decode(&edited("0x0E", "0x07"), 1).prints("LINE=14");
}

#[test]
fn the_other_inversion() {
    let (_, glass) = preview("inversion", &edited("120 }", "120, inversion: off }"), 0, "a negative");
    assert_eq!(color_at(&glass, 31.5 / 48.0, 0.64), "-GB");
    decode(&edited("0x21: [], ", ""), 1).prints("set to inversion off");
}

#[test]
fn the_other_colour_order() {
    let (_, glass) =
        preview("color-order", &edited("120 }", "120, color_order: rgb }"), 0, "swaps red and blue");
    assert_eq!(color_at(&glass, 31.5 / 48.0, 0.64), "--B");
    decode(&edited("0x36: 0x08, ", ""), 1).prints("set BGR=bgr");
}
