//! Which of the associated sets the list shows.

use antiatom::notation::{parse_numbers, runs};
use antiatom::{Semigroup, Sets};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const SELF_CONJUGATE_KEY: &str = "self-conjugate";

/// The filter of the Sets tab. The default keeps every set.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scope {
    pub self_conjugate: bool,
    max_size: Option<u64>,
    with: Rc<[u32]>,
    without: Rc<[u32]>,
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

    pub fn mirrored(&self, self_conjugate: bool) -> Self {
        Self {
            self_conjugate,
            ..self.clone()
        }
    }

    /// This scope without With and Without, whose elements mean nothing for another semigroup.
    pub fn unpinned(&self) -> Self {
        Self {
            self_conjugate: self.self_conjugate,
            max_size: self.max_size,
            ..Self::default()
        }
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
        sets
    }

    /// The scope's keys for the link, each starting with `&`.
    pub(super) fn link_keys(&self) -> String {
        let mut keys = String::new();
        if self.self_conjugate {
            keys += &format!("&{SELF_CONJUGATE_KEY}=1");
        }
        for field in Field::ALL {
            let text = self.text(field);
            if !text.is_empty() {
                keys += &format!("&{}={text}", field.key());
            }
        }
        keys
    }

    /// The scope in a link, and a remark on each field that had to be dropped.
    pub(super) fn of_link<'a>(
        s: &Semigroup,
        value: impl Fn(&'static str) -> Option<&'a str>,
    ) -> (Self, Vec<String>) {
        let mut scope = Self::default().mirrored(value(SELF_CONJUGATE_KEY) == Some("1"));
        let mut remarks = Vec::new();
        if value(SELF_CONJUGATE_KEY).is_some_and(|value| value != "0" && value != "1") {
            remarks.push(format!(
                "The link’s “{SELF_CONJUGATE_KEY}” was dropped: it must be 1."
            ));
        }
        for field in Field::ALL {
            let key = field.key();
            match scope.typed(s, field, value(key).unwrap_or_default()) {
                Ok(read) => scope = read,
                Err(cause) => remarks.push(format!("The link’s “{key}” was dropped: {cause}.")),
            }
        }
        (scope, remarks)
    }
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
