//! A fast path for the last moves of a search, where the free elements lie within one machine word and
//! few numbers relate them. A count like that of N_F spends most of its time here.
//!
//! The open conditions are removed by inclusion–exclusion, all at once. The poset of each term is then
//! nearly all isolated elements and isolated pairs, which [`peel`] finds with a few shifts. What is left
//! is looked up in a cache, or split.
//!
//! The main count relates elements by their [`Differences`], and that of the self-conjugate sets by
//! their [`Sums`].

mod differences;
mod peel;
mod sums;

pub(crate) use differences::Differences;
pub(crate) use sums::Sums;

use super::bits::Fixed;
use super::cache::{Cache, Key};
use super::cpu::with_bit_instructions;
use super::meter::Meter;
use crate::count::StopReason;
use crate::sets::words::ones;
use peel::{Peeled, peel};
use std::marker::PhantomData;
use std::num::Wrapping;

/// With more open conditions, the general search is quicker, since it propagates and branches.
const MAX_CONDITIONS: u32 = 6;

/// Each relation costs a shift in every pass, so the general search is quicker for a denser order.
const MAX_RELATIONS: u32 = 12;

/// With 64 elements the count could overflow.
const MAX_SPAN: u32 = 62;

/// This many terms are peeled together, in the lanes of a vector register.
const LANES: usize = 4;

/// Equal posets come up close together in time, so a table that fits in the processor's cache is
/// best.
const MAX_CACHE_BYTES: usize = 1 << 20;

/// The cost of one poset, in steps.
const POSET_STEPS: u32 = 3;

/// How a number r, a *relation*, pairs up the elements of a word. A set of relations is a word too,
/// whose bit 0 relates nothing.
pub(crate) trait Pairing {
    /// The numbers that r pairs with an element of `set`.
    fn partners(set: u64, r: u32) -> u64;

    /// The elements that r pairs with another of the elements.
    fn paired(elements: u64, r: u32) -> u64;

    /// The same relations, for elements that are lowered by `shift`.
    fn lowered(relations: u64, shift: u32) -> u64;

    /// The elements that are decided by putting x in, and those decided by leaving it out.
    fn decided(x: u32, relations: u64) -> [u64; 2];

    /// The term in which P is an atom too. If P has a witness by now, one of the `elements` is both in
    /// and out.
    fn adjoin(term: WordTerm, atom: Atom, elements: u64) -> WordTerm;
}

/// An open condition, and what it forces if P is to be an atom.
#[derive(Clone, Copy)]
pub(crate) struct Atom {
    relation: u32,
    forced_in: u64,
    forced_out: u64,
}

/// A term of the inclusion–exclusion. A partial sum of terms may overflow, but the count does not.
#[derive(Clone, Copy, Default)]
pub(crate) struct WordTerm {
    inside: u64,
    outside: u64,
    relations: u64,
    sign: Wrapping<u64>,
}

pub(crate) struct WordSearch<P> {
    cache: Cache<Key<Fixed<1>>, u64>,
    /// Room for the terms of one state, and for those of them that peeling does not finish.
    terms: Vec<WordTerm>,
    unfinished: Vec<Peeled>,
    steps: u32,
    pairing: PhantomData<fn() -> P>,
}

impl<P: Pairing> WordSearch<P> {
    pub fn new(cache_bytes: usize) -> Self {
        Self {
            cache: Cache::new(cache_bytes.min(MAX_CACHE_BYTES)),
            terms: Vec::new(),
            unfinished: Vec::new(),
            steps: 0,
            pairing: PhantomData,
        }
    }

    /// The solutions of a state whose free elements are shifted to start at 0.
    #[inline(always)]
    fn run(
        &mut self,
        elements: u64,
        relations: u64,
        atoms: impl Iterator<Item = Atom>,
        meter: &mut Meter,
    ) -> Result<u64, StopReason> {
        let len = self.expand(elements, relations, atoms);
        let count = match len {
            1 => self.ideals(elements, relations),
            _ => self.add_terms(len, elements),
        };
        meter.step(std::mem::take(&mut self.steps))?;
        Ok(count)
    }

    /// Writes a term for each set of the conditions that can be violated together, and returns how many
    /// there are.
    #[inline(always)]
    fn expand(
        &mut self,
        elements: u64,
        relations: u64,
        atoms: impl Iterator<Item = Atom>,
    ) -> usize {
        let first = WordTerm {
            inside: 0,
            outside: 0,
            relations,
            sign: Wrapping(1),
        };
        let mut len = 1;
        self.make_room(len)[0] = first;
        for atom in atoms {
            let (terms, earlier) = (self.make_room(2 * len), len);
            for i in 0..earlier {
                // Writing a term that is then dropped saves a branch that is hard to predict.
                let term = P::adjoin(terms[i], atom, elements);
                terms[len] = term;
                len += usize::from(term.inside & term.outside == 0);
            }
        }
        len
    }

    #[inline(always)]
    fn make_room(&mut self, terms: usize) -> &mut [WordTerm] {
        if self.terms.len() < terms + LANES {
            self.terms.resize(terms + LANES, WordTerm::default());
            self.unfinished.resize(terms + LANES, Peeled::default());
        }
        &mut self.terms
    }

    #[inline(never)]
    fn add_terms(&mut self, len: usize, elements: u64) -> u64 {
        with_bit_instructions(
            #[inline(always)]
            move || {
                let (mut sum, unfinished) = self.peel_terms(len, elements);
                for i in 0..unfinished {
                    let peeled = self.unfinished[i];
                    sum += peeled.factor * Wrapping(self.rest_ideals(peeled));
                }
                sum.0
            },
        )
    }

    /// Returns the sum of the terms that peeling finishes, and how many it leaves unfinished.
    #[inline(always)]
    fn peel_terms(&mut self, len: usize, elements: u64) -> (Wrapping<u64>, usize) {
        self.steps += POSET_STEPS * len as u32;
        // The spare lanes get terms that count 0 times.
        self.terms[len..len + LANES].fill(WordTerm::default());
        let terms = &self.terms[..len.next_multiple_of(LANES)];
        let union = |terms: &[WordTerm]| terms.iter().fold(0, |all, term| all | term.relations);
        let is_useful = |r| u64::from(P::paired(elements, r) != 0) << r;
        let useful = each(union(terms)).fold(0, |all, r| all | is_useful(r));

        let (mut sum, mut unfinished) = (Wrapping(0), 0);
        for terms in terms.as_chunks::<LANES>().0 {
            let free = terms.map(|term| elements & !(term.inside | term.outside));
            let relations = terms.map(|term| term.relations);
            let posets = peel::<P, LANES>(free, relations, useful);
            for (mut peeled, term) in posets.into_iter().zip(terms) {
                peeled.factor *= term.sign;
                sum += if peeled.rest == 0 { peeled.factor.0 } else { 0 };
                self.unfinished[unfinished] = peeled;
                unfinished += usize::from(peeled.rest != 0);
            }
        }
        (sum, unfinished)
    }

    #[inline(always)]
    fn ideals(&mut self, elements: u64, relations: u64) -> u64 {
        self.steps = self.steps.saturating_add(POSET_STEPS);
        match peel::<P, 1>([elements], [relations], relations) {
            [peeled] if peeled.rest == 0 => peeled.factor.0,
            [peeled] => peeled.factor.0 * self.rest_ideals(peeled),
        }
    }

    /// The ideals of what peeling has left, which must not be empty.
    #[inline(always)]
    fn rest_ideals(&mut self, peeled: Peeled) -> u64 {
        let shift = peeled.rest.trailing_zeros();
        let (shape, relations) = (peeled.rest >> shift, P::lowered(peeled.relations, shift));
        let key = Key {
            shape: shape.into(),
            relations: relations.into(),
        };
        if let Some(&count) = self.cache.get(&key) {
            return count;
        }
        let count = self.split(shape, relations);
        self.cache.insert(key, count);
        count
    }

    /// The ideals of a shape that starts at 0: by components, or else by a pivot.
    #[inline(never)]
    fn split(&mut self, shape: u64, relations: u64) -> u64 {
        with_bit_instructions(
            #[inline(always)]
            move || {
                let first = first_component::<P>(shape, relations);
                if first != shape {
                    return self.ideals(first, relations) * self.ideals(shape & !first, relations);
                }
                let [with, without] = P::decided(most_related::<P>(shape, relations), relations);
                self.ideals(shape & !with, relations) + self.ideals(shape & !without, relations)
            },
        )
    }
}

#[inline(always)]
fn each(relations: u64) -> impl Iterator<Item = u32> {
    ones(0, relations & !1)
}

/// The component of the element 0.
#[inline(always)]
fn first_component<P: Pairing>(shape: u64, relations: u64) -> u64 {
    let (mut component, mut before) = (1, 0);
    while component != before && component != shape {
        before = component;
        for r in each(relations) {
            component |= P::partners(component, r) & shape;
        }
    }
    component
}

/// An element with the most relations. Degrees are compared only up to 4.
#[inline(always)]
fn most_related<P: Pairing>(shape: u64, relations: u64) -> u32 {
    // Entry k holds the elements with at least k relations.
    let mut at_least = [shape, 0, 0, 0, 0];
    for r in each(relations) {
        let paired = P::paired(shape, r);
        for k in (1..at_least.len()).rev() {
            at_least[k] |= at_least[k - 1] & paired;
        }
    }
    let most = at_least.into_iter().rfind(|&set| set != 0).unwrap_or(shape);
    most.trailing_zeros()
}
