//! Hunts for the semigroups on which the count does the most work for their type, and prints the
//! generators of the worst. The argument is the seed.
//!
//! A *niche* is one type and one range of F. The hunt keeps the worst semigroup so far of each niche,
//! and again and again mutates one of them. Work is counted in steps, so a seed finds the same
//! semigroups on every machine.

use antiatom::{Counter, Semigroup};
use oorandom::Rand32;
use std::collections::BTreeMap;
use std::ops::ControlFlow::{Break, Continue};

/// The largest F of each range, and its largest type. Beyond those, a race would take Ganak hours.
const RANGES: [(i64, usize); 3] = [(250, 22), (1000, 17), (4000, 14)];
const MIN_TYPE: usize = 10;

/// The word operations of the whole hunt, and the most that one count may take.
const BUDGET: u64 = 1 << 33;
const MAX_OPERATIONS: u64 = 1 << 28;

/// Making a candidate costs about this many.
const OPERATIONS_PER_TRY: u64 = 1 << 14;

/// One candidate in this many is new, and the others are mutants.
const TRIES_PER_NEWCOMER: usize = 8;

fn main() {
    let seed = std::env::args().find_map(|argument| argument.parse().ok());
    let mut random = Random(Rand32::new(seed.unwrap_or(1)));
    let mut worst: BTreeMap<Niche, (u64, Semigroup)> = BTreeMap::new();
    let mut spent = 0;
    while spent < BUDGET {
        let parent = worst.values().nth(random.below(worst.len().max(1)));
        let generators = match parent {
            Some((_, s)) if random.below(TRIES_PER_NEWCOMER) > 0 => random.mutant(s),
            _ => random.newcomer(),
        };
        spent += OPERATIONS_PER_TRY;
        let Some((niche, s)) = placed(generators) else {
            continue;
        };
        let work = operations(&s);
        spent += work;
        // An equal mutant replaces its parent, so that the hunt can cross a plateau.
        if worst.get(&niche).is_none_or(|(most, _)| work >= *most) {
            worst.insert(niche, (work, s));
        }
    }
    for (_, s) in worst.values() {
        let generators: Vec<_> = s.generators().iter().map(u32::to_string).collect();
        println!("{}", generators.join(","));
    }
}

/// The index of a range, and a type.
type Niche = (usize, usize);

/// The semigroup and its niche, if these numbers generate one that has a niche.
fn placed(generators: Vec<i64>) -> Option<(Niche, Semigroup)> {
    let positive = generators.into_iter().filter(|&n| n > 0).map(|n| n as u64);
    let s = Semigroup::from_generators(positive).ok()?;
    let range = RANGES.iter().position(|&(most, _)| s.frobenius() <= most)?;
    let has_niche = (MIN_TYPE..=RANGES[range].1).contains(&s.semigroup_type());
    has_niche.then(|| ((range, s.semigroup_type()), s))
}

/// The word operations of the count.
fn operations(s: &Semigroup) -> u64 {
    let words = s.frobenius() as u64 / 64 + 1;
    let mut counter = Counter::new().watch(|progress| {
        if progress.steps() * words < MAX_OPERATIONS {
            Continue(())
        } else {
            Break(())
        }
    });
    let _ = counter.count(s);
    counter.steps() * words
}

struct Random(Rand32);

impl Random {
    fn below(&mut self, end: usize) -> usize {
        self.0.rand_range(0..end as u32) as usize
    }

    fn between(&mut self, least: i64, most: i64) -> i64 {
        least + self.below((most - least + 1) as usize) as i64
    }

    /// Up to `most` in size, of either sign, and as likely in one octave as in another.
    fn change(&mut self, most: i64) -> i64 {
        let octave = 1 << self.between(0, most.ilog2().into());
        self.between(octave, most.min(2 * octave)) * (2 * self.between(0, 1) - 1)
    }

    /// A multiplicity m, and generators that start at a random depth.
    fn newcomer(&mut self) -> Vec<i64> {
        let m = 8 + self.change(128).abs();
        let (first, spread) = (m * self.change(64).abs(), self.change(4 * m).abs());
        let others = (0..self.between(2, 24)).map(|i| first + i + self.between(1, spread));
        others.chain([m]).collect()
    }

    /// S with other generators or Kunz coordinates. The Kunz coordinate of a residue is the quotient
    /// by m of its least element in S.
    fn mutant(&mut self, s: &Semigroup) -> Vec<i64> {
        let m = i64::from(s.multiplicity());
        let numbers = match self.between(0, 1) {
            0 => s.generators().to_vec(),
            _ => s.apery_set().iter().collect(),
        };
        let mut others: Vec<i64> = numbers
            .into_iter()
            .map(i64::from)
            .filter(|&n| n > m)
            .collect();
        let (i, j) = (self.below(others.len()), self.below(others.len()));
        let (levels, new_m) = (self.change(32), m + self.change(m / 4 + 1));
        match self.between(0, 6) {
            0 => others[i] += m * levels,
            1 => others[i.min(j)..=i.max(j)]
                .iter_mut()
                .for_each(|n| *n += m * levels),
            2 => others[i] += self.change(m),
            3 => drop(others.remove(i)),
            4 => others.push(others[i] + self.change(2 * m)),
            // Every Kunz coordinate is scaled.
            5 => others
                .iter_mut()
                .for_each(|n| *n += *n / m * levels / 32 * m),
            // The same Kunz coordinates for another multiplicity.
            _ => {
                let moved = others.iter().map(|n| n / m * new_m + n % m);
                return moved.chain([new_m]).collect();
            }
        }
        others.push(m);
        others
    }
}
