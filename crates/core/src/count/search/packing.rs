//! Decides when to [pack](super::packed) a state, and converts states to and from that form.

use super::bits::Bits;
use super::meter::Meter;
use super::node::Node;
use super::order::{Relations, generators};
use super::packed::{Condition, Packed, Row};
use super::runs::Runs;
use crate::NumberSet;
use crate::count::StopReason;

/// The largest packed state that uses fixed-size bit sets, in words.
pub(super) const MAX_FIXED_WORDS: u32 = 4;

/// With fewer open conditions, building the tables costs more than it saves.
pub(super) const MIN_CONDITIONS: u32 = 4;

/// Packing must make a state this many times smaller. The factor is higher for a state that still
/// uses shifts, since those handle all pairs of a condition at once and get more cache hits.
const SAVING_ON_TABLES: u32 = 2;
const SAVING_ON_SHIFTS: u32 = 4;

/// The factor for a state that is too large for fixed-size bit sets even when packed.
const SAVING_FOR_LARGE: u32 = 32;

/// Whether packing pays, and its tables fit in `bytes`.
#[inline]
pub(super) fn pays<B: Bits, O: Relations<B>>(node: &Node<B, O>, bytes: usize) -> bool {
    let open = node.open.len();
    if B::ONE_WORD || open < MIN_CONDITIONS {
        return false;
    }
    let elements = node.free.len().max(open);
    let words = elements.div_ceil(64);
    let needed = match (words <= MAX_FIXED_WORDS, node.order.monoid()) {
        (true, None) => words.next_power_of_two() * SAVING_ON_TABLES,
        (true, Some(_)) => words.next_power_of_two() * SAVING_ON_SHIFTS,
        (false, _) => words * SAVING_FOR_LARGE,
    };
    needed <= node.words() && tables_fit(open, elements, bytes)
}

/// Whether a state whose runs are contracted fits in fixed-size bit sets, and its tables in `bytes`.
pub(super) fn fits_contracted<B: Bits>(node: &Node<B>, runs: &Runs<B>, bytes: usize) -> bool {
    let open = node.open.len();
    let elements = runs.kept(&node.free).len().max(open);
    elements <= 64 * MAX_FIXED_WORDS && tables_fit(open, elements, bytes)
}

/// Each inclusion–exclusion term on the stack may have its own copy of the rows, and a row is two sets.
fn tables_fit(open: u32, elements: u32, bytes: usize) -> bool {
    let row_bytes = 2 * 8 * u64::from(elements.div_ceil(64));
    u64::from(open) * u64::from(elements) * row_bytes <= bytes as u64
}

/// The numbers that the elements and conditions of a packed state stand for.
pub(super) struct Numbering {
    elements: Vec<u32>,
    /// Element i stands for `lengths[i]` numbers: `elements[i]`, and those that follow it in steps of
    /// `step`.
    lengths: Vec<u32>,
    step: u32,
    conditions: Vec<u32>,
}

/// A packed state, before its type of bit set is chosen.
pub(super) struct Tables {
    rows: Vec<Row<NumberSet>>,
    conditions: Vec<Condition<NumberSet>>,
    lengths: Vec<u32>,
    symmetric: bool,
}

impl Tables {
    pub fn into_node<B: Bits>(self) -> Node<B, Packed<B>> {
        Node {
            inside: B::default(),
            outside: B::default(),
            free: B::everything(self.rows.len() as u32 - 1),
            open: B::from_set(&NumberSet::below(self.conditions.len() as u32)),
            symmetric: self.symmetric,
            order: Packed::new(self.rows, self.conditions, self.lengths),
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
            lengths: vec![1; node.free.len() as usize],
            step: 0,
            conditions: node.open.ones().collect(),
        }
    }

    /// A numbering in which each run is one element.
    pub fn contracting<B: Bits>(node: &Node<B>, runs: &Runs<B>) -> Self {
        let elements: Vec<u32> = runs.kept(&node.free).ones().collect();
        Self {
            lengths: elements.iter().map(|&x| runs.length(x)).collect(),
            elements,
            step: runs.multiplicity,
            conditions: node.open.ones().collect(),
        }
    }

    /// The words in each set of the packed state.
    pub fn words(&self) -> u32 {
        self.elements.len().max(self.conditions.len()).div_ceil(64) as u32
    }

    /// The same problem as `node`, which must be propagated.
    pub fn pack<B: Bits, O: Relations<B>>(
        &self,
        node: &Node<B, O>,
        meter: &mut Meter,
    ) -> Result<Tables, StopReason> {
        let order = &node.order;
        let rows = match order.monoid() {
            Some(monoid) if self.elements.len() as u32 > 64 * MAX_FIXED_WORDS => {
                self.rows_by_covers(&node.free, monoid, meter)?
            }
            _ => self.rows_by_pairs(|x, y| x <= y && order.precedes(x, y), meter)?,
        };
        let mut conditions = Vec::new();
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
        // A state that is packed a second time keeps the runs that it has.
        let elements = self.elements.iter().zip(&self.lengths);
        let lengths: Vec<u32> = elements.map(|(&x, n)| n * order.length(x)).collect();
        // Reversing the new numbers must conjugate every element that the search may branch on, which
        // is all but the runs.
        let is_mirrored = |i: usize| {
            let j = lengths.len() - 1 - i;
            lengths[i] > 1
                || lengths[j] == 1 && self.elements[j] == order.conjugate(self.elements[i])
        };
        let symmetric = node.symmetric && (0..lengths.len()).all(is_mirrored);
        Ok(Tables {
            rows,
            conditions,
            lengths,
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
        let generators: Vec<u32> = generators(monoid)
            .map(|generator| meter.step(2).map(|()| generator))
            .collect::<Result<_, _>>()?;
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
        let free = self.numbers(&packed.free);
        let mut order = origin.order.clone();
        for condition in packed.order.iter() {
            order.adjoin(self.conditions[condition as usize], &free);
        }
        let open = packed.open.iter().map(|i| self.conditions[i as usize]);
        Node {
            order,
            inside: origin.inside.or(&self.numbers(&packed.inside)),
            outside: origin.outside.or(&self.numbers(&packed.outside)),
            free,
            open: B::from_set(&open.collect()),
            symmetric: packed.symmetric,
        }
    }

    /// The numbers that these elements stand for.
    fn numbers<B: Bits>(&self, indices: &NumberSet) -> B {
        let run = |i: u32| {
            let (least, length) = (self.elements[i as usize], self.lengths[i as usize]);
            (0..length).map(move |n| least + n * self.step)
        };
        B::from_set(&indices.iter().flat_map(run).collect())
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
