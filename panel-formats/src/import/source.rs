//! A source file as text, and the problems that point into it.

use encoding_rs::{Encoding, GBK, UTF_16BE, UTF_16LE};

/// A file to import.
#[derive(Debug)]
pub struct Source {
    /// As messages should call it.
    pub(super) name: String,
    /// With `\n` for every line end, and ASCII for the characters that only look like it.
    pub(super) text: String,
}

impl Source {
    /// Reads UTF-8, UTF-16 and GBK. Other code pages garble only comments.
    #[must_use]
    pub fn new(name: &str, bytes: &[u8]) -> Self {
        let decoded = match Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| wide(bytes)) {
            Some(encoding) if encoding.output_encoding() != encoding => encoding.decode(bytes).0.into_owned(),
            _ => bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')).map(line).collect(),
        };
        let lines = decoded.replace("\r\r\n", "\n").replace("\r\n", "\n");
        // The fences of a piece from a forum or a README.
        let lines = lines
            .split_inclusive('\n')
            .map(|line| if line.trim_start().starts_with("```") { "\n" } else { line });
        Self { name: printable(name), text: lines.flat_map(str::chars).filter_map(plain).collect() }
    }

    /// Whether it is meant as a profile, sound or not.
    #[must_use]
    pub fn is_profile(&self) -> bool {
        self.text.lines().any(|line| line.starts_with("format:") || line.starts_with("extends:"))
    }

    /// The name without its folders.
    pub(super) fn file_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    pub(super) fn is_header(&self) -> bool {
        self.name.ends_with(".h") || self.name.ends_with(".hpp")
    }

    pub(super) fn stem(&self) -> &str {
        self.file_name().rsplit_once('.').map_or(self.file_name(), |(stem, _)| stem)
    }
}

/// UTF-16 without its mark, by the zero half of each ASCII character.
fn wide(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(256);
    let is_mostly_zero = |half: usize| 2 * pairs().filter(|pair| pair[half] == 0).count() > pairs().count();
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|(half, _)| is_mostly_zero(*half)).map(|found| found.1)
}

/// Line by line, since files that have been through two editors have both encodings. The second byte of a GBK character
/// can be a backslash, which would join the next line to a comment.
fn line(bytes: &[u8]) -> String {
    str::from_utf8(bytes)
        .map_or_else(|_| GBK.decode_without_bom_handling(bytes).0.into_owned(), str::to_owned)
}

fn plain(c: char) -> Option<char> {
    const FULL_WIDTH: u32 = 0xFEE0;
    match c {
        '\u{FEFF}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{AD}' | '\u{1A}' => None,
        '\r' => Some('\n'),
        '\u{A0}' | '\u{2002}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => Some(' '),
        '\u{2010}'..='\u{2014}' | '\u{2212}' => Some('-'),
        '\u{201C}' | '\u{201D}' => Some('"'),
        // Not the star and the slashes, which could end or continue a comment.
        '！'..='～' if !"＊／＼".contains(c) => char::from_u32(u32::from(c) - FULL_WIDTH),
        c => Some(c),
    }
}

/// One short line that cannot steer a terminal or an editor.
pub(super) fn printable(text: &str) -> String {
    const LONGEST: usize = 200;
    let is_hidden = |c: char| {
        c.is_control()
            || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
    };
    text.chars().take(LONGEST).map(|c| if is_hidden(c) { ' ' } else { c }).collect()
}

/// A line of one of the sources.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub file: u16,
    /// From 1.
    pub line: u32,
}

impl Place {
    pub fn problem(self, message: impl AsRef<str>, help: impl AsRef<str>) -> Problem {
        Problem { place: self, message: message.as_ref().to_owned(), help: help.as_ref().to_owned() }
    }

    pub fn fail<T>(self, message: impl AsRef<str>, help: impl AsRef<str>) -> Result<T> {
        Err(self.problem(message, help))
    }

    /// As `name:line`.
    pub fn show(self, sources: &[Source]) -> String {
        let name = sources.get(usize::from(self.file)).map_or("the definitions", |source| &source.name);
        format!("{name}:{}", self.line)
    }
}

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub place: Place,
    pub message: String,
    /// The way out.
    pub help: String,
}

pub(super) type Result<T> = std::result::Result<T, Problem>;

impl Problem {
    /// As rustc would show it, without the leading `error: `.
    pub fn render(&self, sources: &[Source]) -> String {
        let Place { file, line } = self.place;
        let source = sources.get(usize::from(file));
        let text = source.and_then(|source| source.text.lines().nth((line as usize).checked_sub(1)?));
        let gutter = " ".repeat(line.to_string().len());
        let excerpt = text.map_or(String::new(), |text| format!("\n{line} | {}", printable(text.trim())));
        let (message, help) = (printable(&self.message), printable(&self.help));
        format!("{message}\n{gutter}--> {}{excerpt}\n{gutter} = help: {help}", self.place.show(sources))
    }
}

/// Each line of a source, with its place.
pub(super) fn lines(source: &Source, file: u16) -> impl Iterator<Item = (Place, &str)> {
    (1..).map(move |line| Place { file, line }).zip(source.text.lines())
}
