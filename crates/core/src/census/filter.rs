//! Conditions on the rows of a census, such as `type = 3, count = 3` or `p_minimal, not triangle_free`.

use super::{Column, Row};
use crate::Error;
use std::cmp::Ordering::{self, Equal, Greater, Less};

/// Conditions that must all hold, separated by commas or `and`.
///
/// A condition is a yes-or-no column, perhaps after `not`; a column compared with a number or
/// another column by `=`, `!=`, `<`, `<=`, `>` or `>=`; or `generator = n` or `generator != n`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Filter {
    conditions: Vec<Condition>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Condition {
    Compare(Operand, &'static [Ordering], Operand),
    Generator(i64, bool),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Operand {
    Column(Column),
    Number(i64),
}

const MAX_CONDITIONS: usize = 100;

/// Longer signs first, so that `<=` is not read as `<`.
const RELATIONS: [(&str, &[Ordering]); 10] = [
    ("<=", &[Less, Equal]),
    (">=", &[Greater, Equal]),
    ("!=", &[Less, Greater]),
    ("==", &[Equal]),
    ("≤", &[Less, Equal]),
    ("≥", &[Greater, Equal]),
    ("≠", &[Less, Greater]),
    ("=", &[Equal]),
    ("<", &[Less]),
    (">", &[Greater]),
];

impl std::str::FromStr for Filter {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let parts = text
            .split([',', ';', '&'])
            .flat_map(|part| part.split(" and "))
            .map(str::trim);
        let conditions = parts
            .filter(|part| !part.is_empty())
            .take(MAX_CONDITIONS + 1)
            .map(condition);
        let conditions = conditions
            .collect::<Result<Vec<_>, _>>()
            .map_err(Error::Parameter)?;
        if conditions.len() > MAX_CONDITIONS {
            return Err(Error::Parameter(format!(
                "a filter takes at most {MAX_CONDITIONS} conditions"
            )));
        }
        Ok(Self { conditions })
    }
}

fn condition(text: &str) -> Result<Condition, String> {
    let signs = text
        .split(|c| !"<>=!≤≥≠".contains(c))
        .filter(|sign| !["", "!"].contains(sign))
        .count();
    if text.contains(" or ") {
        return Err(format!(
            "{} has an “or”, but all conditions must hold; run each side by itself",
            quoted(text)
        ));
    } else if signs > 1 || signs == 1 && text.starts_with("not ") {
        return Err(format!(
            "{} must be one plain comparison, as in type > 2, type != 5",
            quoted(text)
        ));
    } else if signs == 1 && text.ends_with(['<', '>', '=', '≤', '≥', '≠']) {
        return Err(format!("{} lacks its number", quoted(text)));
    } else if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(format!(
            "{} is no condition; commas part conditions, so write numbers without them",
            quoted(text)
        ));
    }
    let Some((left, relation, right)) = RELATIONS.iter().find_map(|&(sign, relation)| {
        text.split_once(sign)
            .map(|(left, right)| (left.trim(), relation, right.trim()))
    }) else {
        let negated = text.strip_prefix("not ").or(text.strip_prefix('!'));
        return match operand(negated.unwrap_or(text).trim())? {
            flag @ Operand::Column(column) if column.is_flag() => Ok(Condition::Compare(
                flag,
                &[Equal],
                Operand::Number(negated.is_none().into()),
            )),
            _ => Err(format!(
                "{} needs a comparison, as in type = 3",
                quoted(text)
            )),
        };
    };
    match (left, operand(right)?, relation) {
        ("generator" | "generators", Operand::Number(n), [Equal] | [Less, Greater]) => {
            Ok(Condition::Generator(n, relation == [Equal]))
        }
        ("generator" | "generators", ..) => {
            Err("a generator is tested by generator = 5 or generator != 5".into())
        }
        (_, right, _) => Ok(Condition::Compare(operand(left)?, relation, right)),
    }
}

fn operand(text: &str) -> Result<Operand, String> {
    if let Ok(number) = text.parse() {
        return Ok(Operand::Number(number));
    } else if text.is_empty() {
        return Err("a comparison needs something on each side".into());
    } else if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(format!(
            "{} is larger than any value in a census",
            quoted(text)
        ));
    }
    let column = match text {
        "F" => Some(Column::Frobenius),
        "g" => Some(Column::Genus),
        "m" => Some(Column::Multiplicity),
        "e" => Some(Column::EmbeddingDimension),
        "t" => Some(Column::Type),
        "|M|" => Some(Column::VoidSize),
        "κ" => Some(Column::Kappa),
        "MED" => Some(Column::MaxEmbeddingDimension),
        "triangles" => Some(Column::TriangleCount),
        "P" | "P(S)" => Some(Column::Count),
        "true" | "false" => return Ok(Operand::Number((text == "true").into())),
        _ => {
            let name = text
                .to_ascii_lowercase()
                .replace(['-', ' '], "_")
                .replace('λ', "lambda");
            Column::ALL
                .iter()
                .copied()
                .find(|column| column.name() == name)
        }
    };
    column.map(Operand::Column).ok_or_else(|| {
        let names: Vec<_> = Column::ALL.iter().map(|column| column.name()).collect();
        format!(
            "{} is no number or column; the columns are generator, {}",
            quoted(text),
            names.join(", ")
        )
    })
}

fn quoted(text: &str) -> String {
    format!(
        "“{}”",
        text.chars()
            .take(40)
            .map(|c| if c.is_control() { ' ' } else { c })
            .collect::<String>()
    )
}

impl Filter {
    /// Whether it lets every row through.
    pub fn is_empty(&self) -> bool {
        self.conditions.is_empty()
    }

    pub(super) fn mentions(&self, column: Column) -> bool {
        let wanted = Operand::Column(column);
        self.conditions
            .iter()
            .any(|condition| matches!(condition, Condition::Compare(a, _, b) if *a == wanted || *b == wanted))
    }

    /// Whether the columns known so far break a condition.
    pub(super) fn rejects(&self, row: &Row) -> bool {
        let value = |operand: &Operand| match *operand {
            Operand::Column(column) => row.get(column),
            Operand::Number(number) => Some(number),
        };
        self.conditions.iter().any(|condition| match condition {
            Condition::Compare(a, relation, b) => value(a)
                .zip(value(b))
                .is_some_and(|(a, b)| !relation.contains(&a.cmp(&b))),
            Condition::Generator(n, wanted) => {
                ((0..128).contains(n) && row.generators >> n & 1 == 1) != *wanted
            }
        })
    }
}
