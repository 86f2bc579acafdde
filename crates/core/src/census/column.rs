//! The registry of columns. Filters, tables, the help, Python and the page all read it, so a new
//! column is one entry here.

use super::facts::Facts;
use super::{Cell, Number};
use crate::{BigUint, Bounds, Counter, Semigroup, Stopped};
use Kind::{Flag, Large, Small};
use Method::{Derived, Direct, Search};

pub(super) struct Entry {
    /// Its name, and then other names that a filter may use.
    pub names: &'static [&'static str],
    label: &'static str,
    /// Its mathematical symbol, or nothing.
    symbol: &'static str,
    /// Its heading in LaTeX.
    pub tex: &'static str,
    pub kind: Kind,
    /// Columns are computed in this order. Before any with a cost above 0, the filter may reject
    /// the row.
    pub cost: u8,
    pub method: Method,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// Always below 2^53, so a number in JSON.
    Small,
    /// A decimal string in JSON.
    Large,
    /// A yes or a no, computed as 1 or 0.
    Flag,
}

pub(super) enum Method {
    Direct(fn(&Semigroup) -> i64),
    /// A limit may stop it.
    Search(fn(&Semigroup, &mut Counter) -> Result<BigUint, Stopped>),
    /// From other columns, if enough is known of them.
    Derived(fn(&mut Facts, &mut Counter) -> Option<i64>),
}

macro_rules! columns {
    ($($variant:ident {
        $names:expr, $label:literal, symbol: $symbol:literal, tex: $tex:literal,
        $kind:expr, cost: $cost:literal, $method:expr,
    })*) => {
        /// One quantity of a semigroup. Yes and no are 1 and 0.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Column {
            $(#[doc = $label] $variant,)*
        }

        impl Column {
            /// Every column. The default ones come first, in the order of the output.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
        }

        static ENTRIES: &[Entry] = &[$(Entry {
            names: &$names,
            label: $label,
            symbol: $symbol,
            tex: $tex,
            kind: $kind,
            cost: $cost,
            method: $method,
        }),*];
    };
}

columns! {
    Frobenius {
        ["frobenius", "F"], "Frobenius number", symbol: "F", tex: "$F(S)$",
        Small, cost: 0, Direct(Semigroup::frobenius),
    }
    Genus {
        ["genus", "g"], "genus", symbol: "g", tex: "$g(S)$",
        Small, cost: 0, Direct(|s| s.genus() as i64),
    }
    Multiplicity {
        ["multiplicity", "m"], "multiplicity", symbol: "m", tex: "$m(S)$",
        Small, cost: 0, Direct(|s| s.multiplicity().into()),
    }
    EmbeddingDimension {
        ["embedding_dimension", "e"], "embedding dimension", symbol: "e", tex: "$e(S)$",
        Small, cost: 0, Direct(|s| s.generators().len() as i64),
    }
    Type {
        ["type", "t"], "type", symbol: "", tex: "$t(S)$",
        Small, cost: 0, Direct(|s| s.semigroup_type() as i64),
    }
    VoidSize {
        ["void_size"], "size of the void", symbol: "|M|", tex: "$|M|$",
        Small, cost: 0, Direct(|s| s.void.len() as i64),
    }
    Kappa {
        ["kappa", "κ"], "κ", symbol: "κ", tex: "$\\kappa$",
        Small, cost: 2, Direct(|s| s.kappa() as i64),
    }
    TriangleCount {
        ["triangle_count", "triangles"], "triangles", symbol: "", tex: "triangles",
        Small, cost: 1, Direct(|s| s.triangle_count() as i64),
    }
    Count {
        ["count", "P"], "P(S)", symbol: "P(S)", tex: "$P(S)$",
        Large, cost: 8, Search(|s, counter| counter.count(s)),
    }
    PMinimal {
        ["p_minimal"], "P-minimal", symbol: "", tex: "$P$-min.",
        Flag, cost: 9, Derived(is_p_minimal),
    }
    Symmetric {
        ["symmetric"], "symmetric", symbol: "", tex: "sym.",
        Flag, cost: 0, Direct(|s| s.is_symmetric().into()),
    }
    PseudoSymmetric {
        ["pseudo_symmetric"], "pseudo-symmetric", symbol: "", tex: "pseudo",
        Flag, cost: 0, Direct(|s| s.is_pseudo_symmetric().into()),
    }
    AlmostSymmetric {
        ["almost_symmetric"], "almost symmetric", symbol: "", tex: "almost",
        Flag, cost: 0, Direct(|s| s.is_almost_symmetric().into()),
    }
    TriangleFree {
        ["triangle_free"], "triangle-free", symbol: "", tex: "tri.-free",
        Flag, cost: 0, Direct(|s| s.is_triangle_free().into()),
    }
    MaxEmbeddingDimension {
        ["max_embedding_dimension", "MED"], "maximal embedding dimension", symbol: "", tex: "MED",
        Flag, cost: 0, Direct(|s| s.has_max_embedding_dimension().into()),
    }
    LambdaMinimal {
        ["lambda_minimal"], "λ-minimal", symbol: "", tex: "$\\lambda$-min.",
        Flag, cost: 6, Search(is_lambda_minimal),
    }
    Smallest {
        ["smallest", "smallest_partition", "smallest_partition_size"], "smallest partition",
        symbol: "", tex: "smallest",
        Small, cost: 5, Search(smallest),
    }
    SelfConjugate {
        ["self_conjugate", "self_conjugate_count"], "self-conjugate sets",
        symbol: "", tex: "self-conj.",
        Large, cost: 7, Search(|s, counter| s.sets().self_conjugate().using(counter).count()),
    }
    PartitionSize {
        ["partition_size"], "partition size", symbol: "", tex: "$|\\lambda(S)|$",
        Small, cost: 0, Direct(|s| s.as_set().partition_size() as i64),
    }
    Durfee {
        ["durfee"], "Durfee square", symbol: "", tex: "Durfee",
        Small, cost: 0, Direct(durfee),
    }
    Depth {
        ["depth"], "depth", symbol: "", tex: "depth",
        Small, cost: 0, Direct(|s| s.as_set().conductor().div_ceil(s.multiplicity()).into()),
    }
    Weight {
        ["weight"], "weight", symbol: "", tex: "weight",
        Small, cost: 0, Direct(|s| s.as_set().partition_size() as i64 - s.genus() as i64),
    }
    Arf {
        ["arf"], "Arf", symbol: "", tex: "Arf",
        Flag, cost: 0, Direct(|s| s.is_arf().into()),
    }
    Ideals {
        ["ideals"], "order ideals", symbol: "", tex: "ideals",
        Large, cost: 4, Search(|s, counter| counter.count_ideals(s, &s.void)),
    }
    Cores {
        ["cores"], "core partitions", symbol: "", tex: "cores",
        Large, cost: 10, Search(|s, counter| counter.count_ideals(s, s.gaps())),
    }
}

impl Column {
    /// The columns that a table has unless others are chosen. They are promised, so never add one.
    pub(crate) const DEFAULT: &[Self] = Self::ALL.split_at(Self::LambdaMinimal as usize).0;

    pub(super) fn entry(self) -> &'static Entry {
        &ENTRIES[self as usize]
    }

    /// Its name in CSV, JSON and filters.
    pub fn name(self) -> &'static str {
        self.entry().names[0]
    }

    /// Whether it is a yes or a no.
    pub fn is_flag(self) -> bool {
        self.entry().kind == Flag
    }

    /// What it is, in a few words.
    #[doc(hidden)]
    pub fn label(self) -> &'static str {
        self.entry().label
    }

    /// Its mathematical symbol, such as `P(S)`.
    #[doc(hidden)]
    pub fn symbol(self) -> Option<&'static str> {
        Some(self.entry().symbol).filter(|symbol| !symbol.is_empty())
    }
}

/// Whether P(S) = 2^κ. That is the least it can be, so a larger lower bound settles it too.
fn is_p_minimal(facts: &mut Facts, counter: &mut Counter) -> Option<i64> {
    facts.compute(Column::Kappa, counter);
    facts.compute(Column::Count, counter);
    let least = Number::from(2).power(facts.cell(Column::Kappa).number()?);
    match (facts.cell(Column::Count), least.ok()?) {
        (Cell::Number(count), least) => Some((count == least).into()),
        (Cell::Between(lower, _), least) if lower > least => Some(0),
        _ => None,
    }
}

fn is_lambda_minimal(s: &Semigroup, counter: &mut Counter) -> Result<BigUint, Stopped> {
    let [lower, upper] = [0u32, 1].map(BigUint::from);
    let answer = counter.is_lambda_minimal(s).map(BigUint::from);
    answer.map_err(|reason| Stopped::new(reason, Bounds { lower, upper }))
}

fn smallest(s: &Semigroup, counter: &mut Counter) -> Result<BigUint, Stopped> {
    let found = counter.smallest(s);
    match found.stopped {
        None => Ok(found.size.into()),
        Some(reason) => Err(Stopped::new(reason, found.bounds())),
    }
}

/// The k-th largest gap x gives the part x − (g − k), which is at least k exactly if x ≥ g.
fn durfee(s: &Semigroup) -> i64 {
    let genus = s.genus() as u32;
    s.gaps().iter().filter(|&gap| gap >= genus).count() as i64
}
