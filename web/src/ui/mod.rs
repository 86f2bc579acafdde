//! The components. They word and show what the core computes, and compute no mathematics of their own.

// Each group of modules uses only those before it.
mod app;
mod glossary;

mod math;

mod chart;
mod picker;
mod pointing;
mod widgets;

mod keys;
mod panels;
mod survey;
mod tabs;

mod census;
mod explorer;
mod header;
mod table;

use crate::browser::{by_id, focus, history};
use crate::state::{Action, View};
use app::{App, Props};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use yew::prelude::*;

/// Spare workers start once the first picture is up.
const WARM_UP_MS: u32 = 400;

#[component]
pub fn Root() -> Html {
    let app = app::use_app();
    use_listeners(&app);
    use_address(&app);
    let for_census = app::use_app_for(&app, View::Census);
    let for_table = app::use_app_for(&app, View::Table);
    html! {
        <>
            <header::Header app={app.clone()} />
            <main>
                // They stay mounted, so that Back finds their rows as they were left.
                <widgets::ScrollingView open={app.view == View::Census}>
                    <census::Census app={for_census} />
                </widgets::ScrollingView>
                <widgets::ScrollingView open={app.view == View::Table}>
                    <table::FamilyTable app={for_table} />
                </widgets::ScrollingView>
                if app.view == View::Explorer {
                    <explorer::Explorer app={app.clone()} />
                }
            </main>
            <widgets::ListingDialog app={app.clone()} />
            <keys::KeyList />
            <pointing::Tip />
        </>
    }
}

#[hook]
fn use_listeners(app: &App) {
    let sender = app.sender();
    use_effect_with((), move |()| {
        by_id("boot").inspect(|boot| boot.remove());
        Timeout::new(WARM_UP_MS, crate::jobs::warm_up).forget();
        let keys = keys::listen(sender.clone());
        let files = explorer::listen_for_files(sender.clone());
        let presses = focus::follow_presses();
        // A link that is followed or pasted fires this too.
        let travel = EventListener::new(&window(), "popstate", move |_| {
            sender.send(Action::Open(history::address()));
        });
        move || drop((keys, files, presses, travel))
    });
    use_effect_with(app.subject.clone(), |subject| {
        document().set_title(&format!("{:.8} · Antiatom", subject.s));
        let listeners = pointing::light_numbers(subject);
        move || drop(listeners)
    });
}

/// Keeps the address in step with the state.
#[hook]
fn use_address(app: &App) {
    let link = use_memo(app.linked_part(), |state| state.link());
    // Each opening brings a new text, so an address is tidied even if the state is as it was.
    let opened = app.from_address.then(|| app.text.clone());
    use_effect_with((link, opened), |(link, opened)| {
        history::record(link.to_string(), opened.is_some());
    });
}
