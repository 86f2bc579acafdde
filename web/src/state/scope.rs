//! Which of the associated sets the list shows.

use super::ideal;
use antiatom::notation::{parse_numbers, runs};
use antiatom::{Semigroup, Sets};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The value of `hooks-of` for S itself, whose selection has no minimal elements.
const OF_S: &str = "S";

/// The filter of the Sets tab. The default keeps every set.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scope {
    pub self_conjugate: bool,
    pub up_to_conjugation: bool,
    max_size: Option<u64>,
    with: Rc<[u32]>,
    without: Rc<[u32]>,
    pub hooks: Option<Hooks>,
}

/// The multiset of hook lengths that a partition must have.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Hooks {
    Listed(Rc<[u32]>),
    /// Those of the set with these minimal elements, which may have too many cells to list.
    Of(Rc<[u32]>),
}

/// A text box of the filter. An empty box does not restrict the sets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    MaxSize,
    With,
    Without,
}

impl Field {
    pub const ALL: [Self; 3] = [Self::MaxSize, Self::With, Self::Without];

    /// Its name in the link, which is that of the command's flag.
    pub fn key(self) -> &'static str {
        match self {
            Self::MaxSize => "max-size",
            Self::With => "with",
            Self::Without => "without",
        }
    }
}

impl Scope {
    pub fn is_whole(&self) -> bool {
        *self == Self::default()
    }

    pub fn text(&self, field: Field) -> String {
        match field {
            Field::MaxSize => self.max_size.map_or(String::new(), |n| n.to_string()),
            Field::With => runs(self.with.iter().copied()),
            Field::Without => runs(self.without.iter().copied()),
        }
    }

    /// This scope with one field parsed from `text`, or an error message.
    pub fn typed(&self, s: &Semigroup, field: Field, text: &str) -> Result<Self, String> {
        let mut scope = self.clone();
        match field {
            Field::MaxSize => scope.max_size = cells(text)?,
            Field::With => scope.with = elements(s, text)?,
            Field::Without => scope.without = elements(s, text)?,
        }
        Ok(scope)
    }

    pub fn changed(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut scope = self.clone();
        change(&mut scope);
        scope
    }

    /// This scope without its elements and hooks, which mean nothing for another semigroup.
    pub fn unpinned(&self) -> Self {
        self.changed(|scope| (scope.with, scope.without, scope.hooks) = Default::default())
    }

    pub fn sets<'s>(&self, s: &'s Semigroup) -> Sets<'s> {
        let (with, without) = (self.with.iter().copied(), self.without.iter().copied());
        let mut sets = s.sets().with(with).without(without);
        if self.self_conjugate {
            sets = sets.self_conjugate();
        }
        if let Some(cells) = self.max_size {
            sets = sets.max_size(cells);
        }
        if self.up_to_conjugation {
            sets = sets.up_to_conjugation();
        }
        match &self.hooks {
            Some(Hooks::Listed(lengths)) => sets.same_hooks(lengths.iter().copied()),
            Some(Hooks::Of(minimal)) => sets.same_hooks_as(&ideal(s, minimal)),
            None => sets,
        }
    }

    /// The scope's keys for the link, each starting with `&`.
    pub(super) fn link_keys(&self) -> String {
        let switch = |is_on: bool| String::from(if is_on { "1" } else { "" });
        let mut fields = vec![
            ("self-conjugate", switch(self.self_conjugate)),
            ("up-to-conjugation", switch(self.up_to_conjugation)),
        ];
        fields.extend(Field::ALL.map(|field| (field.key(), self.text(field))));
        fields.extend(self.hooks.as_ref().map(|hooks| match hooks {
            Hooks::Listed(lengths) => {
                let lengths = Vec::from_iter(lengths.iter().map(u32::to_string));
                ("hooks", lengths.join(","))
            }
            Hooks::Of(minimal) if minimal.is_empty() => ("hooks-of", OF_S.into()),
            Hooks::Of(minimal) => ("hooks-of", runs(minimal.iter().copied())),
        }));
        fields.retain(|(_, value)| !value.is_empty());
        let key = |(key, value): &(_, _)| format!("&{key}={value}");
        fields.iter().map(key).collect()
    }

    /// The scope in a link, and a remark on each field that had to be dropped.
    pub(super) fn of_link<'a>(
        s: &Semigroup,
        value: impl Fn(&'static str) -> Option<&'a str>,
    ) -> (Self, Vec<String>) {
        let (mut scope, mut remarks) = (Self::default(), Vec::new());
        let mut read = |key, set: &mut dyn FnMut(&str) -> Result<(), String>| {
            if let Some(Err(cause)) = value(key).filter(|text| !text.is_empty()).map(set) {
                remarks.push(format!("The link’s “{key}” was dropped: {cause}."));
            }
        };
        read("self-conjugate", &mut |text| {
            is_on(text).map(|is_on| scope.self_conjugate = is_on)
        });
        read("up-to-conjugation", &mut |text| {
            is_on(text).map(|is_on| scope.up_to_conjugation = is_on)
        });
        for field in Field::ALL {
            read(field.key(), &mut |text| {
                scope.typed(s, field, text).map(|read| scope = read)
            });
        }
        read("hooks-of", &mut |text| {
            let minimal = elements(s, if text == OF_S { "" } else { text });
            minimal.map(|minimal| scope.hooks = Some(Hooks::Of(minimal)))
        });
        read("hooks", &mut |text| {
            lengths(s, text).map(|lengths| scope.hooks = Some(Hooks::Listed(lengths)))
        });
        (scope, remarks)
    }
}

fn is_on(text: &str) -> Result<bool, String> {
    match text {
        "0" | "1" => Ok(text == "1"),
        _ => Err("it must be 1".into()),
    }
}

fn lengths(s: &Semigroup, text: &str) -> Result<Rc<[u32]>, String> {
    let numbers = parse_numbers(text).map_err(|error| error.to_string())?;
    let gap = |&n: &u64| u32::try_from(n).ok().filter(|&n| s.gaps().contains(n));
    let lengths = Option::<Rc<[u32]>>::from_iter(numbers.iter().map(gap));
    let lengths = lengths.filter(|lengths| !lengths.is_empty());
    lengths.ok_or("the hook lengths must be gaps of S".into())
}

fn cells(text: &str) -> Result<Option<u64>, String> {
    let digits = text.replace(char::is_whitespace, "");
    let cells = (!digits.is_empty()).then(|| digits.parse());
    let cause = "the size must be a whole number of cells, below 2⁶⁴";
    cells.transpose().map_err(|_| cause.into())
}

fn elements(s: &Semigroup, text: &str) -> Result<Rc<[u32]>, String> {
    let numbers = parse_numbers(text).map_err(|error| error.to_string())?;
    let set = s
        .void()
        .subset(numbers)
        .map_err(|error| error.to_string())?;
    Ok(set.iter().collect())
}
