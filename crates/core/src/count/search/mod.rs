//! The DPLL search. Every move replaces a state by a signed sum of simpler states. So a stack of
//! weighted states is all that the search needs, and it can pause between any two moves.
//!
//! | Modules | Job |
//! |---|---|
//! | [`node`], [`order`], [`moves`] | A state, the poset in it, and the choice of a move |
//! | [`strategy`] | The ways to choose moves and pivots |
//! | [`ideals`], [`cache`] | Counting order ideals with component caching, once no condition is open |
//! | [`word`] | The last few moves and their leaves, inside one machine word |
//! | [`packing`], [`packed`] | Renumbering a state with few elements and a large F |
//! | [`runs`] | Finding the long chains that packing can contract |
//! | [`bits`], [`tally`], [`exact`] | The bit sets and integers that all of these use |
//! | [`meter`] | Counting steps, and checking the limits |
//! | [`pool`] | A queue of posets, for top-down dynamic programming |

pub(super) mod bits;
pub(super) mod cache;
pub(super) mod exact;
pub(super) mod ideals;
pub(super) mod meter;
pub(super) mod moves;
pub(super) mod node;
pub(super) mod order;
mod packed;
pub(super) mod packing;
pub(super) mod pool;
pub(super) mod runs;
pub(super) mod strategy;
pub(super) mod tally;
mod word;

use super::StopReason;
use crate::NumberSet;
use bits::{Bits, Fixed};
use exact::Exact;
use ideals::Ideals;
use meter::Meter;
use node::{Node, Status};
use num_bigint::BigUint;
use order::{Order, Relations};
use packing::{MAX_FIXED_WORDS, Numbering, Outline, Tables};
use runs::Runs;
use std::cell::Cell;
use strategy::Strategy;
use tally::Tally;
use word::WordSearch;

/// Unpacking may write the numbers of a set one by one, which is 64 for each word.
const UNPACKING_PASSES: u32 = 64;

/// A term of the signed sum: a state, and the weight by which its solutions are multiplied.
#[derive(Clone)]
pub(crate) struct Term<B, O = Order<B>> {
    pub node: Node<B, O>,
    pub weight: Exact,
}

impl<B, O> From<Node<B, O>> for Term<B, O> {
    fn from(node: Node<B, O>) -> Self {
        Self {
            node,
            weight: Exact::of(1),
        }
    }
}

impl<B: Bits> Term<B> {
    pub fn converted<C: Bits>(self) -> Term<C> {
        Term {
            node: self.node.converted(),
            weight: self.weight,
        }
    }
}

/// One thread's search, with its caches. It is aligned so that no two threads share a processor cache
/// line.
#[repr(align(128))]
pub(crate) struct Search<B> {
    ideals: Ideals<B, Exact>,
    word: WordSearch,
    strategy: Strategy,
    /// The memory for the tables of a packed state, and for the caches of the search on it.
    table_bytes: usize,
    packed_bytes: usize,
}

impl<B: Bits> Search<B> {
    pub fn new(cache_bytes: usize) -> Self {
        Self {
            ideals: Ideals::new(cache_bytes / 8 * 3),
            word: WordSearch::new(cache_bytes / 8),
            strategy: Strategy::default(),
            table_bytes: cache_bytes / 8 * 3,
            packed_bytes: cache_bytes / 8,
        }
    }

    pub fn adopt(&mut self, strategy: Strategy) {
        self.strategy = strategy;
        self.ideals.rule = strategy.pivot_rule();
    }

    /// The number of solutions of `root`. `multiples` holds the multiples of m.
    pub fn count(
        &mut self,
        root: Node<B>,
        multiples: &B,
        meter: &mut Meter,
    ) -> Result<BigUint, StopReason> {
        Ok(self.finish(root, multiples, meter)?.into_count())
    }

    fn finish<O: Relations<B>>(
        &mut self,
        root: Node<B, O>,
        multiples: &B,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        self.advance(&mut vec![root.into()], multiples, &Cell::new(false), meter)
    }

    /// Works until the stack is empty or `pause` is set. Returns the weighted solutions that it has
    /// counted; the stack holds the terms that are left.
    pub fn advance<O: Relations<B>>(
        &mut self,
        stack: &mut Vec<Term<B, O>>,
        multiples: &B,
        pause: &Cell<bool>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        let mut total = Exact::default();
        while let Some(Term {
            mut node,
            mut weight,
        }) = stack.pop()
        {
            let solutions = loop {
                meter.step(1 + node.open.len())?;
                let status = node.propagate(meter)?;
                let open = node.open.len();
                if matches!(status, Status::Dead) {
                    break Exact::default();
                }
                if let Some((count, steps)) = self.word.count(&node, open) {
                    meter.step(steps)?;
                    break Exact::of(count);
                }
                let Status::Open { p, witnesses } = status else {
                    break self
                        .ideals
                        .count(node.free, &node.order, multiples, meter)?;
                };
                if packing::pays(&node, self.table_bytes) {
                    break self.advance_packed(
                        &node,
                        &Numbering::of(&node),
                        &weight,
                        stack,
                        pause,
                        meter,
                    )?;
                }
                let smaller = node.split_off_factors(meter)?;
                if !smaller.is_empty() {
                    for (free, open) in smaller {
                        weight *= &self.finish(node.factor(free, open), multiples, meter)?;
                    }
                    if weight.is_zero() {
                        break Exact::default();
                    }
                    continue;
                }
                meter.check_stack(stack.len(), node.bytes())?;
                let sign = moves::step(&mut node, p, witnesses, self.strategy, |node, times| {
                    let weight = weight.clone().times(times);
                    stack.push(Term { node, weight });
                });
                weight = weight.times(sign);
                if pause.get() {
                    stack.push(Term { node, weight });
                    return Ok(total);
                }
            };
            weight *= &solutions;
            total += &weight;
            if pause.get() {
                break;
            }
        }
        Ok(total)
    }

    /// [`Self::advance`], which contracts the runs of the terms that it is given. Looking for runs is
    /// too slow to repeat after each move.
    pub fn advance_contracting(
        &mut self,
        stack: &mut Vec<Term<B>>,
        multiples: &B,
        pause: &Cell<bool>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        let mut total = Exact::default();
        // Shifts of one word are quicker than any table.
        while !B::ONE_WORD
            && let Some(multiplicity) = multiples.ones().nth(1)
            && let Some(Term { node, .. }) = stack.last_mut()
            && !matches!(node.propagate(meter)?, Status::Dead)
            && let Some(runs) = Runs::of(node, multiplicity, meter)?
            && packing::fits_contracted(node, &runs, self.table_bytes)
        {
            let Term { node, mut weight } = stack.pop().expect("its runs were just found");
            let numbering = Numbering::contracting(&node, &runs);
            weight *= &self.advance_packed(&node, &numbering, &weight, stack, pause, meter)?;
            total += &weight;
            if pause.get() {
                return Ok(total);
            }
        }
        total += &self.advance(stack, multiples, pause, meter)?;
        Ok(total)
    }

    /// Renumbers the state, and counts it with a search on smaller bit sets. Returns the solutions
    /// counted there. If that search pauses, its unfinished terms go on `stack`.
    #[inline(never)]
    fn advance_packed<O: Relations<B>>(
        &self,
        node: &Node<B, O>,
        numbering: &Numbering,
        weight: &Exact,
        stack: &mut Vec<Term<B, O>>,
        pause: &Cell<bool>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        let tables = numbering.pack(node, meter)?;
        let words = numbering.words();
        let advance = match words {
            1 => advance_tables::<Fixed<1>>,
            2 => advance_tables::<Fixed<2>>,
            ..=MAX_FIXED_WORDS => advance_tables::<Fixed<{ MAX_FIXED_WORDS as usize }>>,
            _ => advance_tables::<NumberSet>,
        };
        let (counted, rest) = meter.narrowed(words + 1, |meter| {
            advance(tables, self.strategy, self.packed_bytes, pause, meter)
        })?;
        for (outline, mut times) in rest {
            meter.poll::<B>(UNPACKING_PASSES)?;
            times *= weight;
            stack.push(Term {
                node: numbering.unpack(&outline, node),
                weight: times,
            });
        }
        Ok(counted)
    }
}

fn advance_tables<B: Bits>(
    tables: Tables,
    strategy: Strategy,
    cache_bytes: usize,
    pause: &Cell<bool>,
    meter: &mut Meter,
) -> Result<(Exact, Vec<(Outline, Exact)>), StopReason> {
    let mut stack = vec![Term::from(tables.into_node::<B>())];
    let no_chain = B::default();
    let mut search = Search::new(cache_bytes);
    search.adopt(strategy);
    let counted = search.advance(&mut stack, &no_chain, pause, meter)?;
    let rest = stack
        .into_iter()
        .map(|term| (packing::outline(&term.node), term.weight));
    Ok((counted, rest.collect()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Semigroup;

    /// A pause after each move unpacks every state that was packed.
    #[test]
    fn pausing_after_every_move_changes_no_count() {
        let interval: Vec<u64> = (400..=414).collect();
        let with_a_hole = (1000..=1012).filter(|&n| n != 1004).collect();
        let with_chains = std::iter::once(58).chain((177..=204).step_by(3)).collect();
        for generators in [interval, with_a_hole, with_chains, (21..42).collect()] {
            let s = Semigroup::from_generators(generators).unwrap();
            let (mut search, multiples) = (Search::new(1 << 28), s.multiples());
            let mut go_on = |_| Ok(());
            let mut meter = Meter::new(s.largest_gap, 1 << 28, &mut go_on);
            let mut stack = vec![Term::from(Node::<NumberSet>::root(&s))];
            let (mut total, mut pauses) = (Exact::default(), 0);
            while !stack.is_empty() {
                total += &search
                    .advance(&mut stack, &multiples, &Cell::new(true), &mut meter)
                    .unwrap();
                pauses += 1;
            }
            assert!(pauses > 1, "{s}");
            assert_eq!(total.into_count(), s.sets().iter().count().into(), "{s}");
        }
    }
}
