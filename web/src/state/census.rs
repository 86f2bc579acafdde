//! The settings of the census view, which the link stores.

use antiatom::census::{Column, ExpressionError, Filter, Query, Sweep};
use serde::{Deserialize, Serialize};

/// The page keeps every row, and these sweeps have just under 300,000.
const MAX_FROBENIUS: u32 = 36;
const MAX_GENUS: u32 = 24;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Question {
    pub by_genus: bool,
    pub value: u32,
    pub filter: String,
    pub lambda: bool,
}

impl Default for Question {
    fn default() -> Self {
        Self {
            by_genus: false,
            value: 20,
            filter: String::new(),
            lambda: false,
        }
    }
}

pub enum Refusal {
    Misread(ExpressionError),
    Invalid(String),
    /// The value is over the page's limit, which is given here.
    TooLarge(u32),
}

impl Question {
    /// The name of the swept quantity, in the link and on the command line.
    pub fn key(&self) -> &'static str {
        if self.by_genus { "genus" } else { "frobenius" }
    }

    pub fn query(&self) -> Result<Query, Refusal> {
        let sweep = if self.by_genus {
            Sweep::Genus(self.value)
        } else {
            Sweep::Frobenius(self.value)
        };
        let filter = Filter::parse(&self.filter).map_err(Refusal::Misread)?;
        let query = Query::new(sweep, filter, self.lambda);
        let query = query.map_err(|error| Refusal::Invalid(error.to_string()))?;
        let limit = if self.by_genus {
            MAX_GENUS
        } else {
            MAX_FROBENIUS
        };
        if self.value > limit {
            Err(Refusal::TooLarge(limit))
        } else {
            Ok(query)
        }
    }

    /// The same census on the command line.
    pub fn command(&self) -> String {
        // A valid filter contains no quotation mark, so it needs no escaping for the shell.
        let filter = if self.filter.trim().is_empty() {
            String::new()
        } else {
            format!(" --filter '{}'", self.filter.trim())
        };
        format!(
            "antiatom census --{} {}{filter}{} > census.csv",
            self.key(),
            self.value,
            if self.lambda { " --lambda" } else { "" }
        )
    }
}

/// The order of the table; `None` is that of the sweep.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sort {
    pub column: Option<Column>,
    pub descending: bool,
}
