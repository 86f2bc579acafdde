//! What the census view is asked, as the link holds it.

use antiatom::census::{Column, Query, Sweep};
use serde::{Deserialize, Serialize};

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
    Invalid(String),
    /// Past this largest value for the browser.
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
        let query = self
            .filter
            .parse()
            .and_then(|filter| Query::new(sweep, filter, self.lambda));
        let query = query.map_err(|error| Refusal::Invalid(error.to_string()))?;
        let limit = match (
            self.by_genus,
            query
                .columns()
                .any(|column| column == Column::LambdaMinimal),
        ) {
            (true, _) => 24,
            (false, true) => 28,
            (false, false) => 36,
        };
        if self.value > limit {
            Err(Refusal::TooLarge(limit))
        } else {
            Ok(query)
        }
    }

    /// The same census on the command line.
    pub fn command(&self) -> String {
        // A filter that parses holds no quote.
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
