//! The tabs: further views of S and the selection.

mod algorithm;
mod line;
mod nearby;
mod partitions;
mod sets;
mod sizes;
mod smallest;
mod triangles;
mod why;

use super::app::{App, Counted};
use super::widgets::{Icon, digits_across, icon, use_size};
use crate::browser::{by_id, focus::focus};
use crate::state::{Action, Tab};
use web_sys::Element;
use yew::prelude::*;

/// The pixels of a tab's width that are padding, brackets and a scroll bar.
const MARGINS: u32 = 72;

/// For a tab that shows lists of numbers.
#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    /// How many digits fit on one of its lines.
    pub room: usize,
}

#[component]
pub fn Tabs(props: &Counted) -> Html {
    let app = &props.app;
    let section = use_node_ref();
    let room = digits_across(use_size(&section), MARGINS);
    // On a phone the tabs are below the fold, so a link to one scrolls there.
    use_effect_with(app.from_address.then(|| app.text.clone()), {
        let is_linked = app.from_address && app.tab != Tab::default() && app.panel.is_none();
        let section = section.clone();
        move |_| {
            if let Some(section) = section.cast::<Element>().filter(|_| is_linked) {
                section.scroll_into_view();
            }
        }
    });
    html! {
        <section class="card tabs" id="tabs" ref={section} aria-label="More on S">
            <div class="tab-row">
                <div role="tablist" aria-label="Topics" onkeydown={on_key(app)}>
                    {for app.tabs().into_iter().map(|tab| tab_button(app, tab))}
                </div>
                {widen_button(app)}
            </div>
            <div class="panel-holder">
                <div key={app.tab.key()} role="tabpanel" id="panel" tabindex="0" aria-labelledby={id_of(app.tab)}>
                    {content(props, room)}
                </div>
            </div>
        </section>
    }
}

fn content(Counted { app, count }: &Counted, room: usize) -> Html {
    let (app, count) = (app.clone(), count.clone());
    match app.tab {
        Tab::Sets => match app.seeking().cloned() {
            Some(progress) => html! { <sets::Found {app} {progress} {room} /> },
            None => html! { <sets::Sets {app} {count} {room} /> },
        },
        Tab::Triangles => html! { <triangles::Triangles {app} /> },
        Tab::Algorithm => html! { <algorithm::Algorithm {app} {room} /> },
        Tab::Line => html! { <line::Line {app} {room} /> },
        Tab::Partitions => html! {
            <div class="partitions">
                <partitions::Partitions app={app.clone()} {room} />
                if app.seeking().is_none() {
                    <sizes::Sizes app={app.clone()} {count} />
                    <smallest::Smallest {app} />
                }
            </div>
        },
        Tab::Why => html! { <why::Why {app} {count} /> },
        Tab::Nearby => html! { <nearby::Neighbours {app} {room} /> },
    }
}

/// Its label, and its name in full.
fn names(tab: Tab) -> (&'static str, &'static str) {
    match tab {
        Tab::Sets => ("Sets", "Associated sets"),
        Tab::Triangles => ("Triangles", "Triangles"),
        Tab::Algorithm => ("Algorithm", "Algorithm 5.1"),
        Tab::Line => ("Number line", "Number line"),
        Tab::Partitions => ("Partitions", "Partitions"),
        Tab::Why => ("Why", "Why this P(S)"),
        Tab::Nearby => ("Nearby", "Nearby semigroups"),
    }
}

fn id_of(tab: Tab) -> String {
    format!("tab-{}", tab.key())
}

fn tab_button(app: &App, tab: Tab) -> Html {
    let (label, name) = names(tab);
    let is_open = tab == app.tab;
    html! {
        <button
            type="button"
            role="tab"
            id={id_of(tab)}
            aria-label={name}
            aria-selected={is_open.to_string()}
            aria-controls="panel"
            tabindex={if is_open { "0" } else { "-1" }}
            onclick={app.on(Action::Show(tab))}
        >
            {label}
        </button>
    }
}

fn widen_button(app: &App) -> Html {
    html! {
        <button
            type="button"
            id="wide"
            class="quiet square"
            title="Swap with the poset (w)"
            aria-label="Show on the main stage"
            aria-pressed={app.wide.to_string()}
            onclick={app.on(Action::Wide(!app.wide))}
        >
            {icon(if app.wide { Icon::Shrink } else { Icon::Expand })}
        </button>
    }
}

fn on_key(app: &App) -> Callback<KeyboardEvent> {
    let app = app.clone();
    Callback::from(move |event: KeyboardEvent| {
        let tabs = app.tabs();
        let at = tabs.iter().position(|&tab| tab == app.tab).unwrap_or(0);
        let count = tabs.len();
        let index = match event.key().as_str() {
            "ArrowRight" => (at + 1) % count,
            "ArrowLeft" => (at + count - 1) % count,
            "Home" => 0,
            "End" => count - 1,
            _ => return,
        };
        event.prevent_default();
        app.send(Action::Show(tabs[index]));
        by_id(&id_of(tabs[index])).inspect(|button| focus(button));
    })
}
