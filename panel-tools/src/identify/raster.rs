//! From a frame's words to its lines, its porches and the rows of its picture.

use super::roles::Roles;
use super::sampling::{DATA, ENABLE, HSYNC, VSYNC};
use panel_sim::internal::rank;
use std::ops::Range;

/// A line in clocks, or a frame in lines, as far as the capture shows it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Span {
    pub total: Option<usize>,
    pub sync: Option<usize>,
    /// From the start of the sync to the data.
    pub start: Option<usize>,
    pub active: usize,
    /// Whether both ends of the data were seen.
    pub is_whole: bool,
}

pub struct Raster<'a> {
    words: &'a [u32],
    pub across: Span,
    pub down: Span,
    /// Where each line of the picture starts.
    rows: Vec<usize>,
    /// The data of a line's first clocks in the blanking.
    pub blanking: [u32; 4],
    /// Whether most lines have the same number of clocks.
    pub is_steady: bool,
}

fn usual(values: impl Iterator<Item = usize>) -> Option<usize> {
    rank(values.collect(), 0.5)
}

/// Each whole time for which a signal is active.
fn pulses(words: &[u32], signal: u32) -> Vec<Range<usize>> {
    let edges = (1..words.len()).filter(|&at| (words[at] ^ words[at - 1]) & signal != 0);
    let edges: Vec<usize> = edges.skip_while(|&at| words[at] & signal == 0).collect();
    edges.chunks(2).map(|pair| pair[0]..pair.get(1).copied().unwrap_or(words.len())).collect()
}

impl<'a> Raster<'a> {
    /// `None` if there are not two lines.
    pub fn new(words: &'a [u32], roles: &Roles) -> Option<Self> {
        let [hsyncs, vsyncs, bursts] = [HSYNC, VSYNC, ENABLE].map(|signal| pulses(words, signal));
        let marks = if roles.hsync.is_some() { &hsyncs } else { &bursts };
        let lengths = marks.windows(2).map(|pair| pair[1].start - pair[0].start);
        let line = usual(lengths.clone())?;
        let near = lengths.filter(|&length| 2 * length < 3 * line);
        let is_steady = 10 * near.clone().filter(|&length| length != line).count() <= near.count();
        // Data enable marks no lines in the blanking.
        let ends = marks.iter().skip(1).map(|mark| mark.start).chain([words.len()]);
        let fill = |(mark, end): (&Range<usize>, usize)| {
            (mark.start..end.saturating_sub(line / 2).max(mark.start + 1)).step_by(line)
        };
        let before = (marks[0].start % line..marks[0].start).step_by(line).filter(|_| roles.hsync.is_none());
        let lines: Vec<usize> = before.chain(marks.iter().zip(ends).flat_map(fill)).collect();

        let quiet = vsyncs.first().map_or(lines[0], |vsync| lines[line_of(&lines, vsync.start)]);
        let blanking = std::array::from_fn(|clock| words.get(quiet + clock).map_or(0, |word| word & DATA));
        let mut raster = Self {
            words,
            across: Span::default(),
            down: Span::default(),
            rows: Vec::new(),
            blanking,
            is_steady,
        };
        let extents: Vec<Option<Range<usize>>> = match roles.enable {
            Some(_) => {
                let mut extents = vec![None; lines.len()];
                for burst in bursts.iter().filter(|burst| burst.start >= lines[0] && burst.end < words.len())
                {
                    let start = lines[line_of(&lines, burst.start)];
                    extents[line_of(&lines, burst.start)] = Some(burst.start - start..burst.end - start);
                }
                extents
            }
            None => lines.iter().map(|&start| raster.data_in(start..start + line)).collect(),
        };

        let (seen, has_enable) = (extents.iter().flatten(), roles.enable.is_some());
        let start = if has_enable {
            usual(seen.clone().map(|own| own.start))
        } else {
            seen.clone().map(|own| own.start).min()
        };
        let active = if has_enable {
            usual(seen.map(Range::len))
        } else {
            seen.map(|own| own.end - start.unwrap_or(0)).max()
        };
        let sync = usual(hsyncs.iter().map(Range::len));
        raster.across =
            Span { total: Some(line), sync, start, active: active.unwrap_or(0), is_whole: active.is_some() };

        // Without HSYNC the lines start with the data, and VSYNC before that.
        let late = usize::from(roles.hsync.is_none());
        let marks: Vec<usize> = vsyncs
            .iter()
            .map(|vsync| line_of(&lines, vsync.start - late) + late * usize::from(vsync.start > lines[0]))
            .collect();
        let picture = raster.find_rows(&extents, &marks, has_enable);
        raster.down.sync = usual(
            vsyncs
                .iter()
                .filter(|vsync| vsync.end < words.len())
                .map(|vsync| ((vsync.len() + line / 2) / line).max(1)),
        );
        raster.rows = lines[picture].to_vec();
        Some(raster)
    }

    /// Where a line differs from the blanking, which repeats after four clocks at most.
    fn data_in(&self, line: Range<usize>) -> Option<Range<usize>> {
        let words = self.words.get(line)?;
        let differs = |&clock: &usize| words[clock] & DATA != self.blanking[clock % 4];
        Some((0..words.len()).find(differs)?..(0..words.len()).rfind(differs)? + 1)
    }

    /// Measures the frame, and gives the lines of its picture. `marks` are the lines in which VSYNC starts.
    fn find_rows(
        &mut self,
        extents: &[Option<Range<usize>>],
        marks: &[usize],
        has_enable: bool,
    ) -> Range<usize> {
        let has_data = |&line: &usize| extents[line].is_some();
        let mut bounds: Vec<usize> = marks.to_vec();
        if has_enable {
            bounds.extend((1..extents.len()).filter(|&line| has_data(&(line - 1)) && !has_data(&line)));
        }
        bounds.extend([0, extents.len()]);
        bounds.sort_unstable();
        let run = |pair: &[usize]| {
            Some((pair[0]..pair[1]).find(has_data)?..(pair[0]..pair[1]).rfind(has_data)? + 1)
        };
        let runs: Vec<Range<usize>> = bounds.windows(2).filter_map(run).collect();
        // The last line may be cut short.
        let is_whole = |run: &Range<usize>| run.start > 0 && run.end + 1 < extents.len();
        let Some(picture) = runs.iter().max_by_key(|run| (is_whole(run), run.len())).cloned() else {
            self.down.total = marks.windows(2).next().map(|pair| pair[1] - pair[0]);
            return 0..0;
        };

        let after = |mark: &usize| runs.iter().find(|run| run.start >= *mark).map(|run| run.start - mark);
        let gap = runs.windows(2).next().map(|pair| pair[1].start - pair[0].end);
        let by_gap = gap.filter(|_| is_whole(&picture)).map(|gap| gap + picture.len());
        let total = marks.windows(2).next().map(|pair| pair[1] - pair[0]).or(by_gap);
        let (start, active) = (marks.iter().find_map(after), picture.len());
        self.down = Span { total, sync: None, start, active, is_whole: is_whole(&picture) };
        picture
    }

    /// The data of each row, `active` clocks from `start` on.
    pub fn rows(&self, start: usize, active: usize) -> Vec<Vec<u32>> {
        let word = |at: usize| self.words.get(at).map_or(0, |word| word & DATA);
        self.rows.iter().map(|line| (line + start..line + start + active).map(word).collect()).collect()
    }
}

/// The line that holds a clock, or else the first.
fn line_of(lines: &[usize], clock: usize) -> usize {
    lines.partition_point(|&start| start <= clock).saturating_sub(1)
}
