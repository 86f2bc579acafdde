//! The rows of a family table, as far as they have come in order.

use crate::jobs::table::{TableShard, Tabulated};
use crate::state::table::Family;
use crate::ui::survey::{Gather, Plotted, Quantity, heading, workers};
use antiatom::census::{Cell, Differences, ExpressionError, Heading, Number, Table, TableRow};

/// Each worker may use as much memory as one count, so there are few.
const MOST_WORKERS: u32 = 4;

/// A table under way, or why there is none.
pub struct Attempt(pub Result<Found, ExpressionError>);

pub struct Found {
    pub table: Table,
    pub rows: Vec<TableRow>,
    /// How many rows are finished, including those that the filter rejected.
    pub done: usize,
    /// Rows that arrived out of order, by index. `Some(None)` is a row that the filter rejected.
    waiting: Vec<Option<Option<TableRow>>>,
    differences: Differences,
    /// The parameters, and then the columns that hold values.
    quantities: Vec<Quantity>,
    /// The index among the headings of each quantity that is no parameter.
    pub valued: Vec<usize>,
}

impl Attempt {
    /// An empty result, and the shards that will fill it.
    pub fn prepare(family: &Family) -> (Self, Vec<TableShard>) {
        let found = family.table().map(Found::new);
        let shards = if found.is_ok() {
            workers(MOST_WORKERS)
        } else {
            0
        };
        let shard = |shard| TableShard {
            family: family.clone(),
            shard,
            shards,
        };
        (Self(found), (0..shards).map(shard).collect())
    }
}

/// Plain text.
pub fn label(column: &Heading) -> &str {
    match (column.column(), column.name()) {
        (Some(column), _) => heading(column).1,
        (None, "smallest") => "smallest partition",
        (None, "self_conjugate") => "self-conjugate sets",
        (None, "diff(count)") => "differences of P(S)",
        (None, "ratio(count)") => "ratios of P(S)",
        (None, name) => name,
    }
}

fn quantity(column: &Heading) -> Quantity {
    let name = column.name();
    let is_word = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let term = if is_word {
        name.into()
    } else {
        format!("({name})")
    };
    Quantity {
        name: name.into(),
        label: label(column).into(),
        term: (!column.compares_rows()).then_some(term),
        is_flag: !column.is_numeric(),
    }
}

impl Found {
    fn new(table: Table) -> Self {
        let parameter = |name: &String| Quantity {
            name: name.clone(),
            label: name.clone(),
            term: Some(name.clone()),
            is_flag: false,
        };
        let headings = table.headings();
        let valued = (0..headings.len()).filter(|&i| headings[i].name() != "generators");
        let valued: Vec<_> = valued.collect();
        let parameters = table.parameters().iter().map(parameter);
        let columns = valued.iter().map(|&i| quantity(&headings[i]));
        Self {
            quantities: parameters.chain(columns).collect(),
            valued,
            differences: table.differences(),
            waiting: vec![None; table.size()],
            table,
            rows: Vec::new(),
            done: 0,
        }
    }

    fn take(&mut self, rows: Tabulated) {
        for (place, row) in rows {
            self.waiting[place] = Some(row);
        }
        while let Some(row) = self.waiting.get_mut(self.done).and_then(Option::take) {
            self.done += 1;
            if let Some(mut row) = row {
                self.differences.fill(&mut row);
                self.rows.push(row);
            }
        }
    }
}

impl Gather for Attempt {
    type Shard = TableShard;

    fn take(&mut self, rows: Tabulated) {
        if let Ok(found) = &mut self.0 {
            found.take(rows);
        }
    }
}

impl Attempt {
    fn row(&self, index: usize) -> Option<&TableRow> {
        self.0.as_ref().ok()?.rows.get(index)
    }
}

impl Plotted for Attempt {
    fn quantities(&self) -> &[Quantity] {
        self.0.as_ref().map_or(&[], |found| &found.quantities)
    }

    fn parameters(&self) -> usize {
        self.0
            .as_ref()
            .map_or(0, |found| found.table.parameters().len())
    }

    fn rows(&self) -> usize {
        self.0.as_ref().map_or(0, |found| found.rows.len())
    }

    fn value(&self, row: usize, quantity: usize) -> Option<Number> {
        let (found, row) = (self.0.as_ref().ok()?, self.row(row)?);
        let Some(column) = quantity.checked_sub(row.parameters.len()) else {
            return Some(row.parameters[quantity].into());
        };
        match &row.cells[found.valued[column]] {
            Cell::Flag(holds) => Some(i64::from(*holds).into()),
            cell => cell.number().filter(|n| n.to_f64().is_finite()).cloned(),
        }
    }

    fn generators(&self, row: usize) -> Vec<u32> {
        self.row(row)
            .map_or(Vec::new(), |row| row.generators.clone())
    }

    fn note(&self, row: usize) -> Option<String> {
        Some(self.row(row)?.mark.as_ref()?.to_string())
    }
}
