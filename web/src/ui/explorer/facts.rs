//! S at a glance.

use crate::state::listing::{Body, Listing};
use crate::state::{Shared, Subject};
use crate::ui::app::Sender;
use crate::ui::math::math;
use crate::ui::widgets::{listed, opener, use_size};
use web_sys::Element;
use yew::prelude::*;

/// Entries of each list that leave room for the rest of the line.
const GENERATORS_SHOWN: usize = 4;
const PSEUDO_FROBENIUS_SHOWN: usize = 2;

/// The generators fold first, as the box above mostly shows them, and then PF(S).
const LISTS: usize = 2;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub subject: Shared<Subject>,
    pub sender: Sender,
}

#[component]
pub fn Facts(Props { subject, sender }: &Props) -> Html {
    let s = &subject.s;
    let line = use_node_ref();
    let folded = use_folded(&line, subject);
    let generators = Listing::new("S", Body::Generators(subject.generators.clone()));
    let pseudo_frobenius = u32::try_from(s.frobenius()).ok().map(|f| {
        let all = s.void().maximal().iter().chain([f]).collect();
        Listing::set("PF(S)", &all)
    });
    let frobenius = s.frobenius().to_string().replace('-', "−");
    let (gaps, void) = (s.gaps(), s.void().elements());
    let numbers = [
        (format!("[$F$|F] $= {frobenius}$"), None),
        (format!("[genus] ${}$", s.genus()), Some(("gaps", gaps))),
        (format!("[$m$|multiplicity] $= {}$", s.multiplicity()), None),
        (
            format!("[$e$|embedding dimension] $= {}$", s.generators().len()),
            None,
        ),
        (format!("[type] ${}$", s.semigroup_type()), None),
        (
            format!("[$|M|$|void] $= {}$", void.len()),
            Some(("void", void)),
        ),
    ];
    let list = |listing: Listing, most: usize, is_folded: bool| {
        if is_folded {
            return opener(sender, listing);
        }
        html! {
            <>
                {math(" $=$ ")}
                {listed(sender, listing, most)}
            </>
        }
    };
    html! {
        <ul class="facts" ref={line} aria-label="Invariants">
            <li>
                {math("[$S$|semigroup]")}
                {list(generators, GENERATORS_SHOWN, folded >= 1)}
            </li>
            for (fact, counted) in numbers {
                <li>
                    {math(fact)}
                    if let Some((name, set)) = counted.filter(|(_, set)| !set.is_empty()) {
                        {opener(sender, Listing::set(name, set))}
                    }
                </li>
            }
            <li>
                {math("[$PF(S)$|pseudo-Frobenius]")}
                if let Some(listing) = pseudo_frobenius {
                    {list(listing, PSEUDO_FROBENIUS_SHOWN, folded >= 2)}
                } else {
                    {math(" $= {−1}$")}
                }
            </li>
        </ul>
    }
}

/// How many of the lists must fold to a button for the line to fit. A list that the edge cut off
/// would end in half a number.
#[hook]
fn use_folded(line: &NodeRef, subject: &Shared<Subject>) -> usize {
    let key = (subject.clone(), use_size(line).map(|[width, _]| width));
    let state = use_state(|| (key.clone(), 0));
    let folded = if state.0 == key { state.1 } else { 0 };
    let line = line.clone();
    use_effect_with((key, folded), move |(key, folded)| {
        let overflows = |line: Element| line.scroll_width() > line.client_width();
        if *folded < LISTS && line.cast().is_some_and(overflows) {
            state.set((key.clone(), folded + 1));
        }
    });
    folded
}
