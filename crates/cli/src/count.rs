//! `antiatom count`.

use crate::failure::{Failure, complain};
use crate::input::{self, Scope};
use crate::watch::{Limits, Watch, why};
use crate::{Out, file, write_json};
use antiatom::count::Bounds;
use antiatom::{BigUint, Counter, Form, Halt, Semigroup};
use std::{io::Write, path::PathBuf, task::Poll};

/// Print P(S), the number of numerical sets associated to S
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom count 10,101..109
  antiatom count '{0,200->}' --time-limit 5
  antiatom count 5..9 --with 1 --without 3
  antiatom count --file semigroups.txt --json

A count that is stopped prints no number; its proven bounds go to stderr.")]
pub struct Arguments {
    /// The semigroup, such as 25,29,32,45 or '{0,5->}'
    #[arg(
        value_name = "S",
        required_unless_present = "file",
        conflicts_with = "file"
    )]
    words: Vec<String>,
    /// Take one semigroup from each line of this file, or of stdin for -. The time limit is for each line
    #[arg(long, value_name = "F")]
    file: Option<PathBuf>,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    limits: Limits,
    /// Print one JSON object for each semigroup
    #[arg(long)]
    json: bool,
}

#[derive(serde::Serialize)]
struct Record<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
    generators: &'a [u32],
    count: Option<String>,
    exact: bool,
    lower: String,
    upper: String,
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let form = arguments.scope.form()?;
    let watch = Watch::new(arguments.limits.time_limit);
    let mut counter = arguments.limits.counter(&watch);
    let mut count_one = |s: &Semigroup, line| {
        let outcome = find(s, &arguments.scope, form, &mut counter, &watch)?;
        watch.reset();
        report(out, s, line, outcome, arguments.json)
    };
    let Some(path) = &arguments.file else {
        return count_one(&input::read(&arguments.words)?.semigroup, None);
    };

    let text = file::read(path)?;
    let (mut lines, mut bad, mut stopped) = (0, 0, 0);
    for (number, line) in file::entries(&text) {
        lines += 1;
        let reading = line.and_then(|line| Ok(antiatom::notation::parse(line)?));
        let Err(failure) = reading.and_then(|reading| count_one(&reading.semigroup, Some(number)))
        else {
            continue;
        };
        match failure {
            Failure::Output(_) | Failure::Reported { .. } => return Err(failure),
            Failure::Input(_) => bad += 1,
            Failure::Stopped(_) => stopped += 1,
        }
        complain(&format_args!("line {number}: {failure}"));
    }
    match (lines, bad, stopped) {
        (0, ..) => Err(Failure::Input(format!(
            "{} holds no semigroup",
            path.display()
        ))),
        (_, 0, 0) => Ok(()),
        _ => Err(Failure::Reported { bad_input: bad > 0 }),
    }
}

type Outcome = Result<BigUint, (Halt, Bounds)>;

fn find(
    s: &Semigroup,
    scope: &Scope,
    form: Option<Form>,
    counter: &mut Counter,
    watch: &Watch,
) -> Result<Outcome, Failure> {
    let Some(form) = form else {
        return Ok(counter
            .count_pinned(s, &scope.pins(s)?)
            .map_err(|stopped| (stopped.halt, stopped.bounds)));
    };
    let (mut sets, mut found) = (s.algorithm_5_1(form), 0u64);
    loop {
        match sets.poll_next() {
            Poll::Ready(None) => return Ok(Ok(found.into())),
            Poll::Ready(Some(_)) => found += 1,
            Poll::Pending => {}
        }
        if watch.tick(|| format!("{found} sets so far")).is_break() {
            // Corollary 1.2.
            let upper = BigUint::from(1u32) << s.void().elements().len();
            return Ok(Err((
                Halt::Asked,
                Bounds {
                    lower: found.into(),
                    upper,
                },
            )));
        }
    }
}

fn report(
    out: &mut Out,
    s: &Semigroup,
    line: Option<usize>,
    outcome: Outcome,
    json: bool,
) -> Result<(), Failure> {
    if json {
        let (lower, upper) = outcome.as_ref().map_or_else(
            |(_, bounds)| (&bounds.lower, &bounds.upper),
            |count| (count, count),
        );
        let (count, lower, upper) = (
            outcome.as_ref().ok().map(BigUint::to_string),
            lower.to_string(),
            upper.to_string(),
        );
        write_json(
            out,
            &Record {
                line,
                generators: s.generators(),
                exact: count.is_some(),
                count,
                lower,
                upper,
            },
        )?;
    } else if let Ok(count) = &outcome {
        writeln!(out, "{count}")?;
    }
    out.flush()?;
    outcome.map(drop).map_err(|(halt, bounds)| {
        Failure::Stopped(format!(
            "{}; proven bounds: the count is {bounds}",
            why(halt)
        ))
    })
}
