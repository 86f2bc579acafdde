//! The main question: how many solutions does a state have?

use super::bits::{Bits, Fixed};
use super::driver::{Finding, Question, Term, advance, finish};
use super::exact::Exact;
use super::ideals::Ideals;
use super::meter::Meter;
use super::moves::Move;
use super::node::{Node, Status, conditions};
use super::order::Relations;
use super::packing::{self, MAX_FIXED_WORDS, Numbering, Outline, Tables};
use super::runs::Runs;
use super::word::{Differences, WordSearch};
use crate::count::StopReason;
use crate::{NumberSet, Semigroup};

/// Unpacking may write the numbers of a set one by one, which is 64 for each word.
const UNPACKING_PASSES: u32 = 64;

/// Up to this many free elements, two packed words are quicker even than long chains.
const ALWAYS_PACKED: u32 = 128;

/// One thread's count, with its caches. It is aligned so that no two threads share a processor cache
/// line.
#[repr(align(128))]
pub(crate) struct CountSearch<B> {
    ideals: Ideals<B>,
    word: WordSearch<Differences>,
    /// Whether S has enough conditions that contracting its runs may pay.
    contracts: bool,
    /// The memory for the tables of a packed state, and for the caches of the search on it.
    table_bytes: usize,
    packed_bytes: usize,
}

impl<B: Bits, O: Relations<B>> Question<B, O> for CountSearch<B> {
    #[inline(always)]
    fn examine(
        &mut self,
        Term { node, weight }: &mut Term<B, O>,
        meter: &mut Meter,
    ) -> Result<Finding<B, O>, StopReason> {
        loop {
            meter.step(1 + node.open.len())?;
            let status = node.propagate(meter)?;
            if matches!(status, Status::Dead) {
                return Ok(Finding::Pruned);
            }
            if let Some(count) = self.word.count(node, meter)? {
                return Ok(Finding::Leaf(Exact::of(count)));
            }
            let Status::Open { p, witnesses } = status else {
                let ideals = self.ideals.count(node.free.clone(), &node.order, meter)?;
                return Ok(Finding::Leaf(ideals));
            };
            if packing::pays(node, self.table_bytes) && !self.is_better_as_chains(&node.free) {
                let (counted, rest) = self.count_packed(node, &Numbering::of(node), meter)?;
                return Ok(Finding::Partial(counted, rest));
            }
            let smaller = node.split_off_factors(meter)?;
            if smaller.is_empty() {
                return Ok(Finding::Split(self.choose(node, p, witnesses, meter)?));
            }
            for (free, open) in smaller {
                *weight *= &finish(self, node.factor(free, open), meter)?;
            }
            if weight.is_zero() {
                return Ok(Finding::Pruned);
            }
        }
    }
}

/// The solutions that a search has counted, and the terms that it has left.
type Paused<T> = (Exact, Vec<T>);

impl<B: Bits> CountSearch<B> {
    /// `multiples` holds the multiples of m.
    pub fn new(multiples: &NumberSet, cache_bytes: usize) -> Self {
        Self {
            ideals: Ideals::new(multiples, cache_bytes / 8 * 3),
            word: WordSearch::new(cache_bytes / 8),
            contracts: false,
            table_bytes: cache_bytes / 8 * 3,
            packed_bytes: cache_bytes / 8,
        }
    }

    /// Turns to another semigroup. The caches serve them all.
    pub fn restart(&mut self, s: &Semigroup, multiples: &NumberSet) {
        self.contracts = conditions(s).count() >= packing::MIN_CONDITIONS as usize;
        self.ideals.multiples = B::from_set(multiples);
    }

    /// Whether to leave a state unpacked, since packing hides its chains.
    fn is_better_as_chains(&self, free: &B) -> bool {
        free.len() > ALWAYS_PACKED && self.ideals.has_long_chains(free)
    }

    /// [`Move::choose`], except that it looks for no decisive element where a trial shows that the
    /// ideals of long chains are cheap to count.
    #[inline(always)]
    fn choose<O: Relations<B>>(
        &mut self,
        node: &Node<B, O>,
        p: u32,
        witnesses: u32,
        meter: &mut Meter,
    ) -> Result<Move, StopReason> {
        let strategy = meter.workload.strategy();
        if witnesses > strategy.few_witnesses(node.open.len())
            && self.ideals.has_long_chains(&node.free)
            && self.ideals.passes_trial(&node.free, &node.order, meter)?
        {
            return Ok(Move::Subtract);
        }
        Ok(Move::choose(node, p, witnesses, strategy))
    }

    /// [`advance`], which first contracts the runs of the terms that it is given. Looking for runs is
    /// too slow to repeat after each move.
    pub fn advance_contracting(
        &mut self,
        stack: &mut Vec<Term<B>>,
        meter: &mut Meter,
    ) -> Result<Exact, StopReason> {
        let mut total = Exact::default();
        let multiplicity = self.ideals.multiplicity();
        // Shifts of one word are quicker than any table.
        while !B::ONE_WORD
            && self.contracts
            && let Some(multiplicity) = multiplicity
            && let Some(Term { node, .. }) = stack.last_mut()
            && !matches!(node.propagate(meter)?, Status::Dead)
            && let Some(runs) = Runs::of(node, multiplicity, meter)?
            && packing::fits_contracted(node, &runs, self.table_bytes)
        {
            let Term { node, weight } = stack.pop().expect("its runs were just found");
            let numbering = Numbering::contracting(&node, &runs);
            let (counted, rest) = self.count_packed(&node, &numbering, meter)?;
            total += &(counted * &weight);
            stack.extend(rest.into_iter().map(|term| term.times(&weight)));
            if meter.is_pausing() {
                return Ok(total);
            }
        }
        total += &advance(self, stack, meter)?;
        Ok(total)
    }

    /// Renumbers the state, and counts it with a search on smaller bit sets.
    #[inline(never)]
    fn count_packed<O: Relations<B>>(
        &self,
        node: &Node<B, O>,
        numbering: &Numbering,
        meter: &mut Meter,
    ) -> Result<Paused<Term<B, O>>, StopReason> {
        let tables = numbering.pack(node, meter)?;
        let words = numbering.words();
        // Tables are much slower to compile than shifts, so there are fewer widths of them.
        let count_tables = match words {
            1 => count_tables::<Fixed<1>>,
            2 => count_tables::<Fixed<2>>,
            ..=MAX_FIXED_WORDS => count_tables::<Fixed<{ MAX_FIXED_WORDS as usize }>>,
            _ => count_tables::<NumberSet>,
        };
        let (counted, packed) = meter.narrowed(words + 1, |meter| {
            count_tables(tables, self.packed_bytes, meter)
        })?;
        let mut rest = Vec::new();
        for (outline, weight) in packed {
            meter.poll::<B>(UNPACKING_PASSES)?;
            let node = numbering.unpack(&outline, node);
            rest.push(Term { node, weight });
        }
        Ok((counted, rest))
    }
}

fn count_tables<B: Bits>(
    tables: Tables,
    cache_bytes: usize,
    meter: &mut Meter,
) -> Result<Paused<(Outline, Exact)>, StopReason> {
    let mut stack = vec![Term::from(tables.into_node::<B>())];
    let no_multiples = NumberSet::new();
    let mut search = CountSearch::new(&no_multiples, cache_bytes);
    let counted = advance(&mut search, &mut stack, meter)?;
    let outline = |term: Term<_, _>| (packing::outline(&term.node), term.weight);
    Ok((counted, stack.into_iter().map(outline).collect()))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A pause after each move unpacks every state that was packed.
    #[test]
    fn pausing_after_every_move_changes_no_count() {
        let interval: Vec<u64> = (400..=414).collect();
        let with_a_hole = (1000..=1012).filter(|&n| n != 1004).collect();
        let with_chains = std::iter::once(58).chain((177..=204).step_by(3)).collect();
        for generators in [interval, with_a_hole, with_chains, (21..42).collect()] {
            let s = Semigroup::from_generators(generators).unwrap();
            let mut search = CountSearch::new(&s.multiples(), 1 << 28);
            let mut go_on = |_| Ok(());
            let mut meter = Meter::new(s.largest_gap, 1 << 28, &mut go_on).pausing_after(0);
            let mut stack = vec![Term::from(Node::<NumberSet>::root(&s))];
            let (mut total, mut pauses) = (Exact::default(), 0);
            while !stack.is_empty() {
                total += &advance(&mut search, &mut stack, &mut meter).unwrap();
                pauses += 1;
            }
            assert!(pauses > 1, "{s}");
            assert_eq!(total.into_count(), s.sets().iter().count().into(), "{s}");
        }
    }
}
