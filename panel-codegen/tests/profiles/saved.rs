//! Profiles as people save and type them read like clean ones.

use crate::support::{WORDS, check, edit, only_error, sound};
use panel_codegen::quantity::{integer, quantity};

/// All that firmware gets from a profile.
fn meaning(bytes: impl AsRef<[u8]>) -> String {
    let profile = sound(bytes);
    let rows: Vec<_> =
        profile.tables.iter().flat_map(|table| &table.rows).map(|row| (row.symbol, row.bounds)).collect();
    format!("{:?} {rows:?} {:?}", profile.descriptor, profile.about)
}

/// `text` in each way that an editor may save it.
fn encodings(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{FEFF}{text}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let windows = |c: char| if c == '–' { 0x96 } else { u8::try_from(c).unwrap() };
    vec![
        ("BOM", marked.clone().into()),
        ("UTF-16 LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 LE without a BOM", utf16(text, u16::to_le_bytes)),
        ("UTF-16 with CRLF", utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
        ("Windows-1252", text.chars().map(windows).collect()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("trailing blanks", text.replace('\n', " \t\n\t\n").into()),
        ("no last line end", text.trim_end().into()),
    ]
}

#[test]
fn every_encoding_reads_the_same() {
    let text = format!("{}about: 25 °C – à peu près\n", edit(WORDS, "63.5 us", "63.5 µs"));
    assert_eq!(sound(&text).about, "25 °C – à peu près");
    for (name, bytes) in encodings(&text) {
        assert_eq!(meaning(bytes), meaning(&text), "{name}");
    }
}

#[test]
fn an_error_keeps_its_place_in_every_encoding() {
    let text = edit(WORDS, "{ min: 60 us, typ: 63.5 us", "{ min: 60 µs, typ: 63.5");
    for (name, bytes) in encodings(&text).into_iter().filter(|(name, _)| *name != "trailing blanks") {
        let error = only_error(check(bytes));
        assert_eq!([error.place, error.underlined], ["panel.yaml:33:26", "63.5"], "{name}");
    }
}

#[test]
fn other_ways_of_typing_mean_the_same() {
    let ways = [
        ("min: -0.5 V", "min: \u{2212}0.5\u{A0}V"),
        ("min: -0.5 V", "min: –0.5\u{202F}V"),
        ("  Fclk: 20 MHz", "\u{A0}\u{A0}Fclk:\u{A0}20Mhz"),
        ("Fclk: 20 MHz", "Fclk:\t20000 khz\t# typical"),
        ("Fclk: 20 MHz", "Fclk: [-, 20 MHz, -]"),
        ("Fclk: 20 MHz", "Fclk: [–,20 MHz,—]"),
        ("Fclk: 20 MHz", "Fclk: { min: -, typ: '20 MHz', max: - }"),
        ("Fclk: 20 MHz", "Fclk:\n    min: -\n    typ: \"20 MHz\"\n    max: - # none"),
        ("Fclk: 20 MHz", "Fclk: {\n\ttyp: 20\n\tMHz,\n  }"),
        ("Fclk: 20 MHz", "Fclk: { <<: { typ: 1 MHz, min: ~ }, typ: 20 MHz }"),
        ("Fclk: 20 MHz", "Fclk: { <<: [&fast { typ: 20 MHz }, { typ: 1 MHz }, *fast] }"),
        ("320 x 240", "320×240"),
        ("Fclk: 20 MHz", "Ｆclk: ２０ ＭＨｚ"),
        ("64 x 48 mm", "6.4 cm X 48mm"),
        ("reset: 0x05", "reset: 05h"),
        ("bits: 4..0", "bits: \"4:0\""),
        ("hsync_active: low", "hsync_active: Low"),
        ("format: 1", "%YAML 1.2\n--- # a panel\nformat: 1"),
        ("STB: normal }\n", "STB: normal }\n...\n"),
        ("STB: normal }\n", "STB: normal }\n---\n"),
    ];
    for (old, new) in ways {
        assert_eq!(meaning(edit(WORDS, old, new)), meaning(WORDS), "{new}");
    }
}

#[test]
fn units_are_read_however_they_are_spelled() {
    let picoseconds = [
        ("2 µs", 2_000_000),
        ("2μs", 2_000_000),
        ("2 uS", 2_000_000),
        ("12 Ns", 12_000),
        (".5ms", 500_000_000),
    ];
    let hertz = [("24.54 Mhz", 24_540_000), ("383.4khz", 383_400), ("125 MHz / 13", 9_615_385)];
    let milliohms = [("1 MOhm", 1_000_000_000), ("1 mOhm", 1), ("10 KΩ", 10_000_000)];
    for (typed, raw) in [&picoseconds[..], &hertz, &milliohms].concat() {
        assert_eq!(quantity(typed).map(|quantity| quantity.raw), Ok(raw), "{typed}");
    }
    for (typed, value) in
        [("0X1F", 31), ("1Fh", 31), ("1_000", 1000), ("0b1010_0101", 165), ("−3", -3), ("07", 7)]
    {
        assert_eq!(integer(typed), Ok(value), "{typed}");
    }
}

#[test]
fn text_that_looks_like_yaml_stays_text() {
    let brackets = "[{".repeat(40);
    let ways = [
        (format!("see {brackets}"), format!("see {brackets}")),
        (format!("'it''s\n  {brackets}'"), format!("it's {brackets}")),
        (format!("|\n  {brackets}\n  \ta: -\n  - \"b"), format!("{brackets} a: - - \"b")),
        (format!("x # {brackets}"), "x".to_owned()),
        (r#""\"a\": -, b""#.to_owned(), r#""a": -, b"#.to_owned()),
        ("2.4\" wide, -\n  and &more".to_owned(), "2.4\" wide, - and &more".to_owned()),
        ("1E0".to_owned(), "1E0".to_owned()),
        ("👩\u{200D}🔬：a".to_owned(), "👩\u{200D}🔬：a".to_owned()),
        ("'null'".to_owned(), "null".to_owned()),
    ];
    for (typed, text) in ways {
        assert_eq!(sound(format!("about: {typed}\n{WORDS}")).about, text);
    }
}

#[test]
fn another_code_page_is_named_as_the_cause() {
    // "Экран" in Windows-1251.
    let error = only_error(check([b"about: \xDD\xEA\xF0\xE0\xED\n", WORDS.as_bytes()].concat()));
    assert_eq!([error.place, error.help], ["panel.yaml:1:8", "save the file as UTF-8"]);

    // "表示器" in Shift JIS.
    let error = only_error(check([b"about: \x95\x5C\x8E\xA6\x8A\xED\n", WORDS.as_bytes()].concat()));
    assert_eq!(error.help, "save the file as UTF-8");

    // "25 °C" in GBK.
    let report =
        check([b"optical: { T: 25 \xA1\xE3C }\n", WORDS.as_bytes()].concat()).unwrap_err().to_string();
    assert!(report.contains("note: the file was read as Windows-1252"), "{report}");
}
