//! `panel list`, and the catalogue behind it.

use crate::{assert_has, run, stdout};
use panel_formats::catalogue::search;
use serde_json::{Value, json};

#[test]
fn each_profile_has_a_line_that_says_what_it_rests_on() {
    let text = stdout(&["list"]);
    assert!(text.lines().map(|line| line.split(' ').next().unwrap()).eq(panel_codegen::bundled()));
    assert!(text.lines().count() >= 120);
    let on_datasheets =
        text.lines().filter(|line| !line.contains("  driver")).map(|line| &line[..line.find(' ').unwrap()]);
    assert!(on_datasheets.eq(["a015an02", "a024cn02", "a027cw00", "acx306bku"]));
    assert_has(&text, &["ups052-24mhz, ups051", "board with esp32-s3"]);
}

#[test]
fn words_search_the_name_maker_size_bus_and_controller() {
    let cases = [
        ("Sony", "acx306bku"),
        ("4848S0", "guition-4848s040"),
        ("ili9806e 480 x 800", "hyperpixel4"),
        ("auo analog", "a027cw00"),
        ("ST7701S guition 4 inch", "guition-4848s040"),
        ("shift-registers datasheet", "acx306bku"),
        ("720x720 nv3052c board", "qualia-round40"),
    ];
    for (words, wanted) in cases {
        let found = search(&Vec::from_iter(words.split(' ').map(str::to_owned))).unwrap();
        assert_eq!(Vec::from_iter(found.iter().map(|listing| listing.name)), [wanted], "{words}");
    }
    let (code, list, note) = run(&["list", "at043tn42"]);
    assert_eq!((code, list.as_str()), (Some(0), ""));
    assert_has(&note, &["did you mean `at043tn24`"]);
}

#[test]
fn json_has_the_same_facts() {
    let found: Value = serde_json::from_str(&stdout(&["list", "guition", "--json"])).unwrap();
    let wanted = json!({ "maker": "Guition", "width": 480, "buses": ["parallel"], "controller": "ST7701", "source": "driver" });
    assert!(wanted.as_object().unwrap().iter().all(|(key, value)| found[0][key] == *value), "{found}");
}

#[test]
fn a_mistyped_name_gets_the_nearest() {
    for name in panel_codegen::bundled() {
        let error = panel_codegen::configure(&format!("{name}q"), &[]).unwrap_err().to_string();
        assert_has(&error, &[&format!("`{name}`")]);
    }
}
