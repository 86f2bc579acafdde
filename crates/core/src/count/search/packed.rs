//! The order and the conditions of a state whose free elements are renumbered 0, 1, 2, …
//!
//! If F is large and few elements are free, shifts move mostly zeros. A *packed* state fits in a few
//! words, and looks up its relations in tables.

use super::bits::Bits;
use super::cache::Key;
use super::order::Relations;
use crate::NumberSet;
use std::rc::Rc;

/// The possible witnesses of one P, as they stood when the state was packed.
pub(super) struct Condition<B> {
    rising: B,
    falling: B,
    /// Each free x with x + P free, and that x + P.
    pairs: Vec<(u32, u32)>,
    feet: B,
    heads: B,
}

/// The elements at or above one element, and those at or below it.
#[derive(Clone)]
pub(super) struct Row<B> {
    pub above: B,
    pub below: B,
}

#[derive(Clone)]
pub(super) struct Packed<B> {
    /// Shared among states, until one of them adjoins a P.
    rows: Rc<[Row<B>]>,
    conditions: Rc<[Condition<B>]>,
    /// How many elements each one stands for.
    lengths: Rc<[u32]>,
    /// Those that stand for more than one.
    runs: B,
    pub adjoined: B,
}

impl<B: Bits> Packed<B> {
    pub fn new(
        rows: Vec<Row<NumberSet>>,
        conditions: Vec<Condition<NumberSet>>,
        lengths: Vec<u32>,
    ) -> Self {
        let narrow = |set: NumberSet| B::from_set(&set);
        let row = |row: Row<_>| Row {
            above: narrow(row.above),
            below: narrow(row.below),
        };
        let condition = |wide: Condition<_>| {
            Condition::new(
                narrow(wide.rising),
                narrow(wide.falling),
                narrow(wide.feet),
                narrow(wide.heads),
            )
        };
        let runs = (0..lengths.len() as u32).filter(|&x| lengths[x as usize] > 1);
        Self {
            runs: narrow(runs.collect()),
            lengths: lengths.into(),
            rows: rows.into_iter().map(row).collect(),
            conditions: conditions.into_iter().map(condition).collect(),
            adjoined: B::default(),
        }
    }
}

impl<B: Bits> Relations<B> for Packed<B> {
    fn conjugate(&self, x: u32) -> u32 {
        self.rows.len() as u32 - 1 - x
    }

    fn precedes(&self, x: u32, y: u32) -> bool {
        self.rows[x as usize].above.contains(y)
    }

    fn above(&self, x: u32, within: &B) -> B {
        self.rows[x as usize].above.and(within)
    }

    fn below(&self, x: u32, within: &B) -> B {
        self.rows[x as usize].below.and(within)
    }

    fn rising(&self, p: u32, inside: &B, free: &B) -> B {
        let condition = &self.conditions[p as usize];
        condition.heads_of(inside).or(&condition.rising).and(free)
    }

    fn falling(&self, p: u32, outside: &B, free: &B) -> B {
        let condition = &self.conditions[p as usize];
        condition.feet_of(outside).or(&condition.falling).and(free)
    }

    fn pairs(&self, p: u32, free: &B) -> (B, B) {
        let condition = &self.conditions[p as usize];
        let heads = condition.heads_of(free).and(free);
        (condition.feet_of(&heads), heads)
    }

    fn witness_count(&self, p: u32, inside: &B, outside: &B, free: &B) -> Option<u32> {
        let condition = &self.conditions[p as usize];
        if condition.rising.meets(outside) || condition.falling.meets(inside) {
            return None;
        }
        let (may_hold, may_lack) = (inside.or(free), outside.or(free));
        let mut count = condition.rising.and(free).len() + condition.falling.and(free).len();
        let mut is_met = false;
        for &(foot, head) in &condition.pairs {
            is_met |= inside.contains(foot) & outside.contains(head);
            count += u32::from(may_hold.contains(foot) & may_lack.contains(head));
        }
        (!is_met).then_some(count)
    }

    fn has_atom_among(&self, conditions: &B) -> bool {
        conditions.meets(&self.adjoined)
    }

    fn adjoin(&mut self, p: u32, free: &B) {
        self.adjoined.insert(p);
        for &(foot, head) in &self.conditions[p as usize].pairs {
            if !free.contains(foot) || !free.contains(head) {
                continue;
            }
            let (lower, upper) = (self.below(foot, free), self.above(head, free));
            let rows = Rc::make_mut(&mut self.rows);
            for x in lower.ones() {
                rows[x as usize].above = rows[x as usize].above.or(&upper);
            }
            for y in upper.ones() {
                rows[y as usize].below = rows[y as usize].below.or(&lower);
            }
        }
    }

    /// The order on a component is determined by which conditions with a pair in it have been
    /// adjoined.
    fn key(&self, component: B, _: u32) -> Key<B> {
        let mut relations = B::default();
        for p in self.adjoined.ones() {
            let Condition { feet, heads, .. } = &self.conditions[p as usize];
            if feet.meets(&component) && heads.meets(&component) {
                relations.insert(p);
            }
        }
        Key {
            shape: component,
            relations,
        }
    }

    fn monoid(&self) -> Option<&B> {
        None
    }

    fn length(&self, x: u32) -> u32 {
        self.lengths[x as usize]
    }

    fn without_runs(&self, set: &B) -> B {
        set.minus(&self.runs)
    }
}

impl<B: Bits> Condition<B> {
    pub fn new(rising: B, falling: B, feet: B, heads: B) -> Self {
        // Adding P keeps the order of the numbers.
        let pairs = feet.ones().zip(heads.ones()).collect();
        Self {
            rising,
            falling,
            pairs,
            feet,
            heads,
        }
    }

    fn heads_of(&self, feet: &B) -> B {
        let mut heads = B::default();
        for &(foot, head) in &self.pairs {
            if feet.contains(foot) {
                heads.insert(head);
            }
        }
        heads
    }

    fn feet_of(&self, heads: &B) -> B {
        let mut feet = B::default();
        for &(foot, head) in &self.pairs {
            if heads.contains(head) {
                feet.insert(foot);
            }
        }
        feet
    }
}
