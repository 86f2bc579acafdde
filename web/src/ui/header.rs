//! The name, the views, the panels and the link.

use super::app::{App, Props};
use super::keys;
use super::widgets::{CopyButton, logo};
use crate::browser::address;
use crate::state::{Action, Panel, View};
use yew::prelude::*;

#[component]
pub fn Header(Props { app }: &Props) -> Html {
    let link = {
        let app = app.clone();
        move |()| whole_link(&app)
    };
    html! {
        <header>
            if app.view == View::Explorer {
                <button type="button" class="skip" onclick={|_| keys::focus_poset()}>{"Skip to the poset"}</button>
            }
            <h1>
                {logo()}
                {"Antiatom"}
            </h1>
            if !app.is_confined() {
                <nav aria-label="Views">
                    {for View::ALL.map(|view| view_button(app, view))}
                </nav>
            }
            <div class="tools">
                {for Panel::ALL.map(|panel| panel_button(app, panel))}
                <CopyButton id="copy-link" label="Copy link" text={link} />
            </div>
        </header>
    }
}

fn view_button(app: &App, view: View) -> Html {
    let current = (app.view == view).then_some("page");
    html! {
        <button type="button" aria-current={current} onclick={app.on(Action::View(view))}>
            {view.label()}
        </button>
    }
}

fn panel_button(app: &App, panel: Panel) -> Html {
    let is_explorer = app.view == View::Explorer;
    let is_open = is_explorer && app.panel == Some(panel);
    // A table has exports of its own, and this one would be taken for them.
    let hidden = panel == Panel::Export && !is_explorer || !app.offers(panel);
    html! {
        <button
            type="button"
            class="quiet"
            id={format!("open-{}", panel.key())}
            {hidden}
            aria-haspopup="dialog"
            aria-expanded={is_open.to_string()}
            onclick={app.on(Action::Panel((!is_open).then_some(panel)))}
        >
            {panel.label()}
        </button>
    }
}

fn whole_link(app: &App) -> Result<String, &'static str> {
    address::whole(&app.link()).ok_or(match app.view {
        View::Explorer => "This selection is too long for a link.",
        View::Table => "This question is too long for a link.",
    })
}
