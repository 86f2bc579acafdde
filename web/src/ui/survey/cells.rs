//! The headings and entries of a table of semigroups.

use crate::ui::math::math;
use antiatom::census::{Column, Number};
use antiatom::notation::{abridged, runs};
use yew::prelude::*;

/// The entries of a list of generators that a row shows.
const GENERATORS_SHOWN: usize = 24;

/// A longer number is cut short. Copies and exports hold all its digits.
const DIGITS_SHOWN: usize = 42;

/// A column's short heading in markup, and its full name in plain text.
pub fn heading(column: Column) -> (&'static str, &'static str) {
    match column {
        Column::Frobenius => ("$F$", "Frobenius number"),
        Column::Genus => ("$g$", "genus"),
        Column::Multiplicity => ("$m$", "multiplicity"),
        Column::EmbeddingDimension => ("$e$", "embedding dimension"),
        Column::Type => ("type", "type"),
        Column::VoidSize => ("$|M|$", "size of the void"),
        Column::Kappa => ("$κ$", "κ"),
        Column::TriangleCount => ("△", "number of triangles"),
        Column::Count => ("$P(S)$", "P(S)"),
        Column::PMinimal => ("$P$-min.", "P-minimal"),
        Column::Symmetric => ("sym.", "symmetric"),
        Column::PseudoSymmetric => ("pseudo", "pseudo-symmetric"),
        Column::AlmostSymmetric => ("almost", "almost symmetric"),
        Column::TriangleFree => ("△-free", "triangle-free"),
        Column::MaxEmbeddingDimension => ("MED", "maximal embedding dimension"),
        Column::LambdaMinimal => ("$λ$-min.", "λ-minimal"),
        other => (other.name(), other.name()),
    }
}

/// What a column holds, and how a filter names it.
pub fn explanation(column: Column) -> String {
    format!("{}; in a filter, {}", heading(column).1, column.name())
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
