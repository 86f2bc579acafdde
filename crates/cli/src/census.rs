//! `antiatom census`.

use crate::Out;
use crate::failure::Failure;
use crate::rows::{RowOptions, help};
use antiatom::census::{Sweeps, Table};
use std::ops::RangeInclusive;

const EXAMPLES: &str = "\
Examples:
  antiatom census --frobenius 20 > f20.csv
  antiatom census --genus 15 --filter 'count is odd and count > 2^kappa + type'
  antiatom census --genus 1..20 --group-by type --columns 'rows, max(count), argmax(count)'
  antiatom census --genus 40 --multiplicity 5 --group-by count
  antiatom census --genus 2..40 --multiplicity 3 --group-by genus --guess
  parallel antiatom census --genus 25 --threads 1 --shard {}/4 --output part{}.csv ::: 1 2 3 4

With --multiplicity, which is at most 64, the genus or Frobenius number may be larger, as long as
there are at most 1000000 semigroups.";

/// Print a row for every semigroup with given Frobenius numbers or genera
#[derive(clap::Args)]
#[command(after_help = help(EXAMPLES))]
#[command(group = clap::ArgGroup::new("sweep").required(true))]
pub struct Arguments {
    /// All semigroups with this Frobenius number, from 1 to 63, or a range such as 9..13
    #[arg(long, value_name = "F", group = "sweep", value_parser = Sweeps::parse_range)]
    frobenius: Option<RangeInclusive<u32>>,
    /// All semigroups with this genus, from 0 to 42, or a range such as 1..20
    #[arg(long, value_name = "G", group = "sweep", value_parser = Sweeps::parse_range)]
    genus: Option<RangeInclusive<u32>>,
    /// Only this multiplicity, or a range of them. No other semigroup is visited
    #[arg(long, value_name = "M", value_parser = Sweeps::parse_range)]
    multiplicity: Option<RangeInclusive<u32>>,
    #[command(flatten)]
    options: RowOptions,
}

pub fn run(arguments: &Arguments, out: &mut Out) -> Result<(), Failure> {
    let mut sweeps = match arguments.frobenius.clone() {
        Some(values) => Sweeps::frobenius(values),
        None => Sweeps::genus(arguments.genus.clone().unwrap_or(0..=0)),
    };
    if let Some(multiplicities) = arguments.multiplicity.clone() {
        sweeps = sweeps.multiplicity(multiplicities);
    }
    let mut command = "census".to_owned();
    for (option, range) in [
        ("frobenius", &arguments.frobenius),
        ("genus", &arguments.genus),
        ("multiplicity", &arguments.multiplicity),
    ] {
        match range.clone().map(RangeInclusive::into_inner) {
            Some((first, last)) if first == last => command += &format!(" --{option} {first}"),
            Some((first, last)) => command += &format!(" --{option} {first}..{last}"),
            None => {}
        }
    }
    arguments.options.run(Table::census(sweeps)?, &command, out)
}
