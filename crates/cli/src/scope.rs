//! The options that say which associated sets are meant, and how they are found.

use crate::failure::Failure;
use crate::input::subset;
use antiatom::notation::Reading;
use antiatom::{Form, Sets};

/// Which associated sets are meant.
#[derive(clap::Args)]
pub struct Scope {
    /// Only the sets that contain these elements of the void
    #[arg(long, value_name = "LIST")]
    with: Option<String>,
    /// Only the sets that lack these elements of the void
    #[arg(long, value_name = "LIST")]
    without: Option<String>,
    /// Only the sets with T = T*, whose partition is its own conjugate. There are none if F is even
    #[arg(long)]
    self_conjugate: bool,
    /// Only the sets whose partition has at most this many cells
    #[arg(long, value_name = "N", value_parser = cells)]
    max_size: Option<u64>,
    /// Only the sets whose partition has the same hook lengths as the input, each as often. Write S as
    /// 'hooks {1,1,2,…}', as a partition or as a set
    #[arg(long)]
    pub same_hooks: bool,
    /// Where the other options keep both T and its conjugate T*, only the first of the two
    #[arg(long)]
    up_to_conjugation: bool,
}

fn cells(text: &str) -> Result<u64, &'static str> {
    let cells = text.trim().parse();
    cells.or(Err(
        "it must be a whole number of cells, from 0 to 2^64 − 1",
    ))
}

impl Scope {
    pub fn sets<'s>(&self, reading: &'s Reading) -> Result<Sets<'s>, Failure> {
        let s = &reading.semigroup;
        let mut sets = s.sets();
        if self.same_hooks {
            let refuse = |error| Failure::Input(format!("--same-hooks: {error}"));
            sets = reading.same_hooks().map_err(refuse)?;
        }
        if let Some(list) = &self.with {
            sets = sets.with(subset(s, "--with", list)?.iter());
        }
        if let Some(list) = &self.without {
            sets = sets.without(subset(s, "--without", list)?.iter());
        }
        if self.self_conjugate {
            sets = sets.self_conjugate();
        }
        if let Some(cells) = self.max_size {
            sets = sets.max_size(cells);
        }
        if self.up_to_conjugation {
            sets = sets.up_to_conjugation();
        }
        Ok(sets)
    }

    /// One of the options that were given.
    pub fn some_flag(&self) -> Option<&'static str> {
        let flags = [
            ("--with", self.with.is_some()),
            ("--without", self.without.is_some()),
            ("--self-conjugate", self.self_conjugate),
            ("--max-size", self.max_size.is_some()),
            ("--same-hooks", self.same_hooks),
            ("--up-to-conjugation", self.up_to_conjugation),
        ];
        flags
            .into_iter()
            .find_map(|(flag, given)| given.then_some(flag))
    }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Method {
    /// DPLL model counting with component caching; by far the fastest
    Engine,
    /// Algorithm 5.1 of the paper, which lists every set
    Plain,
    /// Algorithm 5.1, pruning after each choice
    Recursive,
}

impl Method {
    /// The form of Algorithm 5.1, or `None` for the engine.
    pub fn form(self, scope: &Scope) -> Result<Option<Form>, Failure> {
        match (self, scope.some_flag()) {
            (Self::Engine, _) => Ok(None),
            (_, Some(flag)) => Err(Failure::Input(format!("{flag} needs --method engine"))),
            (Self::Plain, None) => Ok(Some(Form::Plain)),
            (Self::Recursive, None) => Ok(Some(Form::Recursive)),
        }
    }
}
