//! The foot of Export: what a teacher hands to a class.

use crate::browser::address;
use crate::state::challenge::MAX_FINDABLE;
use crate::ui::app::Counted;
use crate::ui::chart::escaped;
use crate::ui::math::math;
use crate::ui::widgets::{CopyButton, setting, switch};
use antiatom::BigUint;
use yew::prelude::*;

/// In pixels. It leaves the poset enough room, and fits the window of a small laptop.
const FRAME_HEIGHT: u32 = 560;

#[component]
pub fn Classroom(Counted { app, count }: &Counted) -> Html {
    let is_challenge = use_state(|| false);
    let link = |embed| address::whole(&app.link_for_class(embed, *is_challenge));
    let title = escaped(&format!("Antiatom: {:.8}", app.s()));
    let frame = link(true).map(|link| {
        let (src, size) = (
            escaped(&link),
            format!(r#"width="100%" height="{FRAME_HEIGHT}""#),
        );
        format!(r#"<iframe src="{src}" title="{title}" {size} style="border: 0"></iframe>"#)
    });
    let copying = |text: Option<String>| move |()| text.clone().ok_or(TOO_LONG);
    html! {
        <section class="classroom" aria-label="For a class">
            <div class="controls">
                <h3>{"For a class"}</h3>
                {switch("Challenge", *is_challenge, setting(&is_challenge, !*is_challenge))}
                <p class="hint">{math(advice(*is_challenge, count.as_deref()))}</p>
                <CopyButton label="Copy its link" text={copying(link(false))} />
            </div>
            <div class="controls">
                <code data-testid="iframe">{frame.as_deref().unwrap_or(TOO_LONG)}</code>
                <CopyButton label="Copy for a course page" text={copying(frame.clone())} />
            </div>
            <p class="hint served-only">
                <a href="antiatom.html" download="antiatom.html">{"Download the whole explorer"}</a>
                {" as one file that needs no network. Links can be pasted into its box."}
            </p>
            if address::base().starts_with("file:") {
                <p class="hint">{"These name a file on this computer. For a course page, put it on a web server first."}</p>
            }
        </section>
    }
}

const TOO_LONG: &str = "This selection is too long for a link.";

fn advice(is_challenge: bool, count: Option<&BigUint>) -> &'static str {
    match count {
        _ if !is_challenge => "Hides the answer, and asks for every associated set.",
        Some(count) if *count == 1u32.into() => {
            "Only $S$ is associated, so there is nothing to find."
        }
        Some(count) if *count <= MAX_FINDABLE.into() => {
            "Students start from $S$, and see each verdict."
        }
        Some(_) => "There are too many sets to find them all.",
        None => "There may be too many sets to find them all.",
    }
}
