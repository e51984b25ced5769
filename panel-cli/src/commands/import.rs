use crate::args::row_of;
use crate::output;
use panel_formats::import::{FORMS, Form, MOST_BYTES, MOST_SOURCES, Options, Source, import, too_large};
use panel_tools::failure::{Failure, Result, reason};
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// Print a profile made from a vendor's script, a sketch, a device tree or another tool's configuration
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Import {
    /// Whole files or pasted pieces; `-` is stdin. The timing and the start-up table may be in two
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The form [default: told from the text]
    #[arg(long, value_name = "FORM", value_parser = row_of(FORMS, |form| (form.name, form.about)))]
    from: Option<&'static Form>,
    /// The timing or the table to take, where there are several. Give it twice for both
    #[arg(long, value_name = "NAME")]
    entry: Vec<String>,
    /// Define a macro, as a C compiler's -D does
    #[arg(short = 'D', value_name = "NAME[=VALUE]")]
    define: Vec<String>,
    /// Take a macro to be undefined
    #[arg(short = 'U', value_name = "NAME")]
    undefine: Vec<String>,
}

const AFTER_HELP: &str = "\
The files may have 4 MiB together. Nothing in them is run. What had to be assumed is listed on stderr.

Example:
  panel import vendor_init.txt sketch.ino > panel.yaml";

impl Import {
    pub fn run(self) -> Result {
        let (mut sources, mut room) = (Vec::new(), MOST_BYTES);
        for path in &self.files {
            let name = if path.as_os_str() == "-" { "stdin".into() } else { path.to_string_lossy() };
            let bytes = read(path, room + 1)
                .map_err(|error| Failure::input(format!("cannot read `{name}`: {}", reason(&error))))?;
            room = room
                .checked_sub(bytes.len())
                .filter(|_| sources.len() < MOST_SOURCES)
                .ok_or_else(|| Failure::input(format!("`{name}` is too much: {}", too_large())))?;
            sources.push(Source::new(&name, &bytes));
        }
        let defined = self.define.iter().map(|text| text.split_once('=').unwrap_or((text, "1")));
        let defined = defined.map(|(name, value)| (name.to_owned(), Some(value.to_owned())));
        let macros = defined.chain(self.undefine.into_iter().map(|name| (name, None))).collect();

        let import = import(&sources, &Options { form: self.from, entries: self.entry, macros })?;
        import.notes.iter().for_each(|note| output::message(format_args!("note: {note}")));
        import.warnings.iter().for_each(output::warn);
        output::print(import.profile)
    }
}

fn read(path: &Path, most: usize) -> io::Result<Vec<u8>> {
    let reader: Box<dyn Read> =
        if path.as_os_str() == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    reader.take(most as u64).read_to_end(&mut bytes).map(|_| bytes)
}
