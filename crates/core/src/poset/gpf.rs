//! The *pseudo-Frobenius graph* GPF(S) has the vertices PF(S) ∖ {F}, and an edge between P and Q,
//! which may be equal, when P + Q − F ∈ S (Definition 3.1).

use crate::sets::words::{ones, window};
use crate::{NumberSet, Semigroup};

/// GPF(S) with its connected components.
///
/// ```
/// let s = antiatom::Semigroup::from_generators(5..10)?;
/// assert_eq!(s.gpf_edges().collect::<Vec<_>>(), [(1, 3), (2, 2)]);
/// assert_eq!(s.gpf().components(), [vec![1, 3], vec![2]]);
/// # Ok::<(), antiatom::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gpf {
    components: Vec<Vec<u32>>,
}

impl Gpf {
    /// The components in the order of their least vertices. Each is sorted.
    pub fn components(&self) -> &[Vec<u32>] {
        &self.components
    }

    /// κ(S), the number of components.
    pub fn kappa(&self) -> usize {
        self.components.len()
    }
}

impl Semigroup {
    /// The components of GPF(S), in O(t·min(t, F/64)).
    pub fn gpf(&self) -> Gpf {
        let mut unseen = self.maximal.occupied_words();
        let mut components = Vec::new();
        while let Some((i, word)) = unseen.first_mut() {
            let mut component: Vec<u32> = ones(*i, *word).take(1).collect();
            *word &= *word - 1;
            let mut visited = 0;
            while let Some(&p) = component.get(visited) {
                visited += 1;
                unseen.retain_mut(|(i, word)| {
                    let found = *word & self.adjacent(p, *i);
                    component.extend(ones(*i, found));
                    *word &= !found;
                    *word != 0
                });
            }
            component.sort_unstable();
            components.push(component);
        }
        Gpf { components }
    }

    /// κ(S). If the vertices fit one word, this allocates nothing, which speeds up a census.
    pub(crate) fn kappa(&self) -> usize {
        if self.largest_gap >= u64::BITS {
            return self.gpf().kappa();
        }
        let (mut unseen, mut kappa) = (window(self.maximal.words(), 0), 0);
        while unseen != 0 {
            kappa += 1;
            let mut reached = 1 << unseen.trailing_zeros();
            while reached != 0 {
                let p = u64::trailing_zeros(reached);
                unseen &= !(1 << p);
                reached = (reached | self.adjacent(p, 0)) & unseen;
            }
        }
        kappa
    }

    /// The edges (P, Q) of GPF(S) with P ≤ Q, sorted.
    pub fn gpf_edges(&self) -> impl Iterator<Item = (u32, u32)> + Clone + '_ {
        let words = self.maximal.occupied_words();
        self.maximal.iter().flat_map(move |p| {
            let later = &words[words.partition_point(|&(i, _)| i < p as usize / 64)..];
            let neighbours = later
                .iter()
                .flat_map(|&(i, word)| ones(i, word & self.adjacent(p, i)));
            neighbours
                .filter(|&q| q >= p)
                .map(|q| (p, q))
                .collect::<Vec<_>>()
        })
    }

    /// The number of edges, loops included, in O(t·min(t, F/64)).
    pub fn gpf_edge_count(&self) -> u64 {
        let words = self.maximal.occupied_words();
        let degree = |p| {
            words
                .iter()
                .map(|&(i, word)| u64::from((word & self.adjacent(p, i)).count_ones()))
                .sum::<u64>()
        };
        let has_loop = |p: u32| self.contains(2 * i64::from(p) - self.frobenius());
        self.maximal
            .iter()
            .map(|p| degree(p) + u64::from(has_loop(p)))
            .sum::<u64>()
            / 2
    }

    /// The neighbours of the vertex P in increasing order, P itself among them if it has a loop.
    pub fn gpf_neighbours(&self, p: u32) -> NumberSet {
        self.void()
            .conjugate(p)
            .map(|x| self.void().up_set(x).intersection(&self.maximal))
            .unwrap_or_default()
    }

    /// The self-dual ideal that holds exactly the given components of GPF(S) (Theorem 3.6).
    pub fn self_dual_ideal(&self, vertices: &[u32]) -> NumberSet {
        let maximal = vertices
            .iter()
            .copied()
            .filter(|&p| self.maximal.contains(p));
        self.void().down_closure(&maximal.collect())
    }

    /// Word `i` of the bit string of the numbers Q with P + Q − F ∈ S.
    fn adjacent(&self, p: u32, i: usize) -> u64 {
        window(
            self.elements.words(),
            64 * i as i64 - i64::from(self.largest_gap - p),
        )
    }
}
