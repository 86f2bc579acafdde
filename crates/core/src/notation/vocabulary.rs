//! What the words before a list mean. A name is recognised only if all its words are.

use super::Notation;
use crate::Semigroup;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Label {
    /// A name that fixes the notation of its list: `gaps`, `AperyList`.
    List(Notation),
    /// A name with a default notation, which its argument can override: `NumericalSemigroup`,
    /// `NumericalSet`.
    Constructor(Notation),
    /// `NumericalSemigroupWithGivenElementsAndFrobenius`.
    WithFrobenius,
    /// Sage's `Core`, which takes a partition and a length that none of its hooks has.
    Core,
    /// A name that implies no notation: `semigroup`, `example`, `S`.
    Neutral,
    /// Wraps or joins lists in GAP or Python.
    Wrapper,
    /// Python's `range`.
    Range,
    /// A quantity that can be checked against S, but does not determine it.
    Invariant(Invariant),
    /// Other data that do not determine a semigroup, with a description for the error.
    OtherData(&'static str),
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Invariant {
    Frobenius,
    Conductor,
    Genus,
    Multiplicity,
    EmbeddingDimension,
    Type,
    PseudoFrobenius,
    /// The elements s with s − n outside S. GAP allows an n that is not in S, and then they do not
    /// determine S.
    Apery(u64),
}

impl Invariant {
    pub fn name(self) -> &'static str {
        match self {
            Self::Frobenius => "the Frobenius number",
            Self::Conductor => "the conductor",
            Self::Genus => "the genus",
            Self::Multiplicity => "the multiplicity",
            Self::EmbeddingDimension => "the embedding dimension",
            Self::Type => "the type",
            Self::PseudoFrobenius => "the pseudo-Frobenius numbers",
            Self::Apery(_) => "the Apéry set",
        }
    }

    pub fn of(self, s: &Semigroup) -> Vec<i64> {
        vec![match self {
            Self::Frobenius => s.frobenius(),
            Self::Conductor => s.frobenius() + 1,
            Self::Genus => s.genus() as i64,
            Self::Multiplicity => s.multiplicity().into(),
            Self::EmbeddingDimension => s.generators().len() as i64,
            Self::Type => s.semigroup_type() as i64,
            Self::PseudoFrobenius => return s.pseudo_frobenius(),
            Self::Apery(n) => {
                // There are at least n of them, and no list is longer than this.
                let n = n.min(super::MAX_NUMBERS as u64 + 1) as i64;
                let least =
                    (0..=s.frobenius() + n).filter(|&x| s.contains(x) && !s.contains(x - n));
                return least.collect();
            }
        }]
    }

    /// What a letter stands for when it is given one number, as in `F = 13`.
    pub fn of_letter(letter: &str) -> Option<Self> {
        Some(match letter {
            "F" => Self::Frobenius,
            "c" => Self::Conductor,
            "g" => Self::Genus,
            "m" => Self::Multiplicity,
            "e" => Self::EmbeddingDimension,
            "t" => Self::Type,
            _ => return None,
        })
    }
}

/// Words that leave the meaning of a name as it is.
const FILLERS: &[&str] = &[
    "a",
    "by",
    "coordinates",
    "example",
    "examples",
    "from",
    "integer",
    "its",
    "lengths",
    "list",
    "monoid",
    "my",
    "number",
    "numbers",
    "numerical",
    "of",
    "s",
    "semigroup",
    "semigroups",
    "set",
    "sets",
    "the",
    "vector",
    "with",
];

/// A variable has at most this many letters. A longer word may well say what its list is.
pub(super) const LONGEST_VARIABLE: usize = 3;

/// The lower-case words of `MinimalGenerators`, `minimal generators` or `minimal_generators`.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower = false;
    for c in name.chars() {
        if !c.is_alphabetic() || c.is_uppercase() && after_lower {
            spaced.push(' ');
        }
        spaced.extend(c.to_lowercase().filter(|c| c.is_alphabetic()));
        after_lower = c.is_lowercase();
    }
    spaced
        .replace('é', "e")
        .split_whitespace()
        .map(String::from)
        .collect()
}

pub(super) fn label(name: &str) -> Label {
    let words = words(name);
    let whole = words.concat();
    let mut significant: Vec<&str> = words.iter().map(String::as_str).collect();
    significant.retain(|word| !FILLERS.contains(word));
    let significant = significant.concat();
    let significant = significant
        .strip_prefix("numericalsemigroupby")
        .unwrap_or(&significant);
    match (name, whole.as_str()) {
        (_, "numericalsemigroup") if !name.contains(' ') => {
            Label::Constructor(Notation::Generators)
        }
        (_, "numericalset") => Label::Constructor(Notation::Elements),
        (_, "list" | "set" | "array" | "tuple" | "sorted" | "union" | "concatenation") => {
            Label::Wrapper
        }
        (_, "range" | "srange") => Label::Range,
        // The paper's letters for parts of the void.
        ("I" | "M" | "Z" | "B", _) => Label::Unknown,
        _ if whole.starts_with("numberof") => Label::Unknown,
        _ if significant.is_empty() => Label::Neutral,
        _ => match keyword(significant) {
            Label::Unknown if whole.chars().count() <= LONGEST_VARIABLE => Label::Neutral,
            label => label,
        },
    }
}

fn keyword(word: &str) -> Label {
    use Notation::*;
    match word {
        "generators"
        | "generator"
        | "gens"
        | "gen"
        | "generated"
        | "generating"
        | "msg"
        | "mingens"
        | "generatingsystem"
        | "minimalgenerators"
        | "minimalgenerating"
        | "minimallygenerated"
        | "minimalgeneratingsystem" => Label::List(Generators),
        "elements" | "smallelements" => Label::List(Elements),
        "gaps" | "gap" | "gapset" | "gapsequence" | "isgapsequence" => Label::List(Gaps),
        "hooks" | "hook" | "hookset" | "hooklengths" | "hk" => Label::List(Hooks),
        "partition" | "partitions" | "parts" | "λ" | "μ" | "ν" | "lambda" | "mu" => {
            Label::List(Partition)
        }
        "apery"
        | "ap"
        | "aperyset"
        | "aperylist"
        | "aperywrtelement"
        | "subadditive"
        | "subadditivefunction" => Label::List(Apery),
        "kunz" | "kunztuple" | "kunzword" => Label::List(Kunz),
        "fundamentalgaps" | "fg" => Label::List(FundamentalGaps),
        "modular" | "propmodular" | "proportionallymodular" => Label::List(Modular),
        "givenelementsandfrobenius" => Label::WithFrobenius,
        "core" => Label::Core,
        "frobenius" => Label::Invariant(Invariant::Frobenius),
        "conductor" => Label::Invariant(Invariant::Conductor),
        "genus" => Label::Invariant(Invariant::Genus),
        "multiplicity" => Label::Invariant(Invariant::Multiplicity),
        "embeddingdimension" => Label::Invariant(Invariant::EmbeddingDimension),
        "type" => Label::Invariant(Invariant::Type),
        "pseudofrobenius" | "pf" => Label::Invariant(Invariant::PseudoFrobenius),
        "specialgaps" => Label::OtherData("the special gaps"),
        "void" | "holes" | "selection" | "ideal" => Label::OtherData("the elements of the void"),
        "betti" | "bettielements" => Label::OtherData("the Betti elements"),
        "delta" | "δ" => Label::OtherData("the numbers of a delta set"),
        _ => Label::Unknown,
    }
}

/// Whether a heading that is not understood has a word that may say what the lists under it are.
pub(super) fn hints_at_a_meaning(heading: &str) -> bool {
    words(heading).iter().any(|word| match keyword(word) {
        Label::List(notation) => notation != Notation::Generators,
        Label::OtherData(_) => true,
        _ => word == "pseudo" || word == "pf",
    })
}
