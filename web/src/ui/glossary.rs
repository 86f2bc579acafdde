//! The terms that explain themselves on hover, focus or tap.

use yew::prelude::*;

/// Each name with its meaning, in plain text.
const TERMS: &[(&str, &str)] = &[];

/// `shown`, explained by the entry with this name.
pub fn explained(shown: Html, name: &str) -> Html {
    match TERMS.iter().find(|(known, _)| *known == name) {
        Some((_, meaning)) => with_meaning(shown, meaning),
        None => shown,
    }
}

pub fn with_meaning(shown: Html, meaning: &'static str) -> Html {
    html! {
        <button type="button" class="term" data-tip={meaning} aria-description={meaning}>
            {shown}
        </button>
    }
}
