//! The `panel` command.

mod args;
mod commands;
mod export;
mod failure;
mod output;
mod page;
mod schema;
mod sheet;

use clap::{Parser, Subcommand};
use commands::{check, list};
use std::process::ExitCode;

/// Checks LCD panel profiles, encodes pictures for them, and shows what the glass would show.
#[derive(Parser)]
#[command(name = "panel", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Example:
  panel list
  panel preview PROFILE photo.jpg -o glass.png

The exit code is 0 for success, 1 for a fault in the input (a broken limit too) and 2 for wrong usage.";

#[derive(Subcommand)]
enum Command {
    List(list::List),
    Check(check::Check),
    Show(commands::show::Show),
    New(commands::new::New),
    Schema(commands::schema::Schema),
    Export(commands::export::Export),
    Expand(commands::expand::Expand),
    Doc(commands::doc::Doc),
}

fn main() -> ExitCode {
    let result = match Arguments::parse().command {
        Command::List(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Show(command) => command.run(),
        Command::New(command) => command.run(),
        Command::Schema(command) => command.run(),
        Command::Export(command) => command.run(),
        Command::Expand(command) => command.run(),
        Command::Doc(command) => command.run(),
    };
    result.map_or_else(failure::Failure::exit, |()| ExitCode::SUCCESS)
}
