//! S at a glance.

use crate::state::listing::{Body, Listing};
use crate::state::{Shared, Subject};
use crate::ui::app::Sender;
use crate::ui::math::math;
use crate::ui::widgets::listed;
use yew::prelude::*;

/// Entries of each list that leave room for the rest of the line.
const GENERATORS_SHOWN: usize = 4;
const PSEUDO_FROBENIUS_SHOWN: usize = 2;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub subject: Shared<Subject>,
    pub sender: Sender,
}

#[component]
pub fn Facts(Props { subject, sender }: &Props) -> Html {
    let s = &subject.s;
    let generators = Listing::new("S", Body::Generators(subject.generators.clone()));
    let pseudo_frobenius = match u32::try_from(s.frobenius()) {
        Ok(f) => {
            let all = s.void().maximal().iter().chain([f]).collect();
            listed(sender, Listing::set("PF(S)", &all), PSEUDO_FROBENIUS_SHOWN)
        }
        Err(_) => math("${−1}$"),
    };
    let frobenius = s.frobenius().to_string().replace('-', "−");
    let numbers = [
        format!("[$F$|F] $= {frobenius}$"),
        format!("[genus] ${}$", s.genus()),
        format!("[$m$|multiplicity] $= {}$", s.multiplicity()),
        format!("[$e$|embedding dimension] $= {}$", s.generators().len()),
        format!("[type] ${}$", s.semigroup_type()),
        format!("[$|M|$|void] $= {}$", s.void().elements().len()),
    ];
    html! {
        <ul class="facts" aria-label="Invariants">
            <li>
                {math("[$S$|semigroup] $=$ ")}
                {listed(sender, generators, GENERATORS_SHOWN)}
            </li>
            for fact in numbers {
                <li>{math(fact)}</li>
            }
            <li>
                {math("[$PF(S)$|pseudo-Frobenius] $=$ ")}
                {pseudo_frobenius}
            </li>
        </ul>
    }
}
