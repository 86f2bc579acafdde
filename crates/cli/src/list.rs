//! `antiatom list`.

use crate::Out;
use crate::failure::{Failure, why};
use crate::input::Subject;
use crate::scope::Scope;
use crate::watch::{Limits, Watch};
use antiatom::{BigUint, Halt, NumberSet, Semigroup};
use std::{io::Write, task::Poll};

/// An index or a random set is among all associated sets, in the engine's order.
const SCOPE_FLAGS: [&str; 5] = ["with", "without", "self_conjugate", "max_size", "method"];

/// The clock is read after this many bytes, since reading it for every short line would slow the list.
const BYTES_PER_TICK: usize = 4096;

/// Print T∖S for each associated set T, one a line
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom list 5..9
  antiatom list 8..15 --self-conjugate --max-size 15
  antiatom list 14,281..293 --from 9876543210 --limit 1
  antiatom list 35..69 --random --seed 7 --limit 3 --json

Two sets are compared at the least number in which they differ, and the one that
lacks it comes first. Algorithm 5.1 has an order of its own.")]
pub struct Arguments {
    #[command(flatten)]
    subject: Subject,
    /// Start at the set with this index; S itself has index 0
    #[arg(long, value_name = "K", conflicts_with_all = SCOPE_FLAGS, conflicts_with = "random")]
    from: Option<BigUint>,
    /// Print at most this many sets [default: all, or 1 with --random]
    #[arg(long, value_name = "N")]
    limit: Option<u64>,
    /// Draw sets uniformly at random, with replacement
    #[arg(long, conflicts_with_all = SCOPE_FLAGS)]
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
    /// Print the minimal generators of S first, so that gap/antiatom.g can check what was read
    #[arg(long, hide = true)]
    generators_first: bool,
}

/// Gives the next set, or `Pending` after a few milliseconds without one.
type Source<'a> = Box<dyn FnMut() -> Result<Poll<Option<NumberSet>>, Failure> + 'a>;

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let s = arguments.subject.read()?.semigroup;
    let watch = Watch::streaming(arguments.limits.time_limit);
    let mut next = source(arguments, &s, &watch)?;
    let usual_limit = if arguments.random { 1 } else { u64::MAX };
    let limit = arguments.limit.unwrap_or(usual_limit);
    let (mut printed, mut line, mut unwatched) = (0, Vec::new(), 0);
    if arguments.generators_first {
        let generators = s.generators().iter().copied().collect();
        format(&generators, arguments.json, &mut line);
        out.write_all(&line)?;
    }
    while printed < limit {
        match next()? {
            Poll::Ready(None) => break,
            Poll::Ready(Some(set)) => {
                format(&set, arguments.json, &mut line);
                out.write_all(&line)?;
                printed += 1;
                unwatched += line.len();
                if unwatched < BYTES_PER_TICK && !arguments.random {
                    continue;
                }
            }
            Poll::Pending => out.flush()?,
        }
        unwatched = 0;
        if printed < limit && watch.tick(|| format!("{printed} sets")).is_break() {
            return Err(Failure::Stopped(format!(
                "{}; the list of {printed} sets is not complete",
                why(Halt::Asked)
            )));
        }
    }
    Ok(())
}

fn source<'a>(
    arguments: &Arguments,
    s: &'a Semigroup,
    watch: &'a Watch,
) -> Result<Source<'a>, Failure> {
    let mut counter = arguments.limits.counter(watch);
    if arguments.random {
        let mut seed = arguments.seed;
        return Ok(Box::new(move || {
            let set = counter.random(s, seed)?;
            seed = seed.wrapping_add(1);
            Ok(Poll::Ready(Some(set)))
        }));
    }
    if let Some(form) = arguments.scope.form()? {
        let mut sets = s.algorithm_5_1(form);
        return Ok(Box::new(move || Ok(sets.poll_next())));
    }
    let mut sets = match &arguments.from {
        // Index 0 needs no count, so it works where counting is hopeless.
        Some(index) if *index != BigUint::ZERO => {
            let first = counter.nth(s, index)?;
            let sets = first.and_then(|first| s.associated_sets_from(&first));
            let cause = "--from: the index must be less than P(S)";
            sets.ok_or(Failure::Input(cause.into()))?
        }
        _ => s.associated_sets_within(&arguments.scope.restriction(s)?),
    };
    // If the watch stops a step, it also stops the loop that asked for it.
    Ok(Box::new(move || {
        let polled = sets.poll_watched(|| watch.tick(|| "searching for the next set".into()));
        Ok(polled.unwrap_or(Poll::Pending))
    }))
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
