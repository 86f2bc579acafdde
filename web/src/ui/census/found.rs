//! The rows of a census, as far as they have come.

use crate::jobs::census::{CensusShard, Sweeping};
use crate::state::census::{Question, Sort};
use crate::ui::survey::{Gather, Plotted, Quantity, heading, workers};
use antiatom::census::{Column, Number, Row, Summary};
use std::ops::Range;

/// Each worker walks the whole sweep, so more would gain little.
const MOST_WORKERS: u32 = 8;

#[derive(Default)]
pub struct Found {
    /// Each row with its index in the sweep, in the order of arrival.
    pub rows: Vec<(u32, Row)>,
    pub summary: Summary,
    pub swept: u32,
    pub size: u32,
    /// P(S) comes first, where a narrow screen shows it.
    pub columns: Vec<Column>,
    quantities: Vec<Quantity>,
}

impl Found {
    /// An empty result, and the shards that will fill it.
    pub fn prepare(question: &Question) -> (Self, Vec<CensusShard>) {
        let Ok(query) = question.query() else {
            return Default::default();
        };
        let mut columns = vec![Column::Count];
        columns.extend(query.columns().filter(|&column| column != Column::Count));
        let quantity = |&column: &Column| Quantity {
            name: column.name().into(),
            label: heading(column).1.into(),
            term: Some(column.name().into()),
            is_flag: column.is_flag(),
        };
        let found = Self {
            quantities: columns.iter().map(quantity).collect(),
            columns,
            ..Self::default()
        };
        let shards = workers(MOST_WORKERS);
        let shard = |shard| CensusShard {
            question: question.clone(),
            shard,
            shards,
        };
        (found, (0..shards).map(shard).collect())
    }

    /// The indices of the rows that come at the positions `shown` when sorted. Quickselect takes linear
    /// time, where a full sort would freeze the page.
    pub fn sorted(&self, sort: Sort, shown: Range<usize>) -> Vec<usize> {
        if shown.is_empty() {
            return Vec::new();
        }
        let key = |(index, (place, row)): (usize, &(u32, Row))| {
            let value = sort.column.and_then(|column| row.get(column));
            let value = value.unwrap_or((*place).into());
            (if sort.descending { -value } else { value }, *place, index)
        };
        let mut keys: Vec<_> = self.rows.iter().enumerate().map(key).collect();
        keys.select_nth_unstable(shown.end - 1);
        keys[..shown.end].select_nth_unstable(shown.start);
        let page = &mut keys[shown];
        page.sort_unstable();
        page.iter().map(|&(.., index)| index).collect()
    }
}

impl Gather for Found {
    type Shard = CensusShard;

    fn take(&mut self, progress: Sweeping) {
        match progress {
            Sweeping::Size(size) => self.size = size,
            Sweeping::Rows {
                places,
                bytes,
                swept,
            } => {
                self.swept += swept;
                let (rows, _) = bytes.as_chunks();
                for (place, row) in places.into_iter().zip(rows.iter().map(Row::from_bytes)) {
                    self.summary.add(&row);
                    self.rows.push((place, row));
                }
            }
        }
    }
}

impl Plotted for Found {
    fn quantities(&self) -> &[Quantity] {
        &self.quantities
    }

    fn parameters(&self) -> usize {
        0
    }

    fn rows(&self) -> usize {
        self.rows.len()
    }

    fn value(&self, row: usize, quantity: usize) -> Option<Number> {
        let (_, row) = &self.rows[row];
        row.get(self.columns[quantity]).map(Number::from)
    }

    fn generators(&self, row: usize) -> Vec<u32> {
        self.rows[row].1.generators().collect()
    }

    fn place(&self, row: usize) -> usize {
        self.rows[row].0 as usize
    }
}
