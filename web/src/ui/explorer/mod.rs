//! The explorer: the diagrams on one side, and the verdict, the count and the tabs on the other.

mod count;
mod diagrams;
mod input;
mod interaction;
mod invariants;
mod pane;
mod self_dual;
mod toolbar;
mod verdict;

use super::{Props, tabs::Tabs};
use crate::jobs::{count::Count, use_job};
use yew::prelude::*;

#[component]
pub fn Explorer(Props { app }: &Props) -> Html {
    let job = use_job(Some(Count {
        generators: app.subject.generators.clone(),
        containing: [].into(),
        patient: true,
    }));
    let count = job.output.clone();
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
                    <count::Count app={app.clone()} count={count.clone()} {job} />
                    <Tabs app={app.clone()} count={count.clone()} />
                </div>
            </div>
        </>
    }
}
