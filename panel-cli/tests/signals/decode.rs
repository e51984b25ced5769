//! Captures as people have them.

use crate::host::{Host, LIGHT_UP, UPS051};
use crate::{Folder, shows_the_card};

const CHANNELS: &str = "--pin D=Channel0..7,DCLK=Channel8,HSYNC=Channel9,VSYNC=Channel10";

#[test]
fn a_saleae_table_that_starts_and_ends_mid_frame() {
    let (folder, host) = (Folder::new(), Host::silent("ups051"));
    folder.write("digital.csv", Host { clocks: 100_123..300_456, ..host }.csv(24e6));
    let outcome =
        folder.run(0, &format!("decode a024cn02 --mode ups051 digital.csv {CHANNELS} -o glass.png"));
    // At 24 MS/s the clock is high for a third or for half of its period, and setup times read 0.
    outcome.prints("show a step of 42.").prints("Mode ups051").prints("No violations");
    assert!(shows_the_card(&folder.picture("glass.png")));
}

#[test]
fn a_time_is_judged_only_if_the_capture_resolves_it() {
    let (folder, host) = (Folder::new(), Host::silent("ups051"));
    let host = Host { data_delay: Some(95.0), clocks: 0..60_000, ..host };
    let decode = format!("decode a024cn02 --mode ups051 digital.csv {CHANNELS} -o glass.png");
    // The setup time is 8 ns where 12 are needed.
    folder.write("digital.csv", host.csv(500e6));
    folder.run(1, &decode).prints("show a step of 2 ns").prints("Tdsu is ");
    let coarse = folder.command(&format!("{decode} --sample-rate 100MS/s")).output().unwrap();
    let coarse = String::from_utf8(coarse.stdout).unwrap();
    assert!(coarse.contains("resolves 10 ns") && coarse.contains("No violations"), "{coarse}");
}

#[test]
fn a_sigrok_session_with_the_analysers_names() {
    let folder = Folder::new();
    folder.write("bench.sr", Host::sending("ups051", &[UPS051, LIGHT_UP]).sr(14));
    let decode = "decode a024cn02 bench.sr -o glass.png";
    folder.run(1, decode).complains("no signal for DCLK, HSYNC, VSYNC").complains("its signals are D0..D13");
    assert!(!folder.path("glass.png").exists());

    let decode = format!("{decode} --pin dclk=D8 --pin HSYNC=d9,VSYNC=D10,CS=D11,SCL=D12");
    folder
        .run(1, &decode)
        .prints("Not probed: SDA. So the serial port is not decoded")
        .prints("looks like ups051");
    folder.run(0, &format!("{decode},SDA=D13")).prints("resolves 10 ns").prints("SEL=ups051");
    assert!(shows_the_card(&folder.picture("glass.png")));
}

#[test]
fn the_mode_is_from_the_words_then_the_flag_then_the_reset_state() {
    let folder = Folder::new();
    let decode = "decode a024cn02 bench.vcd -o glass.png";
    folder.write("bench.vcd", Host::sending("ups051", &[UPS051, LIGHT_UP]).vcd());
    folder.run(0, &format!("{decode} --mode bt656")).prints("Mode ups051");
    folder.write("bench.vcd", Host::sending("ups051", &[LIGHT_UP]).vcd());
    folder.run(0, &format!("{decode} --mode ups051")).prints("no serial word sets it").prints("Mode ups051");
    folder.write("bench.vcd", Host::silent("ups051").vcd());
    folder.run(0, &format!("{decode} --mode ups051")).prints("no serial words").prints("the glass is lit");
    folder
        .run(1, decode)
        .prints("the one after reset")
        .prints("Mode ups052-24mhz")
        .prints("the glass is lit");
}

#[test]
fn a_word_late_in_the_capture_is_read() {
    let folder = Folder::new();
    folder.write("bench.vcd", Host { words_at: 120_000, ..Host::sending("ups051", &[0xC004]) }.vcd());
    let decode = "decode a024cn02 --mode ups051 bench.vcd -o glass.png";
    folder.run(1, decode).prints("VSCL=5.4 V").prints("the backlight is off");
    folder.run(0, &format!("{decode} --running")).prints("VSCL=5.4 V");
    assert!(shows_the_card(&folder.picture("glass.png")));
}

#[test]
fn a_broken_limit_is_given_once_and_can_be_allowed() {
    let folder = Folder::new();
    folder.write("slow.vcd", Host { hertz: 8e6, ..Host::sending("ups051", &[UPS051, LIGHT_UP]) }.vcd());
    let outcome = folder.run(1, "decode a024cn02 slow.vcd -o glass.png").complains("violate Th");
    assert_eq!(
        outcome.stdout.matches("Th is 77 us, above its maximum of 67 us (2").count(),
        1,
        "{}",
        outcome.stdout
    );
    assert!(shows_the_card(&folder.picture("glass.png")));
    folder.run(0, "decode a024cn02 slow.vcd --allow Th -o glass.png").prints("; allowed)");
}

#[test]
fn bt656_bytes_from_a_real_source() {
    let folder = Folder::new();
    folder.run(0, "encode a024cn02 --mode bt656 -o card.bin");
    let mut frame = folder.read("card.bin");
    // One wrong bit in the XY of every seventh SAV.
    frame.chunks_mut(1716).step_by(7).enumerate().for_each(|(count, line)| line[275] ^= 1 << (count % 7));
    folder.write("noisy.bin", &frame.repeat(3)[300_001..2_200_000]);
    let output = folder.command("decode a024cn02 --mode bt656 noisy.bin -o glass.png").output().unwrap();
    assert!(!String::from_utf8(output.stdout).unwrap().contains("Likely causes"));
    assert!(shows_the_card(&folder.picture("glass.png")));
}

#[test]
fn bytes_of_another_mode_are_told_by_their_length() {
    let folder = Folder::new();
    folder.run(0, "encode a024cn02 --mode ups051 -o card.bin");
    folder.run(1, "decode a024cn02 card.bin -o glass.png").complains("whole frames of `--mode ups051");
    folder.run(0, "decode a024cn02 --mode ups051 card.bin -o glass.png");
    assert!(shows_the_card(&folder.picture("glass.png")));
}

#[test]
fn what_is_no_capture_gets_the_way_out() {
    let folder = Folder::new();
    let header = "$timescale 1ns $end\n$var wire 1 ! dclk $end\n$enddefinitions $end\n";
    let cases = [
        ("empty.vcd", String::new(), "the file is empty"),
        ("empty.bin", String::new(), "the file is empty"),
        ("digital_0.bin", "<SALEAE>\0\0\0\0".to_owned(), "export the raw data as CSV"),
        ("notes.txt", "white screen again".to_owned(), "give a VCD"),
        ("dump.fst", "\0\0\0\0\0\0\0\x01I".to_owned(), "fst2vcd"),
        ("few.vcd", header.replace("dclk", "clk"), "its signals are clk"),
    ];
    for (name, content, complaint) in cases {
        folder.write(name, content);
        folder.run(1, &format!("decode a024cn02 {name} -o glass.png")).complains(name).complains(complaint);
    }
    folder.write("bad.vcd", format!("{header}#5\n1!\n#4\n0!\n"));
    let decode = "decode a024cn02 bad.vcd --pin D=none,HSYNC=none,VSYNC=none -o glass.png";
    folder.run(1, decode).complains("bad.vcd:6: time runs backward");
    folder.run(1, "decode a024cn02 gone.vcd -o glass.png").complains("cannot read the capture `gone.vcd`");
    assert!(!folder.path("glass.png").exists());
}
