//! What a word stands for.

use super::error::quoted;
use super::{Binary, Unary, Variable, token};
use crate::census::Column;

/// A name at least this like the unknown word, by Jaro and Winkler's measure, is taken to be the
/// one that was meant. Below it the message also lists every name.
const LIKELY: f64 = 0.8;

/// Other names of columns, as the paper or `antiatom info` has them.
const ALIASES: &[(&str, Variable)] = &[
    ("F", Variable::Column(Column::Frobenius)),
    ("g", Variable::Column(Column::Genus)),
    ("m", Variable::Column(Column::Multiplicity)),
    ("e", Variable::Column(Column::EmbeddingDimension)),
    ("t", Variable::Column(Column::Type)),
    ("κ", Variable::Column(Column::Kappa)),
    ("triangles", Variable::Column(Column::TriangleCount)),
    ("P", Variable::Column(Column::Count)),
    ("MED", Variable::Column(Column::MaxEmbeddingDimension)),
    ("smallest_partition", Variable::Smallest),
    ("smallest_partition_size", Variable::Smallest),
    ("self_conjugate_count", Variable::SelfConjugate),
];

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
    /// In the filter of a census: its columns.
    Census,
    /// In a family and its ranges: these parameters.
    Parameters(&'a [String]),
    /// In the filter and the columns of a table: these parameters, and all its columns.
    Table(&'a [String]),
}

impl<'a> Names<'a> {
    fn parameters(self) -> &'a [String] {
        match self {
            Self::Census => &[],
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
        if matches!(self, Self::Table(_)) {
            variables.extend([Variable::Smallest, Variable::SelfConjugate]);
        }
        variables
    }

    /// The name under which a variable is printed.
    pub fn name(self, variable: Variable) -> &'a str {
        match variable {
            Variable::Parameter(index) => &self.parameters()[index],
            Variable::Column(column) => column.name(),
            Variable::Smallest => "smallest",
            Variable::SelfConjugate => "self_conjugate",
        }
    }

    pub fn variable(self, word: &str) -> Option<Variable> {
        let variables = self.variables();
        let named = variables.iter().find(|&&known| self.name(known) == word);
        let alias = ALIASES.iter().find(|(alias, _)| *alias == word);
        let aliased = alias.map(|(_, variable)| variable);
        named
            .or(aliased.filter(|variable| variables.contains(variable)))
            .copied()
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

    /// Why `word` is refused, and the nearest name.
    pub fn unknown(self, word: &str) -> (String, Option<String>) {
        let shown = quoted(word);
        if matches!(self, Self::Census) && Names::Table(&[]).variable(word).is_some() {
            return (format!("{shown} is a column of family tables only"), None);
        }
        if self.has_columns() && matches!(word, "diff" | "ratio") {
            let cause = format!("{shown} can only be a whole column of a table: {word}(count)");
            return (cause, None);
        }
        let mut listed: Vec<_> = self.variables().into_iter().map(|v| self.name(v)).collect();
        listed.extend(self.has_columns().then_some("generator"));
        let functions = FUNCTIONS.iter().map(|(name, _)| *name);
        let others: Vec<&str> = functions.chain(token::keywords()).collect();
        let likeness = |name: &str| strsim::jaro_winkler(&word.to_ascii_lowercase(), name);
        let mut candidates = listed.clone();
        for name in others {
            if likeness(name) >= LIKELY && word.len() > 1 {
                candidates.push(name);
            }
        }
        // Reversed, since of equal names `max_by` takes the last.
        let nearest = candidates
            .into_iter()
            .rev()
            .max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
        let Some(nearest) = nearest else {
            return (format!("{shown} has no value here"), None);
        };
        let fault = if self.has_columns() {
            "is no column"
        } else {
            "is no parameter with a range"
        };
        let mut cause = format!("{shown} {fault}; did you mean “{nearest}”?");
        if likeness(nearest) < LIKELY && listed.len() > 1 {
            cause += &format!(" The names are {}", listed.join(", "));
        }
        (cause, Some(nearest.to_owned()))
    }
}
