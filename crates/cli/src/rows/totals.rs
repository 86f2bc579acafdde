//! What `--summary` prints, in a form that shards can store and `merge` can add.

use antiatom::BigUint;
use antiatom::census::{Cell, Column, Table, TableRow};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};
use std::cmp::Reverse;
use std::io::{self, Write};

#[derive(Serialize, Deserialize)]
pub struct Totals {
    pub swept: u64,
    semigroups: u64,
    #[serde(with = "decimal")]
    count_sum: BigUint,
    largest: Option<Largest>,
    /// For each yes-or-no column in turn, its name and how many rows say yes.
    flags: Vec<(String, u64)>,
}

/// The first row with the largest P(S).
#[derive(Serialize, Deserialize)]
struct Largest {
    #[serde(with = "decimal")]
    count: BigUint,
    generators: Vec<u32>,
    place: u64,
}

impl Totals {
    /// Over rows with the default columns, each with its place. `swept` is left at 0.
    pub fn of(table: &Table, rows: impl Iterator<Item = (u64, TableRow)>) -> Self {
        let flags = table.headings().iter().filter(|heading| heading.is_flag());
        let mut totals = Self {
            swept: 0,
            semigroups: 0,
            count_sum: BigUint::ZERO,
            largest: None,
            flags: flags.map(|flag| (flag.name().into(), 0)).collect(),
        };
        let column = (table.headings().iter()).position(|h| h.column() == Some(Column::Count));
        let mut largest = None;
        for (place, row) in rows {
            let Some(count) = column.and_then(|column| row.cells[column].number()) else {
                continue;
            };
            let whole = || count.to_integer().unwrap_or_default().into_parts().1;
            totals.semigroups += 1;
            match count.to_i64() {
                Some(small) => totals.count_sum += small as u64,
                None => totals.count_sum += whole(),
            }
            let flags = row
                .cells
                .iter()
                .filter(|cell| matches!(cell, Cell::Flag(_)));
            for ((_, yeses), cell) in totals.flags.iter_mut().zip(flags) {
                *yeses += u64::from(matches!(cell, Cell::Flag(true)));
            }
            if largest.as_ref() < Some(count) {
                largest = Some(count.clone());
                totals.largest = Some(Largest {
                    count: whole(),
                    generators: row.generators.clone(),
                    place,
                });
            }
        }
        totals
    }

    pub fn add(&mut self, other: Self) {
        self.swept += other.swept;
        self.semigroups += other.semigroups;
        self.count_sum += other.count_sum;
        let candidates = self.largest.take().into_iter().chain(other.largest);
        self.largest = candidates.max_by_key(|row| (row.count.clone(), Reverse(row.place)));
        for ((_, sum), (_, more)) in self.flags.iter_mut().zip(other.flags) {
            *sum += more;
        }
    }

    pub fn write(&self, out: &mut impl Write, as_json: bool) -> io::Result<()> {
        let largest = self.largest.as_ref();
        let mut fields = vec![
            ("swept", json!(self.swept)),
            ("semigroups", json!(self.semigroups)),
            ("count_sum", json!(self.count_sum.to_string())),
            ("largest_count", json!(largest.map(|l| l.count.to_string()))),
            ("largest_at", json!(largest.map(|l| &l.generators))),
        ];
        fields.extend(self.flags.iter().map(|(name, n)| (name.as_str(), json!(n))));
        if as_json {
            let owned = fields.into_iter().map(|(name, value)| (name.into(), value));
            return crate::write_json(out, &owned.collect::<Map<_, _>>());
        }
        for (name, value) in fields {
            match value {
                Value::Null => {}
                Value::String(digits) => writeln!(out, "{name:<25}{digits}")?,
                other => writeln!(out, "{name:<25}{other}")?,
            }
        }
        Ok(())
    }
}

/// Counts in JSON are decimal strings.
mod decimal {
    use antiatom::BigUint;
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    pub fn serialize<S: Serializer>(n: &BigUint, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(n)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<BigUint, D::Error> {
        let digits = String::deserialize(deserializer)?;
        digits.parse().map_err(D::Error::custom)
    }
}
