//! The components. They word and show what the core computes, and compute no mathematics of their own.

mod app;
mod census;
mod chart;
mod explorer;
mod glossary;
mod header;
mod keys;
mod math;
mod picker;
mod tabs;
mod widgets;

use crate::browser::{by_id, history, pointing};
use crate::state::{Action, State};
use app::{App, Counted, Props};
use gloo::events::EventListener;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Root() -> Html {
    let app = app::use_app();
    let listening = app.clone();
    use_effect_with((), move |()| {
        by_id("boot").inspect(|boot| boot.remove());
        gloo::timers::callback::Timeout::new(400, crate::jobs::warm_up).forget();
        let keys = keys::listen(listening.clone());
        let focus = crate::browser::keep_focus();
        // A link that is followed or pasted fires this too.
        let travel = EventListener::new(&gloo::utils::window(), "popstate", move |_| {
            listening.send(Action::Open(history::address()))
        });
        move || drop((keys, travel, focus))
    });
    use_effect_with(app.subject.clone(), |subject| {
        gloo::utils::document().set_title(&format!("{:.8} · Antiatom", subject.s));
        let listeners = pointing::listen(subject);
        move || drop(listeners)
    });
    // The explorer opens at its top, and the census where it was left.
    let census_place = use_memo((), |()| std::cell::Cell::new(0.0));
    use_effect_with(app.in_census, |&in_census| {
        let listener = crate::browser::anchor::resume_at(
            if in_census {
                census_place
            } else {
                Rc::default()
            },
            "census",
        );
        move || drop(listener)
    });
    let link = use_memo(State::clone(&app).after(Action::Point(None)), State::link);
    use_effect_with(
        (link, app.from_address.then(|| app.text.clone())),
        |(link, opened)| history::record(link.to_string(), opened.is_some()),
    );

    html! {
        <>
            <header::Header app={app.clone()} />
            <main>
                <div>if !app.in_census { <explorer::Explorer app={app.clone()} /> }</div>
                // It stays mounted, so that Back finds the table as it was left.
                <census::Census app={app.clone()} />
            </main>
            <footer>
                {"After A. Chen, N. Kaplan, L. Lawson, C. O’Neill and D. Singhal, "}
                <cite>{"Enumerating numerical sets associated to a numerical semigroup"}</cite>
                {", Discrete Applied Mathematics 341 (2023), arXiv:2211.17090. Everything is computed in your browser."}
            </footer>
            <keys::KeyList />
        </>
    }
}
