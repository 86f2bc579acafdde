//! One row of a census, and its forms as CSV, JSON and bytes.

use super::expression::{Number, Scope, Variable};
use super::{Column, csv};
use crate::Semigroup;
use crate::sets::words::ones;
use serde::ser::{Serialize, SerializeMap, Serializer};

const COLUMNS: usize = Column::ALL.len();

/// One semigroup of a census. It serializes as an object, with `count` a decimal string.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Row {
    /// Bit g is set for each minimal generator g.
    generators: u128,
    count: i64,
    /// The other columns: in a census they are all small.
    values: [i16; COLUMNS],
    /// One bit for each column that has its value.
    known: u16,
}

impl Row {
    /// The length of [`Self::to_bytes`].
    #[doc(hidden)]
    pub const BYTES: usize = size_of::<u128>() + size_of::<i64>() + 2 * (1 + COLUMNS);

    /// The row of a semigroup from a sweep, with no column filled.
    pub(super) fn new(s: &Semigroup) -> Self {
        Self {
            generators: s.generators().iter().map(|g| 1 << g).sum(),
            ..Self::default()
        }
    }

    /// The minimal generators in increasing order.
    pub fn generators(&self) -> impl Iterator<Item = u32> + Clone + use<> {
        let (low, high) = (self.generators as u64, (self.generators >> 64) as u64);
        ones(0, low).chain(ones(1, high))
    }

    /// The value of a column. Only [`Column::LambdaMinimal`] can be missing.
    pub fn get(&self, column: Column) -> Option<i64> {
        let is_known = self.known & (1 << column as usize) != 0;
        is_known.then(|| match column {
            Column::Count => self.count,
            _ => self.values[column as usize].into(),
        })
    }

    pub(super) fn set(&mut self, column: Column, value: i64) {
        self.known |= 1 << column as usize;
        if column == Column::Count {
            self.count = value;
        } else {
            self.values[column as usize] =
                i16::try_from(value).expect("a void of at most 62 elements has few triangles");
        }
    }

    fn cells(&self) -> impl Iterator<Item = (Column, i64)> {
        Column::ALL
            .iter()
            .filter_map(|&column| Some((column, self.get(column)?)))
    }

    /// Appends a line of CSV. The generators are written `"<3,5,7>"`, so a spreadsheet keeps them as text.
    pub fn write_csv(&self, line: &mut String) {
        line.push_str(&Self::csv([self]));
    }

    /// The lines of many rows of one census, at far less cost than [`Self::write_csv`] for each.
    #[doc(hidden)]
    pub fn csv<'a>(rows: impl IntoIterator<Item = &'a Self>) -> String {
        let mut lines = csv::Lines::new();
        let (mut record, mut generators) = (::csv::ByteRecord::new(), String::new());
        let mut digits = itoa::Buffer::new();
        for row in rows {
            record.clear();
            generators.clear();
            csv::write_generators(row.generators(), &mut generators);
            record.push_field(generators.as_bytes());
            for (column, value) in row.cells() {
                let field = match (column.is_flag(), value) {
                    (true, 0) => "false",
                    (true, _) => "true",
                    (false, _) => digits.format(value),
                };
                record.push_field(field.as_bytes());
            }
            lines.push(&record);
        }
        lines.finish()
    }

    /// A compact form, for passing rows between workers of one build.
    #[doc(hidden)]
    pub fn to_bytes(&self) -> impl Iterator<Item = u8> + use<> {
        (self.generators.to_le_bytes().into_iter())
            .chain(self.count.to_le_bytes())
            .chain(self.known.to_le_bytes())
            .chain(self.values.into_iter().flat_map(i16::to_le_bytes))
    }

    /// The inverse of [`Self::to_bytes`].
    #[doc(hidden)]
    pub fn from_bytes(bytes: &[u8; Self::BYTES]) -> Self {
        fn take<const N: usize>(rest: &mut &[u8]) -> [u8; N] {
            let (first, later) = rest.split_first_chunk().expect("BYTES counts every field");
            *rest = later;
            *first
        }
        let rest = &mut bytes.as_slice();
        Self {
            generators: u128::from_le_bytes(take(rest)),
            count: i64::from_le_bytes(take(rest)),
            known: u16::from_le_bytes(take(rest)),
            values: std::array::from_fn(|_| i16::from_le_bytes(take(rest))),
        }
    }
}

impl Scope for Row {
    fn value(&self, variable: Variable) -> Option<Number> {
        match variable {
            Variable::Column(column) => self.get(column).map(Number::from),
            _ => None,
        }
    }

    fn has_generator(&self, n: i64) -> Option<bool> {
        let fits = (0..u128::BITS.into()).contains(&n);
        Some(fits && self.generators & (1 << n) != 0)
    }
}

impl Serialize for Row {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("generators", &self.generators().collect::<Vec<_>>())?;
        for (column, value) in self.cells() {
            match column {
                Column::Count => map.serialize_entry(column.name(), &value.to_string()),
                _ if column.is_flag() => map.serialize_entry(column.name(), &(value == 1)),
                _ => map.serialize_entry(column.name(), &value),
            }?;
        }
        map.end()
    }
}
