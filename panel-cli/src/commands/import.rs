use crate::args::row_of;
use crate::output;
use panel_formats::import::{FORMS, Form, Options, Source, import};
use panel_tools::failure::Result;
use panel_tools::import::read_all;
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
        let files = read_all(self.files.iter().map(|path| open(path)))?;
        let sources: Vec<Source> = files.iter().map(|(name, bytes)| Source::new(name, bytes)).collect();
        let mut options = Options { form: self.from, entries: self.entry, macros: Vec::new() };
        self.define.iter().for_each(|text| options.define(text));
        options.macros.extend(self.undefine.into_iter().map(|name| (name, None)));

        let import = import(&sources, &options)?;
        import.notes.iter().for_each(|note| output::message(format_args!("note: {note}")));
        import.warnings.iter().for_each(output::warn);
        output::print(import.profile)
    }
}

fn open(path: &Path) -> (String, io::Result<Box<dyn Read>>) {
    if path.as_os_str() == "-" {
        return ("stdin".to_owned(), Ok(Box::new(io::stdin())));
    }
    (path.to_string_lossy().into_owned(), File::open(path).map(|file| Box::new(file) as _))
}
