//! A shard of groups. Its first line is a [`GroupHeader`], and each further line before the trailer
//! holds the running totals of one group, as JSON.

use crate::failure::Failure;
use antiatom::census::{ExpressionError, Format, Groups, Table};
use serde::{Deserialize, Serialize};

/// What `merge` needs to print the groups as the command would have.
#[derive(Serialize, Deserialize)]
pub struct GroupHeader {
    title: String,
    parameters: Vec<String>,
    group_by: String,
    columns: String,
    pub format: Format,
    pub guess: bool,
}

impl GroupHeader {
    pub fn new(
        table: &Table,
        group_by: String,
        columns: String,
        format: Format,
        guess: bool,
    ) -> Self {
        Self {
            title: table.title().into(),
            parameters: table.source_parameters().into(),
            group_by,
            columns,
            format,
            guess,
        }
    }

    pub fn table(&self) -> Result<Table, ExpressionError> {
        let table = Table::without_rows(&self.title, &self.parameters);
        table.group_by(&self.group_by)?.columns(&self.columns)
    }
}

/// The groups are held in memory, so their number is limited.
pub fn check_count(groups: &Groups) -> Result<(), Failure> {
    if groups.count() > Table::MAX_ROWS {
        let cause = format!("over the size limit of {} groups", Table::MAX_ROWS);
        return Err(Failure::Input(cause));
    }
    Ok(())
}
