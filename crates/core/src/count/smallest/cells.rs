//! Bounds on the size of a partition, in a state of the search.
//!
//! A set with g gaps has as many cells as their sum less g(g − 1)/2. So among the ways to leave
//! out j free elements, the j least give the smallest partition, and what remains is an ideal. These
//! ways are the *cuts*. The cheapest cut ignores only the open conditions, and bounds every solution.

use crate::Semigroup;
use crate::count::search::bits::Bits;
use crate::count::search::node::Node;

/// What the size of a partition depends on, as gaps are added to its set.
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

/// The set that lacks the free elements up to `last_out`, and holds those from `first_in` on.
#[derive(Clone, Copy)]
pub(crate) struct Cut {
    pub size: u64,
    last_out: Option<u32>,
    first_in: Option<u32>,
}

impl Cut {
    /// Those of the free elements that it holds.
    pub fn held<B: Bits>(&self, free: &B) -> B {
        free.minus(&B::everything(self.last_out.unwrap_or(0)))
    }
}

pub(crate) struct Cells<B> {
    void: B,
    /// The gaps that every associated set has.
    common: Gaps,
    /// A self-conjugate set lacks exactly half of the free elements, so only that cut counts.
    halved: bool,
    /// The steps that one pass over the void counts as.
    pub steps: u32,
}

impl<B: Bits> Cells<B> {
    pub fn new(s: &Semigroup, self_conjugate: bool) -> Self {
        Self {
            void: B::from_set(&s.void),
            common: Gaps::default().with_all(&s.mirror),
            halved: self_conjugate,
            // A step is one operation on every word.
            steps: 1 + s.void.len() as u32 / (s.top / 64 + 1),
        }
    }

    /// The gaps that every solution of `node` has.
    pub fn certain(&self, node: &Node<B>) -> Gaps {
        self.common.with_all(&node.outside.and(&self.void))
    }

    /// No set with these gaps, and more from `free`, has fewer cells.
    pub fn floor(&self, certain: Gaps, free: &B) -> u64 {
        let mut least = u64::MAX;
        self.each_cut(certain, free, |cut| least = least.min(cut.size));
        least
    }

    /// No solution of `node` has more cells: the worst gaps to have are the largest.
    pub fn ceiling(&self, node: &Node<B>) -> u64 {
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
            // To move an element across a cut, another must move back. That costs their distance.
            if let Some(x) = cut.last_out {
                highest_gap = highest_gap.max(slack.saturating_add(x.into()));
            }
            if let Some(x) = cut.first_in {
                lowest_element = lowest_element.min(u64::from(x).saturating_sub(slack));
            }
        });
        cheapest?;
        let top = u64::from(node.order.frobenius);
        let up_to = |x: u64| node.free.and(&B::everything(x.min(top) as u32));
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
