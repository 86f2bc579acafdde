//! The `antiatom` command.

mod census;
mod check;
mod completions;
mod count;
mod export;
mod failure;
mod file;
mod info;
mod input;
mod limits;
mod list;
mod merge;
mod progress;
mod rows;
mod scope;
mod signals;
mod sizes;
mod smallest;
mod table;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand, error::ErrorKind};
use failure::{Failure, complain};
use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

/// Numerical sets associated to a numerical semigroup: the sets T whose atom monoid A(T) is S.
#[derive(Parser)]
#[command(name = "antiatom", version, after_help = NOTATION)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const NOTATION: &str = "\
A semigroup S can be written as
  6,9,20   '<6,9,20>'   10,101..109   '{0,4,8,10->}'   'gaps 1,2,4,7'   'kunz 3,1,3,1'
or pasted from LaTeX, GAP or Sage. A plain list is taken as generators, unless --as says otherwise.
In place of S, - reads it from stdin.

Exit status: 0 done, 1 output failed, 2 bad input, 3 stopped before the end.";

#[derive(Subcommand)]
enum Command {
    Info(info::Arguments),
    Count(count::Arguments),
    List(list::Arguments),
    Sizes(sizes::Arguments),
    Smallest(smallest::Arguments),
    Check(check::Arguments),
    Export(export::Arguments),
    Census(census::Arguments),
    Table(table::Arguments),
    Merge(merge::Arguments),
    Completions(completions::Arguments),
}

type Out = BufWriter<io::StdoutLock<'static>>;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure @ Failure::Reported { .. }) => failure.exit_code(),
        Err(failure) => {
            complain(&failure);
            failure.exit_code()
        }
    }
}

fn command() -> Result<Command, Failure> {
    let matches =
        Arguments::command().try_get_matches_from(std::env::args_os().map(escape_negative_number));
    let matches = matches.map_err(usage_error)?;
    input::refuse_spilled_lists(&matches)?;
    Ok(Arguments::from_arg_matches(&matches)
        .map_err(usage_error)?
        .command)
}

/// Puts a space before an argument such as `-2,3`. Otherwise clap would report an unknown flag, and
/// not the negative number.
fn escape_negative_number(argument: OsString) -> OsString {
    match argument.as_encoded_bytes() {
        [b'-', b'0'..=b'9', ..] => format!(" {}", argument.display()).into(),
        _ => argument,
    }
}

/// Shortens clap's error to one line, like that for any other bad input. `--help` and `--version`
/// print their text and exit here.
fn usage_error(error: clap::Error) -> Failure {
    if !error.use_stderr() || error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand {
        error.exit()
    }
    let text = error.to_string();
    let lines = text.trim_start_matches("error: ").lines();
    let cause =
        lines.take_while(|line| !line.starts_with("Usage:") && !line.starts_with("For more"));
    Failure::Input(
        cause
            .flat_map(str::split_whitespace)
            .collect::<Vec<_>>()
            .join(" "),
    )
}

fn run() -> Result<(), Failure> {
    let command = command()?;
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let result = match command {
        Command::Info(arguments) => info::run(&arguments, &mut out),
        Command::Count(arguments) => count::run(&arguments, &mut out),
        Command::List(arguments) => list::run(&arguments, &mut out),
        Command::Sizes(arguments) => sizes::run(&arguments, &mut out),
        Command::Smallest(arguments) => smallest::run(&arguments, &mut out),
        Command::Check(arguments) => check::run(&arguments, &mut out),
        Command::Export(arguments) => export::run(&arguments, &mut out),
        Command::Census(arguments) => census::run(&arguments, &mut out),
        Command::Table(arguments) => table::run(&arguments, &mut out),
        Command::Merge(arguments) => merge::run(&arguments, &mut out),
        Command::Completions(arguments) => {
            completions::run(&arguments, Arguments::command(), &mut out)
        }
    };
    out.flush()?;
    result
}

fn write_json(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
