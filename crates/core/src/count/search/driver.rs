//! The one loop of the search. A [`Question`] examines a state, and either answers for it or names a
//! move. Every move replaces the state by a signed sum of simpler states. So a stack of weighted
//! states is all that the search needs, and it can pause between any two moves.

use super::bits::Bits;
use super::cpu::with_bit_instructions;
use super::exact::Exact;
use super::meter::Meter;
use super::moves::Move;
use super::node::Node;
use super::order::{Order, Relations};
use crate::count::StopReason;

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

impl<B, O> Term<B, O> {
    pub fn times(mut self, factor: &Exact) -> Self {
        self.weight *= factor;
        self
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

/// What a question has found out about a state. The numbers leave out the state's own weight.
pub(crate) enum Finding<B, O = Order<B>> {
    /// It adds nothing to the sum: it has no solution, or the question keeps its own account of it.
    Pruned,
    /// It has this many solutions.
    Leaf(Exact),
    /// It has this many solutions, plus those of these terms. The last of them is searched first.
    Partial(Exact, Vec<Term<B, O>>),
    /// It must be split by this move.
    Split(Move),
}

/// The part of a search that depends on what is asked: its pruning, its leaves and its moves.
pub(crate) trait Question<B: Bits, O: Relations<B> = Order<B>> {
    /// It may simplify the term, as long as that keeps its value.
    fn examine(
        &mut self,
        term: &mut Term<B, O>,
        meter: &mut Meter,
    ) -> Result<Finding<B, O>, StopReason>;
}

/// Works until the stack is empty or the meter asks for a pause. Returns the weighted solutions that
/// it has counted; the stack holds the terms that are left.
#[inline(never)]
pub(crate) fn advance<B: Bits, O: Relations<B>>(
    question: &mut impl Question<B, O>,
    stack: &mut Vec<Term<B, O>>,
    meter: &mut Meter,
) -> Result<Exact, StopReason> {
    with_bit_instructions(
        #[inline(always)]
        || {
            let mut total = Exact::default();
            while let Some(term) = stack.pop() {
                total += &descend(question, term, stack, meter)?;
                if meter.is_pausing() {
                    break;
                }
            }
            Ok(total)
        },
    )
}

/// Follows one branch of each move down to a leaf, and pushes the others. Returns the weighted
/// solutions of that leaf.
#[inline(always)]
fn descend<B: Bits, O: Relations<B>>(
    question: &mut impl Question<B, O>,
    mut term: Term<B, O>,
    stack: &mut Vec<Term<B, O>>,
    meter: &mut Meter,
) -> Result<Exact, StopReason> {
    loop {
        term.node.debug_check();
        meter.workload.states += 1;
        let next = match question.examine(&mut term, meter)? {
            Finding::Pruned => return Ok(Exact::default()),
            Finding::Leaf(solutions) => return Ok(solutions * &term.weight),
            Finding::Partial(solutions, rest) => {
                meter.check_stack(stack.len(), term.node.bytes())?;
                stack.extend(rest.into_iter().map(|left| left.times(&term.weight)));
                return Ok(solutions * &term.weight);
            }
            Finding::Split(next) => next,
        };
        meter.check_stack(stack.len(), term.node.bytes())?;
        let push = |node, times| {
            let weight = term.weight.clone().times(times);
            stack.push(Term { node, weight });
        };
        let Some(sign) = next.make(&mut term.node, push) else {
            return Ok(Exact::default());
        };
        term.weight = term.weight.times(sign);
        if meter.is_pausing() {
            stack.push(term);
            return Ok(Exact::default());
        }
    }
}

/// The solutions of `root`, counted without a pause.
pub(crate) fn finish<B: Bits, O: Relations<B>>(
    question: &mut impl Question<B, O>,
    root: Node<B, O>,
    meter: &mut Meter,
) -> Result<Exact, StopReason> {
    meter.without_pause(|meter| advance(question, &mut vec![root.into()], meter))
}
