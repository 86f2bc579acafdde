//! Enumerating the semigroups with one Frobenius number or genus, by depth-first search of a tree
//! of semigroups. Each is held as a bit mask of its gaps.

use crate::sets::words::smear;
use crate::{Error, NumberSet, Semigroup};

/// The largest sweeps in which every minimal generator is below 128, and so fits a mask. A generator
/// is at most F + m, which is at most 2F + 1 and at most 3g.
const MAX_FROBENIUS: u32 = 63;
const MAX_GENUS: u32 = 42;

/// Which semigroups a census runs over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sweep {
    /// Those with this Frobenius number, from 1 to 63. They come in lexicographic order of their
    /// minimal generators below F, so N_F is first.
    Frobenius(u32),
    /// Those with this genus, from 0 to 42. They come in lexicographic order of their gaps.
    Genus(u32),
}

impl Sweep {
    /// The semigroups, in O(F) memory. Skipping, by `nth`, `skip` or `step_by`, is cheap.
    ///
    /// ```
    /// assert_eq!(antiatom::census::Sweep::Genus(7).semigroups()?.count(), 39);
    /// # Ok::<(), antiatom::Error>(())
    /// ```
    pub fn semigroups(self) -> Result<Semigroups, Error> {
        let gaps = match self {
            // The walk starts from N_F, whose gaps are 1 to F.
            Self::Frobenius(f @ 1..=MAX_FROBENIUS) => (1 << (f + 1)) - 2,
            Self::Genus(..=MAX_GENUS) => 0,
            Self::Frobenius(_) => {
                let cause = format!("a census takes a Frobenius number from 1 to {MAX_FROBENIUS}");
                return Err(Error::Parameter(cause));
            }
            Self::Genus(_) => {
                let cause = format!("a census takes a genus from 0 to {MAX_GENUS}");
                return Err(Error::Parameter(cause));
            }
        };
        Ok(Semigroups {
            sweep: self,
            root: Some(gaps),
            path: Vec::new(),
        })
    }
}

/// The iterator of [`Sweep::semigroups`].
#[derive(Clone, Debug)]
pub struct Semigroups {
    sweep: Sweep,
    root: Option<u128>,
    /// The stack: for each ancestor, its gaps and the numbers x that are still to be tried for a
    /// child.
    path: Vec<(u128, u128)>,
}

/// Semigroups of a sweep that are not yet built, so that another thread can do that work.
#[derive(Clone, Debug)]
pub struct Batch(Vec<u128>);

impl Batch {
    /// Builds them in turn.
    pub fn semigroups(&self) -> impl Iterator<Item = Semigroup> + '_ {
        self.0.iter().copied().map(semigroup)
    }
}

impl Semigroups {
    /// The semigroups whose position in the sweep is `index` modulo `of`, in batches of `size`.
    /// Only the last batch is shorter.
    #[doc(hidden)]
    pub fn batches(mut self, index: usize, of: usize, size: usize) -> impl Iterator<Item = Batch> {
        let mut shard = std::iter::from_fn(move || self.next_gaps())
            .skip(index)
            .step_by(of.max(1));
        std::iter::from_fn(move || {
            let batch: Vec<_> = shard.by_ref().take(size).collect();
            (!batch.is_empty()).then_some(Batch(batch))
        })
    }

    fn next_gaps(&mut self) -> Option<u128> {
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

fn semigroup(gaps: u128) -> Semigroup {
    let set = |mask: u128| NumberSet::from_words(vec![mask as u64, (mask >> 64) as u64]);
    let minimal = set(generators(gaps));
    let mut listed = Vec::with_capacity(minimal.len());
    listed.extend(minimal.iter());
    Semigroup::from_parts(listed, set(gaps))
}

impl Iterator for Semigroups {
    type Item = Semigroup;

    fn next(&mut self) -> Option<Semigroup> {
        self.next_gaps().map(semigroup)
    }

    fn nth(&mut self, n: usize) -> Option<Semigroup> {
        for _ in 0..n {
            self.next_gaps()?;
        }
        self.next()
    }

    fn count(mut self) -> usize {
        std::iter::from_fn(|| self.next_gaps()).count()
    }
}
