//! One small edit of a sound profile gives one error, at the right place and in the right words.
//!
//! The cases are in `mistakes/`, with a blank line between each two:
//!
//! ```text
//! @ BASE          the profile for this case and those after it
//! - OLD           text that occurs once
//! + NEW           what replaces it, with «marks» round what must be underlined
//! at TEXT         or else other text, with the marks in it
//! error: RULE
//! help: WAY OUT
//! ```

use crate::support::{Shown, WORDS, bases, check, edit, shown, sound};

/// The broken profile, and the error that it must give.
fn case(block: &str, base: &mut &str) -> (String, Shown) {
    let field = |name: &str| {
        let value = block.lines().find_map(|line| line.strip_prefix(name))?;
        let value = value.strip_prefix(' ').unwrap_or(value);
        Some(value.replace("\\n", "\n").replace("\\t", "\t").replace("\\0", "\0"))
    };
    if let Some(name) = field("@") {
        *base = bases().find(|(known, _)| *known == name).unwrap().1;
    }
    let mut marked = edit(base, &field("-").unwrap(), &field("+").unwrap());
    if let Some(at) = field("at") {
        marked = edit(&marked, &at.replace(['«', '»'], ""), &at);
    }
    let (before, rest) = marked.split_once('«').unwrap();
    let (line, column) =
        (before.split('\n').count(), before.rsplit('\n').next().unwrap().chars().count() + 1);
    let expected = Shown {
        rule: field("error:").unwrap_or_default(),
        place: format!("panel.yaml:{line}:{column}"),
        underlined: rest.split_once('»').unwrap().0.replace('\t', " ").replace('\0', "\u{FFFD}"),
        help: field("help:").unwrap_or_default(),
    };
    (marked.replace(['«', '»'], ""), expected)
}

fn run(cases: &str) {
    let (mut base, mut failures) = ("", Vec::new());
    for block in cases.trim().split("\n\n") {
        let (text, expected) = case(block, &mut base);
        match check(text) {
            Ok(_) => failures.push(format!("{block}\n=> no error")),
            Err(report) if shown(&report).iter().eq([&expected]) => {}
            Err(report) => failures.push(format!("{block}\n=> wanted at {}:\n{report}", expected.place)),
        }
    }
    assert!(failures.is_empty(), "\n#### {}\n####", failures.join("\n#### "));
}

macro_rules! tables {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            run(include_str!(concat!("mistakes/", stringify!($name), ".txt")));
        }
    )*};
}

tables!(yaml, keys, quantities, glass, pins, registers, video, sequences);

#[test]
fn every_base_is_sound() {
    for (_, text) in bases() {
        sound(text);
    }
}

#[test]
fn one_run_finds_every_mistake_in_the_order_of_the_file() {
    let edits = [
        ("active_area", "active_aera"),
        ("  9: {", "  8: {"),
        ("max: 3.6 V", "max: 6 V"),
        ("min: 320 ns", "min: 320"),
        ("rgb: 0b10", "rgb: 0b100"),
        ("address: 1", "address: 0"),
        ("hsync: HS", "hsync: HD"),
        ("1270 clk", "1400 clk"),
        ("wait: 10 ms", "wait: 10 mV"),
    ];
    let text = edits.iter().fold(WORDS.to_owned(), |text, (old, new)| edit(&text, old, new));
    let underlined: Vec<String> =
        shown(&check(text).unwrap_err()).into_iter().map(|error| error.underlined).collect();
    assert_eq!(underlined, ["active_aera", "8", "6 V", "320", "0b100", "0", "HD", "1400 clk", "10 mV"]);
}

#[test]
fn an_error_is_laid_out_as_rustc_does() {
    let expected = "\
error: `SEL` overlaps `STB` at bit 1
  --> panel.yaml:46:20
   |
46 |       SEL: { bits: 1..0, values: { dots: 0b01, rgb: 0b10 } }
   |                    ^^^^
  ::: panel.yaml:45:20
   |
45 |       STB: { bits: 1, values: { standby: 0, normal: 1 } }
   |                    - the bits of `STB`
   = help: give each bit to one field";
    assert_eq!(check(edit(WORDS, "bits: 2,", "bits: 1,")).unwrap_err().to_string(), expected);
}

#[test]
fn the_other_uses_of_a_missing_name_are_a_note() {
    let report = check(edit(WORDS, "      STB: {", "      STBY: {")).unwrap_err().to_string();
    assert!(
        report.contains("= note: likewise at panel.yaml:95:14\n   = note: likewise at panel.yaml:97:14\n"),
        "{report}"
    );
}

#[test]
fn a_long_line_is_cut_round_the_error() {
    let (before, after) = ("a, ".repeat(200), ", z".repeat(200));
    let report = check(format!("{WORDS}errata: [{before}{{ b: c }}{after}]")).unwrap_err();
    assert!(report.to_string().lines().all(|line| line.len() < 160), "{report}");
    let error = &shown(&report)[0];
    assert_eq!((&*error.place, &*error.underlined), ("panel.yaml:98:612", "b"));
}

#[test]
fn text_cannot_steer_the_terminal() {
    let report = check(format!("{WORDS}\"\\e[2J\\u202E\": 1")).unwrap_err().to_string();
    assert!(report.starts_with("error: unknown key `\u{FFFD}[2J\u{FFFD}`"), "{report}");
}

#[test]
fn what_is_not_a_profile_says_so() {
    for text in ["", "# only a comment\n", "- a list\n", "some text"] {
        assert_eq!(shown(&check(text).unwrap_err())[0].rule, "a profile is a map of keys and values");
    }
}
