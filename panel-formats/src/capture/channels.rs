//! A capture's wires, for a reader that knows no pin's name.

use super::catalog::Catalog;
use super::names::Key;
use super::{Result, Signal, Tap, printable};
use std::collections::HashSet;

/// A wire, or a bit of a vector.
#[derive(Clone, Debug)]
pub struct Channel {
    /// As `--pin` takes it.
    pub name: String,
    /// The runs of letters in its own name, in lower case.
    words: Vec<String>,
    /// Its place in the vector, or the number at the end of its name.
    pub number: Option<i32>,
    /// What the bits of one vector share.
    pub vector: Option<usize>,
    /// How many scopes lie round it.
    pub depth: usize,
    /// It sets the bit of the channel's place in the list.
    pub tap: Tap,
}

impl Channel {
    /// Whether its name holds one of these words, as `vga_r` holds `r`.
    #[must_use]
    pub fn is_called(&self, words: &[&str]) -> bool {
        self.words.iter().any(|word| words.contains(&word.as_str()))
    }
}

/// The first 128 within `scope`, from the outer scopes in; and how many more there are.
///
/// # Errors
/// If there is no such scope.
pub fn channels(signals: &[Signal], scope: Option<&str>) -> Result<(Vec<Channel>, usize)> {
    let mut entries = Catalog::new(signals, &[], scope)?.entries;
    let width = |bits: Option<(i32, i32)>| bits.map_or(1, |(low, high)| low.abs_diff(high) + 1);
    // A test bench's integers and memories come last.
    entries.sort_by_cached_key(|entry| (entry.scope.parts().count(), width(entry.signal.bits) >= 32));
    let (mut nets, mut all, mut left_out) = (HashSet::new(), Vec::new(), 0);
    let outermost = entries.first().map(|entry| entry.scope);
    for entry in entries.iter().filter(|entry| nets.insert(entry.signal.net)) {
        let (&Signal { bits, net, .. }, room) = (entry.signal, u128::BITS - all.len() as u32);
        left_out += width(bits).saturating_sub(room) as usize;
        let path = if Some(entry.scope) == outermost { String::new() } else { entry.scope.path() + "." };
        for bit in 0..width(bits).min(room) {
            let number = bits.map(|(low, high)| low + bit as i32 * high.cmp(&low) as i32);
            let index = number.map(|number| format!("[{number}]")).unwrap_or_default();
            all.push(Channel {
                name: printable(&format!("{path}{}{index}", entry.name)),
                words: entry.name.split(|c: char| !c.is_alphabetic()).map(str::to_lowercase).collect(),
                number: number.or(Key::new(entry.name).number),
                vector: (width(bits) > 1).then_some(net),
                depth: entry.scope.parts().count(),
                tap: Tap { net, bit, pin: 1 << all.len() },
            });
        }
    }
    Ok((all, left_out))
}
