//! The controls over the poset.

use crate::state::Action;
use crate::ui::app::App;
use crate::ui::math::math;
use crate::ui::widgets::{Icon, Menu, icon, switch};
use antiatom_diagram::PosetOptions;
use yew::prelude::*;

const FREE: &str =
    "A click toggles one element, even if that breaks the ideal. So does Shift-click (f)";
const GUIDE: &str = "Shows where each click leads (g)";

/// In a pane of fewer pixels than this, free mode moves to the menu and the row stays one line.
const NARROWEST_WHOLE: u32 = 460;

pub fn toolbar(app: &App, width: Option<u32>) -> Html {
    let is_narrow = width.is_some_and(|width| width < NARROWEST_WHOLE);
    let on_free = app.on(Action::Free(!app.free));
    let free_mode = mode("free", "Free mode", FREE, app.free, on_free);
    let is_in_use = app.drawing.by_value || app.drawing.colour_edges || is_narrow && app.free;
    let tool = |id: &'static str, content: Html, title: &'static str, enabled: bool, action| {
        html! {
            <button type="button" {id} {title} aria-disabled={(!enabled).then_some("true")} onclick={app.on(action)}>
                {content}
            </button>
        }
    };
    let has_void = !app.s().void().elements().is_empty();
    let selecting =
        |id, label: &str, title, action| tool(id, label.into(), title, has_void, action);
    html! {
        <div class="pane-head" role="toolbar" aria-label="Poset" data-arrows="">
            <h2>{math("[Void poset|void poset]")}</h2>
            <span class="joined" role="group" aria-label="Selection">
                {selecting("clear", "Clear", "Select nothing, so that T = S (c)", Action::Clear)}
                {selecting("select-all", "Select all", "Select the whole void (a)", Action::SelectAll)}
                {selecting("dual", "Dual", "Replace T by T* = {x : F − x ∉ T} (d)", Action::Dual)}
            </span>
            <span class="joined steps">
                {tool("undo", named(Icon::Undo, "Undo"), "Undo (u)", app.timeline.previous().is_some(), Action::Undo)}
                {tool("redo", named(Icon::Redo, "Redo"), "Redo (r)", app.timeline.next().is_some(), Action::Redo)}
            </span>
            if app.challenge.is_none() {
                {mode("guide", "Guide", GUIDE, app.guide, app.on(Action::Guide(!app.guide)))}
            }
            if !is_narrow {
                {free_mode.clone()}
            }
            <Menu summary={named(Icon::Sliders, "Drawing options")} title="Drawing options" {is_in_use}>
                if is_narrow {
                    {free_mode}
                }
                {option(app, "Height by value", |options| &mut options.by_value)}
                {option(app, "Colour by generator", |options| &mut options.colour_edges)}
            </Menu>
        </div>
    }
}

fn named(picture: Icon, name: &'static str) -> Html {
    html! {
        <>
            {icon(picture)}
            <span class="unseen">{name}</span>
        </>
    }
}

fn mode(
    id: &'static str,
    label: &'static str,
    title: &'static str,
    checked: bool,
    onchange: Callback<Event>,
) -> Html {
    html! {
        <label class={classes!("switch", id)} {title}>
            <input {id} type="checkbox" {checked} {onchange} />
            {label}
        </label>
    }
}

fn option(app: &App, label: &str, field: fn(&mut PosetOptions) -> &mut bool) -> Html {
    let mut options = app.drawing;
    let is_on = *field(&mut options);
    *field(&mut options) = !is_on;
    switch(label, is_on, app.on(Action::Draw(options)))
}
