//! Numbers and times as captures write them.

use super::Error;
use panel_codegen::quantity::{Dimension, quantity_of};

pub(super) const SECOND: u64 = 1_000_000_000_000;
/// Times further than 13 days from 0 are refused, so that their differences fit.
const LATEST: u128 = 1 << 60;

/// The length of a sample or of a unit of time: `picos / parts`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Unit {
    pub(super) picos: u64,
    pub(super) parts: u64,
}

impl Unit {
    pub(super) fn of_rate(hertz: u64) -> Self {
        // Most rates divide a second, which saves a division at each change.
        match SECOND.is_multiple_of(hertz) {
            true => Self { picos: SECOND / hertz, parts: 1 },
            false => Self { picos: SECOND, parts: hertz.max(1) },
        }
    }

    /// The largest count that has a time.
    pub(super) fn most(self) -> u64 {
        self.nearest(LATEST as u64).saturating_sub(1)
    }

    /// The count whose time is nearest.
    pub(super) fn nearest(self, time: u64) -> u64 {
        let picos = u128::from(self.picos);
        ((u128::from(time) * u128::from(self.parts) + picos / 2) / picos).try_into().unwrap_or(u64::MAX)
    }

    /// Rounded up.
    pub(super) fn length(self) -> i64 {
        self.picos.div_ceil(self.parts).min(LATEST as u64) as i64
    }

    #[inline]
    pub(super) fn times(self, count: u64) -> Option<i64> {
        let product = u128::from(count) * u128::from(self.picos);
        let time = if self.parts == 1 { product } else { product / u128::from(self.parts) };
        (time <= LATEST).then_some(time as i64)
    }

    /// For a count that need not be whole.
    pub(super) fn times_real(self, count: f64) -> Option<i64> {
        let product = (count * self.picos as f64).round() as u128;
        within_range((product / u128::from(self.parts)).try_into().ok()?)
    }
}

pub(super) fn too_late() -> Error {
    Error::new("this time is more than 13 days from 0", "count the time from the start of the capture")
}

/// A rate as sigrok writes it, such as `1.5 MHz`; in old files, a bare number.
pub(super) fn hertz(text: &str) -> Option<u64> {
    // DSView has `KHz` where there is a fraction.
    let text = text.replace("KHz", "kHz");
    let with_unit = || u64::try_from(quantity_of(&text, &[Dimension::Frequency]).ok()?.raw).ok();
    text.parse().ok().or_else(with_unit).filter(|hertz| (1..=SECOND).contains(hertz))
}

#[inline]
pub(super) fn whole(digits: &[u8]) -> Option<u64> {
    let push = |number: u64, byte: &u8| {
        let digit = byte.wrapping_sub(b'0');
        (digit < 10).then_some(())?;
        number.checked_mul(10)?.checked_add(digit.into())
    };
    digits.iter().try_fold(0, push).filter(|_| !digits.is_empty())
}

/// A decimal number times `10^power`, to the nearest whole number. A comma may stand for the point.
///
/// It saturates, and [`within_range`] then refuses it.
pub(super) fn decimal(text: &[u8], power: i32) -> Option<i128> {
    let (is_negative, text) = signed(text);
    let (mantissa, exponent) = match text.iter().position(|byte| matches!(byte, b'e' | b'E')) {
        Some(at) => {
            let (is_negative, digits) = signed(&text[at + 1..]);
            (&text[..at], whole(digits)?.min(99) as i32 * if is_negative { -1 } else { 1 })
        }
        None => (text, 0),
    };
    let (units, fraction) = match mantissa.iter().position(|byte| matches!(byte, b'.' | b',')) {
        Some(at) => (&mantissa[..at], &mantissa[at + 1..]),
        None => (mantissa, &[][..]),
    };
    let digits = || units.iter().chain(fraction);
    if digits().next().is_none() || !digits().all(u8::is_ascii_digit) {
        return None;
    }
    // One digit more than is wanted, to round by.
    let wanted = usize::try_from(units.len() as i64 + i64::from(power + exponent) + 1).unwrap_or(0);
    let padded = digits().chain(std::iter::repeat(&b'0')).take(wanted);
    let tenths =
        padded.fold(0_u64, |number, digit| number.saturating_mul(10).saturating_add((digit - b'0').into()));
    let value = i128::from(tenths.saturating_add(5) / 10);
    Some(if is_negative { -value } else { value })
}

fn signed(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [b'-', rest @ ..] | [0xE2, 0x88, 0x92, rest @ ..] => (true, rest),
        [b'+', rest @ ..] | rest => (false, rest),
    }
}

pub(super) fn within_range(time: i128) -> Option<i64> {
    (time.unsigned_abs() <= LATEST).then_some(time as i64)
}

/// The picoseconds since the year 0 of an ISO 8601 time, such as `2024-02-29T23:59:59.000000040+00:00`.
///
/// The zone is left aside, as only differences count.
pub(super) fn timestamp(text: &[u8]) -> Option<i128> {
    let (head, tail) = text.split_at_checked(17)?;
    let [_, _, _, _, b'-', _, _, b'-', _, _, b'T' | b' ', _, _, b':', _, _, b':'] = head else { return None };
    let part = |at: usize, length: usize| whole(&head[at..at + length]).map(i128::from);
    let seconds = tail.split(|byte| matches!(byte, b'Z' | b'+' | b'-')).next()?;

    // In a year that starts with March, the leap day is the last.
    let (year, month) = (part(0, 4)?, part(5, 2)?);
    let (year, month) = if month > 2 { (year, month - 3) } else { (year - 1, month + 9) };
    let days = 365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + part(8, 2)?;
    let minutes = (24 * days + part(11, 2)?) * 60 + part(14, 2)?;
    Some(minutes * 60 * i128::from(SECOND) + decimal(seconds, 12)?)
}
