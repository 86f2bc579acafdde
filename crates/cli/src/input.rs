//! Arguments that several commands share.

use crate::failure::{Failure, complain};
use antiatom::notation::{Notation, Reading, parse, parse_numbers};
use antiatom::{Form, NumberSet, Pins, Semigroup};
use std::io::IsTerminal;

#[derive(clap::Args)]
pub struct Subject {
    /// The semigroup, such as 25,29,32,45 or '{0,5->}'
    #[arg(value_name = "S", required = true)]
    words: Vec<String>,
}

impl Subject {
    pub fn read(&self) -> Result<Reading, Failure> {
        read(&self.words)
    }

    /// For a command that itself says how S was read.
    pub fn read_quietly(&self) -> Result<Reading, Failure> {
        Ok(parse(self.words.join(" ").trim_start())?)
    }

    /// S with the subset of `--set`, or else with the T∖S that S was written as.
    pub fn read_with(&self, set: Option<&str>) -> Result<(Semigroup, NumberSet), Failure> {
        let reading = self.read()?;
        let selection = set.map_or(Ok(reading.selection), |set| {
            subset(&reading.semigroup, "--set", set)
        })?;
        Ok((reading.semigroup, selection))
    }
}

/// The shell splits `6 9 20` into three words.
pub fn read(words: &[String]) -> Result<Reading, Failure> {
    let reading = parse(words.join(" ").trim_start())?;
    // A person is told how anything but plain minimal generators was read.
    let is_plain = reading.numbers.len() == words.join(",").split(',').count()
        && reading.redundant.is_empty()
        && reading.notation == Notation::Generators;
    if !is_plain && std::io::stderr().is_terminal() {
        complain(&reading);
    }
    Ok(reading)
}

/// In `--set 13 38` the 38 would be taken for one more generator.
pub fn refuse_spilled_lists(matches: &clap::ArgMatches) -> Result<(), Failure> {
    let Some((_, matches)) = matches.subcommand() else {
        return Ok(());
    };
    let places = |id| {
        matches
            .try_contains_id(id)
            .ok()
            .and_then(|_| matches.indices_of(id))
            .into_iter()
            .flatten()
    };
    let spilled = |flag: &&'static str| {
        places("words").count() > 1
            && places(flag).any(|list| places("words").any(|word| word > list))
    };
    match ["set", "with", "without"].into_iter().find(spilled) {
        Some(flag) => Err(Failure::Input(format!(
            "--{flag} takes one list, such as 13,38; quote it if it holds spaces or braces"
        ))),
        None => Ok(()),
    }
}

fn subset(s: &Semigroup, flag: &str, text: &str) -> Result<NumberSet, Failure> {
    let numbers =
        parse_numbers(text).map_err(|error| Failure::Input(format!("{flag}: {error}")))?;
    s.void()
        .subset(numbers)
        .map_err(|error| Failure::Input(format!("{flag}: {error}")))
}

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

#[derive(clap::Args)]
pub struct Threads {
    /// The number of threads [default: all cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Threads {
    pub fn get(&self) -> usize {
        self.threads.map_or_else(
            || std::thread::available_parallelism().map_or(1, usize::from),
            usize::from,
        )
    }
}
