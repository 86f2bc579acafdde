//! Elements that are fixed in or out of T before a search starts.

use crate::{NumberSet, Semigroup};

/// Two subsets of the void. If they meet, no set has both properties.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Pinned {
    /// In every set; closed upward.
    pub inside: NumberSet,
    /// In no set; closed downward.
    pub outside: NumberSet,
}

impl Pinned {
    pub fn is_empty(&self) -> bool {
        self.inside.is_empty() && self.outside.is_empty()
    }

    /// Requires these numbers to be in T.
    pub fn include(&mut self, s: &Semigroup, numbers: impl IntoIterator<Item = u32>) {
        let in_void = self.keep_void(s, numbers, true);
        if !in_void.is_empty() {
            self.inside = self.inside.union(&s.void().up_closure(&in_void));
        }
    }

    /// Requires these numbers to be outside T.
    pub fn exclude(&mut self, s: &Semigroup, numbers: impl IntoIterator<Item = u32>) {
        let in_void = self.keep_void(s, numbers, false);
        if !in_void.is_empty() {
            self.outside = self.outside.union(&s.void().down_closure(&in_void));
        }
    }

    /// Returns the numbers that lie in the void. Any other is in T exactly when it is in S, so a demand
    /// on it is met by all sets or by none. "None" is recorded by pinning 0 both in and out.
    fn keep_void(
        &mut self,
        s: &Semigroup,
        numbers: impl IntoIterator<Item = u32>,
        must_be_in: bool,
    ) -> NumberSet {
        let mut in_void = NumberSet::new();
        for x in numbers {
            if s.void.contains(x) {
                in_void.insert(x);
            } else if s.contains(x.into()) != must_be_in {
                self.inside.insert(0);
                self.outside.insert(0);
            }
        }
        in_void
    }
}
