//! The *void* M(S) holds the x with x ∉ S and F − x ∉ S. It is ordered by x ≼ y when y − x ∈ S.
//!
//! As in the paper, an *order ideal* is closed upward.

use crate::sets::words::{ones, window};
use crate::{Error, NumberSet, Semigroup};

/// The void poset of a semigroup. Its methods ignore numbers outside the void.
///
/// ```
/// let s = antiatom::Semigroup::from_generators([6, 25, 29])?;
/// let covers: Vec<_> = s.void().covers().collect();
/// assert_eq!(covers, [(17, 23), (17, 46), (23, 52), (46, 52)]);
/// assert_eq!(s.void().up_set(23), [23, 52].into_iter().collect());
/// # Ok::<(), antiatom::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct VoidPoset<'a> {
    s: &'a Semigroup,
}

impl Semigroup {
    /// The void poset.
    pub fn void(&self) -> VoidPoset<'_> {
        VoidPoset { s: self }
    }
}

impl<'a> VoidPoset<'a> {
    /// M(S).
    #[expect(
        clippy::misnamed_getters,
        reason = "the poset's elements, not the semigroup's"
    )]
    pub fn elements(self) -> &'a NumberSet {
        &self.s.void
    }

    /// The maximal elements, which are PF(S) ∖ {F} (Proposition 2.2).
    pub fn maximal(self) -> &'a NumberSet {
        &self.s.maximal
    }

    /// The numbers as a subset of the void, or the first that lies outside it.
    pub fn subset(self, numbers: impl IntoIterator<Item = u64>) -> Result<NumberSet, Error> {
        let member = |n| u32::try_from(n).ok().filter(|&x| self.s.void.contains(x));
        numbers
            .into_iter()
            .map(|n| member(n).ok_or(Error::NotInVoid(n)))
            .collect()
    }

    /// F − x, if x is in the void. This reverses the order (Lemma 2.1).
    pub fn conjugate(self, x: u32) -> Option<u32> {
        self.s.void.contains(x).then(|| self.s.largest_gap - x)
    }

    /// The elements that cover x: x plus a minimal generator. O(e).
    pub fn upper_covers(self, x: u32) -> impl Iterator<Item = u32> + 'a {
        let generators = if self.s.void.contains(x) {
            self.s.generators()
        } else {
            &[]
        };
        generators
            .iter()
            .map(move |g| x + g)
            .filter(move |&y| self.s.void.contains(y))
    }

    /// The elements that x covers. O(e).
    pub fn lower_covers(self, x: u32) -> impl Iterator<Item = u32> + 'a {
        let above = self
            .conjugate(x)
            .into_iter()
            .flat_map(move |y| self.upper_covers(y));
        above.map(move |y| self.s.largest_gap - y)
    }

    /// Every cover x ≺ y, sorted. O(e·F/64) beyond the output.
    pub fn covers(self) -> impl Iterator<Item = (u32, u32)> + Clone + 'a {
        let words = self.s.void.words();
        let occupied = words.iter().enumerate().filter(|(_, word)| **word != 0);
        occupied.flat_map(move |(i, word)| {
            let from = |&g: &u32| {
                let lower = word & window(words, 64 * i as i64 + i64::from(g));
                ones(i, lower).map(move |x| (x, x + g))
            };
            let mut covers: Vec<_> = self.s.generators().iter().flat_map(from).collect();
            covers.sort_unstable();
            covers
        })
    }

    /// The number of covers, in O(e·F/64).
    pub fn cover_count(self) -> u64 {
        let void = &self.s.void;
        self.s
            .generators()
            .iter()
            .map(|&g| void.count_reaching(void, g))
            .sum()
    }

    /// {y : x ≼ y}, in O(F/64).
    pub fn up_set(self, x: u32) -> NumberSet {
        self.shifted_into_void(x, &self.s.elements, x.into())
    }

    /// {y : y ≼ x}, in O(F/64).
    pub fn down_set(self, x: u32) -> NumberSet {
        self.shifted_into_void(
            x,
            &self.s.mirror,
            i64::from(x) - i64::from(self.s.largest_gap),
        )
    }

    /// The elements of the void in `cone + shift`, or none if x is not in the void.
    fn shifted_into_void(self, x: u32, cone: &NumberSet, shift: i64) -> NumberSet {
        let mut set = NumberSet::new();
        if self.s.void.contains(x) {
            set.add_shifted(cone, shift);
        }
        set.intersection(&self.s.void)
    }

    /// The least order ideal that holds `set`, in O(e·F/64).
    pub fn up_closure(self, set: &NumberSet) -> NumberSet {
        let mut closure = set.intersection(&self.s.void);
        if !closure.is_empty() {
            for &g in self
                .s
                .generators()
                .iter()
                .take_while(|&&g| g < self.s.largest_gap)
            {
                closure.close_under(g, self.s.largest_gap);
            }
        }
        closure.intersection(&self.s.void)
    }

    /// `set` with everything below it, in O(e·F/64).
    pub fn down_closure(self, set: &NumberSet) -> NumberSet {
        self.up_closure(&set.reflected(self.s.largest_gap))
            .reflected(self.s.largest_gap)
    }

    /// The elements of `set` that cover none of the others: for an ideal, its minimal elements.
    pub fn minimal_elements(self, set: &NumberSet) -> NumberSet {
        let steps = self.s.generators().iter().map(|&g| -i64::from(g));
        set.intersection(&self.s.void).extremes(steps)
    }

    /// A cover x ≺ y with x in `set` and y not; `None` exactly for an order ideal. O(e·F/64).
    pub fn broken_cover(self, set: &NumberSet) -> Option<(u32, u32)> {
        let (inside, outside) = (set.intersection(&self.s.void), self.s.void.difference(set));
        let first = inside.first_reaching(&outside);
        self.s
            .generators()
            .iter()
            .find_map(|&g| first(g).map(|x| (x, x + g)))
    }

    /// T* ∖ S for T = S ∪ `set`: the x whose conjugate is not in `set`.
    pub fn dual(self, set: &NumberSet) -> NumberSet {
        self.s.void.difference(&set.reflected(self.s.largest_gap))
    }
}
