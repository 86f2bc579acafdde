//! What a word stands for.

use super::{Binary, Unary, Variable, token};
use crate::census::Column;
use crate::notation::quoted;

#[derive(Clone, Copy)]
pub enum Function {
    Unary(Unary),
    Binary(Binary),
}

const FUNCTIONS: &[(&str, Function)] = &[
    ("floor", Function::Unary(Unary::Floor)),
    ("ceil", Function::Unary(Unary::Ceil)),
    ("abs", Function::Unary(Unary::Abs)),
    ("min", Function::Binary(Binary::Min)),
    ("max", Function::Binary(Binary::Max)),
    ("gcd", Function::Binary(Binary::Gcd)),
];

pub fn function(word: &str) -> Option<Function> {
    let (_, function) = FUNCTIONS.iter().find(|(name, _)| *name == word)?;
    Some(*function)
}

/// The names that one text may use.
#[derive(Clone, Copy)]
pub enum Names<'a> {
    /// In a family and its ranges: these parameters.
    Parameters(&'a [String]),
    /// In the filter and the columns of a table: these parameters, and all its columns.
    Table(&'a [String]),
}

impl<'a> Names<'a> {
    pub fn parameters(self) -> &'a [String] {
        match self {
            Self::Parameters(parameters) | Self::Table(parameters) => parameters,
        }
    }

    pub fn has_columns(self) -> bool {
        !matches!(self, Self::Parameters(_))
    }

    /// Parameters come first, so that one called m hides the short name of the multiplicity.
    fn variables(self) -> Vec<Variable> {
        let mut variables: Vec<_> = (0..self.parameters().len())
            .map(Variable::Parameter)
            .collect();
        if self.has_columns() {
            variables.extend(Column::ALL.iter().copied().map(Variable::Column));
        }
        variables
    }

    /// The name under which a variable is printed.
    pub fn name(self, variable: Variable) -> &'a str {
        match variable {
            Variable::Parameter(index) => &self.parameters()[index],
            Variable::Column(column) => column.name(),
        }
    }

    /// Its name, and then its aliases.
    fn spellings(self, variable: Variable) -> Vec<&'a str> {
        match variable {
            Variable::Parameter(_) => vec![self.name(variable)],
            Variable::Column(column) => column.entry().names.into(),
        }
    }

    pub fn variable(self, word: &str) -> Option<Variable> {
        let mut variables = self.variables().into_iter();
        variables.find(|&known| self.spellings(known).contains(&word))
    }

    /// The two parameters of a product written as `km`.
    pub fn pair(self, word: &str) -> Option<[Variable; 2]> {
        let parameter = |name: &str| {
            let index = self.parameters().iter().position(|known| known == name)?;
            Some(Variable::Parameter(index))
        };
        let (first, second) = word.split_at_checked(1)?;
        Some([parameter(first)?, parameter(second)?])
    }

    /// Why `word` is refused, and a known name that is close to it.
    pub fn unknown(self, word: &str) -> (String, Option<String>) {
        let shown = quoted(word);
        if self.has_columns() && matches!(word, "rows" | "sum" | "mean" | "argmin" | "argmax") {
            let cause =
                format!("{shown} can only be a whole column of groups, as in rows, sum(count)");
            return (cause, None);
        }
        if self.has_columns() && matches!(word, "diff" | "ratio") {
            let cause = format!("{shown} can only be a whole column of a table: {word}(count)");
            return (cause, None);
        }
        let mut listed: Vec<&str> = self.variables().into_iter().map(|v| self.name(v)).collect();
        listed.extend(self.has_columns().then_some("generator"));
        let mut known = listed.clone();
        known.extend(self.variables().into_iter().flat_map(|v| self.spellings(v)));
        known.extend(FUNCTIONS.iter().map(|&(name, _)| name));
        known.extend(token::KEYWORDS.iter().map(|&(keyword, _)| keyword));
        let suggestion = nearest(word, &known).map(String::from);
        let names = listed.join(", ");
        let cause = match (self.has_columns(), &suggestion) {
            (true, Some(_)) => format!("{shown} is not a column"),
            (true, None) => format!("{shown} is not a column; the names are {names}"),
            (false, Some(_)) => format!("{shown} is not a parameter"),
            (false, None) => {
                format!("{shown} is not a parameter; give it a range first, as in n=1..9")
            }
        };
        (cause, suggestion)
    }
}

/// The name that `word` is a misspelling or an abbreviation of, if any. Case is ignored.
fn nearest<'a>(word: &str, names: &[&'a str]) -> Option<&'a str> {
    /// One typing error is allowed for this many letters, and an abbreviation needs as many.
    const LETTERS: usize = 3;
    let (word, length) = (word.to_lowercase(), word.chars().count());
    let distance = |name: &str| {
        let name = name.to_lowercase();
        let edits = strsim::osa_distance(&word, &name);
        let abbreviates = length >= LETTERS && name.starts_with(&word);
        (edits <= length / LETTERS || abbreviates).then_some(edits)
    };
    let near = names
        .iter()
        .filter_map(|&name| Some((distance(name)?, name)));
    near.min_by_key(|&(edits, _)| edits).map(|(_, name)| name)
}
