//! The verdict on the selection: first in plain words, and then by the two theorems.

mod theorems;
mod wording;

use crate::state::listing::{Body, Listing};
use crate::state::{Action, MAX_WORK};
use crate::ui::app::{App, Props};
use crate::ui::math::math;
use crate::ui::widgets::{Icon, alert, button, digits_across, icon, listed, opener, use_size};
use antiatom::{Atoms, NumericalSet, Semigroup};
use yew::prelude::*;

/// The two plain repairs and the first triangle; the triangles tab has them all.
const REPAIRS_OFFERED: usize = 3;

/// The pixels that other text takes on the line of I, and on the line that compares A(T) with S.
const BESIDE_SELECTION: u32 = 96;
const BESIDE_DIFFERENCES: u32 = 345;

#[component]
pub fn Verdict(Props { app }: &Props) -> Html {
    let (set, verdict) = (&app.selection.set, &app.selection.verdict);
    let card = use_node_ref();
    let size = use_size(&card);
    let (class, sign, result) = if verdict.associated {
        ("yes", Icon::Tick, "T is associated to S.")
    } else {
        ("no", Icon::Cross, "T is not associated to S.")
    };
    html! {
        <section
            class="card verdict"
            ref={card}
            aria-label="Verdict"
            data-testid="verdict"
            data-ideal={verdict.ideal.to_string()}
            data-self-dual={verdict.self_dual.to_string()}
            data-associated={verdict.associated.to_string()}
        >
            <div class={classes!("banner", class)}>
                <span class="seal">{icon(sign)}</span>
                <div role="status">
                    <h2>{math(wording::plain_reason(app.s(), verdict, set.is_empty()))}</h2>
                    <span class="unseen">{result}</span>
                </div>
                {next_steps(app)}
            </div>
            {sets(app, size)}
            <theorems::Characterisation app={app.clone()} />
            <theorems::SelfDuality app={app.clone()} />
        </section>
    }
}

/// The repairs and the way to A(T), or else what the verdict means.
fn next_steps(app: &App) -> Html {
    let verdict = &app.selection.verdict;
    if verdict.associated {
        let invites = app.selection.set.is_empty() && !app.s().void().elements().is_empty();
        let text = if invites {
            "Click elements of the poset to add them to $T$."
        } else {
            "$T$ is [associated] to $S$."
        };
        return html! { <p class="next">{math(text)}</p> };
    }
    let failure = wording::first_failure(verdict).filter(|_| verdict.ideal);
    let repairs = failure
        .into_iter()
        .flat_map(|failure| app.s().repairs(failure.p));
    html! {
        <div class="next" role="group" aria-label="Repairs" data-arrows="">
            if !verdict.ideal {
                {button("Close upward", app.on(Action::CloseUpward))}
            }
            for repair in repairs.take(REPAIRS_OFFERED) {
                {button(&wording::repair(repair), app.on(Action::Repair(repair)))}
            }
            if !app.is_confined() {
                <OpenAtoms app={app.clone()} />
            }
        </div>
    }
}

/// The button that opens A(T), to which T is associated, with T still selected.
#[component]
fn OpenAtoms(Props { app }: &Props) -> Html {
    let refusal = use_state(|| None);
    let Some(atoms) = &app.selection.atoms else {
        return Html::default();
    };
    let refused = refusal
        .as_ref()
        .filter(|(selection, _)| *selection == app.selection);
    if let Some((_, cause)) = refused {
        return alert(&format!("Not opened: {cause}."));
    }
    let (app, monoid) = (app.clone(), atoms.monoid.clone());
    let open = move |_| match Semigroup::from_atoms(&monoid, MAX_WORK) {
        Ok(s) => {
            let t = app.s().with(&app.selection.set);
            let selection = s.gaps().difference(t.gaps());
            app.send(Action::LoadWith(s.into(), selection));
        }
        Err(error) => refusal.set(Some((app.selection.clone(), error))),
    };
    button("Open $A(T)$", open.into())
}

/// I, T, and A(T) found without the theorem.
fn sets(app: &App, size: Option<[u32; 2]>) -> Html {
    let set = &app.selection.set;
    html! {
        <div class="sets" data-arrows="">
            <p>
                {math("[$I$|I] $=$ ")}
                {listed(&app.sender(), Listing::set("I", set), digits_across(size, BESIDE_SELECTION))}
            </p>
            <p>
                {math("$T = S ∪ I$")}
                {elements_button(app, "T", app.s().with(set))}
                <span data-testid="atoms">
                    if let Some(atoms) = &app.selection.atoms {
                        {atom_monoid(app, atoms, digits_across(size, BESIDE_DIFFERENCES))}
                    } else {
                        {math("[$A(T)$|atom monoid] is too large to compute from the definition.")}
                    }
                </span>
            </p>
        </div>
    }
}

fn atom_monoid(app: &App, atoms: &Atoms, room: usize) -> Html {
    let has_both = !atoms.lost.is_empty() && !atoms.extra.is_empty();
    let room = if has_both { room / 3 } else { room };
    let differences = [
        ("∖", "S ∖ A(T)", &atoms.lost),
        ("∪", "A(T) ∖ S", &atoms.extra),
    ];
    html! {
        <>
            {math("By definition, [$A(T)$|atom monoid]")}
            {elements_button(app, "A(T)", atoms.monoid.clone())}
            {math("$= S$")}
            for (operation, name, set) in differences {
                if !set.is_empty() {
                    {math(format!(" ${operation}$ "))}
                    {listed(&app.sender(), Listing::set(name, set), room)}
                }
            }
        </>
    }
}

fn elements_button(app: &App, name: &str, set: NumericalSet) -> Html {
    opener(&app.sender(), Listing::new(name, Body::Elements(set)))
}
