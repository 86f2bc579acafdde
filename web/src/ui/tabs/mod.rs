//! The tabs beside the diagrams.

mod algorithm;
mod examples;
mod export;
mod families;
mod help;
mod line;
mod partitions;
mod sets;
mod sizes;
mod triangles;
mod why;

use super::Counted;
use super::math::{grouped, live_set, math};
use crate::browser::by_id;
use crate::state::{Action, Tab};
use yew::prelude::*;

#[component]
pub fn Tabs(Counted { app, count }: &Counted) -> Html {
    let tab = |(tab, key, label): (Tab, &str, &str)| {
        let open = tab == app.tab;
        html! {
            <button type="button" role="tab" id={format!("tab-{key}")} aria-selected={open.to_string()} aria-controls="panel"
                tabindex={if open { "0" } else { "-1" }} onclick={app.on(Action::Show(tab))}>{math(label)}</button>
        }
    };
    let state = app.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let (at, count) = (state.tab as usize, Tab::ALL.len());
        let (tab, key, _) = match event.key().as_str() {
            "ArrowRight" => Tab::ALL[(at + 1) % count],
            "ArrowLeft" => Tab::ALL[(at + count - 1) % count],
            "Home" => Tab::ALL[0],
            "End" => Tab::ALL[count - 1],
            _ => return,
        };
        event.prevent_default();
        state.send(Action::Show(tab));
        by_id(&format!("tab-{key}")).inspect(|tab| drop(tab.focus()));
    };
    // These tabs change the state from far down the page.
    let summary = matches!(app.tab, Tab::Examples | Tab::Help).then(|| {
        let count = count
            .as_ref()
            .filter(|count| count.bits() <= 64)
            .map(|count| format!(", P(S) = {}", grouped(&**count)));
        let text = format!(
            "S = {:.5}, I = {}{}",
            app.s(),
            live_set(&app.selection.set, 3),
            count.unwrap_or_default()
        );
        html! { <p class="summary" aria-hidden="true"><span>{math(text)}</span></p> }
    });
    let (open, app, count) = (app.tab, app.clone(), count.clone());
    let tabs = Html::from_iter(Tab::ALL.map(tab));
    let panel = match open {
        Tab::Sets => html! { <sets::Sets {app} {count} /> },
        Tab::Triangles => html! { <triangles::Triangles {app} /> },
        Tab::Algorithm => html! { <algorithm::Algorithm {app} /> },
        Tab::Line => html! { <line::Line {app} /> },
        Tab::Partitions => {
            html! { <><partitions::Partitions app={app.clone()} /><sizes::Sizes {app} {count} /></> }
        }
        Tab::Why => html! { <why::Why {app} {count} /> },
        Tab::Examples => html! { <><examples::Examples /><families::Families {app} /></> },
        Tab::Export => html! { <export::Exporter {app} {count} /> },
        Tab::Help => html! { <help::Help /> },
    };
    html! {
        <section class="card tabs" id="tabs" aria-label="More on S">
            <div role="tablist" aria-label="Topics" {onkeydown}>{tabs}</div>
            <div role="tabpanel" id="panel" aria-labelledby={format!("tab-{}", open.key())}>{panel}</div>
            {summary.unwrap_or_else(|| html! { <p /> })}
        </section>
    }
}
