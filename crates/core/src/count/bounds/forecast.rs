//! Predicts how long a count will take, with Knuth's estimate of the size of a search tree: follow
//! random moves down to a leaf, and multiply the numbers of choices. It only affects how time is
//! divided, and never a result.

use crate::NumberSet;
use crate::count::StopReason;
use crate::count::search::meter::Meter;
use crate::count::search::moves::Move;
use crate::count::search::node::{Node, Status};
use crate::count::search::strategy::Strategy;
use oorandom::Rand32;

/// The forecast is the median of this many random descents. On an uneven tree that is too low, so
/// bounds do not take time from a count that could finish.
const DIVES: usize = 7;

/// A count with this many leaves takes months, so a descent stops there.
const MAX_LEAVES: u64 = 1 << 48;

/// No leaf takes fewer word operations.
const OPERATIONS_PER_LEAF: u64 = 4;

#[derive(Default)]
pub(super) struct Forecast {
    leaves: Vec<u64>,
}

impl Forecast {
    /// A low estimate of the word operations of the count, or `None` until all descents are made.
    pub fn operations(&self) -> Option<u64> {
        (self.leaves.len() == DIVES).then(|| OPERATIONS_PER_LEAF * self.leaves[DIVES / 2])
    }

    pub fn dive(&mut self, root: &Node<NumberSet>, meter: &mut Meter) -> Result<(), StopReason> {
        let mut random = Rand32::new(self.leaves.len() as u64);
        let (mut node, mut leaves) = (root.clone(), 1);
        while leaves < MAX_LEAVES
            && let Status::Open { p, witnesses } = node.propagate(meter)?
        {
            if !node.split_off_factors(meter)?.is_empty() {
                continue;
            }
            let next = Move::choose(&node, p, witnesses, Strategy::FIXED);
            let mut choices = next.outcomes(node, meter)?;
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
