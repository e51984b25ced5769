//! The timing codes of ITU-R BT.656, and the lines and fields between them.

use super::{Event, Format, LONGEST_LINE, Outlet, sample};
use crate::finding::Fault;
use panel_core::Tick;
use panel_core::descriptor::Role;

const PREAMBLE: u32 = 0xFF_0000;
const CODE_LENGTH: i64 = 4;

/// BT.601 codes keep their scale on a wider or narrower bus.
#[inline]
pub(crate) fn top_byte(sample: u32, bits: u32) -> u8 {
    (u64::from(sample) << 8 >> bits) as u8
}

#[inline]
fn shift_in(recent: u32, byte: u8) -> u32 {
    (recent << 8 | u32::from(byte)) & 0xFF_FFFF
}

#[inline]
fn is_preamble(recent: u32, unknown: u8) -> bool {
    recent | u32::from(unknown) << 16 == PREAMBLE
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Code {
    field: bool,
    blanking: bool,
    is_end: bool,
}

impl Code {
    /// The code that is at most one bit from `xy`, of which the bits in `unknown` are not probed.
    fn correct(xy: u8, unknown: u8) -> Option<Self> {
        let errors = |bits: u8| ((xy ^ timing_code(bits)) & 0x7F & !unknown).count_ones();
        let bits = (0..8).min_by_key(|&bits| errors(bits)).filter(|&bits| errors(bits) <= 1)?;
        Some(Self { field: bits & 4 != 0, blanking: bits & 2 != 0, is_end: bits & 1 != 0 })
    }
}

/// The XY byte for F, V and H in bits 2, 1 and 0.
#[must_use]
pub fn timing_code(bits: u8) -> u8 {
    let (f, v, h) = (bits >> 2, bits >> 1 & 1, bits & 1);
    0x80 | bits << 4 | (v ^ h) << 3 | (f ^ h) << 2 | (f ^ v) << 1 | (f ^ v ^ h)
}

/// The distance between EAVs, if these bytes are BT.656.
#[must_use]
pub fn bt656_line(bytes: &[u8]) -> Option<i64> {
    let is_eav =
        |code: &[u8]| code[..3] == [0xFF, 0, 0] && Code::correct(code[3], 0).is_some_and(|code| code.is_end);
    let mut ends = (0_i64..).zip(bytes.windows(4)).filter(|(_, code)| is_eav(code)).map(|(clock, _)| clock);
    let first = ends.next()?;
    Some(ends.next()? - first)
}

/// Where V fell, in lines since each landmark that was seen.
#[derive(Clone, Copy, Debug)]
pub(crate) struct VFall {
    pub since_rise: Option<i64>,
    /// Since F changed.
    pub since_flip: Option<i64>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Bt656 {
    /// The last three bytes.
    recent: u32,
    /// Whether a line of video has been seen. Other data holds the preamble by chance.
    is_locked: bool,
    /// The last code.
    code: Option<Code>,
    /// The samples since SAV.
    samples: Vec<u32>,
    since_code: i64,
    /// The clocks since EAV, and its time.
    since_eav: Option<(i64, i64)>,
    /// The lines since V rose, and when it did.
    since_rise: Option<(i64, i64)>,
    /// The lines of the field before.
    earlier_field: Option<i64>,
    /// The lines since F changed.
    since_flip: Option<i64>,
    fall: Option<VFall>,
    /// The clocks from the last SAV to the code after it.
    last_active: Option<i64>,
}

impl Bt656 {
    #[inline]
    pub fn clock(&mut self, sample: u32, time: i64, out: &mut Outlet) -> bool {
        let byte = top_byte(sample, out.input.format.data_bits);
        let unknown = top_byte(out.input.format.unprobed.data, out.input.format.data_bits);
        let is_code = is_preamble(self.recent, unknown);
        self.recent = shift_in(self.recent, byte);
        self.since_code += 1;
        if self.samples.len() < LONGEST_LINE {
            self.samples.push(sample);
        }
        is_code && self.take_code(byte, unknown, time, out)
    }

    /// Takes clocks up to the end of a preamble, and gives how many.
    pub fn coast(&mut self, ticks: &[Tick], format: &Format) -> usize {
        let unknown = top_byte(format.unprobed.data, format.data_bits);
        let (mut recent, mut count) = (self.recent, 0);
        while count < ticks.len() && !is_preamble(recent, unknown) {
            recent = shift_in(recent, top_byte(sample(ticks[count]), format.data_bits));
            count += 1;
        }
        (self.recent, self.since_code) = (recent, self.since_code + count as i64);
        let kept = count.min(LONGEST_LINE - self.samples.len());
        self.samples.extend(ticks[..kept].iter().map(|&tick| sample(tick)));
        count
    }

    fn take_code(&mut self, xy: u8, unknown: u8, time: i64, out: &mut Outlet) -> bool {
        let code = Code::correct(xy, unknown).or_else(|| {
            out.observer().fault(Fault::BadTimingCode(xy));
            // EAV and SAV alternate, and F and V seldom change.
            self.code.map(|last| Code { is_end: !last.is_end, ..last })
        });
        let Some(code) = code else { return false };
        let (last, clocks) = (self.code.replace(code), std::mem::take(&mut self.since_code));
        if let Some((since, _)) = &mut self.since_eav {
            *since += clocks;
        }
        if let Some(sav) = last.filter(|last| !last.is_end) {
            let length = clocks - CODE_LENGTH;
            self.is_locked |=
                code.is_end && out.input.format.active.or(self.last_active.replace(length)) == Some(length);
            self.samples.truncate(length.max(0) as usize);
            self.emit_video(sav, Some(length), out);
        }
        self.samples.clear();
        if code.is_end {
            self.next_line(time, out);
        }

        let Some(last) = last else { return false };
        if last.field != code.field {
            self.since_flip = Some(0);
        }
        if last.blanking && !code.blanking {
            self.fall = Some(VFall {
                since_rise: self.since_rise.map(|(lines, _)| lines),
                since_flip: self.since_flip,
            });
        }
        let has_risen = code.blanking && !last.blanking;
        if has_risen {
            self.end_field(time, out);
        }
        has_risen
    }

    fn emit_video(&self, sav: Code, length: Option<i64>, out: &mut Outlet) {
        out.emit(Event::ActiveVideo {
            samples: &self.samples,
            length,
            second_field: sav.field,
            is_blanking: sav.blanking,
        });
    }

    fn next_line(&mut self, time: i64, out: &mut Outlet) {
        if let Some((clocks, start)) = self.since_eav.replace((0, time)).filter(|_| self.is_locked) {
            out.line_length(clocks);
            out.line_period(time - start);
            out.input.tally.embedded_line = Some(clocks);
        }
        self.since_rise = self.since_rise.map(|(lines, time)| (lines + 1, time));
        self.since_flip = self.since_flip.map(|lines| lines + 1);
    }

    fn end_field(&mut self, time: i64, out: &mut Outlet) {
        out.emit(Event::FieldEnd);
        out.input.tally.has_vsync = true;
        if let Some((lines, start)) = self.since_rise.replace((0, time)) {
            out.observer().frame_period(time - start);
            if let Some(earlier) = self.earlier_field.replace(lines) {
                out.observer().count(Role::FrameLines, earlier + lines);
            }
        }
        self.fall = None;
    }

    pub fn finish(&mut self, out: &mut Outlet) {
        if let Some(sav) = self.code.filter(|code| !code.is_end) {
            // The input may end within the next code.
            self.samples.truncate(self.samples.len() / 4 * 4);
            self.emit_video(sav, None, out);
        }
        out.emit(Event::FieldCut(self.fall));
    }
}
