//! A named list of numbers, and the ways to write it.
//!
//! Whatever is written here reads back as the same thing or is refused. So each text says what it
//! lists, and dots only ever stand for a run.

use antiatom::notation::abridged;
use antiatom::{BigUint, NumberSet, NumericalSet, Partition};
use std::rc::Rc;

/// The most entries of a list that can be copied.
pub const MAX_COPIED: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Listing {
    /// A formula, such as `PF(S)`.
    pub name: String,
    pub body: Body,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Body {
    Set(NumberSet),
    Generators(Rc<[u32]>),
    Elements(NumericalSet),
    Partition(Partition),
    /// One number that is too long to show in place.
    Number(BigUint),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Language {
    Text,
    Latex,
    Gap,
}

impl Listing {
    pub fn new(name: impl Into<String>, body: Body) -> Self {
        let name = name.into();
        Self { name, body }
    }

    pub fn set(name: impl Into<String>, set: &NumberSet) -> Self {
        Self::new(name, Body::Set(set.clone()))
    }

    /// What stands before and after the entries.
    pub fn brackets(&self) -> (&'static str, &'static str) {
        match &self.body {
            Body::Set(set) if set.is_empty() => ("∅", ""),
            Body::Set(_) => ("{", "}"),
            Body::Generators(_) => ("⟨", "⟩"),
            Body::Elements(_) => ("{", "→}"),
            Body::Partition(_) => ("(", ")"),
            Body::Number(_) => ("", ""),
        }
    }

    /// The number of [`Self::entries`].
    pub fn length(&self) -> usize {
        match &self.body {
            Body::Set(set) => set.len(),
            Body::Generators(generators) => generators.len(),
            Body::Elements(t) => t.small_elements().len() + 1,
            Body::Partition(partition) => equal_parts(partition).count(),
            Body::Number(_) => 1,
        }
    }

    /// Up to `most` entries from the place `first` on. Equal parts are one entry, such as `1^4`.
    pub fn entries(&self, first: usize, most: usize) -> Vec<String> {
        fn cut<T>(all: impl Iterator<Item = T>, first: usize, most: usize) -> Vec<String>
        where
            T: ToString,
        {
            all.skip(first).take(most).map(|n| n.to_string()).collect()
        }
        match &self.body {
            Body::Set(set) => cut(set.iter(), first, most),
            Body::Generators(generators) => cut(generators.iter(), first, most),
            Body::Elements(t) => cut(through_conductor(t).iter(), first, most),
            Body::Number(number) => cut([number].into_iter(), first, most),
            Body::Partition(partition) => {
                let runs = equal_parts(partition).skip(first).take(most);
                runs.map(with_exponent).collect()
            }
        }
    }

    /// The entries that fit in the width of `room` digits, with `(n more)` for the rest. If none
    /// do, the shortest way to write them.
    pub fn fitted(&self, room: usize) -> String {
        // A comma and its space are as wide as one digit.
        let width = |text: &String| text.chars().filter(|&c| c != ' ').count();
        let longest = self.abridged(room / 2 + 1);
        if width(&longest) <= room {
            return longest;
        }
        let shorter = (1..=room / 2).map(|most| self.abridged(most));
        let fitting = shorter.take_while(|text| width(text) <= room).last();
        // A few small numbers are shorter in full than with "(n more)".
        let shortest = || std::cmp::min_by_key(self.abridged(8), self.abridged(1), width);
        fitting.unwrap_or_else(shortest)
    }

    /// About `most` entries, with `(n more)` for the rest.
    pub fn abridged(&self, most: usize) -> String {
        let cut = self.cut_after(most);
        // "(1 more)" is no shorter than the entry that it would hide.
        if cut.contains("(1 more)") {
            return self.cut_after(cut.split(", ").count());
        }
        cut
    }

    fn cut_after(&self, most: usize) -> String {
        let of_set = |set: &NumberSet| format!("{set:.most$}").replace(['{', '}'], "");
        match &self.body {
            Body::Set(set) => of_set(set),
            Body::Elements(t) => of_set(&through_conductor(t)),
            Body::Generators(generators) => abridged(generators.iter().copied(), most),
            Body::Partition(_) | Body::Number(_) => {
                let length = self.length();
                if length <= most + 2 {
                    return self.entries(0, length).join(", ");
                }
                let mut entries = self.entries(0, most);
                entries.push(format!("({} more)", length - most - 1));
                entries.extend(self.entries(length - 1, 1));
                entries.join(", ")
            }
        }
    }

    /// In full; `None` past [`MAX_COPIED`].
    pub fn written(&self, language: Language) -> Option<String> {
        let length = match &self.body {
            Body::Partition(partition) if language == Language::Gap => partition.parts().len(),
            _ => self.length(),
        };
        if length > MAX_COPIED {
            return None;
        }
        let entries = self.entries(0, MAX_COPIED);
        Some(match language {
            Language::Text => self.text(&entries.join(", ")),
            Language::Latex => self.latex(&entries),
            Language::Gap => self.gap(&entries.join(", ")),
        })
    }

    /// Whether the parser knows from the name what the list is. Under another name, such as G, the list
    /// would be read back as generators.
    fn has_telling_name(&self) -> bool {
        ["I", "gaps", "Ap(S)", "PF(S)"].contains(&self.name.as_str())
    }

    fn text(&self, list: &str) -> String {
        let (open, close) = self.brackets();
        match self.body {
            Body::Generators(_) | Body::Elements(_) => format!("{open}{list}{close}"),
            Body::Set(_) if self.has_telling_name() => {
                format!("{} = {open}{list}{close}", self.name)
            }
            Body::Set(_) => format!("{} = {open}{list}{close} ⊂ ℕ", self.name),
            Body::Partition(_) => format!("partition ({list})"),
            Body::Number(_) => format!("{} = {list}", self.name),
        }
    }

    fn latex(&self, entries: &[String]) -> String {
        let braced = |entry: &String| match entry.split_once('^') {
            Some((part, times)) => format!("{part}^{{{times}}}"),
            None => entry.clone(),
        };
        let list = entries.iter().map(braced).collect::<Vec<_>>().join(", ");
        let name = (self.name.replace("PF", r"\mathrm{PF}"))
            .replace("Ap", r"\mathrm{Ap}")
            .replace('∖', r"\setminus")
            .replace('∩', r"\cap");
        match &self.body {
            Body::Set(set) if set.is_empty() => format!(r"{name} = \emptyset"),
            Body::Set(_) if self.has_telling_name() => format!(r"{name} = \{{{list}\}}"),
            Body::Set(_) => format!(r"{name} = \{{{list}\}} \subset \mathbf{{N}}"),
            Body::Generators(_) => format!(r"\langle {list} \rangle"),
            Body::Elements(_) => format!(r"\{{{list}, \rightarrow\}}"),
            Body::Partition(_) => format!(r"\lambda = ({list})"),
            Body::Number(_) => format!("{name} = {list}"),
        }
    }

    fn gap(&self, list: &str) -> String {
        let words = self.name.split(|c: char| !c.is_ascii_alphanumeric());
        let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
        let name = words.join("_");
        match &self.body {
            Body::Set(_) if self.has_telling_name() => format!("{name} := [{list}];"),
            Body::Set(_) => format!("subset_{name} := [{list}];"),
            Body::Generators(_) => format!("NumericalSemigroup({list});"),
            Body::Elements(_) => format!("NumericalSetBySmallElements([{list}]);"),
            Body::Partition(partition) => format!("partition := {:?};", partition.parts()),
            Body::Number(_) => format!("{name} := {list};"),
        }
    }
}

/// The elements up to F + 1, after which come all numbers.
fn through_conductor(t: &NumericalSet) -> NumberSet {
    let mut elements = t.small_elements();
    elements.insert((t.frobenius() + 1) as u32);
    elements
}

fn equal_parts(partition: &Partition) -> impl Iterator<Item = &[u32]> {
    partition.parts().chunk_by(|a, b| a == b)
}

fn with_exponent(parts: &[u32]) -> String {
    match parts.len() {
        1 => parts[0].to_string(),
        times => format!("{}^{times}", parts[0]),
    }
}
