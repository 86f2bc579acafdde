//! The rows of a table in a tenth of their usual memory, for the wire and for the page.

use antiatom::census::{Cell, Mark, TableRow};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The codes of the cells that are not numbers.
const GENERATORS: i32 = i32::MIN;
const NO: i32 = i32::MIN + 1;
const YES: i32 = i32::MIN + 2;

#[derive(Default, Serialize, Deserialize)]
pub struct PackedRows {
    parameters: usize,
    width: usize,
    /// For each row, its parameters and then its cells.
    codes: Vec<i32>,
    generators: Vec<u32>,
    /// Where the generators of each row end.
    ends: Vec<usize>,
    /// The few rows that have a mark, or a cell with no code.
    unpacked: BTreeMap<usize, TableRow>,
}

fn code(cell: &Cell) -> Option<i32> {
    match cell {
        Cell::Generators => Some(GENERATORS),
        Cell::Flag(flag) => Some(if *flag { YES } else { NO }),
        _ => i32::try_from(cell.number()?.to_i64()?)
            .ok()
            .filter(|&n| n > YES),
    }
}

impl PackedRows {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn push(&mut self, row: TableRow) {
        self.parameters = row.parameters.len();
        self.width = self.parameters + row.cells.len();
        let (index, end) = (self.len(), self.codes.len() + self.width);
        let parameters = row
            .parameters
            .iter()
            .map(|&n| code(&Cell::Number(n.into())));
        self.codes
            .extend(parameters.chain(row.cells.iter().map(code)).flatten());
        self.generators.extend(&row.generators);
        self.ends.push(self.generators.len());
        if self.codes.len() < end || row.mark.is_some() {
            self.codes.resize(end, 0);
            self.unpacked.insert(index, row);
        }
    }

    pub fn generators(&self, row: usize) -> &[u32] {
        let start = row.checked_sub(1).map_or(0, |above| self.ends[above]);
        &self.generators[start..self.ends[row]]
    }

    pub fn mark(&self, row: usize) -> Option<&Mark> {
        self.unpacked.get(&row)?.mark.as_ref()
    }

    /// The parameters count as the first columns.
    pub fn cell(&self, row: usize, column: usize) -> Cell {
        if let Some(row) = self.unpacked.get(&row) {
            return match row.parameters.get(column) {
                Some(&value) => Cell::Number(value.into()),
                None => row.cells[column - self.parameters].clone(),
            };
        }
        match self.codes[row * self.width + column] {
            GENERATORS => Cell::Generators,
            code @ (NO | YES) => Cell::Flag(code == YES),
            number => Cell::Number(i64::from(number).into()),
        }
    }

    pub fn row(&self, index: usize) -> TableRow {
        if let Some(row) = self.unpacked.get(&index) {
            return row.clone();
        }
        let mut row = TableRow::default();
        let codes = &self.codes[index * self.width..][..self.parameters];
        row.parameters = codes.iter().map(|&n| n.into()).collect();
        row.generators = self.generators(index).into();
        row.cells = (self.parameters..self.width)
            .map(|i| self.cell(index, i))
            .collect();
        row
    }

    pub fn iter(&self) -> impl Iterator<Item = TableRow> {
        (0..self.len()).map(|index| self.row(index))
    }
}
