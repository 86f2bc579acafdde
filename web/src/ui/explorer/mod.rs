//! The explorer: S and its diagrams on one side; the count, the verdict and the tabs on the other.

mod challenge;
mod count;
mod diagrams;
mod drawing;
mod embedded;
mod facts;
mod graph;
mod guide;
mod input;
mod interaction;
mod legend;
mod poset;
mod toolbar;
mod verdict;

pub use embedded::Embedded;
pub use input::listen_for_files;

use super::app::Props;
use super::panels::Panels;
use super::tabs::Tabs;
use crate::jobs::use_count;
use crate::state::Panel;
use yew::prelude::*;

#[component]
pub fn Explorer(Props { app }: &Props) -> Html {
    let run = use_count(app.subject.generators.clone(), app.seeking().is_none());
    let count = run.output.clone();
    let has_drawer = matches!(app.panel, Some(Panel::Examples | Panel::Help));
    let class = classes!(
        "workbench",
        app.wide.then_some("wide"),
        has_drawer.then_some("with-drawer")
    );
    html! {
        <div {class}>
            <div class="subject">
                if app.challenge.is_some() {
                    {challenge::task(app)}
                } else {
                    <input::Input app={app.clone()} />
                }
                <facts::Facts subject={app.subject.clone()} sender={app.sender()} />
            </div>
            if let Some(progress) = app.challenge.clone() {
                <challenge::Challenge app={app.clone()} {progress} count={run} />
            } else {
                <count::Answer app={app.clone()} {run} />
            }
            <Panels app={app.clone()} count={count.clone()} />
            <diagrams::Diagrams app={app.clone()} />
            <verdict::Verdict app={app.clone()} />
            <Tabs app={app.clone()} {count} />
        </div>
    }
}
