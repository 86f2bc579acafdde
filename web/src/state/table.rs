//! The question of the table view, which the link stores.

use super::MAX_WORK;
use super::input::reader;
use antiatom::ErrorKind;
use antiatom::census::{ExpressionError, Sweeps, Table};
use serde::{Deserialize, Serialize};

/// The most rows of a family or a list, and the most groups.
pub const MAX_ROWS: usize = 10_000;

/// The most semigroups of a census whose rows are kept. Genus 24 and F = 36 have just under this.
pub const MAX_CENSUS_ROWS: usize = 300_000;

/// The longest list. Even with every byte escaped, it fits a link.
const MAX_LIST_BYTES: usize = 200_000;

/// Each row keeps its generators, so this bounds a table at 40 MB.
const MAX_GENERATORS: usize = 1_000;

/// The time limits for a row that are offered, in seconds.
pub const TIME_LIMITS: [u32; 4] = [1, 5, 30, 300];

/// The columns that the link key `lambda=1` and the option `--lambda` stand for.
const WITH_LAMBDA: &str = "all, lambda_minimal";

/// Where the semigroups come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Family,
    Genus,
    Frobenius,
    List,
}

impl Source {
    pub const ALL: [Self; 4] = [Self::Family, Self::Genus, Self::Frobenius, Self::List];

    /// Its key in the link.
    pub fn key(self) -> &'static str {
        match self {
            Self::Family => "family",
            Self::Genus => "genus",
            Self::Frobenius => "frobenius",
            Self::List => "list",
        }
    }

    pub fn is_census(self) -> bool {
        matches!(self, Self::Genus | Self::Frobenius)
    }
}

/// The texts of the sources that are not chosen are kept, but are no part of the question.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Question {
    pub source: Source,
    pub family: String,
    pub ranges: String,
    /// The genus or the Frobenius number, or a range of them.
    pub value: String,
    pub multiplicity: String,
    pub list: String,
    pub filter: String,
    pub group: String,
    pub columns: String,
    /// The time limit for a row.
    pub seconds: u32,
}

impl Default for Question {
    fn default() -> Self {
        Self {
            source: Source::Family,
            family: "N_n".into(),
            ranges: "n=1..30".into(),
            value: "20".into(),
            multiplicity: String::new(),
            list: "6, 9, 20\n9..13\n25, 29, 32, 45".into(),
            filter: String::new(),
            group: String::new(),
            columns: String::new(),
            seconds: TIME_LIMITS[1],
        }
    }
}

/// Why a question is not run.
pub enum Refusal {
    Misread(ExpressionError),
    Invalid(String),
    /// The page's limit, in words. The command line has a higher one.
    TooLarge(String),
}

impl From<ExpressionError> for Refusal {
    fn from(error: ExpressionError) -> Self {
        match error.kind {
            ErrorKind::TooManyRows => {
                Self::TooLarge(format!("a table has at most {MAX_ROWS} rows"))
            }
            _ => Self::Misread(error),
        }
    }
}

fn invalid(cause: impl ToString) -> Refusal {
    Refusal::Invalid(cause.to_string())
}

/// The range of each parameter, with its name: `m=2..5, k=1,3` gives `m=2..5` and `k=1,3`.
pub fn ranges_by_name(ranges: &str) -> Vec<(String, String)> {
    let mut named: Vec<(String, String)> = Vec::new();
    for part in ranges.split([',', ';']) {
        match (part.split_once('='), named.last_mut()) {
            (Some((name, _)), _) => named.push((name.trim().into(), part.trim().into())),
            (None, Some((_, range))) => *range += &format!(",{part}"),
            (None, None) => {}
        }
    }
    named
}

/// The ranges for a newly typed family. Its letters keep the ranges that they have, and the others
/// get some small values.
pub fn ranges_for(family: &str, ranges: &str) -> String {
    let Some(letters) = Table::recognise(family) else {
        return ranges.into();
    };
    let old = ranges_by_name(ranges);
    let mut kept: Vec<(String, String)> = Vec::new();
    for (name, range) in old.iter().rev() {
        // A later range may need a letter that the family does not.
        let is_in_family = letters.contains(name) || name.len() > 1 && family.contains(name);
        if is_in_family || kept.iter().any(|(_, later)| later.contains(name)) {
            kept.insert(0, (name.clone(), range.clone()));
        }
    }
    let is_new = |letter: &&String| kept.iter().all(|(name, _)| !name.contains(*letter));
    let new: Vec<_> = letters.iter().filter(is_new).collect();
    if new.is_empty() && kept.len() == old.len() {
        return ranges.into();
    }
    let mut ranges: Vec<_> = kept.into_iter().map(|(_, range)| range).collect();
    for letter in new {
        ranges.push(match (letters.len(), ranges.len()) {
            (1, _) => format!("{letter}=1..20"),
            (_, 0) => format!("{letter}=2..12"),
            _ => format!("{letter}=1..6"),
        });
    }
    ranges.join(", ")
}

impl Question {
    /// If `ranges` is empty, some small values are taken.
    pub fn family(family: &str, ranges: &str) -> Self {
        Self {
            family: family.into(),
            ranges: match ranges.trim() {
                "" => ranges_for(family, ""),
                _ => ranges.into(),
            },
            ..Self::default()
        }
    }

    /// Without the spaces around its texts, which would make it seem another question.
    pub fn trimmed(mut self) -> Self {
        let Self {
            family,
            ranges,
            value,
            multiplicity,
            list,
            filter,
            group,
            columns,
            ..
        } = &mut self;
        for text in [family, ranges, value, multiplicity, filter, group, columns] {
            *text = text.trim().into();
        }
        list.truncate(list.trim_end().len());
        self
    }

    pub fn table(&self) -> Result<Table, Refusal> {
        let table = match self.source {
            Source::Family => Table::with_max_rows(&self.family, &self.ranges, MAX_ROWS)?,
            Source::Genus | Source::Frobenius => {
                Table::census_of_any_size(self.sweeps()?).map_err(invalid)?
            }
            Source::List => self.listed()?,
        };
        let table = table.filter(&self.filter)?.group_by(&self.group)?;
        let table = match self.columns.as_str() {
            WITH_LAMBDA if !table.is_grouped() => table.with_lambda(true),
            columns => table.columns(columns)?.with_lambda(false),
        };
        Ok(table.within(MAX_WORK, MAX_GENERATORS))
    }

    fn sweeps(&self) -> Result<Sweeps, Refusal> {
        let range = |name: &str, text: &str| {
            let range = Sweeps::parse_range(text);
            range.map_err(|error| invalid(format!("the {name} cannot be read; {error}")))
        };
        let sweeps = match self.source {
            Source::Genus => Sweeps::genus(range("genus", &self.value)?),
            _ => Sweeps::frobenius(range("Frobenius number", &self.value)?),
        };
        Ok(match self.multiplicity.as_str() {
            "" => sweeps,
            text => sweeps.multiplicity(range("multiplicity", text)?),
        })
    }

    fn listed(&self) -> Result<Table, Refusal> {
        let too_large = || {
            let kilobytes = MAX_LIST_BYTES / 1000;
            Refusal::TooLarge(format!(
                "a list has at most {MAX_ROWS} semigroups and {kilobytes} kB"
            ))
        };
        if self.list.len() > MAX_LIST_BYTES {
            return Err(too_large());
        }
        let entries = reader().entries(&self.list).map_err(invalid)?;
        match entries.len() {
            0 => Err(invalid("the list holds no semigroup")),
            1..=MAX_ROWS => Table::list(entries).map_err(invalid),
            _ => Err(too_large()),
        }
    }

    /// The columns that are listed, or else the one that is implied.
    fn listed_columns(&self) -> Vec<&str> {
        match (self.columns.trim(), self.group.trim()) {
            ("", "") => vec!["all"],
            ("", _) => vec!["rows"],
            (columns, _) => columns.split(',').map(str::trim).collect(),
        }
    }

    pub fn has_column(&self, name: &str) -> bool {
        self.listed_columns().contains(&name)
    }

    /// Adds the column, or takes it away.
    pub fn toggle_column(&mut self, name: &str) {
        let mut columns = self.listed_columns();
        columns.retain(|&column| column != name && !column.is_empty());
        columns.extend((!self.has_column(name)).then_some(name));
        self.columns = match columns[..] {
            ["all"] => String::new(),
            _ => columns.join(", "),
        };
    }

    /// The question of a link. `field` gives the value of a key, and `ranges` those of every `for`.
    /// The sources that the link does not name keep their texts.
    pub fn read<'a>(
        &self,
        field: impl Fn(&str) -> Option<&'a str>,
        ranges: &str,
        lambda: bool,
    ) -> Self {
        let text = |key| field(key).unwrap_or_default().to_owned();
        let seconds = field("seconds").and_then(|seconds| seconds.parse().ok());
        let seconds = seconds.filter(|seconds| TIME_LIMITS.contains(seconds));
        let usual = Self::default();
        let mut question = Self {
            source: match field("view") {
                Some("census") if field("genus").is_some() => Source::Genus,
                Some("census") => Source::Frobenius,
                _ if field("list").is_some() => Source::List,
                _ => Source::Family,
            },
            filter: text("filter"),
            group: text("group"),
            columns: field("columns")
                .or(lambda.then_some(WITH_LAMBDA))
                .unwrap_or_default()
                .into(),
            seconds: seconds.unwrap_or(usual.seconds),
            ..self.clone()
        };
        match (question.source, field(question.source.key())) {
            (Source::Family, None) => {
                (question.family, question.ranges) = (usual.family, usual.ranges)
            }
            (Source::Family, Some(family)) => {
                question.family = family.into();
                question.ranges = Self::family(family, ranges).ranges;
            }
            (Source::List, _) => question.list = text("list"),
            (_, value) => {
                question.value = value.map_or(usual.value, String::from);
                question.multiplicity = text("multiplicity");
            }
        }
        question.trimmed()
    }

    /// The keys of its link. Two questions are the same if these are.
    pub fn fields(&self) -> Vec<(&'static str, String)> {
        let (view, text, second) = match self.source {
            Source::Family => ("table", &self.family, Some(("for", &self.ranges))),
            Source::List => ("table", &self.list, None),
            _ => (
                "census",
                &self.value,
                Some(("multiplicity", &self.multiplicity)),
            ),
        };
        let mut fields = vec![("view", view.into()), (self.source.key(), text.clone())];
        let others = [
            ("filter", &self.filter),
            ("group", &self.group),
            ("columns", &self.columns),
        ];
        let given = second
            .into_iter()
            .chain(others)
            .filter(|(_, text)| !text.is_empty());
        fields.extend(given.map(|(key, text)| (key, text.clone())));
        if self.seconds != TIME_LIMITS[1] {
            fields.push(("seconds", self.seconds.to_string()));
        }
        fields
    }

    /// What its files are called.
    pub fn name(&self) -> &'static str {
        if self.source.is_census() {
            "census"
        } else {
            "table"
        }
    }

    /// The same table on the command line.
    pub fn command(&self) -> String {
        let mut command = format!("antiatom {}", self.name());
        for (key, text) in self.fields() {
            let quoted = format!("'{}'", text.replace('\'', r"'\''"));
            let is_range = text.chars().all(|c| c.is_ascii_digit() || c == '.');
            command += &match key {
                "view" | "seconds" => continue,
                "family" => format!(" {quoted}"),
                "list" => " --file list.txt".into(),
                "group" => format!(" --group-by {quoted}"),
                "columns" if text == WITH_LAMBDA => " --lambda".into(),
                _ if is_range => format!(" --{key} {text}"),
                _ => format!(" --{key} {quoted}"),
            };
        }
        format!("{command} > {}.csv", self.name())
    }
}

/// The order of the rows. With no column it is that of the source.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sort {
    pub column: Option<String>,
    pub descending: bool,
}

impl Sort {
    const SOURCE_ORDER: &str = "sweep";

    pub fn read(text: &str) -> Self {
        let name = text.strip_prefix('-').unwrap_or(text);
        Self {
            column: (!name.is_empty() && name != Self::SOURCE_ORDER).then(|| name.into()),
            descending: text.starts_with('-'),
        }
    }

    pub fn field(&self) -> Option<(&'static str, String)> {
        let sign = if self.descending { "-" } else { "" };
        let name = self.column.as_deref().unwrap_or(Self::SOURCE_ORDER);
        (*self != Self::default()).then(|| ("sort", format!("{sign}{name}")))
    }
}
