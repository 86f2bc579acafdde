//! Forms that take a list and a number, such as N(D, F).

use super::{Context, Interpreter};
use crate::families;
use crate::notation::list::{List, Style};
use crate::notation::tree::{Node, Part, Syntax};
use crate::notation::{Notation, ParseError, Reading};

impl Interpreter<'_> {
    /// GAP's least semigroup with given elements and a given Frobenius number.
    pub(super) fn with_frobenius(&self, arguments: &Node) -> Result<Reading, ParseError> {
        let usage = "this takes a list of elements, then the Frobenius number";
        let (elements, f) = list_and_number(arguments, usage)?;
        let reading = self.truncated(elements, f.saturating_add(1))?;
        if u64::try_from(reading.semigroup.frobenius()) != Ok(f) {
            let cause =
                format!("{f} is a sum of these elements, so it is not the Frobenius number");
            return Err(ParseError::invalid(cause));
        }
        Ok(reading)
    }

    /// The paper's N(D, F) = {0} ∪ {F − l : l ∈ D} ∪ {F + 1→}.
    pub(super) fn n_d_f(&self, arguments: &Node) -> Result<Reading, ParseError> {
        let usage = "N(D, F) takes a set and a number, as in N({1, 3}, 12)";
        let (d, f) = list_and_number(arguments, usage)?;
        let d = List::read(d, Style::PLAIN)?.finite()?;
        let s = families::n_d_f(&d, f.try_into().unwrap_or(u32::MAX))?;
        let elements = (0..=f + 1).filter(|&n| s.contains(n as i64));
        self.built(Notation::Elements, elements.collect())
    }

    /// Sage's `Core([4, 2], 3)`.
    pub(super) fn core(&self, arguments: &Node) -> Result<Reading, ParseError> {
        let usage = "Core takes a partition and a number, as in Core([4, 2], 3)";
        let (parts, k) = list_and_number(arguments, usage)?;
        let reading = self.of(parts, &Context::Explicit(Notation::Partition))?;
        if !reading.semigroup.contains(k.try_into().unwrap_or(i64::MAX)) {
            let cause = format!("this partition has a hook of length {k}, so it is not a {k}-core");
            return Err(ParseError::invalid(cause));
        }
        Ok(reading)
    }

    /// `(5, 3, 2) ⊢ 10`.
    pub(super) fn partition_of(&self, parts: &Node, size: u64) -> Result<Reading, ParseError> {
        let reading = self.of(parts, &Context::Explicit(Notation::Partition))?;
        match reading.set().partition_size() {
            sum if sum == size => Ok(reading),
            sum => Err(ParseError::invalid(format!(
                "the parts add up to {sum}, not to {size}"
            ))),
        }
    }
}

fn list_and_number<'a>(arguments: &'a Node, usage: &str) -> Result<(&'a Node, u64), ParseError> {
    if let Syntax::Group(_, inside) = &arguments.syntax
        && let Syntax::Items(items) = &inside.syntax
        && let [first, second] = &items[..]
        && let (Part::Inner(list), Part::Number(n)) = (&first.part, &second.part)
    {
        return Ok((list, *n));
    }
    Err(ParseError::syntax(usage).at(&arguments.place))
}
