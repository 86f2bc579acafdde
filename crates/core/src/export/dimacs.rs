//! Theorem 3.9 as a formula whose models are the associated sets.

use crate::Semigroup;
use std::fmt;

/// DIMACS CNF with exactly P(S) models; write it with `Display`.
///
/// Variable k says that the k-th element of the void is in T. Each further variable is defined to
/// say that one triangle (P, x, y) has x ∈ T and F − y ∉ T, so it adds no model.
#[derive(Debug)]
pub struct Dimacs<'a> {
    /// S.
    pub semigroup: &'a Semigroup,
    /// For the opening comment.
    pub link: &'a str,
}

impl fmt::Display for Dimacs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let s = self.semigroup;
        let void: Vec<u32> = s.void.iter().collect();
        let variable = |x: u32| void.partition_point(|&y| y <= x);
        let conditions: Vec<u32> = s
            .maximal
            .iter()
            .filter(|p| !s.gaps().contains(2 * p))
            .collect();
        let auxiliaries: u64 = conditions
            .iter()
            .map(|&p| s.void.count_reaching(&s.void, p))
            .sum();
        super::link_comment(f, "c", self.link)?;
        writeln!(
            f,
            "c One model for each associated set T. Variable k: the k-th least element of the void is in T."
        )?;
        writeln!(
            f,
            "p cnf {} {}",
            void.len() as u64 + auxiliaries,
            s.void().cover_count() + 3 * auxiliaries + conditions.len() as u64
        )?;
        s.void()
            .covers()
            .try_for_each(|(x, y)| writeln!(f, "-{} {} 0", variable(x), variable(y)))?;
        let mut last = void.len() as u64;
        for p in conditions {
            let first = last + 1;
            for triangle in s.triangles_at(p) {
                last += 1;
                let (x, y) = (variable(triangle.x), variable(triangle.conjugate_y()));
                writeln!(f, "-{last} {x} 0\n-{last} -{y} 0\n{last} -{x} {y} 0")?;
            }
            write!(f, "-{} {}", variable(p), variable(s.largest_gap - p))?;
            (first..=last).try_for_each(|auxiliary| write!(f, " {auxiliary}"))?;
            writeln!(f, " 0")?;
        }
        Ok(())
    }
}
