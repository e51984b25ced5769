//! The `panel` command.

mod args;
mod capture;
mod commands;
mod output;
mod picture;

use clap::{Parser, Subcommand};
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
  panel preview a024cn02 photo.jpg -o glass.png

The exit code is 0 for success, 1 for a fault in the input (a broken limit too) and 2 for wrong usage.";

#[derive(Subcommand)]
enum Command {
    List(commands::list::List),
    Import(commands::import::Import),
    Check(commands::check::Check),
    Show(commands::show::Show),
    New(commands::new::New),
    Schema(commands::schema::Schema),
    Words(commands::words::Words),
    Encode(commands::encode::Encode),
    Preview(commands::preview::Preview),
    Decode(commands::decode::Decode),
    Identify(commands::identify::Identify),
    Export(commands::export::Export),
    Expand(commands::expand::Expand),
    Doc(commands::doc::Doc),
}

fn main() -> ExitCode {
    let result = match Arguments::parse().command {
        Command::List(command) => command.run(),
        Command::Import(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Show(command) => command.run(),
        Command::New(command) => command.run(),
        Command::Schema(command) => command.run(),
        Command::Words(command) => command.run(),
        Command::Encode(command) => command.run(),
        Command::Preview(command) => command.run(),
        Command::Decode(command) => command.run(),
        Command::Identify(command) => command.run(),
        Command::Export(command) => command.run(),
        Command::Expand(command) => command.run(),
        Command::Doc(command) => command.run(),
    };
    let Err(failure) = result else { return ExitCode::SUCCESS };
    output::message(&failure);
    failure.exit_code().into()
}
