//! The options that say which associated sets are meant.

use crate::failure::Failure;
use crate::input::subset;
use antiatom::{Form, Pins, Semigroup};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Method {
    /// Witnesses, inclusion and exclusion, and cached ideal counts
    Engine,
    /// Algorithm 5.1 of the paper
    Plain,
    /// Algorithm 5.1, testing after each choice
    Recursive,
}

/// Which associated sets are meant, and how they are found.
#[derive(clap::Args)]
pub struct Scope {
    /// Only the sets that hold these elements of the void
    #[arg(long, value_name = "LIST")]
    with: Option<String>,
    /// Only the sets that lack these elements of the void
    #[arg(long, value_name = "LIST")]
    without: Option<String>,
    /// How to find the sets
    #[arg(long, default_value = "engine")]
    method: Method,
}

impl Scope {
    pub fn is_pinned(&self) -> bool {
        self.with.is_some() || self.without.is_some()
    }

    /// The form of Algorithm 5.1, unless the engine is to be used.
    pub fn form(&self) -> Result<Option<Form>, Failure> {
        match self.method {
            Method::Engine => Ok(None),
            _ if self.is_pinned() => Err(Failure::Input(
                "--with and --without need --method engine".into(),
            )),
            Method::Plain => Ok(Some(Form::Plain)),
            Method::Recursive => Ok(Some(Form::Recursive)),
        }
    }

    pub fn pins(&self, s: &Semigroup) -> Result<Pins, Failure> {
        let read =
            |flag, text: &Option<String>| subset(s, flag, text.as_deref().unwrap_or_default());
        Ok(Pins::new(
            s,
            &read("--with", &self.with)?,
            &read("--without", &self.without)?,
        )?)
    }
}
