//! Enumerating the semigroups of a sweep that have one multiplicity m, by depth-first search.
//!
//! A semigroup is fixed by its minimal generators below F. A node is the monoid M that m and some
//! larger numbers generate, and a child adds one more generator, larger than those. M is *viable* if
//! it has at least g gaps, or if F is a gap. It then gives exactly one semigroup of the sweep: M with
//! every number past its g-th gap, or past F. So the search has one node for each semigroup.

use super::Sweep;
use num_integer::Integer;
use std::ops::Range;

/// A monoid, as its Apéry set: the least element of each class modulo m, or `u32::MAX` for none.
#[derive(Clone, Debug)]
struct Monoid(Vec<u32>);

#[derive(Clone, Debug)]
struct Node {
    monoid: Monoid,
    /// For each class, the numbers that give a viable child lie in this range.
    viable: Vec<Range<u32>>,
    untried: Range<u32>,
}

/// Yields generators of each semigroup, in the order of the whole sweep.
#[derive(Clone, Debug)]
pub struct FixedMultiplicity {
    sweep: Sweep,
    root: Option<Monoid>,
    path: Vec<Node>,
}

impl Monoid {
    fn modulus(&self) -> u32 {
        self.0.len() as u32
    }

    /// With one more generator, by the round-robin algorithm: adding x moves round cycles of
    /// classes, and two turns of each are enough.
    fn with(&self, x: u32) -> Self {
        let (mut least, m) = (self.0.clone(), self.0.len());
        let step = x as usize % m;
        let cycles = m.gcd(&step);
        for first in 0..cycles {
            let mut class = first;
            for _ in 0..2 * m / cycles {
                let reached = least[class].saturating_add(x);
                class += step;
                if class >= m {
                    class -= m;
                }
                least[class] = least[class].min(reached);
            }
        }
        Self(least)
    }

    fn gaps_below(&self, end: u32) -> u32 {
        let m = self.modulus();
        let in_class = |(&least, class): (&u32, u32)| (least.min(end) + m - 1 - class) / m;
        self.0.iter().zip(0..).map(in_class).sum()
    }

    fn is_viable(&self, sweep: Sweep) -> bool {
        match sweep {
            // The g-th gap is below 2g.
            Sweep::Genus(genus) => self.gaps_below(2 * genus) >= genus,
            Sweep::Frobenius(f) => self.0[(f % self.modulus()) as usize] > f,
        }
    }

    /// F + 1 for the semigroup that it gives.
    fn conductor(&self, sweep: Sweep) -> u32 {
        match sweep {
            Sweep::Genus(genus) => first_where(genus..2 * genus, |n| self.gaps_below(n) >= genus),
            Sweep::Frobenius(f) => f + 1,
        }
    }

    /// Generators of the monoid with every number from `conductor` on.
    fn truncated(&self, conductor: u32) -> Vec<u64> {
        let m = self.modulus();
        let least = |n: u32| n.min(self.0[(n % m) as usize]);
        let apery = (conductor..conductor + m).map(least);
        apery.map(|n| if n == 0 { m } else { n }.into()).collect()
    }
}

/// Binary search for the first number at which `holds` turns true. It is the end if there is none.
fn first_where(Range { mut start, mut end }: Range<u32>, holds: impl Fn(u32) -> bool) -> u32 {
    while start < end {
        let middle = start.midpoint(end);
        if holds(middle) {
            end = middle;
        } else {
            start = middle + 1;
        }
    }
    start
}

impl FixedMultiplicity {
    /// The multiplicity must be at most g + 1 or F + 1, and 1 only for genus 0.
    pub fn new(sweep: Sweep, multiplicity: u32) -> Self {
        let mut root = Monoid(vec![u32::MAX; multiplicity as usize]);
        root.0[0] = 0;
        Self {
            sweep,
            root: root.is_viable(sweep).then_some(root),
            path: Vec::new(),
        }
    }

    /// The next viable monoid, and its largest generator.
    fn next_monoid(&mut self) -> Option<(Monoid, u32)> {
        if let Some(root) = self.root.take() {
            let m = root.modulus();
            return Some((root, m));
        }
        loop {
            let node = self.path.last_mut()?;
            let gives_child = |x: &u32| node.viable[*x as usize % node.viable.len()].contains(x);
            let next = match self.sweep {
                Sweep::Genus(_) => node.untried.rfind(gives_child),
                Sweep::Frobenius(_) => node.untried.find(gives_child),
            };
            match next {
                Some(x) => return Some((node.monoid.with(x), x)),
                None => self.path.pop(),
            };
        }
    }

    /// The node whose children add one of the `candidates`.
    fn node(&self, monoid: Monoid, candidates: Range<u32>) -> Node {
        let m = monoid.modulus();
        let mut viable = vec![0..0; m as usize];
        let mut untried = candidates.end..candidates.start;
        // Within a class, a larger generator gives a smaller monoid. So the viable ones come last.
        for first in candidates.clone().take(m as usize) {
            let class = (first % m) as usize;
            let end = candidates.end.min(monoid.0[class]);
            let gaps = end.saturating_sub(first).div_ceil(m);
            let is_viable = |k| monoid.with(first + k * m).is_viable(self.sweep);
            let start = first + m * first_where(0..gaps, is_viable);
            if start < end {
                viable[class] = start..end;
                untried = untried.start.min(start)..untried.end.max(end);
            }
        }
        Node {
            monoid,
            viable,
            untried,
        }
    }
}

impl Iterator for FixedMultiplicity {
    type Item = Vec<u64>;

    fn next(&mut self) -> Option<Vec<u64>> {
        let (monoid, largest) = self.next_monoid()?;
        let conductor = monoid.conductor(self.sweep);
        let generators = monoid.truncated(conductor);
        self.path.push(self.node(monoid, largest + 1..conductor));
        Some(generators)
    }
}
