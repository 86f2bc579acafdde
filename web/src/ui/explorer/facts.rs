//! S at a glance.

use crate::state::listing::{Body, Listing};
use crate::state::{Shared, Subject};
use crate::ui::app::Sender;
use crate::ui::math::math;
use crate::ui::widgets::{listed, opener, use_size};
use web_sys::Element;
use yew::prelude::*;

/// The room in digits for the generators and for PF(S), from the most generous. The first that lets
/// the line fit is taken. With none, a list is only a button. The generators give way first, as
/// the box above mostly shows them.
const ROOMS: [[Option<usize>; 2]; 10] = [
    [Some(120), Some(120)],
    [Some(60), Some(60)],
    [Some(40), Some(40)],
    [Some(20), Some(40)],
    [None, Some(40)],
    [None, Some(32)],
    [None, Some(26)],
    [None, Some(20)],
    [None, Some(0)],
    [None, None],
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub subject: Shared<Subject>,
    pub sender: Sender,
}

#[component]
pub fn Facts(Props { subject, sender }: &Props) -> Html {
    let s = &subject.s;
    let line = use_node_ref();
    let [for_generators, for_pseudo_frobenius] = use_rooms(&line, subject);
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
    let list = |listing: Listing, room: Option<usize>| {
        let Some(room) = room else {
            return opener(sender, listing);
        };
        html! {
            <>
                {math(" $=$ ")}
                {listed(sender, listing, room)}
            </>
        }
    };
    html! {
        <ul class="facts" ref={line} aria-label="Invariants" data-arrows="">
            <li>
                {math("[$S$|semigroup]")}
                {list(generators, for_generators)}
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
                    {list(listing, for_pseudo_frobenius)}
                } else {
                    {math(" $= {−1}$")}
                }
            </li>
        </ul>
    }
}

/// Tries the [`ROOMS`] in turn until the line fits. A list that the edge cut off would end in half a number.
#[hook]
fn use_rooms(line: &NodeRef, subject: &Shared<Subject>) -> [Option<usize>; 2] {
    let key = (subject.clone(), use_size(line).map(|[width, _]| width));
    let state = use_state(|| (key.clone(), 0));
    let tried = if state.0 == key { state.1 } else { 0 };
    let line = line.clone();
    use_effect_with((key, tried), move |(key, tried)| {
        let overflows = |line: Element| line.scroll_width() > line.client_width();
        if tried + 1 < ROOMS.len() && line.cast().is_some_and(overflows) {
            state.set((key.clone(), tried + 1));
        }
    });
    ROOMS[tried]
}
