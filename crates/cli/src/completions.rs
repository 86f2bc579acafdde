//! `antiatom completions`.

use crate::{Out, failure::Failure};
use std::io::Write;

/// Print a shell script for tab completion of commands and options
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  source <(antiatom completions bash)
  antiatom completions fish > ~/.config/fish/completions/antiatom.fish")]
pub struct Arguments {
    /// The shell
    shell: clap_complete::Shell,
}

pub fn run(
    arguments: &Arguments,
    mut command: clap::Command,
    out: &mut Out,
) -> Result<(), Failure> {
    // Write to a buffer first. clap_complete panics if a write fails, as it does when the reader
    // closes the pipe.
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut command, "antiatom", &mut script);
    Ok(out.write_all(&script)?)
}
