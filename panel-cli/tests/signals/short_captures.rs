//! Captures that hold too little: the report must say so, and blame the board for nothing.

use crate::host::{Host, LIGHT_UP, UPS051};
use crate::{Folder, Outcome, shows_the_card};

const LINE: usize = 616;

fn decode(capture: String, flags: &str, code: i32) -> (Outcome, Folder) {
    let folder = Folder::new();
    folder.write("bench.txt", capture);
    (folder.run(code, &format!("decode a024cn02 bench.txt {flags} -o glass.png")), folder)
}

#[test]
fn a_start_up_with_no_vsync_after_its_words() {
    for words_at in [LINE / 2, 5 * LINE] {
        let host = Host { words_at, clocks: 0..255 * LINE, ..Host::sending("ups051", &[UPS051, LIGHT_UP]) };
        let (outcome, folder) = decode(host.vcd(), "", 0);
        outcome.prints("Mode ups051").prints("No violations");
        assert!(shows_the_card(&folder.picture("glass.png")));
    }
}

#[test]
fn what_came_before_the_mode_is_said_to_be_left_out() {
    let host = Host { words_at: 200 * LINE, ..Host::sending("ups051", &[UPS051, LIGHT_UP]) };
    let (outcome, folder) = decode(host.vcd(), "", 0);
    outcome.prints("before the change of mode at 12.7");
    assert!(folder.picture("glass.png")[(480, 200)].0.iter().all(|level| (100..156).contains(level)), "grey");
}

#[test]
fn a_write_to_a_lit_panel_waits_for_its_vsync() {
    let host = Host { words_at: 100 * LINE, clocks: 0..255 * LINE, ..Host::sending("ups051", &[0x6001]) };
    decode(host.vcd(), "--mode ups051 --running", 0).0.prints("Mode ups051").prints("wait for a VSYNC");
}

#[test]
fn lines_without_a_vsync_are_said_to_be_guessed() {
    let host = Host { clocks: 17 * LINE..250 * LINE, ..Host::silent("ups051") };
    decode(host.vcd(), "--mode ups051", 0).0.prints("No VSYNC places the lines");
}

#[test]
fn a_start_that_the_picture_hides_is_said_to_be_unmeasured() {
    let mut host = Host::silent("ups051");
    host.bytes.fill(0);
    decode(host.vcd(), "--mode ups051", 0).0.prints("Ths is not measured");
}

#[test]
fn too_few_samples_are_named_before_all_else() {
    let host = Host { clocks: 0..60 * 1560, ..Host::silent("ups052-24mhz") };
    for hertz in [24e6, 40e6] {
        decode(host.csv(hertz), CHANNELS, 1).0.complains("too few to see every edge of DCLK");
    }
}

const CHANNELS: &str = "--pin D0..D7=Channel0..Channel7,DCLK=Channel8,HSYNC=Channel9,VSYNC=Channel10";
