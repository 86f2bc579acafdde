//! How the constraints prune a state of the search.

use super::constraints::Constraints;
use crate::Semigroup;
use crate::count::StopReason;
use crate::count::search::bits::Bits;
use crate::count::search::meter::Meter;
use crate::count::search::moves::branch_element;
use crate::count::search::node::{Node, Status};
use crate::count::smallest::capacity;
use crate::count::smallest::cells::Cells;

/// The cost of [`mirror`], in operations on whole sets.
const MIRROR_PASSES: u32 = 8;

/// Applies `self_conjugate` and `max_size` to the states of a search.
pub(crate) struct Pruner<B> {
    pub self_conjugate: bool,
    /// The largest size that a partition may have, and the bounds on the size in a state.
    pub max_size: Option<(u64, Cells<B>)>,
}

impl<B: Bits> Pruner<B> {
    pub fn new(s: &Semigroup, constraints: &Constraints) -> Self {
        let cells = || Cells::new(s, constraints.self_conjugate);
        Self {
            self_conjugate: constraints.self_conjugate,
            max_size: constraints.max_size.map(|most| (most, cells())),
        }
    }

    pub fn restricts(&self) -> bool {
        self.self_conjugate || self.max_size.is_some()
    }

    /// The cost of [`Self::narrow`], in steps.
    pub fn steps(&self, node: &Node<B>) -> u32 {
        let sizing = match &self.max_size {
            Some((_, cells)) => cells.steps + capacity::steps(node, cells),
            None => 0,
        };
        1 + node.open.len() + sizing
    }

    /// Unit propagation, together with deciding the elements that the constraints force, until
    /// nothing changes.
    #[inline(always)]
    pub fn narrow(&self, node: &mut Node<B>, meter: &mut Meter) -> Result<Status, StopReason> {
        loop {
            let status = if self.self_conjugate {
                propagate_mirrored(node, meter)?
            } else {
                node.propagate(meter)?
            };
            let Some((most, cells)) = &self.max_size else {
                return Ok(status);
            };
            meter.poll::<B>(cells.steps)?;
            let before = node.free.clone();
            if matches!(status, Status::Dead) || cells.fit(node, *most).is_none() {
                return Ok(Status::Dead);
            }
            if node.free == before {
                let is_open = matches!(status, Status::Open { .. });
                let is_dead = is_open && self.lacks_capacity(node, meter)?;
                return Ok(if is_dead { Status::Dead } else { status });
            }
        }
    }

    /// Whether every branch of `node` ends in a conflict. It returns at the first that does not.
    pub fn rules_out(&self, node: Node<B>, meter: &mut Meter) -> Result<bool, StopReason> {
        let mut stack = vec![node];
        while let Some(mut node) = stack.pop() {
            meter.step(self.steps(&node))?;
            match self.narrow(&mut node, meter)? {
                Status::Dead => {}
                Status::Settled => return Ok(false),
                Status::Open { p, .. } => {
                    meter.check_stack(stack.len(), node.bytes())?;
                    let x = branch_element(&node, p);
                    let mut with = node.clone();
                    with.include(x);
                    node.exclude(x);
                    stack.extend([with, node]);
                }
            }
        }
        Ok(true)
    }

    /// Whether meeting the open conditions must make the partition too large.
    fn lacks_capacity(&self, node: &Node<B>, meter: &mut Meter) -> Result<bool, StopReason> {
        Ok(match &self.max_size {
            // That bound chooses each x and each x + P independently, which T = T* does not allow.
            Some((most, cells)) if !self.self_conjugate => {
                capacity::lower_bound(node, cells, meter)? > *most
            }
            _ => false,
        })
    }
}

/// Unit propagation for sets with T = T*.
#[inline(always)]
pub(super) fn propagate_mirrored<B: Bits>(
    node: &mut Node<B>,
    meter: &mut Meter,
) -> Result<Status, StopReason> {
    while mirror(node) {
        meter.poll::<B>(MIRROR_PASSES)?;
        let before = node.free.clone();
        let status = node.propagate(meter)?;
        if matches!(status, Status::Dead) || node.free == before {
            return Ok(status);
        }
    }
    Ok(Status::Dead)
}

/// For each decided x, decides F − x the opposite way. Returns false if x and F − x were already
/// decided the same way.
#[inline(always)]
fn mirror<B: Bits>(node: &mut Node<B>) -> bool {
    let frobenius = node.order.frobenius;
    let must_hold = node.outside.reflected(frobenius);
    let must_lack = node.inside.reflected(frobenius);
    if must_hold.meets(&node.outside) || must_lack.meets(&node.inside) {
        return false;
    }
    node.take_in(&must_hold);
    node.take_out(&must_lack);
    true
}
