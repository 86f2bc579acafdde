//! The card with the void poset and GPF(S).

use super::{pane::Pane, toolbar::Toolbar};
use crate::jobs::draw::Figure;
use crate::state::Action;
use crate::ui::widgets::{setting, switch, term};
use crate::ui::{App, Props, math::math};
use antiatom_diagram::PosetOptions;
use yew::prelude::*;

const POSET: &str = "The void M ordered by x ≼ y when y − x ∈ S. A line goes up from x to y when y − x is a minimal generator. \
                     A half-turn takes x to F − x. Unconnected parts wrap into rows: only lines show order.";
const GPF: &str = "The pseudo-Frobenius numbers other than F, with an edge between P and Q when P + Q − F ∈ S. \
                   Each frame is a component: click it to toggle its self-dual ideal.";

#[component]
pub fn Diagrams(Props { app }: &Props) -> Html {
    let enlarged = use_state(|| false);
    let (s, options) = (app.s(), app.drawing);
    let panes = if s.void().elements().is_empty() {
        nothing_to_draw(app)
    } else {
        let change = |change: fn(&mut PosetOptions)| {
            let mut options = options;
            change(&mut options);
            app.on(Action::Draw(options))
        };
        let is_large = s.semigroup_type() > 5;
        // A small graph is always whole, and need not be drawn again when the poset moves.
        let gpf_around = options.around.filter(|_| s.semigroup_type() > 40);
        html! {
            <div class={classes!("panes", (s.semigroup_type() > 9).then_some("many"), (s.semigroup_type() > 20).then_some("crowded"), (is_large && *enlarged).then_some("enlarged"))}>
                <Pane app={app.clone()} figure={Figure::poset(options)} title={term("Void poset", POSET)}>
                    {switch("Height by value", options.by_value, change(|options| options.by_value ^= true))}
                    {switch("Colour by generator", options.colour_edges, change(|options| options.colour_edges ^= true))}
                </Pane>
                <Pane app={app.clone()} figure={Figure::Gpf { around: gpf_around }} title={term("GPF(S)", GPF)}>
                    <span class="enlarge">if is_large { {switch("Enlarge", *enlarged, setting(&enlarged, !*enlarged))} }</span>
                </Pane>
            </div>
        }
    };
    html! { <section class="card diagrams" aria-label="Diagrams"><Toolbar app={app.clone()} />{panes}</section> }
}

fn nothing_to_draw(app: &App) -> Html {
    let reason = match app.s().frobenius() {
        -1 => "S is all of ℕ. It has no gaps, so its void is empty".to_owned(),
        f => format!("S is symmetric: of x and {f} − x, one is always in S. So its void is empty"),
    };
    html! { <p class="empty"><span>{math(format!("{reason} and there is nothing to draw. The only set associated to S is S itself."))}</span></p> }
}
