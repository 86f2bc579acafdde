//! Arguments that several commands share.

use crate::failure::{Failure, complain};
use crate::scope::Scope;
use antiatom::notation::{Notation, OtherReading, Reader, Reading, abridged, parse_numbers};
use antiatom::{NumberSet, Semigroup};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::io::{IsTerminal, Read};

#[derive(clap::Args)]
pub struct Bare {
    /// How to read a list that does not say what it is [default: generators]
    #[arg(long = "as", value_name = "KIND", value_parser = notations())]
    notation: Option<Notation>,
    /// Whether it matters how often a hook length is listed.
    #[arg(skip)]
    keeps_repeats: bool,
}

fn notations() -> impl TypedValueParser<Value = Notation> {
    let names = PossibleValuesParser::new(Notation::BARE.map(|(name, _)| name));
    names.try_map(|name| Notation::named(&name).ok_or("no such kind"))
}

impl Bare {
    /// The same, for a command that has these options.
    pub fn for_scope(&self, scope: &Scope) -> Self {
        Self {
            keeps_repeats: scope.same_hooks,
            ..*self
        }
    }

    /// Makes the remarks on repeated hook lengths fit the command.
    pub fn remark_on_repeats(&self, mut reading: Reading) -> Reading {
        if self.keeps_repeats {
            reading.keep_repeated_hooks();
        } else if reading.hook_multiset().is_some() {
            let advice = "To use the repeats, give --same-hooks to count or list.";
            reading.remarks.push(advice.into());
        }
        reading
    }

    pub fn reader(&self) -> Reader {
        self.notation
            .map_or(Reader::new(), |notation| Reader::new().bare(notation))
    }

    /// Reads S from the words of the command line, since the shell splits `6 9 20` into three.
    pub fn read_quietly(&self, words: &[String]) -> Result<Reading, Failure> {
        let reading = self.reader().read(text_of(words)?.trim_start())?;
        ambiguity_warnings(&reading).for_each(|warning| complain(&warning));
        Ok(self.remark_on_repeats(reading))
    }

    /// Like `read_quietly`. On a terminal it also says how the text was read, unless it is plain
    /// minimal generators.
    pub fn read(&self, words: &[String]) -> Result<Reading, Failure> {
        let reading = self.read_quietly(words)?;
        let is_plain = reading.numbers.len() == words.join(",").split(',').count()
            && reading.redundant.is_empty()
            && reading.notation == Notation::Generators;
        if !is_plain && std::io::stderr().is_terminal() {
            complain(&reading);
        } else {
            // Scripts must see these too.
            reading.remarks.iter().for_each(|remark| complain(remark));
        }
        Ok(reading)
    }
}

/// `-` stands for stdin, since systems and callers limit the length of a command line.
fn text_of(words: &[String]) -> Result<String, Failure> {
    if words != ["-"] {
        return Ok(words.join(" "));
    }
    // One byte past the limit, so that the reader refuses the text.
    let stdin = std::io::stdin().take(antiatom::notation::MAX_TEXT as u64 + 1);
    std::io::read_to_string(stdin)
        .map_err(|error| Failure::Input(format!("cannot read S from stdin: {error}")))
}

/// A warning for each other plausible reading. These are printed even if stderr is not a terminal.
pub fn ambiguity_warnings(reading: &Reading) -> impl Iterator<Item = String> {
    reading.other_readings.iter().map(
        |OtherReading {
             text, generators, ..
         }| {
            format!(
                "read as S = {:.8}, but {} may be meant, with S = ⟨{}⟩; write that, or use --as",
                reading.semigroup,
                crate::failure::shortened(text),
                abridged(generators.iter().copied(), 8)
            )
        },
    )
}

#[derive(clap::Args)]
pub struct Subject {
    /// The semigroup, such as 25,29,32,45 or '{0,5->}'
    #[arg(value_name = "S", required = true)]
    words: Vec<String>,
    #[command(flatten)]
    bare: Bare,
}

impl Subject {
    pub fn read(&self) -> Result<Reading, Failure> {
        self.bare.read(&self.words)
    }

    /// [`Self::read`] for a command that has these options.
    pub fn read_for(&self, scope: &Scope) -> Result<Reading, Failure> {
        self.bare.for_scope(scope).read(&self.words)
    }

    /// S with the subset of `--set`, or else with the T∖S that S was written as.
    pub fn read_with(&self, set: Option<&str>) -> Result<(Semigroup, NumberSet), Failure> {
        let reading = self.read()?;
        let selection = match set {
            Some(set) => subset(&reading.semigroup, "--set", set)?,
            None => reading.selection,
        };
        Ok((reading.semigroup, selection))
    }
}

/// Refuses `--set 13 38`, in which the 38 would be taken for one more generator.
pub fn refuse_spilled_lists(matches: &clap::ArgMatches) -> Result<(), Failure> {
    let Some((_, matches)) = matches.subcommand() else {
        return Ok(());
    };
    let places = |id| -> Vec<usize> {
        let exists = matches.try_contains_id(id).is_ok();
        exists
            .then(|| matches.indices_of(id))
            .flatten()
            .into_iter()
            .flatten()
            .collect()
    };
    let [_, .., last_word] = places("words")[..] else {
        return Ok(());
    };
    let has_spilled = |flag: &&'static str| places(flag).iter().any(|&list| list < last_word);
    match ["set", "with", "without"].into_iter().find(has_spilled) {
        Some(flag) => Err(Failure::Input(format!(
            "--{flag} takes one list, such as 13,38; quote it if it holds spaces or braces"
        ))),
        None => Ok(()),
    }
}

pub fn subset(s: &Semigroup, flag: &str, text: &str) -> Result<NumberSet, Failure> {
    let numbers =
        parse_numbers(text).map_err(|error| Failure::Input(format!("{flag}: {error}")))?;
    s.void()
        .subset(numbers)
        .map_err(|error| Failure::Input(format!("{flag}: {error}")))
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
