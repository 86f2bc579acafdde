//! What is known of one member of a family. Costly values are found only when they are asked for.

use super::{Cell, Mark};
use crate::census::Column;
use crate::census::column::invariants;
use crate::census::expression::{Names, Number, Scope, Variable};
use crate::count::{Bounds, Stopped};
use crate::{BigUint, Counter, Semigroup, StopReason};
use num_bigint::BigInt;

/// The values that are computed only on demand, from cheap to costly.
pub const COSTLY: [Variable; 7] = [
    Variable::Column(Column::Kappa),
    Variable::Column(Column::TriangleCount),
    Variable::Smallest,
    Variable::Column(Column::LambdaMinimal),
    Variable::SelfConjugate,
    COUNT,
    Variable::Column(Column::PMinimal),
];

const COUNT: Variable = Variable::Column(Column::Count);
const KAPPA: Variable = Variable::Column(Column::Kappa);

pub struct Facts<'a> {
    parameters: &'a [i64],
    semigroup: Option<&'a Semigroup>,
    values: Vec<(Variable, Number)>,
    stopped: Vec<(Variable, Stopped)>,
}

impl Scope for Facts<'_> {
    fn value(&self, variable: Variable) -> Option<Number> {
        match variable {
            Variable::Parameter(index) => Some(self.parameters[index].into()),
            _ => lookup(&self.values, variable).cloned(),
        }
    }

    fn has_generator(&self, n: i64) -> Option<bool> {
        let generators = self.semigroup?.generators();
        Some(u32::try_from(n).is_ok_and(|n| generators.binary_search(&n).is_ok()))
    }
}

fn lookup<T>(entries: &[(Variable, T)], variable: Variable) -> Option<&T> {
    let (_, found) = entries.iter().find(|(known, _)| *known == variable)?;
    Some(found)
}

fn number(n: impl Into<BigInt>) -> Number {
    Number::from(n.into())
}

impl<'a> Facts<'a> {
    pub fn new(parameters: &'a [i64], semigroup: Option<&'a Semigroup>) -> Self {
        let known = semigroup.into_iter().flat_map(invariants);
        Self {
            parameters,
            semigroup,
            values: known
                .map(|(column, value)| (Variable::Column(column), value.into()))
                .collect(),
            stopped: Vec::new(),
        }
    }

    /// Computes one of [`COSTLY`], unless that has been tried.
    pub fn compute(&mut self, variable: Variable, counter: &mut Counter) {
        let is_tried = self.cell(variable) != Cell::Empty;
        let Some(s) = self.semigroup.filter(|_| !is_tried) else {
            return;
        };
        let found: Result<BigUint, Stopped> = match variable {
            KAPPA => Ok(s.gpf().kappa().into()),
            Variable::Column(Column::TriangleCount) => Ok(s.triangle_count().into()),
            COUNT => counter.count(s),
            Variable::Smallest => smallest(s, counter),
            Variable::SelfConjugate => s.sets().self_conjugate().using(counter).count(),
            Variable::Column(Column::PMinimal) => {
                let least = number(BigUint::from(1u32) << s.gpf().kappa());
                return self.compute_equality(variable, COUNT, &least, counter);
            }
            Variable::Column(Column::LambdaMinimal) => {
                let own = number(s.as_set().partition_size());
                return self.compute_equality(variable, Variable::Smallest, &own, counter);
            }
            Variable::Column(_) | Variable::Parameter(_) => return,
        };
        match found {
            Ok(value) => self.values.push((variable, number(value))),
            Err(stopped) => self.stopped.push((variable, stopped)),
        }
    }

    /// Computes `flag`, which says whether `variable` equals `target`. Bounds are enough if they
    /// exclude `target`.
    fn compute_equality(
        &mut self,
        flag: Variable,
        variable: Variable,
        target: &Number,
        counter: &mut Counter,
    ) {
        self.compute(variable, counter);
        let answer = match self.cell(variable) {
            Cell::Number(value) => value == *target,
            Cell::Between(lower, upper) if *target < lower || *target > upper => false,
            _ => return,
        };
        self.values.push((flag, i64::from(answer).into()));
    }

    pub fn cell(&self, variable: Variable) -> Cell {
        match (self.value(variable), lookup(&self.stopped, variable)) {
            (Some(value), _) => Cell::Number(value),
            (None, Some(stopped)) => {
                let Bounds { lower, upper } = stopped.bounds.clone();
                Cell::Between(number(lower), number(upper))
            }
            (None, None) => Cell::Empty,
        }
    }

    /// Why the first search that was stopped ended.
    pub fn stop_reason(&self) -> Option<StopReason> {
        Some(self.stopped.first()?.1.reason)
    }

    /// Says what was stopped, with its bounds.
    pub fn mark(&self, names: Names) -> Option<Mark> {
        let mut note = match self.stop_reason()? {
            // `Table::rows_with` promises this note when a watcher stops a row.
            StopReason::Watcher => StopReason::TimeLimit.to_string(),
            reason => reason.to_string(),
        };
        for (variable, stopped) in &self.stopped {
            note += &format!("; {} is {}", names.name(*variable), stopped.bounds);
        }
        Some(Mark::Limit(note))
    }
}

fn smallest(s: &Semigroup, counter: &mut Counter) -> Result<BigUint, Stopped> {
    let found = counter.smallest(s);
    match found.stopped {
        None => Ok(found.size.into()),
        Some(reason) => Err(Stopped::new(reason, found.bounds())),
    }
}
