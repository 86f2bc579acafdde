//! The options that say which associated sets are meant.

use crate::failure::Failure;
use crate::input::subset;
use antiatom::{Form, Semigroup, Sets};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Method {
    /// DPLL model counting with component caching; by far the fastest
    Engine,
    /// Algorithm 5.1 of the paper, which lists every set
    Plain,
    /// Algorithm 5.1, pruning after each choice
    Recursive,
}

/// Which associated sets are meant, and how they are found.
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
    /// How to find the sets
    #[arg(long, default_value = "engine")]
    method: Method,
}

fn cells(text: &str) -> Result<u64, &'static str> {
    let cells = text.trim().parse();
    cells.or(Err(
        "it must be a whole number of cells, from 0 to 2^64 − 1",
    ))
}

impl Scope {
    fn is_pinned(&self) -> bool {
        self.with.is_some() || self.without.is_some()
    }

    /// The form of Algorithm 5.1 that `--method` asks for, or `None` for the engine.
    pub fn form(&self) -> Result<Option<Form>, Failure> {
        match self.method {
            Method::Engine => Ok(None),
            _ if self.is_pinned() => Err(Failure::Input(
                "--with and --without need --method engine".into(),
            )),
            _ if self.self_conjugate || self.max_size.is_some() => Err(Failure::Input(
                "--self-conjugate and --max-size need --method engine".into(),
            )),
            Method::Plain => Ok(Some(Form::Plain)),
            Method::Recursive => Ok(Some(Form::Recursive)),
        }
    }

    pub fn sets<'s>(&self, s: &'s Semigroup) -> Result<Sets<'s>, Failure> {
        let mut sets = s.sets();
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
        Ok(sets)
    }
}
