//! `antiatom sizes`.

use crate::failure::{Failure, catch_interrupts, complain, why};
use crate::input::Subject;
use crate::limits::LimitOptions;
use crate::progress::ProgressLine;
use crate::scope::Scope;
use crate::{Out, write_json};
use antiatom::Sizes;
use std::io::Write;

/// Print how many associated sets have a partition of each size
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  antiatom sizes 9..13
  antiatom sizes 9..13 --polynomial --up-to-conjugation
  antiatom sizes N_100 --samples 1000 --seed 7 --json

The output is CSV with the header size,count. If exact sizes would take long, they come from up to
10,000 uniformly random sets instead. The header is then size,samples, and stderr says so too.

JSON keys:
  generators    S
  exact         whether the sizes are those of all the sets
  samples       the number of random sets, or null if exact is true
  sizes         for each size, its number of sets or of samples, as a decimal string")]
pub struct Arguments {
    #[command(flatten)]
    subject: Subject,
    #[command(flatten)]
    scope: Scope,
    /// Never sample, however long that takes
    #[arg(long)]
    exact: bool,
    /// Always sample, and take this many sets
    #[arg(long, value_name = "N", conflicts_with = "exact")]
    #[arg(value_parser = positive)]
    samples: Option<u64>,
    /// The seed of that sample
    #[arg(long, default_value_t = 0, requires = "samples")]
    seed: u64,
    #[command(flatten)]
    limits: LimitOptions,
    /// Print the sum of q^size over the sets
    #[arg(long, conflicts_with = "json")]
    polynomial: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn positive(text: &str) -> Result<u64, &'static str> {
    let number = text.trim().parse().ok().filter(|&number| number > 0);
    number.ok_or("it must be a positive whole number")
}

#[derive(serde::Serialize)]
struct Record<'a> {
    generators: &'a [u32],
    #[serde(flatten)]
    sizes: &'a Sizes,
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let reading = arguments.subject.read_for(&arguments.scope)?;
    let sets = arguments.scope.sets(&reading)?;
    catch_interrupts();
    let progress_line = ProgressLine::new();
    let mut counter = arguments.limits.counter(&progress_line);
    let mut search = sets.using(&mut counter);
    let sizes = match arguments.samples {
        Some(samples) => search.sampled_sizes(samples, arguments.seed),
        None if arguments.exact => search.exact_sizes(),
        None => search.sizes(),
    };
    progress_line.clear();
    let sizes = sizes.map_err(|reason| {
        let advice = match arguments.samples {
            Some(_) => "",
            None => "; --samples N may be quicker",
        };
        Failure::Stopped(format!("{}, so there are no sizes{advice}", why(reason)))
    })?;

    if let (Some(samples), None) = (sizes.samples, arguments.samples) {
        complain(&format_args!(
            "these are the sizes of {samples} random samples, as exact ones would take long; --exact waits for those"
        ));
    }
    if arguments.json {
        let (generators, sizes) = (reading.semigroup.generators(), &sizes);
        write_json(out, &Record { generators, sizes })?;
    } else if arguments.polynomial {
        writeln!(out, "{}", sizes.polynomial())?;
    } else {
        write!(out, "{}", sizes.csv())?;
    }
    Ok(())
}
