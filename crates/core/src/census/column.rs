//! The columns of a census.

use crate::Semigroup;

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

/// The columns that are cheap to compute.
pub(super) fn invariants(s: &Semigroup) -> [(Column, i64); 11] {
    let classes = s.classes();
    [
        (Column::Frobenius, s.frobenius()),
        (Column::Genus, s.genus() as i64),
        (Column::Multiplicity, s.multiplicity().into()),
        (Column::EmbeddingDimension, s.generators().len() as i64),
        (Column::Type, s.semigroup_type() as i64),
        (Column::VoidSize, s.void.len() as i64),
        (Column::Symmetric, classes.symmetric.into()),
        (Column::PseudoSymmetric, classes.pseudo_symmetric.into()),
        (Column::AlmostSymmetric, classes.almost_symmetric.into()),
        (Column::TriangleFree, classes.triangle_free.into()),
        (
            Column::MaxEmbeddingDimension,
            classes.max_embedding_dimension.into(),
        ),
    ]
}
