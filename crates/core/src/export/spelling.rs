//! The ways to write one associated set.

use crate::notation::quoted;
use crate::{Error, NumberSet, Semigroup};

/// A way to write the set T = S ∪ I, for a selection I.
///
/// ```
/// use antiatom::export::Spelling;
///
/// let s = antiatom::Semigroup::from_generators([6, 25, 29])?;
/// let ideal = s.void().up_set(23);
/// assert_eq!(Spelling::Selection.text(&s, &ideal), "{23,52}");
/// assert_eq!(Spelling::Minimal.numbers(&s, &ideal), [23]);
///
/// let t = antiatom::notation::parse("partition (3, 1)")?;
/// let texts = Spelling::parse_list("set, partition, size")?.into_iter();
/// let texts = texts.map(|spelling| spelling.text(&t.semigroup, &t.selection));
/// assert!(texts.eq(["{0,2,3,5->}", "partition (3,1)", "4"]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Spelling {
    /// I, which is T ∖ S.
    Selection,
    /// The minimal elements of I in the void poset, which generate it.
    Minimal,
    /// The elements of T up to F + 1. It holds every larger number too.
    Set,
    /// The parts of the partition of T, largest first.
    Partition,
    /// The number of cells of that partition.
    Size,
}

impl Spelling {
    /// Every spelling.
    pub const ALL: &[Self] = &[
        Self::Selection,
        Self::Minimal,
        Self::Set,
        Self::Partition,
        Self::Size,
    ];

    /// Its name as a column or a JSON key.
    pub fn name(self) -> &'static str {
        match self {
            Self::Selection => "selection",
            Self::Minimal => "minimal",
            Self::Set => "set",
            Self::Partition => "partition",
            Self::Size => "size",
        }
    }

    /// The spelling with this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|known| known.name() == name)
    }

    /// Reads names that are separated by commas. Each may occur once.
    pub fn parse_list(names: &str) -> Result<Vec<Self>, Error> {
        let mut list = Vec::new();
        for name in names.split(',').map(str::trim) {
            let Some(spelling) = Self::named(name) else {
                let known = Vec::from_iter(Self::ALL.iter().map(|known| known.name())).join(", ");
                let cause = format!(
                    "{} is not a column of a set; choose from {known}",
                    quoted(name)
                );
                return Err(Error::Parameter(cause));
            };
            if list.contains(&spelling) {
                let cause = format!("the column {} is given twice", quoted(name));
                return Err(Error::Parameter(cause));
            }
            list.push(spelling);
        }
        Ok(list)
    }

    /// Its numbers. [`Self::Size`] has just one.
    pub fn numbers(self, s: &Semigroup, selection: &NumberSet) -> Vec<u64> {
        let all = |set: &NumberSet| Vec::from_iter(set.iter().map(u64::from));
        match self {
            Self::Selection => all(selection),
            Self::Minimal => all(&s.void().minimal_elements(selection)),
            Self::Set => {
                let t = s.with(selection);
                let mut elements = t.small_elements();
                elements.insert(t.conductor());
                all(&elements)
            }
            Self::Partition => {
                let partition = s.with(selection).partition();
                partition.parts().iter().map(|&part| part.into()).collect()
            }
            Self::Size => vec![s.with(selection).partition_size()],
        }
    }

    /// Its text, in ASCII and in full. [`parse`](crate::notation::parse) reads that of a set or a
    /// partition back as T, and [`parse_numbers`](crate::notation::parse_numbers) reads the others.
    pub fn text(self, s: &Semigroup, selection: &NumberSet) -> String {
        let numbers = self.numbers(s, selection);
        let (open, close) = match (self, &numbers[..]) {
            (Self::Selection | Self::Minimal, _) => ("{", "}"),
            (Self::Set, _) => ("{", "->}"),
            // `(32)` could be the parts 3 and 2. Without the word, the parts would be generators.
            (Self::Partition, [(10..)]) => ("partition [", "]"),
            (Self::Partition, _) => ("partition (", ")"),
            (Self::Size, _) => ("", ""),
        };
        let (mut text, mut digits) = (String::from(open), itoa::Buffer::new());
        for (index, &number) in numbers.iter().enumerate() {
            if index > 0 {
                text.push(',');
            }
            text.push_str(digits.format(number));
        }
        text + close
    }

    /// The first line of a CSV table with these columns.
    pub fn csv_header(columns: &[Self]) -> String {
        Vec::from_iter(columns.iter().map(|column| column.name())).join(",") + "\n"
    }

    /// The line of that table for one set.
    pub fn csv_row(columns: &[Self], s: &Semigroup, selection: &NumberSet) -> String {
        let mut line = String::new();
        for (index, &column) in columns.iter().enumerate() {
            let comma = if index > 0 { "," } else { "" };
            // No spelling has a quotation mark of its own.
            let quote = if column == Self::Size { "" } else { "\"" };
            line.extend([comma, quote, &column.text(s, selection), quote]);
        }
        line + "\n"
    }
}
