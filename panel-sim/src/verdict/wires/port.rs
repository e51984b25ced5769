//! The three wires of a serial port.

use super::{CHECK_THE_WIRE, Check};

/// Pins that are being set up make fewer edges than this, and any word makes more.
const WORD_EDGES: usize = 6;
/// The edges of a clock that has sent more than one word.
const WORDS_EDGES: usize = 40;

pub(super) fn check(check: &mut Check) {
    let connector = check.probed.connector;
    let [select, clock, data] = connector.serial();
    let all = select | clock | data | connector.dc();
    if select == 0 || check.usable(all) != all {
        return;
    }
    if !connector.shares_pins() {
        find_swap(check, [select, clock, data]);
        find_still(check, [select, clock, data]);
    }
    let (select, clock) = (check.trace(select), check.trace(clock));
    let early = select.share_while_low(clock) * clock.edges.len() as f64;
    let has_late = select.edges_to(false).any(|fall| fall > clock.horizon());
    check.wires.mends.is_port_idle = early < WORD_EDGES as f64 && !has_late;
}

fn find_swap(check: &mut Check, [select, clock, data]: [u128; 3]) {
    // A clock has two edges for each bit, and no other wire more than one.
    let horizon = [select, clock, data].map(|pin| check.trace(pin).horizon()).into_iter().min().unwrap_or(0);
    let edges = |pin| check.trace(pin).count(i64::MIN..horizon);
    let is_clock = |pin| {
        let is_even = check.rhythm(pin).is_some_and(|rhythm| rhythm.spread < 0.2);
        is_even && edges(pin) >= 16 && 2 * edges(pin) > 3 * edges(clock)
    };
    let selects = |pin| check.trace(pin).share_while_low(check.trace(clock));
    // Data of alternate bits looks like a clock too, beside a clock that is dead.
    let is_framed = |pin| pin == select || !check.trace(clock).edges.is_empty();
    if let Some(pin) = [select, data]
        .into_iter()
        .filter(|&pin| is_clock(pin) && is_framed(pin))
        .max_by_key(|&pin| edges(pin))
        && edges(pin) >= edges(select).max(edges(data))
    {
        check.blame_swap([pin, clock]);
    } else if edges(clock) >= 16 && edges(data) >= 2 && selects(select) < 0.98 && selects(data) >= 0.98 {
        check.blame_swap([select, data]);
    }
}

fn find_still(check: &mut Check, [select, clock, data]: [u128; 3]) {
    let edges = |pin| check.trace(pin).edges.len();
    let may_be_tied =
        check.probed.board.profile.serial.is_some_and(|serial| serial.port.command_bits().is_some());
    let is_tied = may_be_tied && check.trace(select).first == Some(false);
    let is_selected = check.trace(select).share_while_low(check.trace(clock)) > 0.5;
    if edges(clock) == 0 && edges(select) + edges(data) >= 8 {
        check.blame_still(clock, CHECK_THE_WIRE);
    } else if edges(select) == 0 && edges(clock) >= WORDS_EDGES && !is_tied {
        let name = check.names(select);
        let remedy = format!("{CHECK_THE_WIRE}; if the words are for another device, give --pin {name}=none");
        check.blame_still(select, &remedy);
    } else if edges(data) == 0 && edges(clock) >= WORDS_EDGES && is_selected {
        check.blame_still(data, CHECK_THE_WIRE);
    }
}
