//! Groups of rows. Each holds only running totals, which can be added in any order, so threads,
//! shards and workers each gather their own and merge them.

use super::heading::MAX_KEYS;
use super::{Aggregate, Cell, Differences, Heading, Mark, Number, Table, TableRow};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The groups of the rows so far.
#[derive(Clone, Debug)]
pub struct Groups {
    keys: Vec<Heading>,
    aggregates: Vec<Aggregate>,
    differences: Differences,
    groups: BTreeMap<Key, Totals>,
}

/// One group, on its way to another [`Groups`]. Shards store this, so its serialized form is frozen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Group {
    key: Key,
    totals: Totals,
}

/// If the rows are grouped by one expression, the second value is 0.
type Key = [KeyValue; MAX_KEYS];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum KeyValue {
    Known(Number),
    Missing,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Totals {
    /// The rows that the filter keeps.
    rows: u64,
    /// The rows that it may keep.
    undecided: u64,
    /// Of both, those that met a limit, and those with an undefined expression.
    limited: u64,
    undefined: u64,
    /// One for each aggregate.
    values: Vec<Total>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Total {
    Empty,
    Sum(Number),
    /// The first row with the least or the greatest value.
    Extreme {
        value: Number,
        place: u64,
        generators: Vec<u32>,
    },
    /// Some row has no value.
    Missing,
}

impl Groups {
    /// No groups yet.
    pub fn new(table: &Table) -> Self {
        let headings = table.headings().iter();
        Self {
            keys: table.keys().into(),
            aggregates: headings.filter_map(Heading::aggregate).collect(),
            differences: Differences::new(table),
            groups: BTreeMap::new(),
        }
    }

    /// The number of groups.
    pub fn count(&self) -> usize {
        self.groups.len()
    }

    fn totals<'a>(
        groups: &'a mut BTreeMap<Key, Totals>,
        key: Key,
        aggregates: &[Aggregate],
    ) -> &'a mut Totals {
        groups.entry(key).or_insert_with(|| Totals {
            values: vec![Total::Empty; aggregates.len()],
            ..Totals::default()
        })
    }

    /// Adds the row of the member at this place.
    pub fn add(&mut self, place: u64, row: &TableRow) {
        if matches!(row.mark, Some(Mark::NoSemigroup(_))) {
            return;
        }
        let (keys, cells) = row.cells.split_at(self.keys.len());
        let key = std::array::from_fn(|i| match keys.get(i) {
            Some(cell) => cell.value().map_or(KeyValue::Missing, KeyValue::Known),
            None => KeyValue::Known(0.into()),
        });
        let totals = Self::totals(&mut self.groups, key, &self.aggregates);
        totals.rows += u64::from(!row.is_undecided);
        totals.undecided += u64::from(row.is_undecided);
        totals.limited += u64::from(matches!(row.mark, Some(Mark::Limit(_))));
        totals.undefined += u64::from(matches!(row.mark, Some(Mark::Undefined(_))));
        for ((total, &aggregate), cell) in totals.values.iter_mut().zip(&self.aggregates).zip(cells)
        {
            match (aggregate, cell.number()) {
                (Aggregate::Rows, _) => {}
                (_, Some(value)) => total.add(aggregate, value, place, &row.generators),
                (_, None) => *total = Total::Missing,
            }
        }
    }

    /// Takes all its groups out.
    pub fn drain(&mut self) -> impl Iterator<Item = Group> + use<> {
        let groups = std::mem::take(&mut self.groups).into_iter();
        groups.map(|(key, totals)| Group { key, totals })
    }

    /// Adds a group of other rows of the same table.
    pub fn merge(&mut self, Group { key, totals: other }: Group) {
        let totals = Self::totals(&mut self.groups, key, &self.aggregates);
        totals.rows += other.rows;
        totals.undecided += other.undecided;
        totals.limited += other.limited;
        totals.undefined += other.undefined;
        let aggregates = totals.values.iter_mut().zip(&self.aggregates);
        for ((total, &aggregate), other) in aggregates.zip(other.values) {
            match other {
                Total::Empty => {}
                Total::Sum(sum) => total.add(aggregate, &sum, 0, &[]),
                Total::Extreme {
                    value,
                    place,
                    generators,
                } => total.add(aggregate, &value, place, &generators),
                Total::Missing => *total = Total::Missing,
            }
        }
    }

    /// One row for each group, in ascending order. Rows that lack a key come last.
    pub fn rows(&self) -> Vec<TableRow> {
        let mut differences = self.differences.clone();
        let finished = |(key, totals)| {
            let mut row = self.row(key, totals);
            differences.fill(&mut row);
            row
        };
        self.groups.iter().map(finished).collect()
    }

    /// The number of rows that a limit has left without a key, and that may belong to this group.
    fn strays(&self, key: &Key) -> u64 {
        let [first, second] = key.clone();
        let mut vaguer = vec![
            [first, KeyValue::Missing],
            [KeyValue::Missing, second],
            [KeyValue::Missing, KeyValue::Missing],
        ];
        vaguer.sort();
        vaguer.dedup();
        let others = vaguer.iter().filter(|&other| other != key);
        let groups = others.filter_map(|other| self.groups.get(other));
        groups.map(|totals| totals.limited).sum()
    }

    fn row(&self, key: &Key, totals: &Totals) -> TableRow {
        let strays = self.strays(key);
        let doubtful = totals.undecided + strays;
        let rows = Number::from(totals.rows as i64);
        let key_cell = |(heading, value): (&Heading, &KeyValue)| match value {
            KeyValue::Known(value) if heading.is_flag() => Cell::Flag(!value.is_zero()),
            KeyValue::Known(value) => Cell::Number(value.clone()),
            KeyValue::Missing => Cell::Empty,
        };
        let total_cell = |(&aggregate, total): (&Aggregate, &Total)| match (aggregate, total) {
            (Aggregate::Rows, _) if doubtful == 0 => Cell::Number(rows.clone()),
            (Aggregate::Rows, _) => {
                Cell::Between(rows.clone(), ((totals.rows + doubtful) as i64).into())
            }
            _ if doubtful > 0 => Cell::Empty,
            (Aggregate::Mean, Total::Sum(sum)) => sum.over(&rows).map_or(Cell::Empty, Cell::Number),
            (Aggregate::ArgMin | Aggregate::ArgMax, Total::Extreme { generators, .. }) => {
                // A member that was too large to build has no generators.
                match generators[..] {
                    [] => Cell::Empty,
                    _ => Cell::Semigroup(generators.clone()),
                }
            }
            (_, Total::Sum(value) | Total::Extreme { value, .. }) => Cell::Number(value.clone()),
            (_, Total::Empty | Total::Missing) => Cell::Empty,
        };
        let mut cells: Vec<_> = self.keys.iter().zip(key).map(key_cell).collect();
        cells.extend(self.aggregates.iter().zip(&totals.values).map(total_cell));
        TableRow {
            mark: mark(totals, strays, cells.contains(&Cell::Empty)),
            cells,
            ..TableRow::default()
        }
    }
}

fn mark(totals: &Totals, strays: u64, lacks_values: bool) -> Option<Mark> {
    let rows = |n: u64| format!("{n} row{}", if n == 1 { "" } else { "s" });
    let faults = [
        (totals.limited, "met a limit"),
        (strays, "that met a limit may belong here"),
        (totals.undefined, "left an expression undefined"),
    ];
    let faults = faults.into_iter().filter(|(n, _)| *n > 0);
    let notes: Vec<_> = faults
        .map(|(n, why)| format!("{} {why}", rows(n)))
        .collect();
    let note = format!("not exact: {}", notes.join("; "));
    if totals.limited + strays > 0 {
        Some(Mark::Limit(note))
    } else if totals.undefined > 0 {
        Some(Mark::Undefined(note))
    } else {
        let note = "a sum overflows the limit on the size of a number";
        lacks_values.then(|| Mark::Undefined(note.into()))
    }
}

impl Total {
    fn add(&mut self, aggregate: Aggregate, value: &Number, place: u64, generators: &[u32]) {
        let wants_least = matches!(aggregate, Aggregate::Min | Aggregate::ArgMin);
        let extreme = || Self::Extreme {
            value: value.clone(),
            place,
            generators: match aggregate {
                Aggregate::ArgMin | Aggregate::ArgMax => generators.into(),
                _ => Vec::new(),
            },
        };
        *self = match &*self {
            Self::Missing => return,
            Self::Empty if matches!(aggregate, Aggregate::Sum | Aggregate::Mean) => {
                Self::Sum(value.clone())
            }
            Self::Empty => extreme(),
            Self::Sum(sum) => sum.plus(value).map_or(Self::Missing, Self::Sum),
            Self::Extreme {
                value: best,
                place: first,
                ..
            } => {
                let order = if wants_least {
                    value.cmp(best)
                } else {
                    best.cmp(value)
                };
                if order.then(place.cmp(first)).is_ge() {
                    return;
                }
                extreme()
            }
        };
    }
}
