//! The settings of the table view, which the link stores.

use super::MAX_WORK;
use antiatom::census::{ExpressionError, Table};
use serde::{Deserialize, Serialize};

pub const MAX_ROWS: usize = 10_000;

/// Each row keeps its generators, so this bounds a table at 40 MB.
const MAX_GENERATORS: usize = 1_000;

/// The time limits for a row that are offered, in seconds.
pub const TIME_LIMITS: [u32; 4] = [1, 5, 30, 300];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Family {
    pub text: String,
    pub ranges: String,
    pub filter: String,
    pub columns: String,
    /// The time limit for a row.
    pub seconds: u32,
}

impl Default for Family {
    fn default() -> Self {
        Self::new("N_n", "n=1..30")
    }
}

impl Family {
    /// If `ranges` is empty, some small values are taken.
    pub fn new(text: &str, ranges: &str) -> Self {
        let ranges = match Table::recognise(text).as_deref() {
            Some([n]) if ranges.trim().is_empty() => format!("{n}=1..20"),
            Some([m, k]) if ranges.trim().is_empty() => format!("{m}=2..12, {k}=1..6"),
            _ => ranges.to_owned(),
        };
        Self {
            text: text.into(),
            ranges,
            filter: String::new(),
            columns: String::new(),
            seconds: TIME_LIMITS[1],
        }
    }

    pub fn table(&self) -> Result<Table, ExpressionError> {
        let table = Table::with_max_rows(&self.text, &self.ranges, MAX_ROWS)?;
        let table = table.filter(&self.filter)?.columns(&self.columns)?;
        Ok(table.within(MAX_WORK, MAX_GENERATORS))
    }

    /// The ranges for a newly typed family. The present ones are kept if it has the same parameters.
    pub fn ranges_for(&self, text: &str) -> String {
        let is_same = |new: &[String], old: &[String]| {
            new.len() == old.len() && new.iter().all(|letter| old.contains(letter))
        };
        let fits = || Table::with_max_rows(text, &self.ranges, MAX_ROWS).is_ok();
        let still_serve = match (Table::recognise(text), Table::recognise(&self.text)) {
            (None, _) => true,
            (Some(new), Some(old)) => is_same(&new, &old),
            (Some(_), None) => fits(),
        };
        if still_serve {
            self.ranges.clone()
        } else {
            Self::new(text, "").ranges
        }
    }

    pub fn has_column(&self, name: &str) -> bool {
        self.columns.split(',').any(|column| column.trim() == name)
    }

    /// Adds the column, or takes it away.
    pub fn toggle_column(&mut self, name: &str) {
        let listed = self.columns.split(',').map(str::trim);
        let mut others: Vec<_> = listed.filter(|&c| c != name && !c.is_empty()).collect();
        if !self.has_column(name) {
            if others.is_empty() {
                others.push("all");
            }
            others.push(name);
        } else if others == ["all"] {
            others.clear();
        }
        self.columns = others.join(", ");
    }

    /// `field` gives the value of a key of the link, and `ranges` those of every `for`.
    pub fn read<'a>(field: impl Fn(&str) -> Option<&'a str>, ranges: &str) -> Self {
        let family = match field("family") {
            Some(text) => Self::new(text, ranges),
            None => Self::default(),
        };
        let seconds = field("seconds").and_then(|seconds| seconds.parse().ok());
        let seconds = seconds.filter(|seconds| TIME_LIMITS.contains(seconds));
        Self {
            filter: field("filter").unwrap_or_default().into(),
            columns: field("columns").unwrap_or_default().into(),
            seconds: seconds.unwrap_or(family.seconds),
            ..family
        }
    }

    pub fn fields(&self) -> Vec<(&'static str, String)> {
        let mut fields = vec![("family", self.text.clone()), ("for", self.ranges.clone())];
        for (key, text) in [("filter", &self.filter), ("columns", &self.columns)] {
            fields.extend((!text.is_empty()).then(|| (key, text.clone())));
        }
        if self.seconds != Self::default().seconds {
            fields.push(("seconds", self.seconds.to_string()));
        }
        fields
    }

    /// The same table on the command line.
    pub fn command(&self) -> String {
        let quoted = |text: &str| format!("'{}'", text.trim().replace('\'', r"'\''"));
        let mut command = format!("antiatom table {}", quoted(&self.text));
        for (option, text) in [
            ("for", &self.ranges),
            ("filter", &self.filter),
            ("columns", &self.columns),
        ] {
            if !text.trim().is_empty() {
                command += &format!(" --{option} {}", quoted(text));
            }
        }
        command + " > table.csv"
    }
}
