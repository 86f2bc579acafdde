//! S at a glance.

use crate::state::{Shared, Subject};
use crate::ui::math::{grouped, live_set, math};
use crate::ui::widgets::term;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub subject: Shared<Subject>,
}

#[component]
pub fn Invariants(Props { subject }: &Props) -> Html {
    let s = &subject.s;
    let (frobenius, pf) = match u32::try_from(s.frobenius()) {
        Ok(f) => (
            grouped(f),
            live_set(&s.void().maximal().iter().chain([f]).collect(), 4),
        ),
        Err(_) => ("−1".into(), "{−1}".into()),
    };
    let entries = [
        (
            "S",
            format!("{s:.8}"),
            "The numerical semigroup: 0 and every sum of these minimal generators.",
        ),
        (
            "F",
            frobenius,
            "The Frobenius number: the largest integer that is not in S.",
        ),
        (
            "genus",
            grouped(s.genus()),
            "The number of gaps, the natural numbers that are not in S.",
        ),
        (
            "multiplicity",
            grouped(s.multiplicity()),
            "The least positive element of S, written m.",
        ),
        (
            "embedding dimension",
            grouped(s.generators().len()),
            "The number of minimal generators, written e.",
        ),
        (
            "type",
            grouped(s.semigroup_type()),
            "The number of pseudo-Frobenius numbers, written t.",
        ),
        (
            "PF(S)",
            pf,
            "The pseudo-Frobenius numbers: each P outside S that lands in S when any positive element of S is added.",
        ),
        (
            "|M|",
            grouped(s.void().elements().len()),
            "The size of the void M: the gaps x for which F − x is a gap too.",
        ),
        (
            "Apéry set",
            live_set(&s.apery_set(), if s.multiplicity() <= 8 { 8 } else { 3 }),
            "The least element of S in each residue class modulo the multiplicity.",
        ),
    ];
    let entry = |(name, value, meaning): (&str, String, &'static str)| html! { <div><dt>{term(name, meaning)}</dt><dd>{math(value)}</dd></div> };
    html! { <dl class="invariants">{Html::from_iter(entries.map(entry))}</dl> }
}
