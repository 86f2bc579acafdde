//! The syntax tree of one *form*, which is one way of writing a semigroup, such as one side of an
//! equation.

use std::ops::Range;

pub(super) struct Node {
    pub syntax: Syntax,
    pub place: Range<usize>,
}

pub(super) enum Syntax {
    Items(Vec<Item>),
    /// With its opening bracket.
    Group(char, Box<Node>),
    /// `gaps 1, 2`, `Gaps([1, 2])`, or a name alone.
    Named(String, Option<Box<Node>>),
    Subscripted(Box<Node>, u64),
    /// Every number from this one on.
    Ray(u64),
    /// ax mod b ≤ cx.
    Inequality([u64; 3]),
    /// `(5, 3, 2) ⊢ 10`.
    PartitionOf(Box<Node>, u64),
    Union(Vec<Node>),
    Without(Box<Node>, Box<Node>),
}

pub(super) struct Item {
    pub part: Part,
    pub before: Separator,
    pub place: Range<usize>,
}

pub(super) enum Part {
    Number(u64),
    /// `1^4`: a part of a partition, and how often it comes.
    Repeated(u64, u64),
    Dots {
        short: bool,
    },
    Dash,
    Arrow,
    /// `+` or `*`.
    Sign(char),
    Inner(Node),
}

/// What separates an item from the one before it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
    Nothing,
    Blank,
    TightComma,
    SpacedComma,
    /// A semicolon, a tab or a quotation mark.
    Cell,
    /// The end of a line, or the word "and".
    Break,
}

impl Separator {
    pub fn is_comma(self) -> bool {
        matches!(self, Self::TightComma | Self::SpacedComma)
    }
}
