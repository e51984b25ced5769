//! Each limit is refused by name. `benches/` measures how quickly.

use crate::support::{WORDS, check, edit, only_error, shown, sound};

fn numbered(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

fn adding(after: &str, count: usize, item: impl Fn(usize) -> String) -> String {
    edit(WORDS, after, &format!("{after}{}", numbered(count, item)))
}

#[track_caller]
fn assert_refused(text: &str, rule: &str) {
    assert_eq!(only_error(check(text)).rule, rule);
}

#[test]
fn size() {
    let padded = |size: usize| format!("{WORDS}#{}", "x".repeat(size - WORDS.len() - 1));
    sound(padded(512 * 1024));
    assert_refused(
        &padded(512 * 1024 + 1),
        "`panel.yaml` is too large: a profile and its bases may have 512 KiB",
    );
    sound(format!("{WORDS}about: {}", "x".repeat(4096)));
    assert_refused(
        &format!("{WORDS}about: {}", "x".repeat(4097)),
        "one value may hold at most 4096 bytes of text",
    );
}

#[test]
fn nesting_is_found_whatever_hides_it() {
    let open = "[".repeat(100_000);
    let ways = [
        format!("a: {open}"),
        format!("a: {}", "[ ']', ".repeat(1000)),
        format!("a: {}", "[ # ]\n".repeat(1000)),
        format!("a: [\"x\n\", {open}"),
        format!("a: [it's, {open}"),
        format!("a: |\n  \"\nb: {open}"),
        "- ".repeat(1000),
        numbered(100, |depth| format!("{:depth$}a:\n", "")),
        "a: &a [*a]".to_owned(),
    ];
    for text in ways {
        assert_refused(&text, "maps and lists may nest at most 32 deep");
    }
}

#[test]
fn aliases_count_as_what_they_stand_for() {
    let rule = "a profile may hold at most 100000 keys and values, with 2 MiB of text";
    let doubling = numbered(25, |n| format!("k{}: &a{} [*a{n}, *a{n}]\n", n + 1, n + 1));
    assert_refused(&format!("k0: &a0 x\n{doubling}"), rule);
    assert_refused(&format!("a: &a {}\nb: [{}]", "x".repeat(4000), "*a, ".repeat(600)), rule);
    assert_refused(&format!("a: [{}]", "x,".repeat(200_000)), rule);
}

#[test]
fn counts() {
    let many = |after: &str, count: usize, line: &str| {
        adding(after, count, |n| line.replace('#', &(n + 100).to_string()))
    };
    let cases = [
        (many("\npins:\n", 1024, "  #: { name: P#, io: input }\n"), "there may be at most 1024 pins"),
        (many("\ntiming:\n", 2048, "  T#: 1 ns\n"), "there may be at most 2048 rows in a table"),
        (many("\nregisters:\n", 1024, "  R#: { address: # }\n"), "there may be at most 1024 registers"),
        (many("fields: { ", 32, "F#: { bits: 0 }, "), "there may be at most 32 fields in a register"),
        (many("{ standby: 0, ", 256, "v#: 0, "), "there may be at most 256 values of a field"),
        (many("\ncontrols:\n", 16, "  C#: {}\n"), "there may be at most 16 controls"),
        (many("\nmodes:\n", 128, "  m#: { bus: dots }\n"), "there may be at most 128 modes"),
        (many("\nstandards:\n", 8, "  s#: {}\n"), "there may be at most 8 standards"),
        (many("of: [", 64, "VIH, "), "a rating may bound at most 64 symbols"),
        (
            many("power_on:\n", 33, "    - { wait: 1 ms, times: 255 }\n"),
            "a sequence may hold at most 8192 values, counting repeats",
        ),
    ];
    for (text, rule) in cases {
        assert_refused(&text, rule);
    }
}

#[test]
fn modes_count_what_they_inherit() {
    let modes = adding("\nmodes:\n", 100, |n| format!("  m{n}: {{ bus: dots, set: {{ SEL: dots }} }}\n"));
    sound(&modes);
    let standard = edit(&modes, "\nstandards:\n", "\nstandards:\n  third: {}\n");
    assert_refused(&standard, "there may be at most 256 modes, counting each in each of its standards");
    let shared = edit(&modes, "\nvideo:\n", &format!("\nvideo:\n  unused: [{}]\n", "LO, ".repeat(1000)));
    assert_refused(&shared, "the modes may hold at most 100000 values, counting what each inherits");
}

#[test]
fn fields_and_parameters() {
    let fields = |n: usize| numbered(32, |bit| format!("F{n}x{bit}: {{ bits: {bit} }}, "));
    let registers =
        numbered(257, |n| format!("  X{n}: {{ address: {}, fields: {{ {} }} }}\n", n + 8, fields(n)));
    let commands = include_str!("bases/commands.yaml");
    let wide = format!("extends: a015an02\nserial: {{ word: [{}, {}] }}\n", "A".repeat(16), "D".repeat(32));
    assert_eq!(
        shown(&check(format!("{wide}registers:\n{registers}")).unwrap_err())[0].rule,
        "there may be at most 8192 fields"
    );
    assert_refused(
        &edit(commands, "[1, 2, 3]", &format!("[{}]", "1, ".repeat(1025))),
        "a command may have at most 1024 parameters",
    );
}

#[test]
fn a_flood_of_errors_stops_at_a_hundred() {
    let errors = shown(&check(adding("\ntiming:\n", 500, |n| format!("  T{n}: 1 parsec\n"))).unwrap_err());
    assert_eq!((errors.len(), &*errors[100].rule), (101, "stopped after 100 errors"));
}
