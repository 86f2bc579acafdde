//! The buttons that change the selection.

use crate::state::Action;
use crate::ui::{App, Props, math::math};
use yew::prelude::*;

#[component]
pub fn Toolbar(Props { app }: &Props) -> Html {
    let tool = |id: &'static str, label: &str, title: &'static str, enabled: bool, action| {
        html! { <button type="button" {id} {title} aria-disabled={(!enabled).then_some("true")} onclick={app.on(action)}>{math(label)}</button> }
    };
    let has_void = !app.s().void().elements().is_empty();
    html! {
        <div class="toolbar" role="group" aria-label="Selection">
            <span class="joined">
                {tool("clear", "Clear", "Select nothing, so that T = S (c)", has_void, Action::Clear)}
                {tool("select-all", "Select all", "Select the whole void, so that T = S* (a)", has_void, Action::SelectAll)}
                {tool("dual", "Dual", "Replace T by T* = {x : F − x ∉ T} (d)", has_void, Action::Dual)}
            </span>
            <span class="joined">
                {tool("undo", "Undo", "Undo (u)", app.can_undo(), Action::Undo)}
                {tool("redo", "Redo", "Redo (r)", app.can_redo(), Action::Redo)}
            </span>
            <label class="switch" title="A click toggles one element, even if that breaks the ideal. Shift-click does the same (f)">
                <input id="free" type="checkbox" checked={app.free} onchange={app.on(Action::Free(!app.free))} />{"Free mode"}
            </label>
            {pill(app)}
        </div>
    }
}

/// The verdict in two words, for where the verdict itself is out of view.
pub fn pill(app: &App) -> Html {
    let (class, text) = match (
        app.selection.verdict.associated,
        app.selection.verdict.ideal,
    ) {
        (true, _) => ("yes", "✓ associated"),
        (_, true) => ("no", "✗ not associated"),
        _ => ("no", "✗ not an ideal"),
    };
    html! { <span class={classes!("pill", class)} aria-hidden="true">{text}</span> }
}
