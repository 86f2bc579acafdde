//! What a text was understood to mean.

use crate::sets::abridged;
use crate::{Error, NumberSet, NumericalSet, Semigroup, Sets};
use std::fmt;

/// The most entries of a list that a sentence shows.
const SHOWN: usize = 14;

/// What the numbers of a text were taken to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// Generators of S.
    Generators,
    /// The elements of T. It also holds every number above the last one listed.
    Elements,
    /// The gaps of T.
    Gaps,
    /// The set of hook lengths of a partition, which is the gaps of S.
    Hooks,
    /// The parts of the partition of T.
    Partition,
    /// The least element of S in each class modulo n, for some n in S.
    Apery,
    /// For i from 1 to n − 1, the least k with kn + i in S.
    Kunz,
    /// The gaps of S that divide no other gap.
    FundamentalGaps,
    /// Generators, followed by a number c. S is what they generate, together with every number from
    /// c on.
    Truncated,
    /// The a, b and perhaps c of S = {x : ax mod b ≤ cx}.
    Modular,
    /// A union or difference of sets, which has no one list of numbers.
    Combination,
}

impl Notation {
    /// The notations that a bare list can be read in, by the names that `--as` gives them.
    pub const BARE: [(&str, Self); 7] = [
        ("generators", Self::Generators),
        ("elements", Self::Elements),
        ("gaps", Self::Gaps),
        ("partition", Self::Partition),
        ("hooks", Self::Hooks),
        ("apery", Self::Apery),
        ("kunz", Self::Kunz),
    ];

    /// The notation with this name in [`Self::BARE`].
    pub fn named(name: &str) -> Option<Self> {
        let found = Self::BARE.into_iter().find(|(known, _)| *known == name);
        found.map(|(_, notation)| notation)
    }

    /// A text that parses to these numbers in this notation. A list longer than `most` is abridged,
    /// and then does not parse.
    pub(super) fn write(self, numbers: &[u64], most: usize) -> String {
        let all = |numbers: &[u64]| abridged(numbers.iter().copied(), most);
        let list = all(numbers);
        match (self, numbers) {
            (Self::Generators, _) => format!("⟨{list}⟩"),
            (Self::Elements, _) => format!("{{{list}→}}"),
            (Self::Gaps, _) => format!("gaps {list}"),
            (Self::Hooks, _) => format!("hooks {list}"),
            (Self::Partition, [_]) => format!("partition {list}^1"),
            (Self::Partition, _) => format!("partition {list}"),
            (Self::Apery, _) => format!("Apéry {list}"),
            (Self::Kunz, _) => format!("Kunz {list}"),
            (Self::FundamentalGaps, _) => format!("fundamental gaps {list}"),
            (Self::Truncated, [generators @ .., c]) => format!("⟨{}⟩ ∪ [{c}, ∞)", all(generators)),
            (Self::Modular, [a, b]) => format!("{a}x mod {b} ≤ x"),
            (Self::Modular, [a, b, c]) => format!("{a}x mod {b} ≤ {c}x"),
            _ => list,
        }
    }
}

/// The meaning of a text. Its `Display` says how it was read and what was dropped.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// S.
    pub semigroup: Semigroup,
    /// T ∖ S; empty if the text named a semigroup.
    pub selection: NumberSet,
    /// What the numbers were taken to be.
    pub notation: Notation,
    /// The numbers, with ranges written out.
    pub numbers: Vec<u64>,
    /// Generators that were zero, repeated or sums of others, in increasing order.
    pub redundant: Vec<u64>,
    /// What else the text could plausibly mean. Tell the user of these.
    pub other_readings: Vec<OtherReading>,
    /// A sentence for each part of the text that was left out and may matter, such as repeated hook
    /// lengths or commands of a session. Tell the user of these too.
    pub remarks: Vec<String>,
    /// The link in a JSON export, from its `#` or `?` on, if it opens this semigroup and selection.
    #[doc(hidden)]
    pub link: Option<String>,
}

/// Another plausible meaning of a text.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct OtherReading {
    /// A text that has only this meaning.
    pub text: String,
    /// The minimal generators of the semigroup that it opens.
    pub generators: Vec<u32>,
}

impl Reading {
    pub(super) fn new(
        semigroup: Semigroup,
        selection: NumberSet,
        notation: Notation,
        numbers: Vec<u64>,
    ) -> Self {
        let mut redundant = Vec::new();
        if notation == Notation::Generators {
            redundant.clone_from(&numbers);
            redundant.sort_unstable();
            let mut minimal = semigroup.generators().iter().peekable();
            redundant.retain(|&n| minimal.next_if(|&&g| u64::from(g) == n).is_none());
            redundant.dedup();
        }
        let remarks = Vec::from_iter(
            (notation == Notation::Hooks)
                .then(|| repeated_hooks(&numbers))
                .flatten(),
        );
        Self {
            remarks,
            link: None,
            semigroup,
            selection,
            notation,
            numbers,
            redundant,
            other_readings: Vec::new(),
        }
    }

    /// If the text is a list of hook lengths in which some repeat, all of them in increasing order.
    /// That list is probably meant as a multiset, so offer [`Self::same_hooks`].
    pub fn hook_multiset(&self) -> Option<Vec<u32>> {
        let lengths = self.hook_lengths()?;
        (lengths.len() > self.semigroup.genus()).then_some(lengths)
    }

    /// The sets whose partition has the same multiset of hook lengths as the text gives: those that it
    /// lists, or else those of its set T. It fails if a link or a report selects a T that is not
    /// associated to its S, since those sets then belong to another semigroup.
    ///
    /// ```
    /// let reading = antiatom::notation::parse("hooks {1,1,1,2,3,3,4,5,5,7}")?;
    /// assert_eq!(reading.hook_multiset().map(|lengths| lengths.len()), Some(10));
    /// assert_eq!(reading.same_hooks()?.count()?, 2u32.into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn same_hooks(&self) -> Result<Sets<'_>, Error> {
        let sets = self.semigroup.sets();
        match self.hook_lengths() {
            Some(lengths) => Ok(sets.same_hooks(lengths)),
            None if sets.contains(&self.selection) => Ok(sets.same_hooks_as(&self.selection)),
            None => Err(Error::Parameter(
                "the selected set is not associated to S, so no set of S has its hook lengths; give that set itself".into(),
            )),
        }
    }

    /// Removes the remark that repeated hook lengths were dropped, for a caller that uses them.
    pub fn keep_repeated_hooks(&mut self) {
        let dropped = repeated_hooks(&self.numbers);
        self.remarks
            .retain(|remark| Some(remark) != dropped.as_ref());
    }

    fn hook_lengths(&self) -> Option<Vec<u32>> {
        (self.notation == Notation::Hooks).then(|| {
            // Each is a gap, so it fits.
            let mut lengths = Vec::from_iter(self.numbers.iter().map(|&length| length as u32));
            lengths.sort_unstable();
            lengths
        })
    }

    /// T.
    pub(super) fn set(&self) -> NumericalSet {
        self.semigroup.with(&self.selection)
    }

    pub(super) fn agrees_with(&self, other: &Self) -> bool {
        self.semigroup == other.semigroup && self.selection == other.selection
    }

    /// An unambiguous text for this reading.
    pub(super) fn text(&self) -> String {
        self.notation.write(&self.numbers, usize::MAX)
    }
}

fn repeated_hooks(hooks: &[u64]) -> Option<String> {
    let mut sorted = hooks.to_vec();
    sorted.sort_unstable();
    let repeated = sorted.chunk_by(u64::eq).filter(|equal| equal.len() > 1);
    let repeated = abridged(repeated.map(|equal| equal[0]), SHOWN);
    (!repeated.is_empty()).then(|| {
        format!("Dropped the repeats of {repeated}: only the set of hook lengths is used, not how often each occurs.")
    })
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let list = abridged(self.numbers.iter().copied(), SHOWN);
        let written = self.notation.write(&self.numbers, SHOWN);
        f.write_str("Read as the ")?;
        match self.notation {
            Notation::Generators if self.numbers.len() == 1 => write!(f, "generator {list}."),
            Notation::Generators => write!(f, "generators {list}."),
            Notation::Elements => write!(f, "numerical set {written}."),
            Notation::Gaps => write!(f, "gaps {{{list}}}."),
            Notation::Hooks if self.hook_multiset().is_some() => {
                write!(f, "hook lengths {{{list}}}.")
            }
            Notation::Hooks => write!(f, "hook set {{{list}}}."),
            Notation::Partition => write!(f, "partition ({list})."),
            Notation::Apery => write!(f, "Apéry set {{{list}}}, modulo {}.", self.numbers.len()),
            Notation::Kunz => write!(
                f,
                "Kunz coordinates ({list}), modulo {}.",
                self.numbers.len() + 1
            ),
            Notation::FundamentalGaps => write!(f, "fundamental gaps {{{list}}}."),
            Notation::Truncated => write!(f, "semigroup {written}."),
            Notation::Modular => write!(f, "solutions of {written}."),
            Notation::Combination => write!(f, "numerical set {:.SHOWN$}.", self.set()),
        }?;
        if !self.redundant.is_empty() {
            let dropped = abridged(self.redundant.iter().copied(), SHOWN);
            write!(f, " Dropped as redundant: {dropped}.")?;
        }
        // A link or a report gives S and the selection separately, so S need not be A(T).
        if !self.selection.is_empty() && self.notation != Notation::Generators {
            f.write_str(" That set T is not a semigroup, so S = A(T) opens with T ∖ S selected.")?;
        }
        self.remarks
            .iter()
            .try_for_each(|remark| write!(f, " {remark}"))
    }
}
