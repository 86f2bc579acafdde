//! Why a command did not finish, and how that is reported.

pub use crate::signals::{catch_interrupts, was_interrupted};
use antiatom::{ErrorKind, StopReason, notation::ParseError};
use std::io::{self, Write};
use std::{fmt, process::ExitCode};

pub enum Failure {
    Output(io::Error),
    Input(String),
    Stopped(String),
    /// Some entries of a file failed, and their errors were printed already.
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

impl From<ParseError> for Failure {
    fn from(error: ParseError) -> Self {
        let suggestions = Vec::from_iter(error.suggestions.iter().map(|text| shortened(text)));
        let advice = match error.kind {
            ErrorKind::SeveralSemigroups => {
                ", or put them in a file for count --file or info --file".into()
            }
            ErrorKind::AmbiguousNotation => "; use --as to say which".into(),
            // The cause of an ambiguity names each meaning already.
            kind if kind == ErrorKind::Ambiguous || suggestions.is_empty() => String::new(),
            _ => format!("; {} may be meant", suggestions.join(" or ")),
        };
        Self::Input(format!("{error}{advice}"))
    }
}

impl From<StopReason> for Failure {
    fn from(reason: StopReason) -> Self {
        Self::Stopped(why(reason))
    }
}

/// A text that may be very long, quoted for a message.
pub fn shortened(text: &str) -> String {
    const SHOWN: usize = 60;
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("'{} (and so on)'", &text[..end]),
        None => format!("'{text}'"),
    }
}

pub fn why(reason: StopReason) -> String {
    match reason {
        StopReason::MemoryLimit => format!("{reason} (see --memory)"),
        _ => reason.to_string(),
    }
}
