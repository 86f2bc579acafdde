//! Theorem 3.6, live.

use crate::state::Action;
use crate::ui::Props;
use crate::ui::math::{counted, live_set, math};
use crate::ui::widgets::{judged, term, use_pages};
use antiatom::{Claim, Share};
use yew::prelude::*;

const THEOREM: &str = "The self-dual ideals, which hold F − x with each x, match the unions of components of GPF(S). \
                       Each gives an associated set, but an associated set need not be self-dual.";

#[component]
pub fn SelfDual(Props { app }: &Props) -> Html {
    let (gpf, verdict) = (&app.subject.gpf, &app.selection.verdict);
    let shares = gpf.shares(&app.selection.set);
    let (shown, pager) = use_pages(app.subject.clone(), gpf.kappa(), 6);
    let sentence = match verdict.unpaired {
        _ if !verdict.ideal => "I is not an order ideal, so it is not a self-dual one.".into(),
        Some(x) => {
            format!(
                "I is not self-dual: it holds @{x} but not F − {x} = @{}.",
                app.s().frobenius() - i64::from(x)
            )
        }
        None => "I is self-dual: with each x it holds F − x.".into(),
    };
    let chip = |index: usize| {
        let (pressed, word) = match shares[index] {
            Share::Held => ("true", "held"),
            Share::Missed => ("false", "missed"),
            Share::Split => ("mixed", "split"),
        };
        let vertices = live_set(&gpf.components()[index].iter().copied().collect(), 4);
        html! { <button type="button" class="chip" aria-pressed={pressed} onclick={app.on(Action::ToggleComponent(index))}>{math(format!("{vertices} {word}"))}</button> }
    };
    let [held, missed, split] = [Share::Held, Share::Missed, Share::Split]
        .map(|kind| shares.iter().filter(|&&share| share == kind).count());
    let tally = if gpf.kappa() > 6 {
        format!(" Of these, {held} are held, {missed} missed and {split} split.")
    } else {
        String::new()
    };
    html! {
        <>
            <h3>{term("Theorem 3.6", THEOREM)}</h3>
            <div class="aside">{judged(verdict.self_dual, math(sentence))}</div>
            <div class="components">
                <span>{math(format!("GPF(S) has κ = {}, so ${}$.{tally}", counted(gpf.kappa(), "component"), Claim::AtLeastPower(gpf.kappa())))}</span>
                {Html::from_iter(shown.map(chip))}
            </div>
            <div>{pager}</div>
        </>
    }
}
