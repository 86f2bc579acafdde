//! `antiatom count`.

mod part;

use crate::failure::{Failure, catch_interrupts, why};
use crate::file::{self, MISSING, Place, Subjects};
use crate::limits::LimitOptions;
use crate::progress::ProgressLine;
use crate::rows::{self, Output, Shard};
use crate::scope::{Method, Scope};
use crate::{Out, write_json};
use antiatom::count::{Bounds, Part, SetSearch};
use antiatom::notation::Reading;
use antiatom::{BigUint, Counter, Form, Semigroup, Stopped};
use std::{collections::BTreeMap, io::Write, path::PathBuf, task::Poll};

/// Print P(S), the number of numerical sets associated to S
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom count 10,101..109
  antiatom count '{0,200->}' --time-limit 5
  antiatom count 5..9 --with 1 --without 3
  antiatom count '{0,20->}' --self-conjugate --max-size 90
  antiatom count N_41 --up-to-conjugation
  antiatom count 'hooks {1,1,1,2,3,3,4,5,5,7}' --same-hooks
  antiatom count 9..13 --each
  antiatom count N_72 --checkpoint n72.json
  antiatom count N_72 --shard 3/64 --output parts/3
  antiatom count --file semigroups.txt --json

If a limit, Ctrl-C or SIGTERM stops a count, it prints no number, and its proven bounds go to stderr.
With --file, the time limit applies to each semigroup, and NA is printed for a count that is missing.
So without --each, line n of the output is for semigroup n. Errors go to stderr, with their line in the file.

JSON keys:
  generators        S
  count, exact      P(S) as a decimal string, or null unless exact is true
  lower, upper      proven bounds, as decimal strings
  each              with --each: the count for each element, or null if it was stopped
  line, entry       with --file: the semigroup's line, and its number. A bad one has no record.")]
pub struct Arguments {
    #[command(flatten)]
    subjects: Subjects,
    #[command(flatten)]
    scope: Scope,
    /// How to find the sets
    #[arg(long, default_value = "engine")]
    method: Method,
    /// After the count, print each element of the void with the number of counted sets that contain it
    #[arg(long)]
    each: bool,
    #[command(flatten)]
    limits: LimitOptions,
    /// Print one JSON object for each semigroup
    #[arg(long)]
    json: bool,
    /// Count only shard i of n, and print its result for `merge`. i runs from 1 to n, or from 0 to n−1
    #[arg(long, value_name = "i/n", value_parser = rows::shard, conflicts_with_all = UNSPLITTABLE_OPTIONS)]
    shard: Option<Shard>,
    /// Write the shard to this file, which appears only once it is complete
    #[arg(long, short, value_name = "FILE", requires = "shard")]
    output: Option<PathBuf>,
    /// Save the count to this file every 10 seconds, and resume from it if it exists
    #[arg(long, value_name = "FILE", conflicts_with_all = UNSPLITTABLE_OPTIONS)]
    checkpoint: Option<PathBuf>,
}

/// The options that cannot be combined with `--shard` or `--checkpoint`.
const UNSPLITTABLE_OPTIONS: [&str; 4] = ["file", "each", "same_hooks", "up_to_conjugation"];

#[derive(serde::Serialize)]
struct Record<'a> {
    #[serde(flatten)]
    place: Option<Place>,
    generators: &'a [u32],
    count: Option<String>,
    exact: bool,
    lower: String,
    upper: String,
    /// Absent without `--each`, and null if that was stopped.
    #[serde(skip_serializing_if = "Option::is_none")]
    each: Option<Option<BTreeMap<u32, String>>>,
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let form = arguments.method.form(&arguments.scope)?;
    if arguments.each && form.is_some() {
        return Err(Failure::Input("--each needs --method engine".into()));
    }
    if arguments.shard.is_some() || arguments.checkpoint.is_some() {
        if form.is_some() {
            return Err(Failure::Input(
                "--shard and --checkpoint need --method engine".into(),
            ));
        }
        return run_part(arguments, out);
    }
    let progress_line = ProgressLine::new();
    let mut counter = arguments.limits.counter(&progress_line);
    let mut count_one = |reading: &Reading, place, out: &mut Out| {
        let s = &reading.semigroup;
        catch_interrupts();
        progress_line.clear();
        counter.restart_clock();
        let outcome = match form {
            Some(form) => count_by_listing(s, form, &counter, &progress_line),
            None => count_with_engine(
                arguments.scope.sets(reading)?.using(&mut counter),
                arguments.each,
            ),
        };
        progress_line.clear();
        report(out, s, place, outcome, arguments)
    };
    let Subjects { words, file, bare } = &arguments.subjects;
    let bare = &bare.for_scope(&arguments.scope);
    let Some(path) = file else {
        return count_one(&bare.read(words)?, None, out);
    };
    let missing = (!arguments.json).then_some(MISSING);
    file::for_each(path, bare, missing, out, |reading, place, out| {
        count_one(reading, Some(place), out)
    })
}

fn run_part(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let Subjects { words, bare, .. } = &arguments.subjects;
    let reading = bare.read(words)?;
    let (s, sets) = (&reading.semigroup, arguments.scope.sets(&reading)?);
    let count = |shard| {
        part::count(
            &sets,
            shard,
            arguments.checkpoint.as_deref(),
            &arguments.limits,
        )
    };
    catch_interrupts();
    let Some(shard) = arguments.shard else {
        let outcome = match count(Shard::WHOLE)? {
            Ok(whole) => {
                let total = Part::merge([("the checkpoint", &whole)]);
                Ok(total
                    .map_err(|error| Failure::Input(error.to_string()))?
                    .into())
            }
            Err(stopped) => Err(stopped),
        };
        return report(out, s, None, outcome, arguments);
    };
    // A path that cannot be written is refused before the work, not after it.
    let mut output = Output::new(arguments.output.as_deref(), out)?;
    let part = count(shard)?.map_err(|stopped| {
        let (cause, bounds) = (why(stopped.reason), stopped.bounds);
        Failure::Stopped(format!(
            "{cause}; proven bounds: the whole count is {bounds}"
        ))
    })?;
    writeln!(output, "{part}")?;
    Ok(output.finish()?)
}

struct Answer {
    count: BigUint,
    /// Empty without `--each`.
    each: BTreeMap<u32, BigUint>,
}

impl From<BigUint> for Answer {
    fn from(count: BigUint) -> Self {
        let each = BTreeMap::new();
        Self { count, each }
    }
}

fn count_with_engine(mut search: SetSearch, each: bool) -> Result<Answer, Stopped> {
    if !each {
        return search.count().map(Answer::from);
    }
    let counts = search.count_each()?;
    Ok(Answer {
        count: counts.total,
        each: counts.each,
    })
}

/// Lists the sets with Algorithm 5.1, within the counter's limits.
fn count_by_listing(
    s: &Semigroup,
    form: Form,
    counter: &Counter,
    progress_line: &ProgressLine,
) -> Result<Answer, Stopped> {
    let (mut sets, mut found) = (s.algorithm_5_1(form), 0u64);
    loop {
        match sets.poll_next() {
            Poll::Ready(None) => return Ok(BigUint::from(found).into()),
            Poll::Ready(Some(_)) => found += 1,
            Poll::Pending => {}
        }
        progress_line.update(|| format!("{found} sets so far"));
        counter.check_limits().map_err(|reason| {
            // The upper bound is Corollary 1.2.
            let upper = BigUint::from(1u32) << s.void().elements().len();
            let lower = found.into();
            Stopped::new(reason, Bounds { lower, upper })
        })?;
    }
}

fn report(
    out: &mut Out,
    s: &Semigroup,
    place: Option<Place>,
    outcome: Result<Answer, Stopped>,
    arguments: &Arguments,
) -> Result<(), Failure> {
    let (lower, upper) = match &outcome {
        Ok(Answer { count, .. }) => (count, count),
        Err(Stopped { bounds, .. }) => (&bounds.lower, &bounds.upper),
    };
    // With `--each`, the count itself may be finished although the work was stopped.
    let exact = outcome.is_ok() || (arguments.each && lower == upper);
    if arguments.json {
        let each = outcome.as_ref().ok().map(|answer| in_decimal(&answer.each));
        let record = Record {
            place,
            generators: s.generators(),
            count: exact.then(|| lower.to_string()),
            exact,
            lower: lower.to_string(),
            upper: upper.to_string(),
            each: arguments.each.then_some(each),
        };
        write_json(out, &record)?;
    } else if let Ok(Answer { count, each }) = &outcome {
        writeln!(out, "{count}")?;
        for (element, sets) in each {
            writeln!(out, "{element} {sets}")?;
        }
    }
    out.flush()?;
    match outcome {
        Ok(_) => Ok(()),
        Err(Stopped { reason, bounds, .. }) if exact => Err(Failure::Stopped(format!(
            "{} before --each was done; the count is {}",
            why(reason),
            bounds.lower
        ))),
        Err(Stopped { reason, bounds, .. }) => Err(Failure::Stopped(format!(
            "{}; proven bounds: the count is {bounds}",
            why(reason)
        ))),
    }
}

fn in_decimal(each: &BTreeMap<u32, BigUint>) -> BTreeMap<u32, String> {
    let written = each.iter().map(|(&x, sets)| (x, sets.to_string()));
    written.collect()
}
