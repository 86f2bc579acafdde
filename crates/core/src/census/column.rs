//! The columns of a census, and one row of values.

use serde::ser::{Serialize, SerializeMap, Serializer};
use std::fmt::Write;

/// One quantity of a census. Yes and no are 1 and 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Column {
    Frobenius,
    Genus,
    Multiplicity,
    EmbeddingDimension,
    Type,
    VoidSize,
    Kappa,
    TriangleCount,
    Count,
    PMinimal,
    Symmetric,
    PseudoSymmetric,
    AlmostSymmetric,
    TriangleFree,
    MaxEmbeddingDimension,
    LambdaMinimal,
}

const COLUMNS: usize = 16;

impl Column {
    /// Every column, in the order of the output.
    pub const ALL: &[Self] = &[
        Self::Frobenius,
        Self::Genus,
        Self::Multiplicity,
        Self::EmbeddingDimension,
        Self::Type,
        Self::VoidSize,
        Self::Kappa,
        Self::TriangleCount,
        Self::Count,
        Self::PMinimal,
        Self::Symmetric,
        Self::PseudoSymmetric,
        Self::AlmostSymmetric,
        Self::TriangleFree,
        Self::MaxEmbeddingDimension,
        Self::LambdaMinimal,
    ];

    /// Its name in CSV, JSON and filters.
    pub fn name(self) -> &'static str {
        match self {
            Self::Frobenius => "frobenius",
            Self::Genus => "genus",
            Self::Multiplicity => "multiplicity",
            Self::EmbeddingDimension => "embedding_dimension",
            Self::Type => "type",
            Self::VoidSize => "void_size",
            Self::Kappa => "kappa",
            Self::TriangleCount => "triangle_count",
            Self::Count => "count",
            Self::PMinimal => "p_minimal",
            Self::Symmetric => "symmetric",
            Self::PseudoSymmetric => "pseudo_symmetric",
            Self::AlmostSymmetric => "almost_symmetric",
            Self::TriangleFree => "triangle_free",
            Self::MaxEmbeddingDimension => "max_embedding_dimension",
            Self::LambdaMinimal => "lambda_minimal",
        }
    }

    /// Whether it is a yes or a no.
    pub fn is_flag(self) -> bool {
        self >= Self::PMinimal
    }
}

/// One semigroup of a census. It serializes as an object, with `count` a decimal string.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Row {
    /// Bit g is set for each minimal generator g.
    pub(super) generators: u128,
    count: i64,
    /// The other columns: in a census they are all small.
    values: [i16; COLUMNS],
    known: u16,
}

impl Row {
    /// The length of [`Self::to_bytes`].
    #[doc(hidden)]
    pub const BYTES: usize = 26 + 2 * COLUMNS;

    /// The minimal generators in increasing order.
    pub fn generators(&self) -> impl Iterator<Item = u32> + Clone + use<> {
        crate::sets::words::ones(0, self.generators as u64)
            .chain(crate::sets::words::ones(1, (self.generators >> 64) as u64))
    }

    /// The value of a column. Only [`Column::LambdaMinimal`] can be missing.
    pub fn get(&self, column: Column) -> Option<i64> {
        let value = if column == Column::Count {
            self.count
        } else {
            self.values[column as usize].into()
        };
        (self.known >> column as usize & 1 == 1).then_some(value)
    }

    pub(super) fn set(&mut self, column: Column, value: i64) {
        self.known |= 1 << column as usize;
        match column {
            Column::Count => self.count = value,
            _ => {
                self.values[column as usize] =
                    i16::try_from(value).expect("a void of at most 62 elements has few triangles")
            }
        }
    }

    fn cells(&self) -> impl Iterator<Item = (Column, i64)> {
        Column::ALL
            .iter()
            .filter_map(|&column| Some((column, self.get(column)?)))
    }

    /// Appends a line of CSV. The generators are written `"<3,5,7>"`, so a spreadsheet keeps them as text.
    pub fn write_csv(&self, line: &mut String) {
        for (i, g) in self.generators().enumerate() {
            line.push_str(if i == 0 { "\"<" } else { "," });
            line.push_str(itoa::Buffer::new().format(g));
        }
        line.push_str(">\"");
        for (column, value) in self.cells() {
            let _ = if column.is_flag() {
                write!(line, ",{}", value == 1)
            } else {
                write!(line, ",{value}")
            };
        }
        line.push('\n');
    }

    /// A compact form, for passing rows between workers of one build.
    #[doc(hidden)]
    pub fn to_bytes(&self) -> impl Iterator<Item = u8> + use<> {
        let head = self
            .generators
            .to_le_bytes()
            .into_iter()
            .chain(self.count.to_le_bytes())
            .chain(self.known.to_le_bytes());
        head.chain(self.values.into_iter().flat_map(i16::to_le_bytes))
    }

    /// The inverse of [`Self::to_bytes`].
    #[doc(hidden)]
    pub fn from_bytes(bytes: &[u8; Self::BYTES]) -> Self {
        fn at<const N: usize>(bytes: &[u8], start: usize) -> [u8; N] {
            std::array::from_fn(|i| bytes[start + i])
        }
        Self {
            generators: u128::from_le_bytes(at(bytes, 0)),
            count: i64::from_le_bytes(at(bytes, 16)),
            known: u16::from_le_bytes(at(bytes, 24)),
            values: std::array::from_fn(|i| i16::from_le_bytes(at(bytes, 26 + 2 * i))),
        }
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
