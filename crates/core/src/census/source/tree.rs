//! Enumerating the semigroups with one Frobenius number or genus, by depth-first search of a tree
//! of semigroups. Each is held as a bit mask of its gaps.

use super::Sweep;
use crate::sets::words::smear;
use crate::{NumberSet, Semigroup};

/// The largest sweeps in which every minimal generator is below 128, and so fits a mask. A generator
/// is at most F + m, which is at most 2F + 1 and at most 3g.
pub const MAX_FROBENIUS: u32 = 63;
pub const MAX_GENUS: u32 = 42;

/// Yields the gaps of each semigroup of a sweep.
#[derive(Clone, Debug)]
pub struct Tree {
    sweep: Sweep,
    root: Option<u128>,
    /// The stack: for each ancestor, its gaps and the numbers x that are still to be tried for a
    /// child.
    path: Vec<(u128, u128)>,
}

impl Iterator for Tree {
    type Item = u128;

    fn next(&mut self) -> Option<u128> {
        loop {
            let (gaps, x) = match self.root.take() {
                Some(gaps) => (gaps, 0),
                None => self.next_child()?,
            };
            let above_x = u128::MAX << (x + 1);
            match self.sweep {
                Sweep::Frobenius(_) => self.path.push((gaps, gaps & above_x)),
                Sweep::Genus(genus) if gaps.count_ones() == genus => {}
                Sweep::Genus(_) => {
                    self.path.push((gaps, generators(gaps) & above_x));
                    continue;
                }
            }
            return Some(gaps);
        }
    }
}

impl Tree {
    pub fn new(sweep: Sweep) -> Self {
        let gaps = match sweep {
            // The walk starts from N_F, whose gaps are 1 to F.
            Sweep::Frobenius(f) => (1 << (f + 1)) - 2,
            Sweep::Genus(_) => 0,
        };
        Self {
            sweep,
            root: Some(gaps),
            path: Vec::new(),
        }
    }

    /// The next child, with its x. By Frobenius number, a child adds x as a generator, if F stays a
    /// gap. By genus, it removes the generator x.
    fn next_child(&mut self) -> Option<(u128, u32)> {
        loop {
            let (gaps, untried) = self.path.last_mut()?;
            if *untried == 0 {
                self.path.pop();
                continue;
            }
            let x = untried.trailing_zeros();
            *untried &= !(1 << x);
            let Sweep::Frobenius(f) = self.sweep else {
                return Some((*gaps | 1 << x, x));
            };
            let elements = !*gaps as u64;
            let child = !smear(elements, x);
            let keeps_frobenius = child >> f == 1;
            if keeps_frobenius {
                return Some((child.into(), x));
            }
        }
    }
}

/// The minimal generators: the positive elements that are not a sum of two others.
fn generators(gaps: u128) -> u128 {
    let positive = !gaps & !1;
    let (mut rest, mut generators) = (positive, 0);
    while rest != 0 {
        let g = rest.trailing_zeros();
        generators |= 1 << g;
        rest &= !(positive << g | 1 << g);
    }
    generators
}

pub fn semigroup(gaps: u128) -> Semigroup {
    let set = |mask: u128| NumberSet::from_words(vec![mask as u64, (mask >> 64) as u64]);
    let minimal = set(generators(gaps));
    let mut listed = Vec::with_capacity(minimal.len());
    listed.extend(minimal.iter());
    Semigroup::from_parts(listed, set(gaps))
}
