//! `antiatom list`.

mod format;

use crate::Out;
use crate::failure::{Failure, why};
use crate::input::Subject;
use crate::limits::LimitOptions;
use crate::progress::ProgressLine;
use crate::scope::{Method, Scope};
use crate::signals::catch_interrupts;
use antiatom::count::AssociatedSets;
use antiatom::export::Spelling;
use antiatom::notation::Reading;
use antiatom::{Algorithm, BigUint, Counter, NumberSet, Sets, StopReason};
use format::Format;
use std::{io::Write, task::Poll};

/// The progress line is updated after this many bytes. Doing so for every set would slow the list.
const BYTES_PER_UPDATE: usize = 4096;

/// Print each associated set T on a line: as T∖S, or in the columns asked for
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom list 5..9
  antiatom list 8..15 --self-conjugate --max-size 15
  antiatom list 9..13 --up-to-conjugation --columns set,partition,size
  antiatom list 'partition (6,3,3,2)' --same-hooks --columns partition
  antiatom list 14,281..293 --from 9876543210 --limit 1
  antiatom list 35..69 --random --seed 7 --limit 3 --json

Two sets are compared at the least number in which they differ, and the one that
lacks it comes first. --method plain and --method recursive list them in another order.

Columns, which are also the JSON keys:
  selection    T minus S
  minimal      the minimal elements of that ideal of the void poset
  set          the elements of T up to F + 1; it holds every larger number too
  partition    the parts of its partition, largest first
  size         the number of cells, as a JSON number")]
pub struct Arguments {
    #[command(flatten)]
    subject: Subject,
    /// Start at the set with this index; the first has index 0
    #[arg(long, value_name = "K", conflicts_with_all = ["method", "random"])]
    from: Option<BigUint>,
    /// Print at most this many sets [default: all, or 1 with --random]
    #[arg(long, value_name = "N")]
    limit: Option<u64>,
    /// Draw sets uniformly at random, with replacement
    #[arg(long, conflicts_with = "method")]
    random: bool,
    /// The seed of the first draw; each further draw adds 1
    #[arg(long, default_value_t = 0, requires = "random")]
    seed: u64,
    #[command(flatten)]
    scope: Scope,
    /// How to find the sets
    #[arg(long, default_value = "engine")]
    method: Method,
    #[command(flatten)]
    limits: LimitOptions,
    /// Print CSV with these columns: some of selection,minimal,set,partition,size
    #[arg(long, value_name = "LIST")]
    columns: Option<String>,
    /// Print each set as a JSON array, or with --columns as a JSON object
    #[arg(long)]
    json: bool,
    /// Print the minimal generators of S first, so that gap/antiatom.g can check what was read
    #[arg(long, hide = true, conflicts_with = "columns")]
    generators_first: bool,
}

/// Where the sets come from.
enum Source<'a> {
    List(AssociatedSets),
    Algorithm(Algorithm<'a>),
    /// With the seed of the next draw.
    Random(Sets<'a>, u64),
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let columns = arguments
        .columns
        .as_deref()
        .map(Spelling::parse_list)
        .transpose();
    let columns = columns.map_err(|error| Failure::Input(format!("--columns: {error}")))?;
    let reading = arguments.subject.read_for(&arguments.scope)?;
    let (s, json) = (&reading.semigroup, arguments.json);
    let format = Format { s, columns, json };
    catch_interrupts();
    let progress_line = ProgressLine::streaming();
    let mut counter = arguments.limits.counter(&progress_line);
    let mut source = Source::new(arguments, &reading, &mut counter)?;
    let default_limit = if arguments.random { 1 } else { u64::MAX };
    let limit = arguments.limit.unwrap_or(default_limit);
    let (mut printed, mut line, mut bytes_since_update) = (0, Vec::new(), 0);
    if arguments.generators_first {
        let generators = s.generators().iter().copied().collect();
        format.write(&generators, &mut line);
        out.write_all(&line)?;
    }
    if let Some(header) = format.header() {
        out.write_all(header.as_bytes())?;
    }
    while printed < limit {
        let next = source.poll(&mut counter).map_err(|reason| {
            let cause = why(reason);
            Failure::Stopped(format!(
                "{cause}; the list of {printed} sets is not complete"
            ))
        })?;
        match next {
            Poll::Ready(None) => break,
            Poll::Ready(Some(set)) => {
                format.write(&set, &mut line);
                out.write_all(&line)?;
                printed += 1;
                bytes_since_update += line.len();
                if bytes_since_update < BYTES_PER_UPDATE {
                    continue;
                }
            }
            Poll::Pending => out.flush()?,
        }
        bytes_since_update = 0;
        progress_line.update(|| format!("{printed} sets"));
    }
    Ok(())
}

impl<'a> Source<'a> {
    fn new(
        arguments: &Arguments,
        reading: &'a Reading,
        counter: &mut Counter,
    ) -> Result<Self, Failure> {
        if let Some(form) = arguments.method.form(&arguments.scope)? {
            return Ok(Self::Algorithm(reading.semigroup.algorithm_5_1(form)));
        }
        let sets = arguments.scope.sets(reading)?;
        match &arguments.from {
            _ if arguments.random => Ok(Self::Random(sets, arguments.seed)),
            // Index 0 needs no count, so it also works where counting would take too long.
            Some(index) if *index != BigUint::ZERO => {
                let first = sets.using(counter).nth(index)?;
                let list = first.and_then(|first| sets.iter_from(&first));
                let end = match sets == reading.semigroup.sets() {
                    true => "P(S)",
                    false => "the number of sets that the options keep",
                };
                let cause = format!("--from: the index must be less than {end}");
                list.map(Self::List).ok_or(Failure::Input(cause))
            }
            _ => Ok(Self::List(sets.iter())),
        }
    }

    /// The next set, or `Pending` if a few milliseconds of work find none.
    fn poll(&mut self, counter: &mut Counter) -> Result<Poll<Option<NumberSet>>, StopReason> {
        match self {
            Self::List(list) => list.poll_using(counter),
            Self::Algorithm(algorithm) => counter.check_limits().map(|()| algorithm.poll_next()),
            Self::Random(sets, seed) => {
                counter.check_limits()?;
                let set = sets.using(counter).random(*seed)?;
                *seed = seed.wrapping_add(1);
                Ok(Poll::Ready(set))
            }
        }
    }
}
