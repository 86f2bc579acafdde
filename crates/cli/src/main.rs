//! The `antiatom` command.

mod census;
mod check;
mod count;
mod export;
mod failure;
mod file;
mod info;
mod input;
mod list;
mod watch;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand, error::ErrorKind};
use failure::{Failure, complain};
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
  6,9,20   '<6,9,20>'   10,101..109   '{0,4,8,10->}'   'gaps 1,2,4,7'   'partition 5,4,1'
or pasted from LaTeX, GAP or Sage.

Exit status: 0 done, 1 output failed, 2 bad input, 3 stopped at a limit.";

#[derive(Subcommand)]
enum Command {
    Info(info::Arguments),
    Count(count::Arguments),
    List(list::Arguments),
    Check(check::Arguments),
    Export(export::Arguments),
    Census(census::Arguments),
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

fn run() -> Result<(), Failure> {
    // A space keeps `-2,3` from being taken for a flag, so that its error can name the true cause.
    let arguments = std::env::args_os().map(|argument| match argument.to_str() {
        Some(text)
            if text
                .strip_prefix('-')
                .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) =>
        {
            format!(" {text}").into()
        }
        _ => argument,
    });
    let parsed = Arguments::command().try_get_matches_from(arguments);
    let command = match parsed
        .and_then(|matches| Ok((Arguments::from_arg_matches(&matches)?, matches)))
    {
        Ok((arguments, matches)) => {
            input::refuse_spilled_lists(&matches).map(|()| arguments.command)?
        }
        Err(error)
            if !error.use_stderr()
                || error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand =>
        {
            error.exit()
        }
        Err(error) => {
            let text = error.to_string();
            let cause = text
                .trim_start_matches("error: ")
                .lines()
                .take_while(|line| !line.starts_with("Usage:") && !line.starts_with("For more"));
            return Err(Failure::Input(
                cause
                    .flat_map(str::split_whitespace)
                    .collect::<Vec<_>>()
                    .join(" "),
            ));
        }
    };
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let result = match command {
        Command::Info(arguments) => info::run(&arguments, &mut out),
        Command::Count(arguments) => count::run(&arguments, &mut out),
        Command::List(arguments) => list::run(&arguments, &mut out),
        Command::Check(arguments) => check::run(&arguments, &mut out),
        Command::Export(arguments) => export::run(&arguments, &mut out),
        Command::Census(arguments) => census::run(&arguments, &mut out),
    };
    out.flush()?;
    result
}

fn write_json(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
