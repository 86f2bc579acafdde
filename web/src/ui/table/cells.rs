//! The headings and entries of a table of semigroups.

use crate::ui::math::math;
use antiatom::census::{Aggregate, Heading, Number};
use antiatom::notation::{abridged, runs};
use yew::prelude::*;

/// The entries of a list of generators that a row shows.
const GENERATORS_SHOWN: usize = 24;

/// A longer number is cut short. Copies and exports hold all its digits.
const DIGITS_SHOWN: usize = 42;

/// What a column holds, in plain text.
pub fn label(heading: &Heading) -> String {
    let of = match (heading.argument(), heading.aggregate()) {
        (_, Some(Aggregate::Rows)) if !heading.compares_rows() => return "how many".into(),
        (Some(column), _) => column.label(),
        _ => return heading.name().into(),
    };
    match (heading.aggregate(), heading.name()) {
        (None, "diff(count)") => format!("differences of {of}"),
        (None, "ratio(count)") => format!("ratios of {of}"),
        (_, name) if heading.compares_rows() => name.into(),
        (Some(Aggregate::Sum), _) => format!("sum of {of}"),
        (Some(Aggregate::Mean), _) => format!("mean {of}"),
        (Some(Aggregate::Min), _) => format!("least {of}"),
        (Some(Aggregate::Max), _) => format!("largest {of}"),
        (Some(Aggregate::ArgMin), _) => format!("first with the least {of}"),
        (Some(Aggregate::ArgMax), _) => format!("first with the largest {of}"),
        _ => of.into(),
    }
}

/// The fragment that opens a semigroup in the explorer.
pub fn link_to(generators: &[u32]) -> String {
    format!("#g={}", runs(generators.iter().copied()))
}

pub fn semigroup_link(generators: &[u32]) -> Html {
    let list = abridged(generators.iter().copied(), GENERATORS_SHOWN);
    html! { <a href={link_to(generators)}>{format!("⟨{list}⟩")}</a> }
}

pub fn flag_cell(holds: bool) -> Html {
    html! {
        if holds {
            <td class="flag">{"yes"}</td>
        } else {
            <td class="flag off">{"no"}</td>
        }
    }
}

pub fn number(value: &Number) -> Html {
    number_within(value, DIGITS_SHOWN)
}

/// With more digits than `most`, only its first are shown.
pub fn number_within(value: &Number, most: usize) -> Html {
    let text = value.to_string();
    let (sign, digits) = match text.strip_prefix('-') {
        Some(digits) => ("−", digits),
        None => ("", text.as_str()),
    };
    if digits.contains('.') {
        // Decimals are not grouped as whole numbers are.
        html! { <span class="math">{format!("{sign}{digits}")}</span> }
    } else if digits.len() > most {
        let (first, next, power) = (&digits[..1], &digits[1..4], digits.len() - 1);
        math(format!("${sign}{first}.{next}… × 10^{{{power}}}$"))
    } else {
        math(format!("${sign}{digits}$"))
    }
}
