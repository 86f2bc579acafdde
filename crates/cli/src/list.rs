//! `antiatom list`.

use crate::input::Subject;
use crate::scope::Scope;
use crate::watch::{Limits, Watch};
use crate::{Out, failure::Failure};
use antiatom::{BigUint, NumberSet};
use std::{io::Write, task::Poll};

/// Print T∖S for each associated set T, one a line
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom list 5..9
  antiatom list 14,281..293 --from 9876543210 --limit 1
  antiatom list 35..69 --random --seed 7 --limit 3 --json

Two sets are compared at the least number in which they differ, and the one that
lacks it comes first. Algorithm 5.1 has an order of its own.")]
pub struct Arguments {
    #[command(flatten)]
    subject: Subject,
    /// Start at the set with this index; S itself has index 0
    #[arg(long, value_name = "K", conflicts_with_all = ["with", "without", "method", "random"])]
    from: Option<BigUint>,
    /// Print at most this many sets [default: all, or 1 with --random]
    #[arg(long, value_name = "N")]
    limit: Option<u64>,
    /// Draw sets uniformly at random, with replacement
    #[arg(long, conflicts_with_all = ["with", "without", "method"])]
    random: bool,
    /// The seed of the first draw; each further draw adds 1
    #[arg(long, default_value_t = 0, requires = "random")]
    seed: u64,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    limits: Limits,
    /// Print each set as a JSON array
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let s = arguments.subject.read()?.semigroup;
    let watch = Watch::streaming(arguments.limits.time_limit);
    let mut counter = arguments.limits.counter(&watch);
    let mut next: Box<dyn FnMut() -> Result<Poll<Option<NumberSet>>, Failure>> = if arguments.random
    {
        let (s, mut draws) = (&s, 0..);
        Box::new(move || {
            Ok(Poll::Ready(Some(counter.random(
                s,
                arguments.seed.wrapping_add(draws.next().unwrap_or(0)),
            )?)))
        })
    } else if let Some(form) = arguments.scope.form()? {
        let mut sets = s.algorithm_5_1(form);
        Box::new(move || Ok(sets.poll_next()))
    } else {
        let mut sets = match arguments.from.as_ref().filter(|index| index.bits() > 0) {
            None => s.associated_sets_pinned(&arguments.scope.pins(&s)?),
            Some(index) => {
                let sets = counter
                    .nth(&s, index)?
                    .and_then(|first| s.associated_sets_from(&first));
                sets.ok_or(Failure::Input(
                    "--from: the index must be less than P(S)".into(),
                ))?
            }
        };
        Box::new(move || Ok(sets.poll_next()))
    };

    let limit = arguments
        .limit
        .unwrap_or(if arguments.random { 1 } else { u64::MAX });
    let (mut printed, mut line, mut unwatched) = (0, Vec::new(), 0);
    while printed < limit {
        match next()? {
            Poll::Ready(None) => break,
            Poll::Ready(Some(set)) => {
                format(&set, arguments.json, &mut line);
                out.write_all(&line)?;
                (printed, unwatched) = (printed + 1, unwatched + line.len());
                // Reading the clock for every short line would slow the list.
                if unwatched < 1 << 12 && !arguments.random {
                    continue;
                }
            }
            Poll::Pending => out.flush()?,
        }
        unwatched = 0;
        if printed < limit && watch.tick(|| format!("{printed} sets")).is_break() {
            return Err(Failure::Stopped(format!(
                "stopped at the time limit; the list of {printed} sets is not complete"
            )));
        }
    }
    Ok(())
}

fn format(set: &NumberSet, json: bool, line: &mut Vec<u8>) {
    line.clear();
    line.push(if json { b'[' } else { b'{' });
    for x in set.iter() {
        if line.len() > 1 {
            line.extend(if json { &b","[..] } else { b", " });
        }
        line.extend(itoa::Buffer::new().format(x).bytes());
    }
    line.extend(if json { b"]\n" } else { b"}\n" });
}
