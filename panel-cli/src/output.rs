//! Results go to stdout or to a file, and messages to stderr.

use panel_sim::VirtualPanel;
use panel_tools::failure::{Failure, Result, reason};
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// Prints a result, which brings its own line ends.
pub fn print(text: impl Display) -> Result {
    let mut stdout = io::stdout().lock();
    unless_pipe_closed(write!(stdout, "{text}").and_then(|()| stdout.flush()))
        .map_err(|error| Failure::input(format!("cannot write to stdout: {}", reason(&error))))
}

/// Prints a line on stderr. If that fails, there is nowhere left to say so.
pub fn message(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}

/// Gives the extension of an output's name, which must be one of `extensions`. The output must not be the input.
pub fn check_name<'a>(path: &Path, extensions: &[&'a str], input: Option<&Path>) -> Result<&'a str> {
    let (shown, wanted) = (path.display(), extensions.join(" or ."));
    let is_wanted = |wanted: &&str| path.extension().is_some_and(|found| found.eq_ignore_ascii_case(wanted));
    let Some(extension) = extensions.iter().copied().find(is_wanted) else {
        let failure = Failure::usage(format!("`{shown}` is not the name of a file that this command writes"));
        return Err(failure.help(format!("give -o a name that ends in .{wanted}")));
    };
    if let (Some(Ok(input)), Ok(output)) = (input.map(fs::canonicalize), fs::canonicalize(path))
        && input == output
    {
        return Err(
            Failure::usage(format!("`{shown}` is the input, and would be lost")).help("give -o another name")
        );
    }
    Ok(extension)
}

/// Writes a file whole or not at all: the old one stays until the new one is complete.
pub fn write_file(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result {
    let fill = |file: &File| {
        let mut buffered = BufWriter::with_capacity(1 << 16, file);
        write(&mut buffered)?;
        buffered.flush()
    };
    let result = match fs::metadata(path) {
        // A pipe or a device must not be replaced, and a folder fails here with the right reason.
        Ok(old) if !old.is_file() => File::create(path).and_then(|file| unless_pipe_closed(fill(&file))),
        Ok(old) if old.permissions().readonly() => Err(io::Error::other("it is read-only")),
        old => replace(&behind_links(path), old.ok().map(|old| old.permissions()), fill),
    };
    result.map_err(|error| {
        let failure = Failure::input(format!("cannot write `{}`: {}", path.display(), reason(&error)));
        if error.kind() == ErrorKind::NotFound { failure.help("make its folder first") } else { failure }
    })
}

/// Saves the glass. That comes before the verdict, as a wrong picture is the best clue.
pub fn save_glass(panel: &VirtualPanel, path: &Path) -> Result {
    write_file(path, |file| file.write_all(&panel.glass().picture().to_png()))
}

/// Adds that clue to a failure.
pub fn see_glass(failure: Failure, path: &Path) -> Failure {
    failure.help(format!("`{}` shows what the glass makes of the signals", path.display()))
}

fn replace(
    path: &Path,
    permissions: Option<fs::Permissions>,
    fill: impl FnOnce(&File) -> io::Result<()>,
) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Opened as any new file is: the default for temporary files is to be private.
    let draft = tempfile::Builder::new().prefix(".panel-").make_in(folder, |path| File::create_new(path))?;
    fill(draft.as_file())?;
    if let Some(permissions) = permissions {
        draft.as_file().set_permissions(permissions)?;
    }
    draft.persist(path)?;
    Ok(())
}

/// Where a symbolic link leads, even if nothing is there yet.
fn behind_links(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS).last().unwrap_or_default()
}

/// A reader such as `head` has seen all that it wants.
fn unless_pipe_closed(result: io::Result<()>) -> io::Result<()> {
    result.or_else(|error| if error.kind() == ErrorKind::BrokenPipe { Ok(()) } else { Err(error) })
}

/// Lines up rows of cells in columns, two spaces apart.
pub fn columns<const N: usize>(rows: &[[String; N]]) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: [usize; N] = std::array::from_fn(width);
    let line = |row: &[String; N]| {
        let cells: String = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  ")).collect();
        format!("{}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}

/// Prints a warning on stderr.
pub fn warn(warning: impl Display) {
    message(format_args!("warning: {warning}"));
}
