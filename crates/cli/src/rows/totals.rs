//! What `census --summary` prints, in a form that shards can store and `merge` can add.

use antiatom::census::{Column, Query, Row, Summary};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};
use std::cmp::Reverse;
use std::io::{self, Write};

#[derive(Serialize, Deserialize)]
pub struct Totals {
    swept: u64,
    semigroups: u64,
    #[serde(with = "decimal")]
    count_sum: u128,
    largest: Option<Largest>,
    /// For each yes-or-no column in turn, its name and how many rows say yes.
    flags: Vec<(String, u64)>,
}

/// The first row with the largest P(S).
#[derive(Serialize, Deserialize)]
struct Largest {
    #[serde(with = "decimal")]
    count: u128,
    generators: Vec<u32>,
    place: u64,
}

impl Totals {
    /// Over `swept` semigroups, of which the filter kept `rows`, which are at `places`.
    pub fn new(query: &Query, swept: usize, rows: &[Row], places: &[u64]) -> Self {
        let mut summary = Summary::default();
        for row in rows {
            summary.add(row);
        }
        let is_largest = |(row, _): &(&Row, _)| summary.largest == Some(**row);
        let largest = rows.iter().zip(places).find(is_largest);
        let yeses = |flag| summary.flags.get(&flag).copied().unwrap_or(0);
        let flags = query.columns().filter(|column| column.is_flag());
        Self {
            swept: swept as u64,
            semigroups: summary.semigroups,
            count_sum: summary.count_sum,
            largest: largest.map(|(row, &place)| Largest {
                count: row.get(Column::Count).unwrap_or(0) as u128,
                generators: row.generators().collect(),
                place,
            }),
            flags: flags
                .map(|flag| (flag.name().into(), yeses(flag)))
                .collect(),
        }
    }

    pub fn add(&mut self, other: Self) {
        self.swept += other.swept;
        self.semigroups += other.semigroups;
        self.count_sum += other.count_sum;
        let candidates = self.largest.take().into_iter().chain(other.largest);
        self.largest = candidates.max_by_key(|row| (row.count, Reverse(row.place)));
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
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    pub fn serialize<S: Serializer>(n: &u128, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(n)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u128, D::Error> {
        let digits = String::deserialize(deserializer)?;
        digits.parse().map_err(D::Error::custom)
    }
}
