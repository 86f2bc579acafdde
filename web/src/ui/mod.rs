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
mod tabs;

mod explorer;
mod header;
mod table;

use crate::browser::{by_id, closest, focus, history};
use crate::state::{Action, View};
use app::{App, Props, Sender};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Spare workers start once the first picture is up.
const WARM_UP_MS: u32 = 400;

#[component]
pub fn Root() -> Html {
    let app = app::use_app();
    use_listeners(&app);
    // On a phone the window scrolls, so a row would open the explorer far down the page.
    let last_view = use_mut_ref(|| app.view);
    use_effect_with(app.view, move |&view| {
        if last_view.replace(view) != view && view == View::Explorer {
            gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    let for_table = app::use_app_for(&app, View::Table);
    html! {
        <>
            if app.embed {
                <explorer::Embedded app={app.clone()} />
            } else {
                <div class="page">
                    <header::Header app={app.clone()} />
                    <main>
                        // It stays mounted, so that Back finds its rows as they were left.
                        if app.challenge.is_none() {
                            <widgets::ScrollingView open={app.view == View::Table}>
                                <table::TableView app={for_table} />
                            </widgets::ScrollingView>
                        }
                        if app.view == View::Explorer {
                            <explorer::Explorer app={app.clone()} />
                        }
                    </main>
                    <keys::KeyList />
                </div>
            }
            <widgets::ListingDialog app={app.clone()} />
            <pointing::Tip />
        </>
    }
}

#[hook]
fn use_listeners(app: &App) {
    let sender = app.sender();
    use_effect_with(
        (app.sender(), app.is_confined()),
        |(sender, is_confined)| {
            let files = (!is_confined).then(|| explorer::listen_for_files(sender.clone()));
            move || drop(files)
        },
    );
    use_effect_with((), move |()| {
        by_id("boot").inspect(|boot| boot.remove());
        Timeout::new(WARM_UP_MS, crate::jobs::warm_up).forget();
        let keys = keys::listen(sender.clone());
        let presses = focus::follow_presses();
        let groups = focus::follow_groups();
        let links = follow_own_links(sender.clone());
        let travel = history::listen(move |action| sender.send(action));
        move || drop((keys, presses, groups, links, travel))
    });
    use_effect_with(app.subject.clone(), |subject| {
        document().set_title(&format!("{:.8} · Antiatom", subject.s));
        let listeners = pointing::light_numbers(subject);
        move || drop(listeners)
    });
}

/// A plain click on one of the page's own links keeps the user's settings. With a modifier the
/// browser opens the link as it stands, in another tab.
fn follow_own_links(sender: Sender) -> EventListener {
    let cancellable = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&document(), "click", cancellable, move |event| {
        let is_plain = |click: &MouseEvent| {
            !(click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key())
        };
        let link = closest(event, "a[href^='#']").filter(|_| event.dyn_ref().is_some_and(is_plain));
        if let Some(fragment) = link.and_then(|link| link.get_attribute("href")) {
            event.prevent_default();
            sender.send(Action::Follow(fragment));
        }
    })
}
