//! The constraints on the sets of a view, and how they prune a state of the search.

use super::conjugation;
use super::hooks::{self, Hooks};
use crate::count::search::bits::Bits;
use crate::count::search::meter::Meter;
use crate::count::search::moves::branch_element;
use crate::count::search::node::{Node, Status};
use crate::count::smallest::capacity;
use crate::count::smallest::cells::Cells;
use crate::count::{Counter, Pinned, Sets, StopReason, Stopped};
use crate::{NumberSet, Semigroup};
use num_bigint::BigUint;

/// Which of the associated sets are meant. The default takes them all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Constraints {
    pub pins: Pinned,
    pub self_conjugate: bool,
    pub max_size: Option<u64>,
    /// The partition must have each of these multisets of hook lengths.
    pub hooks: Vec<Hooks>,
    /// In a view up to conjugation, the pins that T meets exactly when T* meets the view's own. Such a
    /// T is left out if it comes after T*. [`Self::pinning`] does not change which sets are paired.
    pub paired: Option<Pinned>,
}

fn meets(pins: &Pinned, set: &NumberSet) -> bool {
    pins.inside.difference(set).is_empty() && pins.outside.intersection(set).is_empty()
}

impl Constraints {
    /// Whether S ∪ `set` is associated to S, and meets the constraints.
    pub fn keeps(&self, s: &Semigroup, set: &NumberSet) -> bool {
        let has_room = |most| s.with(set).partition_size() <= most;
        let has_hooks = |hooks: &Hooks| hooks.are_those_of(&s.with(set));
        meets(&self.pins, set)
            && s.verdict(set).is_ok_and(|verdict| verdict.associated)
            && (!self.self_conjugate || s.void().dual(set) == *set)
            && self.max_size.is_none_or(has_room)
            && !self.leaves_to_conjugate(s, set)
            && self.hooks.iter().all(has_hooks)
    }

    /// Whether S ∪ `set` is left out because its conjugate stands for it.
    pub fn leaves_to_conjugate(&self, s: &Semigroup, set: &NumberSet) -> bool {
        let is_paired = self.paired.as_ref().is_some_and(|pins| meets(pins, set));
        is_paired && conjugation::is_later(s, set)
    }

    /// Whether it is plain that T* meets the constraints whenever T does.
    pub fn is_closed_under_conjugation(&self) -> bool {
        self.self_conjugate || self.pins.is_empty() && self.paired.is_none()
    }

    /// The count, if it comes from a list or from other counts: with hooks, or up to conjugation.
    pub(in crate::count) fn derived_count(
        &self,
        counter: &mut Counter,
        s: &Semigroup,
    ) -> Option<Result<BigUint, Stopped>> {
        if !self.hooks.is_empty() {
            let constraints = self.clone();
            let all = hooks::all(counter, &Sets { s, constraints });
            return Some(all.map(|all| all.len().into()));
        }
        Some(conjugation::count(counter, s, self, self.paired.as_ref()?))
    }

    /// With further pins, which must be closed upward and downward.
    pub fn pinning(&self, inside: &NumberSet, outside: &NumberSet) -> Self {
        let pins = Pinned {
            inside: self.pins.inside.union(inside),
            outside: self.pins.outside.union(outside),
        };
        Self {
            pins,
            ..self.clone()
        }
    }

    /// Whether there is no constraint except for pins.
    pub fn is_only_pins(&self) -> bool {
        !self.self_conjugate
            && self.max_size.is_none()
            && self.hooks.is_empty()
            && self.paired.is_none()
    }

    /// The first state of a search, or `None` if it is clear without a search that no set qualifies.
    pub fn root<B: Bits>(&self, s: &Semigroup) -> Option<Node<B>> {
        let mut root = Node::pinned(s, &self.pins)?;
        if self.self_conjugate {
            // A set with T = T* contains exactly one of x and F − x, which is impossible for x = F/2.
            if s.frobenius() % 2 == 0 {
                return None;
            }
            // Each set is its own conjugate, so the symmetry saves no work.
            root.symmetric = false;
        }
        Some(root)
    }
}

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
    pub fn narrow(&self, node: &mut Node<B>, meter: &mut Meter) -> Result<Status, StopReason> {
        loop {
            let status = node.propagate(meter)?;
            if matches!(status, Status::Dead) || !self.restricts() {
                return Ok(status);
            }
            meter.poll::<B>(self.max_size.as_ref().map_or(1, |(_, cells)| cells.steps))?;
            let before = node.free.clone();
            if self.self_conjugate && !mirror(node) {
                return Ok(Status::Dead);
            }
            // The bound on the size is valid only once mirroring has nothing more to decide.
            if node.free == before
                && let Some((most, cells)) = &self.max_size
                && cells.fit(node, *most).is_none()
            {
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

/// For each decided x, decides F − x the opposite way. Returns false if x and F − x were already
/// decided the same way.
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
