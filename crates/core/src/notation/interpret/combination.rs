//! Unions and differences of sets, such as `⟨4, 6⟩ ∪ [13, ∞)`.

use super::{Context, Interpreter, is_angle, wraps_a_form};
use crate::notation::build::open;
use crate::notation::list::{List, Style};
use crate::notation::tree::{Node, Syntax};
use crate::notation::{MAX_NUMBERS, Notation, ParseError, Reading};
use crate::{MAX_FROBENIUS, NumberSet, NumericalSet};

impl Interpreter<'_> {
    /// Finite sets, rays and semigroups together.
    pub(super) fn union(&self, node: &Node, parts: &[Node]) -> Result<Reading, ParseError> {
        let (mut listed, mut tails, mut wholes) = (Vec::new(), Vec::new(), Vec::new());
        for part in parts {
            let part = unwrapped(part);
            if !matches!(part.syntax, Syntax::Ray(_)) && (wraps_a_form(part) || is_angle(part)) {
                wholes.push(part);
                continue;
            }
            let list = List::read(part, Style::PLAIN)?;
            if list.bracket != Some('{') && list.numbers.len() == 2 {
                let cause = "this may be an interval or a list; write its elements in braces";
                return Err(ParseError::ambiguous(cause).at(&part.place));
            }
            tails.extend(list.tail.and(list.numbers.last().copied()));
            listed.extend(list.numbers);
            if listed.len() > MAX_NUMBERS {
                return Err(ParseError::too_large("the union has too many numbers").at(&part.place));
            }
        }
        let tail = tails.into_iter().min();
        listed.retain(|&n| tail.is_none_or(|c| n < c));
        listed.sort_unstable();
        let whole = match (&wholes[..], tail) {
            ([], Some(c)) => return self.built(Notation::Elements, [listed, vec![c]].concat()),
            ([whole], Some(c)) if is_angle(whole) => self.truncated(whole, c)?,
            ([whole], None) => self.of(whole, &Context::Nothing)?,
            _ => {
                let cause = "a union must be a numerical set: finite sets with one semigroup ⟨…⟩, or \
                             with a last part that ends in →";
                return Err(ParseError::syntax(cause).at(&node.place));
            }
        };
        if listed.is_empty() {
            return Ok(whole);
        }
        let added = listed
            .into_iter()
            .filter(|&n| n <= MAX_FROBENIUS.into())
            .map(|n| n as u32);
        self.combination(whole.set().gaps().difference(&added.collect()))
    }

    pub(super) fn without(&self, whole: &Node, removed: &Node) -> Result<Reading, ParseError> {
        let whole = self.of(whole, &Context::Nothing)?;
        if whole.semigroup.frobenius() < 0 {
            return self.of(removed, &Context::Explicit(Notation::Gaps));
        }
        let removed = NumericalSet::from_gaps(List::read(removed, Style::PLAIN)?.finite()?)?;
        self.combination(whole.set().gaps().union(removed.gaps()))
    }

    fn combination(&self, gaps: NumberSet) -> Result<Reading, ParseError> {
        let (s, selection) = open(&NumericalSet { gaps }, self.reader.max_work)?;
        Ok(Reading::new(
            s,
            selection,
            Notation::Combination,
            Vec::new(),
        ))
    }
}

/// The ray in `{x : x ≥ 12}`.
fn unwrapped(node: &Node) -> &Node {
    match &node.syntax {
        Syntax::Group('{', inside) if matches!(inside.syntax, Syntax::Ray(_)) => inside,
        _ => node,
    }
}
