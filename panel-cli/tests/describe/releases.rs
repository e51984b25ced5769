//! Holds the command and the profile reader to what each release took: the folders `tests/release-*`.

use crate::stdout;
use serde_json::Value;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn releases() -> Vec<PathBuf> {
    let mut folders = entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests"));
    folders.retain(|folder| folder.file_name().unwrap().to_string_lossy().starts_with("release-"));
    assert!(!folders.is_empty());
    folders
}

/// Each of a release's profiles, with its JSON.
fn shown(release: &Path) -> impl Iterator<Item = (PathBuf, Value)> {
    entries(&release.join("profiles")).into_iter().map(|path| {
        let json = serde_json::from_str(&stdout(&["show", path.to_str().unwrap(), "--json"])).unwrap();
        (path, json)
    })
}

#[test]
fn old_profiles_are_read_whole() {
    for (path, json) in releases().iter().flat_map(|release| shown(release)) {
        let yaml: serde_yaml::Value = serde_yaml::from_slice(&fs::read(&path).unwrap()).unwrap();
        let keys = |map: &serde_yaml::Value| -> Vec<String> {
            let text = |key| serde_yaml::to_string(key).unwrap().trim().trim_matches('\'').to_owned();
            // `~` removes a base's key.
            map.as_mapping()
                .into_iter()
                .flatten()
                .filter(|entry| !entry.1.is_null())
                .map(|entry| text(entry.0))
                .collect()
        };
        let holds = |list: &Value, key: &str, wanted: Vec<String>| {
            let text = |item: &Value| item[key].as_str().map_or(item[key].to_string(), str::to_owned);
            let found: Vec<String> = list.as_array().into_iter().flatten().map(text).collect();
            assert!(wanted.iter().all(|name| found.contains(name)), "{path:?}: {wanted:?} in {found:?}");
        };
        let run_ends = |key: String| {
            key.split(['.', '-', '~']).filter(|end| !end.is_empty()).map(str::to_owned).collect::<Vec<_>>()
        };
        holds(&json["pins"], "number", keys(&yaml["pins"]).into_iter().flat_map(run_ends).collect());
        holds(&json["modes"], "standard", keys(&yaml["standards"]));
        for section in ["modes", "registers", "joined", "controls"] {
            holds(&json[section], "name", keys(&yaml[section]));
        }
        for register in json["registers"].as_array().unwrap() {
            holds(
                &register["fields"],
                "name",
                keys(&yaml["registers"][register["name"].as_str().unwrap()]["fields"]),
            );
        }
        for name in ["physical", "ratings", "electrical", "timing", "optical"] {
            let table = json["tables"].as_array().unwrap().iter().find(|table| table["name"] == name);
            holds(table.map_or(&Value::Null, |table| &table["rows"]), "symbol", keys(&yaml[name]));
        }
    }
}

/// The paths of all keys.
fn collect(value: &Value, path: &str, paths: &mut BTreeSet<String>) {
    paths.insert(path.to_owned());
    value.as_array().into_iter().flatten().for_each(|item| collect(item, path, paths));
    for (key, item) in value.as_object().into_iter().flatten() {
        collect(item, &format!("{path}.{key}"), paths);
    }
}

#[test]
fn the_json_keeps_its_keys() {
    for release in releases() {
        let mut paths = BTreeSet::new();
        shown(&release).for_each(|(_, json)| collect(&json, "", &mut paths));
        let promised = fs::read_to_string(release.join("json.txt")).unwrap();
        assert_eq!(promised.split_whitespace().find(|path| !paths.contains(*path)), None);
    }
}

#[test]
fn old_command_lines_succeed() {
    for release in releases() {
        let (folder, profiles) = (tempfile::tempdir().unwrap(), release.join("profiles"));
        for line in fs::read_to_string(release.join("commands.txt")).unwrap().lines() {
            let (line, keys) = line.split_once(" => ").unwrap_or((line, ""));
            let (code, line) = line.strip_prefix("! ").map_or((0, line), |line| (1, line));
            let arguments = line.split(' ').map(|word| word.replace("PROFILES", profiles.to_str().unwrap()));
            let output = Command::new(env!("CARGO_BIN_EXE_panel"))
                .args(arguments)
                .current_dir(&folder)
                .output()
                .unwrap();
            assert_eq!(
                output.status.code(),
                Some(code),
                "{line}: {}",
                String::from_utf8_lossy(&output.stderr)
            );
            let mut paths = BTreeSet::new();
            collect(&serde_json::from_slice(&output.stdout).unwrap_or_default(), "", &mut paths);
            assert_eq!(keys.split_whitespace().find(|path| !paths.contains(*path)), None, "{line}");
        }
    }
}

/// `driver`'s arguments, and then the fields of its pins.
fn driver_arguments(profile: &str) -> String {
    let document = panel_codegen::Document::open(profile, Path::new("")).unwrap();
    let profile = document.check().unwrap();
    let chosen = panel_codegen::set_up(&document, &profile, &[], panel_codegen::Spelling::Flags).unwrap();
    let code = panel_codegen::generate::board(&chosen, &quote::quote!(pub), &quote::format_ident!("Board"));
    let mut names = Vec::new();
    for item in syn::parse2::<syn::File>(code).unwrap().items {
        match item {
            syn::Item::Struct(pins) => {
                names.extend(pins.fields.iter().map(|field| format!(".{}", field.ident.as_ref().unwrap())))
            }
            syn::Item::Impl(own) => {
                let functions = own
                    .items
                    .iter()
                    .filter_map(|item| if let syn::ImplItem::Fn(own) = item { Some(&own.sig) } else { None });
                let arguments = functions.filter(|own| own.ident == "driver").flat_map(|own| &own.inputs);
                names.splice(
                    0..0,
                    arguments
                        .map(|own| quote::quote!(#own).to_string().split(' ').next().unwrap().to_owned()),
                );
            }
            _ => {}
        }
    }
    names.join(" ")
}

#[test]
fn bundled_names_stay_and_their_drivers_take_the_same() {
    let lists: String = releases()
        .iter()
        .filter_map(|release| fs::read_to_string(release.join("bundled.txt")).ok())
        .collect();
    assert!(!lists.is_empty());
    for (name, arguments) in lists.lines().map(|line| line.split_once(": ").unwrap()) {
        assert_eq!(driver_arguments(name), arguments, "{name}");
    }
}
