//! Bounds on the size of a partition, in a state of the search.
//!
//! The partition of a set with g gaps has size (sum of the gaps) − g(g − 1)/2. So of all ways to
//! leave out j free elements, leaving out the j least gives the smallest partition, and what remains
//! is an ideal. These ways, one for each j, are the *cuts*. The cheapest cut ignores only the open
//! conditions, so its size is a lower bound for every solution.

use crate::Semigroup;
use crate::count::search::bits::Bits;
use crate::count::search::node::Node;

/// The number of gaps of a set and the size of its partition, updated as gaps are added or removed.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Gaps {
    pub count: u64,
    pub size: u64,
}

impl Gaps {
    pub fn with(self, gap: u32) -> Self {
        Self {
            count: self.count + 1,
            size: self.size + u64::from(gap) - self.count,
        }
    }

    pub fn with_all(self, gaps: &impl Bits) -> Self {
        gaps.ones().fold(self, Self::with)
    }

    pub fn without(self, gap: u32) -> Self {
        Self {
            count: self.count - 1,
            size: self.size + (self.count - 1) - u64::from(gap),
        }
    }
}

/// The set that lacks the free elements up to `last_out`, and contains those from `first_in` on.
#[derive(Clone, Copy)]
pub(crate) struct Cut {
    pub size: u64,
    last_out: Option<u32>,
    first_in: Option<u32>,
}

impl Cut {
    /// The free elements that it contains.
    pub fn held<B: Bits>(&self, free: &B) -> B {
        free.minus(&B::everything(self.last_out.unwrap_or(0)))
    }
}

#[derive(Clone)]
pub(crate) struct Cells<B> {
    void: B,
    /// The gaps that every associated set has.
    common: Gaps,
    /// A self-conjugate set lacks exactly half of the free elements, so only that cut counts.
    halved: bool,
    /// The cost of one pass over the void, in steps.
    pub steps: u32,
}

impl<B: Bits> Cells<B> {
    pub fn new(s: &Semigroup, self_conjugate: bool) -> Self {
        Self {
            void: B::from_set(&s.void),
            common: Gaps::default().with_all(&s.mirror),
            halved: self_conjugate,
            // A step is one operation on every word.
            steps: 1 + s.void.len() as u32 / (s.largest_gap / 64 + 1),
        }
    }

    /// The gaps that every solution of `node` has.
    pub fn certain(&self, node: &Node<B>) -> Gaps {
        self.common.with_all(&node.outside.and(&self.void))
    }

    /// A lower bound on the size of any set that has these gaps, and any others from `free`.
    pub fn lower_bound(&self, certain: Gaps, free: &B) -> u64 {
        let mut least = u64::MAX;
        self.each_cut(certain, free, |cut| least = least.min(cut.size));
        least
    }

    /// An upper bound on the size of every solution of `node`. For each number of gaps, the largest
    /// gaps give the most cells.
    pub fn upper_bound(&self, node: &Node<B>) -> u64 {
        let mut gaps = self.certain(node).with_all(&node.free);
        let mut most = gaps.size;
        for x in node.free.ones() {
            gaps = gaps.without(x);
            most = most.max(gaps.size);
        }
        most
    }

    /// Decides the elements that every solution with at most `most` cells agrees on, and returns
    /// the cheapest cut. `None` if there is no such solution.
    pub fn fit(&self, node: &mut Node<B>, most: u64) -> Option<Cut> {
        let mut cheapest: Option<Cut> = None;
        let (mut highest_gap, mut lowest_element) = (0, u64::MAX);
        self.each_cut(self.certain(node), &node.free, |cut| {
            let Some(slack) = most.checked_sub(cut.size) else {
                return;
            };
            if cheapest.is_none_or(|best| cut.size < best.size) {
                cheapest = Some(cut);
            }
            // To keep the number of gaps, an element that crosses the cut must swap with another.
            // That adds their distance to the size.
            if let Some(x) = cut.last_out {
                highest_gap = highest_gap.max(slack.saturating_add(x.into()));
            }
            if let Some(x) = cut.first_in {
                lowest_element = lowest_element.min(u64::from(x).saturating_sub(slack));
            }
        });
        cheapest?;
        let frobenius = u64::from(node.order.frobenius);
        let up_to = |x: u64| node.free.and(&B::everything(x.min(frobenius) as u32));
        let too_high = node.free.minus(&up_to(highest_gap));
        let too_low = up_to(lowest_element.saturating_sub(1));
        node.take_in(&too_high);
        node.take_out(&too_low);
        cheapest
    }

    fn each_cut(&self, certain: Gaps, free: &B, mut visit: impl FnMut(Cut)) {
        let only_count = self
            .halved
            .then(|| certain.count + u64::from(free.len() / 2));
        let mut offer = |gaps: Gaps, last_out, first_in| {
            if only_count.is_none_or(|count| gaps.count == count) {
                visit(Cut {
                    size: gaps.size,
                    last_out,
                    first_in,
                });
            }
        };
        let (mut gaps, mut last_out) = (certain, None);
        free.ones().for_each(|x| {
            offer(gaps, last_out, Some(x));
            (gaps, last_out) = (gaps.with(x), Some(x));
        });
        offer(gaps, last_out, None);
    }
}
