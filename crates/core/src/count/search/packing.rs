//! Decides when to [pack](super::packed) a state, and converts states to and from that form.

use super::bits::Bits;
use super::meter::Meter;
use super::node::Node;
use super::order::Relations;
use super::packed::{Condition, Packed, Row};
use crate::NumberSet;
use crate::count::StopReason;

/// The largest packed state that uses fixed-size bit sets, in words.
pub(super) const MAX_FIXED_WORDS: u32 = 4;

/// With fewer open conditions, building the tables costs more than it saves.
const MIN_CONDITIONS: u32 = 4;

/// Packing must make a state this many times smaller. The factor is higher for a state that still
/// uses shifts, since those handle all pairs of a condition at once and get more cache hits.
const SAVING_ON_TABLES: u32 = 2;
const SAVING_ON_SHIFTS: u32 = 4;

/// The factor for a state that is too large for fixed-size bit sets even when packed.
const SAVING_FOR_LARGE: u32 = 32;

/// The words in each set of the packed state, or `None` if packing does not pay or its tables do not
/// fit in `bytes`.
#[inline]
pub(super) fn packed_words<B: Bits, O: Relations<B>>(
    node: &Node<B, O>,
    bytes: usize,
) -> Option<u32> {
    let open = node.open.len();
    if B::ONE_WORD || open < MIN_CONDITIONS {
        return None;
    }
    let elements = node.free.len().max(open + 1);
    let words = elements.div_ceil(64);
    let needed = match (words <= MAX_FIXED_WORDS, node.order.monoid()) {
        (true, None) => words.next_power_of_two() * SAVING_ON_TABLES,
        (true, Some(_)) => words.next_power_of_two() * SAVING_ON_SHIFTS,
        (false, _) => words * SAVING_FOR_LARGE,
    };
    // Each inclusion–exclusion term on the stack may have its own copy of the rows, and a row is two
    // sets.
    let table_bytes = u64::from(open) * u64::from(elements) * 2 * 8 * u64::from(words);
    (needed <= node.words() && table_bytes <= bytes as u64).then_some(words)
}

/// The numbers that the elements and conditions of a packed state stand for.
pub(super) struct Numbering {
    elements: Vec<u32>,
    /// Entry 0 is the number 0, which has no witness.
    conditions: Vec<u32>,
}

/// A packed state, before its type of bit set is chosen.
pub(super) struct Tables {
    rows: Vec<Row<NumberSet>>,
    conditions: Vec<Condition<NumberSet>>,
    symmetric: bool,
}

impl Tables {
    pub fn into_node<B: Bits>(self) -> Node<B, Packed<B>> {
        let mut open = B::everything(self.conditions.len() as u32 - 1);
        open.remove(0);
        Node {
            inside: B::default(),
            outside: B::default(),
            free: B::everything(self.rows.len() as u32 - 1),
            open,
            symmetric: self.symmetric,
            order: Packed::new(self.rows, self.conditions),
        }
    }
}

/// A packed state without its tables. In place of the order it has the set of adjoined conditions.
pub(super) type Outline = Node<NumberSet, NumberSet>;

pub(super) fn outline<B: Bits>(node: &Node<B, Packed<B>>) -> Outline {
    Node {
        order: node.order.adjoined.to_set(),
        inside: node.inside.to_set(),
        outside: node.outside.to_set(),
        free: node.free.to_set(),
        open: node.open.to_set(),
        symmetric: node.symmetric,
    }
}

impl Numbering {
    pub fn of<B: Bits, O>(node: &Node<B, O>) -> Self {
        Self {
            elements: node.free.ones().collect(),
            conditions: std::iter::once(0).chain(node.open.ones()).collect(),
        }
    }

    /// The same problem as `node`, which must be propagated.
    pub fn pack<B: Bits, O: Relations<B>>(
        &self,
        node: &Node<B, O>,
        meter: &mut Meter,
    ) -> Result<Tables, StopReason> {
        let order = &node.order;
        let rows = match order.monoid() {
            Some(monoid) if node.free.len() > 64 * MAX_FIXED_WORDS => {
                self.rows_by_covers(&node.free, monoid, meter)?
            }
            _ => self.rows_by_pairs(|x, y| x <= y && order.precedes(x, y), meter)?,
        };
        let mut conditions = vec![Condition::default()];
        for p in node.open.ones() {
            meter.step(4)?;
            let indices = |set: B| self.indices(|x| set.contains(x));
            let (feet, heads) = order.pairs(p, &node.free);
            let (rising, falling) = (indices(node.rising(p)), indices(node.falling(p)));
            conditions.push(Condition::new(
                rising,
                falling,
                indices(feet),
                indices(heads),
            ));
        }
        let conjugates = self.elements.iter().rev().map(|&x| order.conjugate(x));
        let symmetric = node.symmetric && conjugates.eq(self.elements.iter().copied());
        Ok(Tables {
            rows,
            conditions,
            symmetric,
        })
    }

    fn rows_by_pairs(
        &self,
        precedes: impl Fn(u32, u32) -> bool,
        meter: &mut Meter,
    ) -> Result<Vec<Row<NumberSet>>, StopReason> {
        let mut rows = Vec::new();
        for &x in &self.elements {
            meter.narrowed(1, |meter| meter.step(self.elements.len() as u32))?;
            rows.push(Row {
                above: self.indices(|y| precedes(x, y)),
                below: self.indices(|y| precedes(y, x)),
            });
        }
        Ok(rows)
    }

    /// Whatever lies between two free elements is free, so each row is the union of the rows of its
    /// covers. With many elements, that is far quicker than testing each pair.
    fn rows_by_covers<B: Bits>(
        &self,
        free: &B,
        monoid: &B,
        meter: &mut Meter,
    ) -> Result<Vec<Row<NumberSet>>, StopReason> {
        let generators = generators(monoid, meter)?;
        let (count, index_of) = (self.elements.len(), index_in(free.words()));
        let (mut above, mut below) = (vec![NumberSet::new(); count], vec![NumberSet::new(); count]);
        let mut close = |rows: &mut [NumberSet], i: usize, step: fn(u32, u32) -> u32| {
            let mut row = NumberSet::from_iter([i as u32]);
            for &generator in &generators {
                if let Some(cover) = index_of(step(self.elements[i], generator)) {
                    row.add_shifted(&rows[cover], 0);
                }
            }
            rows[i] = row;
            meter.narrowed(count.div_ceil(64) as u32, |meter| {
                meter.step(generators.len() as u32)
            })
        };
        for i in 0..count {
            close(&mut above, count - 1 - i, u32::wrapping_add)?;
            close(&mut below, i, u32::wrapping_sub)?;
        }
        Ok(above
            .into_iter()
            .zip(below)
            .map(|(above, below)| Row { above, below })
            .collect())
    }

    /// Converts a state that the search reached from the packed `origin` back to the original
    /// numbers.
    pub fn unpack<B: Bits, O: Relations<B>>(
        &self,
        packed: &Outline,
        origin: &Node<B, O>,
    ) -> Node<B, O> {
        let free = numbers(&packed.free, &self.elements);
        let mut order = origin.order.clone();
        for condition in packed.order.iter() {
            order.adjoin(self.conditions[condition as usize], &free);
        }
        Node {
            order,
            inside: origin.inside.or(&numbers(&packed.inside, &self.elements)),
            outside: origin.outside.or(&numbers(&packed.outside, &self.elements)),
            free,
            open: numbers(&packed.open, &self.conditions),
            symmetric: packed.symmetric,
        }
    }

    /// The indices of the elements that pass a test.
    fn indices(&self, passes: impl Fn(u32) -> bool) -> NumberSet {
        let word = |chunk: &[u32]| {
            chunk
                .iter()
                .rfold(0, |word, &x| word << 1 | u64::from(passes(x)))
        };
        NumberSet::from_words(self.elements.chunks(64).map(word).collect())
    }
}

/// Returns a function that gives the rank of a number in the set, in constant time.
fn index_in(words: &[u64]) -> impl Fn(u32) -> Option<usize> {
    let mut before = vec![0];
    for (i, word) in words.iter().enumerate() {
        before.push(before[i] + word.count_ones());
    }
    move |x| {
        let (i, bit) = (x as usize / 64, 1 << (x % 64));
        let word = words.get(i).filter(|&word| word & bit != 0)?;
        Some((before[i] + (word & (bit - 1)).count_ones()) as usize)
    }
}

fn numbers<B: Bits>(indices: &NumberSet, numbering: &[u32]) -> B {
    B::from_set(&indices.iter().map(|i| numbering[i as usize]).collect())
}

fn generators<B: Bits>(monoid: &B, meter: &mut Meter) -> Result<Vec<u32>, StopReason> {
    let (mut generators, mut rest) = (Vec::new(), monoid.clone());
    rest.remove(0);
    while let Some(least) = rest.first() {
        meter.step(2)?;
        rest = rest.minus(&monoid.raised(least, &rest));
        generators.push(least);
    }
    Ok(generators)
}
