//! The explorer: the diagrams on one side, and the verdict, the count and the tabs on the other.

mod count;
mod diagrams;
mod input;
mod interaction;
mod invariants;
mod pane;
pub mod picker;
mod self_dual;
pub mod toolbar;
mod verdict;

use super::{App, Props, tabs::Tabs};
use crate::jobs::{Reply, Work, use_job};
use crate::state::Shared;
use antiatom::BigUint;
use yew::prelude::*;

/// For the views that need P(S), which is there only once it is exact.
#[derive(PartialEq, Properties)]
pub struct Counted {
    pub app: App,
    pub count: Option<Shared<BigUint>>,
}

#[component]
pub fn Explorer(Props { app }: &Props) -> Html {
    let job = use_job(Some(Work::Count.on(&app.subject)));
    let digits = match job.reply() {
        Some(Reply::Number(digits)) => Some(digits.clone()),
        _ => None,
    };
    let count = use_memo(digits, |digits| {
        digits.as_ref()?.parse().ok().map(Shared::new)
    });
    use_effect_with((), |()| {
        let anchor = crate::browser::anchor::hold_tabs();
        move || drop(anchor)
    });
    html! {
        <>
            <input::Input app={app.clone()} />
            <invariants::Invariants subject={app.subject.clone()} />
            <div class="explorer">
                <diagrams::Diagrams app={app.clone()} />
                <div class="side" id="side">
                    <verdict::Verdict app={app.clone()} />
                    <count::Count app={app.clone()} count={(*count).clone()} {job} />
                    <Tabs app={app.clone()} count={(*count).clone()} />
                </div>
            </div>
        </>
    }
}
