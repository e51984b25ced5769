//! The manual pages say what the profiles do, and the overrides that they offer work.

use crate::compiled::{by_default, word};
use crate::{Facts, PANELS, add, differences, profile, read};
use panel_codegen::configure;
use panel_core::__private::Coding;

fn page(name: &str) -> String {
    read(&format!("docs/panels/{name}.md"))
}

/// The cells of the table whose first heading is `heading`.
fn table<'p>(page: &'p str, heading: &str) -> Vec<Vec<&'p str>> {
    let start = format!("| {heading} |");
    let lines = page.lines().skip_while(|line| !line.starts_with(&start)).skip(2);
    let rows: Vec<_> = (lines.take_while(|line| line.starts_with('|')))
        .map(|line| line.trim_matches('|').split('|').map(str::trim).collect())
        .collect();
    assert!(!rows.is_empty(), "there is no table of `{heading}`");
    rows
}

fn code_spans(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('`').skip(1).step_by(2)
}

fn written(page: &str) -> Facts {
    let mut facts = Facts::new();
    for row in table(page, "Pins") {
        for (number, name) in row[0].split(", ").map(|pin| pin.split_once(' ').unwrap()) {
            add(&mut facts, format!("pin {number}"), format!("{name} {}", row[1].replace(' ', "")));
        }
    }
    for row in table(page, "Mode") {
        for mode in code_spans(row[0]) {
            add(&mut facts, format!("mode {mode}/{}", row[1].trim_matches('`')), row[2..].join(" | "));
        }
    }
    for row in table(page, "Setting") {
        for field in code_spans(row[0]) {
            add(&mut facts, format!("field {field}"), row[1].replace('`', ""));
        }
    }
    facts
}

fn compiled(name: &str) -> Facts {
    let profile = profile(name);
    let mut facts = Facts::new();
    for pin in &profile.pins {
        add(&mut facts, format!("pin {}", pin.number), format!("{} {}", pin.name, word(pin.kind)));
    }
    for mode in profile.descriptor.modes {
        let config = by_default(name, mode);
        let timing = config.timing();
        let cells = [
            format!("{:.2} MHz", f64::from(timing.clock().as_hz()) / 1e6),
            timing.line_clocks().to_string(),
            format!("{} from {}", timing.h_active(), timing.h_start()),
            timing.frame_lines().to_string(),
            format!("{} from {}", timing.v_active(), timing.v_start()),
            format!("{} x {}", config.width(), config.height()),
        ];
        add(&mut facts, format!("mode {}/{}", mode.name, mode.standard.unwrap()), cells.join(" | "));
    }
    for field in profile.descriptor.fields {
        let values = match field.coding {
            Coding::Named(values) => values.iter().map(|value| value.name).collect::<Vec<_>>().join(", "),
            Coding::Number { min, max, .. } => format!("{min} to {max}"),
        };
        add(&mut facts, format!("field {}", field.name), values);
    }
    facts
}

#[test]
fn tables_of_pins_modes_and_settings_agree_with_the_profiles() {
    let mut found = Vec::new();
    for name in PANELS {
        let all = differences(&written(&page(name)), &compiled(name));
        found.extend(all.iter().map(|difference| format!("{name}: {difference}")));
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

/// Turns `mode = "a", assume(key = "b")` into the choices of a command line.
fn choices(attribute: &str) -> Vec<(String, String)> {
    let mut depth = 0;
    let items = attribute.split(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ',' && depth == 0
    });
    items
        .map(|item| {
            let (key, value) = item.split_once(['(', '=']).unwrap();
            (key.trim().to_owned(), value.replace(['"', ')'], "").trim().to_owned())
        })
        .collect()
}

#[test]
fn each_override_is_accepted_and_changes_the_board() {
    let mut found = Vec::new();
    for name in PANELS {
        let page = page(name);
        let cells = table(&page, "Assumption").into_iter().map(|row| row[1]);
        for attribute in cells.flat_map(code_spans).filter(|span| *span != "extends:") {
            let choices = choices(attribute);
            let all: Vec<_> = choices.iter().map(|(key, value)| (key.as_str(), value.as_str())).collect();
            let plain: Vec<_> =
                all.iter().copied().filter(|(key, _)| ["mode", "standard"].contains(key)).collect();
            let plain = format!("{:?}", configure(name, &plain).unwrap());
            match configure(name, &all) {
                Ok(config) if format!("{config:?}") != plain => {}
                Ok(_) => found.push(format!("{name}: `{attribute}` changes nothing")),
                Err(report) => found.push(format!("{name}: `{attribute}`: {report}")),
            }
        }
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn each_revision_is_accepted_and_changes_the_board() {
    for name in PANELS {
        let page = page(name);
        let yaml = page.split("```").find_map(|block| block.strip_prefix("yaml")).unwrap();
        let file = tempfile::Builder::new().suffix(".yaml").tempfile().unwrap();
        std::fs::write(&file, yaml).unwrap();
        let revised =
            configure(file.path().to_str().unwrap(), &[]).unwrap_or_else(|report| panic!("{report}"));
        assert!(format!("{revised:?}") != format!("{:?}", configure(name, &[]).unwrap()), "{name}");
    }
}
