//! The explorer in a frame of another page: the diagrams, the verdict, and a link to the whole.

use super::challenge::{Challenge, damage};
use super::diagrams::Diagrams;
use super::verdict::Verdict;
use crate::browser::address;
use crate::jobs::use_count;
use crate::state::listing::{Body, Listing};
use crate::ui::app::Props;
use crate::ui::math::math;
use crate::ui::widgets::{Icon, by_hand, digits_across, icon, listed, setting, use_size};
use gloo::utils::window;
use yew::prelude::*;

/// The pixels of the heading that are not generators: without a challenge, and with one.
const BESIDE_NAME: u32 = 80;
const BESIDE_TASK: u32 = 250;

#[component]
pub fn Embedded(Props { app }: &Props) -> Html {
    let has_given_up = app.challenge.is_some() && app.seeking().is_none();
    let count = use_count(app.subject.generators.clone(), has_given_up);
    let heading = use_node_ref();
    let (words, taken) = match app.challenge {
        Some(_) => ("Find every set [associated] to $S =$ ", BESIDE_TASK),
        None => ("$S =$ ", BESIDE_NAME),
    };
    let room = digits_across(use_size(&heading), taken);
    let generators = Listing::new("S", Body::Generators(app.subject.generators.clone()));
    html! {
        <main class="embedded">
            <div class="embed-head">
                <h1 ref={heading}>{math(words)}{listed(&app.sender(), generators, room)}</h1>
                <WholePage app={app.clone()} />
                {damage(app)}
            </div>
            if let Some(progress) = app.challenge.clone() {
                <Challenge app={app.clone()} {progress} {count} />
            }
            <Diagrams app={app.clone()} />
            <Verdict app={app.clone()} />
        </main>
    }
}

/// A sandbox without `allow-popups` would swallow the click, so the link is then shown to be copied.
#[component]
fn WholePage(Props { app }: &Props) -> Html {
    let href = address::base() + &app.link_to_whole();
    let is_blocked = use_state(|| false);
    let onclick = {
        let (href, is_blocked) = (href.clone(), is_blocked.setter());
        move |event: MouseEvent| {
            event.prevent_default();
            let opened = window().open_with_url_and_target(&href, "_blank");
            is_blocked.set(!matches!(opened, Ok(Some(_))));
        }
    };
    html! {
        <span class="copy">
            <a href={href.clone()} target="_blank" {onclick}>{"Open in Antiatom"}{icon(Icon::Expand)}</a>
            if *is_blocked {
                <span class="bubble">
                    {"This frame may not open a tab. Copy the link:"}
                    {by_hand(href, setting(&is_blocked, false))}
                </span>
            }
        </span>
    }
}
