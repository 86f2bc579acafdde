//! What is wrong with a text, and where.

use crate::ErrorKind;
use std::fmt;
use std::ops::Range;

/// Why a filter, a family, its ranges or a list of columns was refused. Its `Display` is one line
/// with the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExpressionError {
    /// The category of the error.
    pub kind: ErrorKind,
    /// The cause, in words.
    pub cause: String,
    /// The offending characters (not bytes), counted from 0, unless the whole text is at fault.
    pub place: Option<Range<usize>>,
    /// The text that `place` lies in.
    pub source: Source,
    /// A text to put at `place`, such as the known name that an unknown one is close to.
    pub suggestion: Option<String>,
}

/// The texts that are written in the expression language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Source {
    /// Such as `count > 2^kappa`.
    Filter,
    /// Such as `<n, n+1>`.
    Family,
    /// Such as `n=5..40`.
    Ranges,
    /// Such as `count, ratio(count)`.
    Columns,
    /// Such as `type, F mod 2`.
    Groups,
}

impl Source {
    pub(crate) fn error(self, kind: ErrorKind, cause: impl Into<String>) -> ExpressionError {
        ExpressionError {
            kind,
            cause: cause.into(),
            place: None,
            source: self,
            suggestion: None,
        }
    }

    pub(crate) fn error_at(
        self,
        kind: ErrorKind,
        place: Range<usize>,
        cause: impl Into<String>,
    ) -> ExpressionError {
        ExpressionError {
            place: Some(place),
            ..self.error(kind, cause)
        }
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Filter => "the filter",
            Self::Family => "the family",
            Self::Ranges => "the ranges",
            Self::Columns => "the columns",
            Self::Groups => "the grouping",
        })
    }
}

impl fmt::Display for ExpressionError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.cause)?;
        if let Some(place) = &self.place {
            write!(f, " (at character {} of {})", place.start + 1, self.source)?;
        }
        match &self.suggestion {
            Some(name) if self.kind == ErrorKind::UnknownName => {
                write!(f, "; did you mean “{name}”?")
            }
            _ => Ok(()),
        }
    }
}

impl std::error::Error for ExpressionError {}

impl From<ExpressionError> for crate::Error {
    fn from(error: ExpressionError) -> Self {
        Self::Parameter(error.to_string())
    }
}
