//! Why a command did not finish, and how that is reported.

use std::io::{self, Write};
use std::{fmt, process::ExitCode};

pub enum Failure {
    Output(io::Error),
    Input(String),
    Stopped(String),
    /// Lines of a file failed, and each has had its message.
    Reported {
        bad_input: bool,
    },
}

impl Failure {
    pub fn exit_code(&self) -> ExitCode {
        ExitCode::from(match self {
            Self::Output(_) => 1,
            Self::Input(_) | Self::Reported { bad_input: true } => 2,
            Self::Stopped(_) | Self::Reported { bad_input: false } => 3,
        })
    }
}

/// One line on stderr. Control characters from the input must not reach the terminal.
pub fn complain(message: &dyn fmt::Display) {
    let _ = writeln!(
        io::stderr(),
        "antiatom: {}",
        message.to_string().replace(char::is_control, " ")
    );
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Output(error) => write!(f, "cannot write the output: {error}"),
            Self::Input(message) | Self::Stopped(message) => f.write_str(message),
            Self::Reported { .. } => Ok(()),
        }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<antiatom::Error> for Failure {
    fn from(error: antiatom::Error) -> Self {
        Self::Input(error.to_string())
    }
}

impl From<antiatom::notation::ParseError> for Failure {
    fn from(error: antiatom::notation::ParseError) -> Self {
        Self::Input(error.to_string())
    }
}

impl From<antiatom::Halt> for Failure {
    fn from(halt: antiatom::Halt) -> Self {
        Self::Stopped(crate::watch::why(halt).into())
    }
}
