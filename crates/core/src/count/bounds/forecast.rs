//! How long a count will take, by Knuth's estimate: follow random moves down to a leaf, and
//! multiply the numbers of choices. It only shares out time, and never enters a result.

use super::MOVE_STEPS_PER_CONDITION;
use crate::NumberSet;
use crate::count::StopReason;
use crate::count::search::meter::Meter;
use crate::count::search::moves;
use crate::count::search::node::{Node, Status};
use oorandom::Rand32;

/// The median of the dives is used. It errs low on an uneven tree, which is the safe side.
const DIVES: usize = 7;

/// A count with this many leaves takes months, and a dive need go no deeper.
const HOPELESS: u64 = 1 << 48;

/// No leaf takes fewer word operations.
const OPERATIONS_PER_LEAF: u64 = 4;

#[derive(Default)]
pub(super) struct Forecast {
    leaves: Vec<u64>,
}

impl Forecast {
    /// The word operations that the count should take at least, once all dives are made.
    pub fn operations(&self) -> Option<u64> {
        (self.leaves.len() == DIVES).then(|| OPERATIONS_PER_LEAF * self.leaves[DIVES / 2])
    }

    pub fn dive(&mut self, root: &Node<NumberSet>, meter: &mut Meter) -> Result<(), StopReason> {
        let mut random = Rand32::new(self.leaves.len() as u64);
        let (mut node, mut leaves) = (root.clone(), 1);
        while leaves < HOPELESS
            && let Status::Open { p, witnesses } = node.propagate(meter)?
        {
            if !node.shed_factors(meter)?.is_empty() {
                continue;
            }
            meter.step(MOVE_STEPS_PER_CONDITION * node.open.len() as u32)?;
            let mut choices = Vec::new();
            moves::split(&mut node, p, witnesses, 1, &mut choices);
            choices.push((node, 1));
            let mut choices = Node::survivors(choices.into_iter().map(|(node, _)| node), meter)?;
            if choices.is_empty() {
                break;
            }
            leaves *= choices.len() as u64;
            node = choices.swap_remove(random.rand_range(0..choices.len() as u32) as usize);
        }
        self.leaves.push(leaves);
        self.leaves.sort_unstable();
        Ok(())
    }
}
