//! The name, the views, and the link.

use super::widgets::CopyButton;
use super::{Props, keys};
use crate::browser::{by_id, history};
use crate::state::{Action, Tab};
use antiatom::Semigroup;
use yew::prelude::*;

#[component]
pub fn Header(Props { app }: &Props) -> Html {
    let view = |in_census: bool, label: &'static str| {
        let current = (app.in_census == in_census).then_some("page");
        html! { <button type="button" aria-current={current} onclick={app.on(Action::InCensus(in_census))}>{label}</button> }
    };
    let sender = app.clone();
    let help = move |_| {
        // The lesson is about this semigroup. Undo brings back the last one.
        Semigroup::from_generators(5..10)
            .into_iter()
            .for_each(|s| sender.send(Action::Load(s.into())));
        sender.send(Action::Show(Tab::Help));
        gloo::timers::callback::Timeout::new(0, || {
            drop(by_id("tabs").inspect(|tabs| tabs.scroll_into_view()))
        })
        .forget();
    };
    let state = app.clone();
    let link = move |()| match state.link() {
        fragment if fragment.len() > history::LONGEST_LINK => {
            Err("This selection is too long for a link.")
        }
        fragment => Ok(history::absolute(&fragment)),
    };
    html! {
        <header>
            <h1><img src="icon.svg" alt="" width="24" height="24" />{"Antiatom"}</h1>
            <nav aria-label="Views">{view(false, "Explorer")}{view(true, "Census")}</nav>
            <div class="tools">
                <button type="button" class="quiet" onclick={help}>{"New here?"}</button>
                <button type="button" class="quiet keys" onclick={|_| keys::show()}>{"Keys"}</button>
                <CopyButton id="copy-link" label="Copy link" text={link} />
            </div>
        </header>
    }
}
