//! The size limits, and what goes wrong when a semigroup or a subset is built.

use thiserror::Error;

/// The largest Frobenius number accepted. Twice it still fits 32 bits.
pub const MAX_FROBENIUS: u32 = 20_000_000;

/// The most minimal generators accepted.
pub const MAX_GENERATORS: usize = 20_000;

/// Why a semigroup, a numerical set or a subset of the void was refused.
#[derive(Clone, Debug, Error, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The list was empty or all zeros.
    #[error("there is no positive generator")]
    NoGenerator,
    /// The generators have this greatest common divisor.
    #[error("the generators share the factor {0}, so they leave infinitely many gaps")]
    CommonFactor(u64),
    /// The Frobenius number would exceed [`MAX_FROBENIUS`].
    #[error("over the size limit: the Frobenius number would pass {MAX_FROBENIUS}")]
    FrobeniusLimit,
    /// There would be more than [`MAX_GENERATORS`] minimal generators.
    #[error("over the size limit: there would be more than {MAX_GENERATORS} minimal generators")]
    GeneratorLimit,
    /// The work would exceed the limit that the caller gave [`crate::notation::parse_within`].
    #[error(
        "over the size limit here: F times the number of generators, or times the type, would pass {0}; the command line has a higher limit"
    )]
    WorkLimit(u64),
    /// An output would hold a list that is too long.
    #[error(
        "over the size limit: the output would list {length} {entries}, and at most {most} are allowed"
    )]
    #[non_exhaustive]
    OutputLimit {
        /// What it is a list of.
        entries: &'static str,
        /// Its length.
        length: u64,
        /// The limit.
        most: u64,
    },
    /// 0 was given as a gap.
    #[error("a numerical set contains 0")]
    MissingZero,
    /// Two elements whose sum is a gap.
    #[error("{0} and {1} are in the set, but {0} + {1} = {sum} is not", sum = .0 + .1)]
    NotClosed(u32, u32),
    /// An element that should lie in the void does not.
    #[error("{0} is not in the void of S")]
    NotInVoid(u64),
    /// A parameter of a family or a census is outside its range.
    #[error("{0}")]
    Parameter(String),
}

impl Error {
    /// Its category.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::FrobeniusLimit
            | Self::GeneratorLimit
            | Self::WorkLimit(_)
            | Self::OutputLimit { .. } => ErrorKind::SizeLimit,
            Self::NoGenerator
            | Self::CommonFactor(_)
            | Self::MissingZero
            | Self::NotClosed(..)
            | Self::NotInVoid(_)
            | Self::Parameter(_) => ErrorKind::Invalid,
        }
    }
}

/// The category of an [`Error`](enum@Error), a [`ParseError`](crate::notation::ParseError) or an
/// [`ExpressionError`](crate::census::ExpressionError). Match on this, not on the message, whose
/// wording may change.
///
/// ```
/// use antiatom::{ErrorKind, notation::parse};
///
/// assert_eq!(parse("4, 6").unwrap_err().kind, ErrorKind::Invalid);
/// assert_eq!(parse("<4, 7").unwrap_err().kind, ErrorKind::Syntax);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be read, is damaged, or is not text.
    Unreadable,
    /// The text does not follow the grammar.
    Syntax,
    /// A name is not that of a notation, a column, a parameter or a function.
    UnknownName,
    /// The text has more than one meaning.
    Ambiguous,
    /// A list does not say which notation it is in, and several fit.
    /// [`Reader::bare`](crate::notation::Reader::bare) chooses one.
    AmbiguousNotation,
    /// The text holds several semigroups where one is needed.
    SeveralSemigroups,
    /// The input is well formed, but does not describe what is needed, or contradicts itself.
    Invalid,
    /// The input or the result would be too large.
    SizeLimit,
    /// The ranges of a table give too many rows.
    TooManyRows,
}
