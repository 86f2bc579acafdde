//! A fast path for the last moves of the search, where the free elements lie within one machine word
//! and few differences relate them. Such a poset is nearly all isolated elements and isolated pairs,
//! which a few shifts find at once. A count like that of N_F spends most of its time here.

use super::bits::{Bits, Fixed};
use super::cache::{Cache, Key};
use super::node::Node;
use super::order::Relations;
use crate::sets::words::{ones, window};
use std::num::Wrapping;

/// With more open conditions, the general search is quicker, since it propagates and branches.
const MAX_CONDITIONS: usize = 5;

/// Each relation costs a shift in every pass, so the general search is quicker for a denser order.
const MAX_RELATIONS: u32 = 12;

/// Equal posets come up close together in time, so a table that fits in the processor's cache is
/// best.
const MAX_CACHE_BYTES: usize = 1 << 20;

/// The cost of one poset, in steps.
const POSET_STEPS: u32 = 4;

/// An open condition, and what it forces if P is to be an atom.
#[derive(Clone, Copy, Default)]
struct Atom {
    p: u32,
    rising: u64,
    falling: u64,
}

/// A state, shifted to start at 0.
#[derive(Clone, Copy)]
struct State {
    /// The elements that were free at the start.
    elements: u64,
    inside: u64,
    outside: u64,
    monoid: u64,
}

impl State {
    /// As [`Node::adjoin`], or `None` if P has a witness by now.
    fn adjoin(self, atom: Atom) -> Option<Self> {
        let raised = |set: u64| set.unbounded_shl(atom.p);
        let inside = (self.inside | atom.rising | raised(self.inside)) & self.elements;
        let outside =
            (self.outside | atom.falling | self.outside.unbounded_shr(atom.p)) & self.elements;
        let monoid = self.monoid | raised(self.monoid);
        (inside & outside == 0).then_some(Self {
            inside,
            outside,
            monoid,
            ..self
        })
    }
}

/// The elements of a poset, grouped by how many others they are related to.
#[derive(Clone, Copy)]
struct Degrees {
    elements: u64,
    /// The elements related to at least one other, and to at least two.
    once: u64,
    twice: u64,
    /// The members of the monoid that relate two of the elements.
    differences: u64,
}

impl Degrees {
    fn of(elements: u64, monoid: u64) -> Self {
        let (mut once, mut twice, mut differences) = (0, 0, 1);
        for difference in ones(0, monoid & !1) {
            let ends = ends_of_pairs(elements, difference);
            twice |= once & ends;
            once |= ends;
            differences |= u64::from(ends != 0) << difference;
        }
        Self {
            elements,
            once,
            twice,
            differences,
        }
    }
}

pub(super) struct WordSearch {
    cache: Cache<Fixed<1>, Wrapping<u64>>,
    steps: u32,
}

impl WordSearch {
    pub fn new(cache_bytes: usize) -> Self {
        Self {
            cache: Cache::new(cache_bytes.min(MAX_CACHE_BYTES)),
            steps: 0,
        }
    }

    /// The number of solutions of a propagated state, and the steps taken. `None` if the state does
    /// not suit this fast path.
    #[inline(always)]
    pub fn count<B: Bits, O: Relations<B>>(
        &mut self,
        node: &Node<B, O>,
        open: u32,
    ) -> Option<(u64, u32)> {
        let monoid = node.order.monoid()?;
        if open > MAX_CONDITIONS as u32 {
            return None;
        }
        let least = node.free.first()?;
        let span = node.free.last()? - least;
        // With 64 elements the count could overflow.
        if span >= 63 {
            return None;
        }
        let monoid = monoid.words()[0] & (u64::MAX >> (63 - span));
        if monoid.count_ones() > MAX_RELATIONS {
            return None;
        }
        let word = |set: &B| window(set.words(), least.into());
        let mut atoms = [Atom::default(); MAX_CONDITIONS];
        for (atom, p) in atoms.iter_mut().zip(node.open.ones()) {
            *atom = Atom {
                p,
                rising: word(&node.rising(p)),
                falling: word(&node.falling(p)),
            };
        }
        let state = State {
            elements: word(&node.free),
            inside: 0,
            outside: 0,
            monoid,
        };
        let count = self.solutions(state, &atoms[..open as usize]);
        Some((count, std::mem::take(&mut self.steps)))
    }

    /// Inclusion–exclusion: all ideals, minus for each of `atoms` those in which it is the first to
    /// be an atom.
    fn solutions(&mut self, mut state: State, atoms: &[Atom]) -> u64 {
        let degrees = Degrees::of(
            state.elements & !(state.inside | state.outside),
            state.monoid,
        );
        let mut count = self.ideals_of(degrees);
        // A difference that relates no two elements here cannot do so in a subset.
        state.monoid = degrees.differences;
        for (i, &atom) in atoms.iter().enumerate() {
            if let Some(failing) = state.adjoin(atom) {
                count -= self.solutions(failing, &atoms[..i]);
            }
        }
        count
    }

    fn ideals(&mut self, elements: u64, monoid: u64) -> u64 {
        self.ideals_of(Degrees::of(elements, monoid))
    }

    #[inline(always)]
    fn ideals_of(&mut self, degrees: Degrees) -> u64 {
        self.steps = self.steps.saturating_add(POSET_STEPS);
        let Degrees {
            elements,
            once,
            twice,
            differences,
        } = degrees;
        let isolated = (elements & !once).count_ones();
        if twice == 0 {
            return POWERS_OF_3[once.count_ones() as usize / 2] << isolated;
        }
        let mut in_lone_pairs = 0;
        for difference in ones(0, differences & !1) {
            in_lone_pairs |= ends_of_pairs(once & !twice, difference);
        }
        let easy = POWERS_OF_3[in_lone_pairs.count_ones() as usize / 2] << isolated;

        let rest = once & !in_lone_pairs;
        let shape = rest >> rest.trailing_zeros();
        let key = Key {
            shape: shape.into(),
            relations: differences.into(),
        };
        if let Some(count) = self.cache.get(&key) {
            return easy * count.0;
        }
        let count = self.split(shape, differences);
        self.cache.insert(key, Wrapping(count));
        easy * count
    }

    /// The ideals of a shape that starts at 0: by components, or else by a pivot.
    #[inline(never)]
    fn split(&mut self, shape: u64, monoid: u64) -> u64 {
        let neighbours = |set: u64| {
            ones(0, monoid).fold(0, |all, difference| {
                all | set << difference | set >> difference
            }) & shape
        };
        let (mut component, mut before) = (monoid & shape, 0);
        while component != before && component != shape {
            (component, before) = (neighbours(component), component);
        }
        if component != shape {
            return self.ideals(component, monoid) * self.ideals(shape & !component, monoid);
        }
        let x = most_related(shape, monoid);
        let (above, below) = (monoid << x, monoid.reverse_bits() >> (63 - x));
        self.ideals(shape & !above, monoid) + self.ideals(shape & !below, monoid)
    }
}

/// A pair has 3 ideals, and a word holds at most 32 pairs.
const POWERS_OF_3: [u64; 33] = {
    let mut powers = [1; 33];
    let mut i = 1;
    while i < powers.len() {
        powers[i] = 3 * powers[i - 1];
        i += 1;
    }
    powers
};

/// The elements that differ from another element by `difference`.
fn ends_of_pairs(elements: u64, difference: u32) -> u64 {
    let feet = elements & elements >> difference;
    feet | feet << difference
}

/// An element with the most relations. Degrees are compared only up to 4.
fn most_related(shape: u64, monoid: u64) -> u32 {
    // Entry k holds the elements with at least k relations.
    let mut at_least = [shape, 0, 0, 0, 0];
    for difference in ones(0, monoid & !1) {
        let ends = ends_of_pairs(shape, difference);
        for k in (1..at_least.len()).rev() {
            at_least[k] |= at_least[k - 1] & ends;
        }
    }
    let most = at_least.into_iter().rfind(|&set| set != 0).unwrap_or(shape);
    most.trailing_zeros()
}
