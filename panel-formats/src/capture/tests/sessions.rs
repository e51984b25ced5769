use super::*;

fn archive<'a>(entries: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

const HEADER: &str = "[version]\nversion = 3\n[header]\ndriver = DSLogic\ndevice mode = 0\ncapturefile = data\n\
                      total samples = 20\ntotal probes = 2\ntotal blocks = 2\nsamplerate = 1 GHz\n\
                      trigger pos = 0\nprobe2 = pixel clock\nprobe11 = 11\n";
const BLOCKS: [(&str, &[u8]); 4] =
    [("L-2/0", &[0x03, 0x80]), ("L-2/1", &[0xF1]), ("L-11/0", &[0xFF, 0xFF]), ("L-11/1", &[0x00])];

fn read_dsl(header: &str, blocks: &[(&str, &[u8])]) -> Result<String> {
    let file = archive([("header", header.as_bytes())].into_iter().chain(blocks.iter().copied()));
    trace(file, &["A", "B"], &["A=pixel clock", "B=11"])
}

#[test]
fn dsview_sessions() {
    let start = "0:11 2000:01 15000:11 16000:10 17000:00";
    let headers = [
        HEADER.to_owned(),
        HEADER.replace('\n', "\r\n"),
        HEADER.replace("probe2", "probe0 = switched off\nprobe2"),
        HEADER.replace("blocks = 2", "blocks = 1"),
    ];
    for header in headers {
        assert_eq!(read_dsl(&header, &BLOCKS).unwrap(), format!("{start} 20000:00"), "{header}");
    }
    // A saved range states the samples of the whole capture.
    let range = HEADER.replace("samples = 20", "samples = 1000000");
    assert_eq!(read_dsl(&range, &BLOCKS).unwrap(), format!("{start} 20000:10 24000:10"));

    let file = archive([("header", HEADER.as_bytes())].into_iter().chain(BLOCKS));
    assert_eq!((stated_step(&file), trace(&file, &[], &[]).unwrap()), (Some(1000), "0: 20000:".to_owned()));
}

#[test]
fn old_dsview_sessions_hold_whole_samples() {
    let header = HEADER.replace("version = 3", "DSView version = 0.2.0").replace("total blocks", "unitsize");
    let data: [(&str, &[u8]); 1] = [("data", &[0x04, 0x00, 0x04, 0x00, 0x03, 0x08])];
    assert_eq!(read_dsl(&header, &data).unwrap(), "0:10 2000:01 3000:01");
    assert!(read_dsl(&header.replace("device mode = 0\n", ""), &data).unwrap_err().help.contains("VCD"));
}

#[test]
fn a_dsview_session_that_would_be_misread_is_refused() {
    let changes = [
        ("mode = 0", "mode = 1", "voltages"),
        ("mode = 0", "mode = 2", "voltages"),
        ("samples = 20", "samples = 0", "`total samples`"),
        ("samples = 20", "samples = 18446744073709551615", "`total samples`"),
        ("blocks = 2", "blocks = -1", "`total blocks`"),
        ("blocks = 2", "blocks = 4000000000", "`L-2/2` of its samples is missing"),
        ("probes = 2", "probes = 3", "names 2 of its 3"),
        ("probes = 2", "probes = 65535", "`total probes`"),
        ("1 GHz", "0 Hz", "sample rate"),
        ("1 GHz", "9999999999 MHz", "sample rate"),
        ("trigger pos = 0\n", &"probe2 = again\n".repeat(200), "over 128 channels"),
        ("DSLogic", &"x".repeat(1 << 16), "over 64 KiB"),
    ];
    for (from, to, message) in changes {
        let error = read_dsl(&HEADER.replace(from, to), &BLOCKS).unwrap_err();
        assert!(error.message.contains(message), "{message}: {error:?}");
    }
    let [a, b, c, d] = BLOCKS;
    let faults = [
        (&[b, c, d][..], "`L-2/0` of its samples is missing"),
        (&[a, b, c], "`L-11/1` of its samples is missing"),
        (&[a, b], "`L-11/0` of its samples is missing"),
        (&[a, b, ("L-11/0", &[0xFF]), d], "differ in length"),
    ];
    for (blocks, message) in faults {
        assert!(read_dsl(HEADER, blocks).unwrap_err().message.contains(message), "{message}");
    }
}

#[test]
fn planes_give_the_samples_that_they_were_made_of() {
    let mut random = fastrand::Rng::with_seed(11);
    for round in 0..60 {
        // The longest take more than one piece of a block.
        let (length, block) = match round {
            0..2 => (300_000 + random.usize(..64), 8 * random.usize(17_000..20_000)),
            _ => (random.usize(1..700), 8 * random.usize(1..40)),
        };
        let (width, calm, mut level) = (random.usize(1..=32), random.u32(1..200), random.u32(..));
        let mut next = |_| {
            level ^= if random.u32(..calm) == 0 { random.u32(..) & random.u32(..) } else { 0 };
            level
        };
        let samples: Vec<u32> = (0..length).map(&mut next).collect();

        let mut header = format!(
            "[header]\ntotal samples = {length}\ntotal probes = {width}\ntotal blocks = {}\nsamplerate = 400 MHz\n",
            length.div_ceil(block)
        );
        let mut entries = Vec::new();
        for channel in 0..width {
            header += &format!("probe{channel} = D{channel}\n");
            let pack = |eight: &[u32]| {
                eight.iter().rfold(0, |byte, sample| byte << 1 | (sample >> channel & 1) as u8)
            };
            for (number, block) in samples.chunks(block).enumerate() {
                entries.push((format!("L-{channel}/{number}"), block.chunks(8).map(pack).collect()));
            }
        }
        entries.push(("header".to_owned(), header.into_bytes()));
        random.shuffle(&mut entries);

        let wired: Vec<_> = (0..width).filter(|_| random.bool()).collect();
        let mut expected: Vec<(usize, String)> = Vec::new();
        let mask = wired.iter().fold(0, |mask, channel| mask | 1 << channel);
        for at in (0..=length).filter(|&at| at % length == 0 || (samples[at] ^ samples[at - 1]) & mask != 0) {
            let sample = samples[at.min(length - 1)];
            expected.push((at, wired.iter().map(|channel| (sample >> channel & 1).to_string()).collect()));
        }
        let expected: Vec<_> =
            expected.iter().map(|(at, levels)| format!("{}:{levels}", 2500 * at)).collect();
        let pins: Vec<_> = wired.iter().map(|channel| format!("D{channel}")).collect();
        let file = archive(entries.iter().map(|(name, bytes)| (&**name, &bytes[..])));
        let read = trace(file, &pins.iter().map(String::as_str).collect::<Vec<_>>(), &[]).unwrap();
        assert!(read == expected.join(" "), "round {round}");
    }
}

#[test]
fn no_sample_of_a_sigrok_session_is_left_out() {
    let metadata = b"[device 1]\ncapturefile=logic-1\nsamplerate=1 GHz\nprobe9=a\nunitsize=2\n";
    let read = |name, bytes: &[u8]| {
        trace(archive([("metadata", &metadata[..]), ("logic-1-1", &[0, 1, 0]), (name, bytes)]), &["A"], &[])
    };
    assert_eq!(read("logic-1-2", &[0]).unwrap(), "0:1 1000:0 2000:0");
    assert!(read("logic-1-2", &[0, 0]).unwrap_err().message.contains("1 of 2 bytes"));
    assert!(read("logic-1-200", &[0]).unwrap_err().message.contains("`logic-1-2` of its samples is missing"));
}
