mod pins;
mod sessions;
mod step;
mod tables;
mod vcd;

use super::*;
use std::io::Write as _;

/// Each time in picoseconds with the pins' levels, as in `0:x1 500:01`.
fn trace(file: impl AsRef<[u8]>, pins: &[&str], assignments: &[&str]) -> Result<String> {
    let (header, reader) = open(Cursor::new(file.as_ref()), Overrides::default())?;
    let assignments: Vec<_> = assignments.iter().map(|text| text.parse().unwrap()).collect();
    let wired = Connections::new(pins, &header.signals, &assignments, None)?;
    let mut instants = Vec::new();
    let ending = reader.read(&wired.taps, &mut |time, Levels { high, unknown }| {
        let level = |pin: usize| match [wired.captured, unknown, high].map(|set| set >> pin & 1) {
            [0, ..] => '.',
            [_, 1, _] => 'x',
            [.., level] => char::from(b'0' + level as u8),
        };
        instants.push(format!("{time}:{}", (0..pins.len()).map(level).collect::<String>()));
        ControlFlow::Continue(())
    })?;
    if let Ending::Cut { line } = ending {
        instants.push(format!("cut at {line}"));
    }
    Ok(instants.join(" "))
}

fn stated_step(file: impl AsRef<[u8]>) -> Option<i64> {
    open(Cursor::new(file.as_ref()), Overrides::default()).unwrap().0.step
}

fn vcd(declarations: &str, changes: &str) -> String {
    format!("$timescale 1 ps $end\n{declarations}\n$enddefinitions $end\n{changes}\n")
}

#[test]
fn a_file_that_is_cut_loses_only_its_last_line() {
    let file = vcd("$var wire 1 ! a $end", "#100 1! #200 0!");
    for tail in ["#2", "#", "1", "b1", "$comm"] {
        assert_eq!(trace(format!("{file}{tail}"), &["A"], &[]).unwrap(), "100:1 200:0 cut at 5", "{tail}");
    }
    let swallowed = format!("{file}$comment\n{}", "#300 1!\n".repeat(50));
    assert!(trace(swallowed, &["A"], &[]).unwrap_err().message.contains("inside a `$comment`"));
    for tail in ["0.", "0.3,1", "0.3,1,"] {
        assert_eq!(
            trace(format!("Time [ps],a,b\n0,1,1\n{tail}"), &["A", "B"], &[]).unwrap(),
            "0:11 cut at 3",
            "{tail}"
        );
    }
}

#[test]
fn text_reads_alike_however_it_was_saved() {
    for file in [vcd("$var wire 1 ! a $end", "#0 1! #5 0!"), "Time [ps],a\n0,1\n5,0\n".to_owned()] {
        let wide =
            |bytes: fn(u16) -> [u8; 2]| format!("\u{FEFF}{file}").encode_utf16().flat_map(bytes).collect();
        let mut zipped = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        zipped.write_all(file.as_bytes()).unwrap();
        let forms: [Vec<u8>; 6] = [
            format!("\u{FEFF}{file}").into(),
            file.replace('\n', "\r\n").into(),
            file.replace('\n', "\r").into(),
            wide(u16::to_le_bytes),
            wide(u16::to_be_bytes),
            zipped.finish().unwrap(),
        ];
        forms.iter().for_each(|form| assert_eq!(trace(form, &["A"], &[]).unwrap(), "0:1 5:0"));
    }
}

#[test]
fn input_without_end_is_refused_at_its_limit() {
    let endless = "7".repeat(3 << 20);
    assert!(trace(vcd("", &endless), &[], &[]).unwrap_err().message.contains("256 KiB"));
    assert!(trace(format!("Time [s],a\n{endless}"), &[], &[]).unwrap_err().message.contains("1 MiB"));
    let nested = "$scope module deep $end\n".repeat(10_000);
    assert!(trace(vcd(&nested, ""), &[], &[]).unwrap_err().message.contains("16 MiB"));
}
