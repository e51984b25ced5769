//! The sessions of sigrok and DSView: ZIP archives of an INI file, and of every sample in numbered parts.

mod dsview;
mod interleaved;
mod planes;
mod sigrok;

use super::time::{self, Unit};
use super::{DAMAGED, Error, FORMATS, Header, Overrides, Reader, Result, excerpt, read_up_to};
use std::cell::RefCell;
use std::io::{self, Read, Seek, SeekFrom};
use std::rc::Rc;
use zip::ZipArchive;
use zip::result::ZipError;

const MOST_CHANNELS: usize = u128::BITS as usize;

type Archive<R> = ZipArchive<Bookmark<R>>;

impl From<ZipError> for Error {
    fn from(error: ZipError) -> Self {
        Self::new(excerpt(error.to_string().as_bytes()), DAMAGED)
    }
}

pub(super) fn open<'a>(
    input: impl Read + Seek + 'a,
    overrides: Overrides,
) -> Result<(Header, Box<dyn Reader + 'a>)> {
    let mut archive = ZipArchive::new(Bookmark { file: Rc::new(RefCell::new(input)), position: 0 })?;
    if archive.index_for_name("meta.json").is_some() {
        Err(Error::new("it is a session of Saleae Logic 2", "export its raw data as CSV"))
    } else if let Some(settings) = Settings::read(&mut archive, "metadata", "[device 1]")? {
        sigrok::open(archive, &settings, overrides)
    } else if let Some(settings) = Settings::read(&mut archive, "header", "[header]")? {
        dsview::open(archive, &settings, overrides)
    } else {
        Err(Error::new("it is a ZIP archive, but no session of sigrok or DSView", FORMATS))
    }
}

/// The keys and values in one section of an INI file.
struct Settings(Vec<(String, String)>);

impl Settings {
    const LARGEST: u64 = 1 << 16;

    fn read(archive: &mut Archive<impl Read + Seek>, name: &str, section: &str) -> Result<Option<Self>> {
        let Some(index) = archive.index_for_name(name) else { return Ok(None) };
        let bytes = read_up_to(archive.by_index(index)?, Self::LARGEST + 1)?;
        if bytes.len() as u64 > Self::LARGEST {
            return Err(Error::new(
                format!("its `{name}` is over {} KiB long", Self::LARGEST >> 10),
                DAMAGED,
            ));
        }
        let text = String::from_utf8_lossy(&bytes);
        let lines = text.lines().skip_while(|line| line.trim() != section).skip(1);
        let pairs = lines.take_while(|line| !line.starts_with('[')).filter_map(|line| line.split_once('='));
        Ok(Some(Self(pairs.map(|(key, value)| (key.trim().into(), value.trim().into())).collect())))
    }

    fn get(&self, wanted: &str) -> Option<&str> {
        self.0.iter().rev().find_map(|(key, value)| (key == wanted).then_some(&**value))
    }

    fn count(&self, key: &str, most: u64) -> Result<u64> {
        let count =
            self.get(key).and_then(|text| text.parse().ok()).filter(|count| (1..=most).contains(count));
        count.ok_or_else(|| Error::new(format!("its `{key}` is not from 1 to {most}"), DAMAGED))
    }

    fn sample_length(&self, overrides: Overrides) -> Result<Unit> {
        (overrides.sample_rate.or_else(|| time::hertz(self.get("samplerate")?)).map(Unit::of_rate))
            .ok_or_else(|| Error::new("it states no sample rate", "give one, as in --sample-rate 100MHz"))
    }

    /// Each channel's number and name.
    fn probes(&self) -> impl Iterator<Item = (usize, &str)> {
        self.0.iter().filter_map(|(key, name)| Some((key.strip_prefix("probe")?.parse().ok()?, &**name)))
    }
}

/// The entries whose names are `stem` and a number from `first` on, in order.
fn parts(archive: &Archive<impl Read + Seek>, stem: &str, first: usize) -> Result<Vec<usize>> {
    let numbered = |index| {
        let name = archive.name_for_index(index)?.ok()?;
        Some((name.strip_prefix(stem)?.parse::<usize>().ok()?, index))
    };
    let mut found: Vec<_> = (0..archive.len()).filter_map(numbered).filter(|part| part.0 >= first).collect();
    found.sort_unstable();
    let in_order = |(due, (number, index))| if number == due { Ok(index) } else { Err(missing(stem, due)) };
    (first..).zip(found).map(in_order).collect()
}

fn missing(stem: &str, number: usize) -> Error {
    Error::new(format!("part `{}{number}` of its samples is missing", excerpt(stem.as_bytes())), DAMAGED)
}

/// A place of its own in a file, so that several entries of an archive can be read side by side.
struct Bookmark<R> {
    file: Rc<RefCell<R>>,
    position: u64,
}

impl<R> Clone for Bookmark<R> {
    fn clone(&self) -> Self {
        Self { file: self.file.clone(), position: self.position }
    }
}

impl<R: Read + Seek> Read for Bookmark<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut file = self.file.borrow_mut();
        file.seek(SeekFrom::Start(self.position))?;
        let length = file.read(buffer)?;
        self.position += length as u64;
        Ok(length)
    }
}

impl<R: Seek> Seek for Bookmark<R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let mut file = self.file.borrow_mut();
        file.seek(SeekFrom::Start(self.position))?;
        self.position = file.seek(to)?;
        Ok(self.position)
    }
}
