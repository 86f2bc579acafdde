//! What the shapes and lines of a diagram mean.

use crate::ui::math::{math, with_numbers};
use crate::ui::widgets::{Icon, icon};
use antiatom_diagram::{Reasons, Role, Screen};
use yew::prelude::*;

/// The two kinds of node, and each kind of mark that is on the poset now.
pub fn marks(reasons: Option<&Reasons>) -> Html {
    let none = Reasons::default();
    let reasons = reasons.unwrap_or(&none);
    let is_shown = |role: &Role| match role {
        Role::Unpaired => reasons.unpaired.is_some(),
        _ => reasons.has(*role),
    };
    let has_marks = !reasons.marks.is_empty();
    html! {
        <div class={classes!("legend", has_marks.then_some("with-marks"))}>
            <span>
                <i class="swatch pf" />
                {math("[pseudo-Frobenius]")}
            </span>
            <span>
                <i class="swatch selected" />
                <span>{math("in [$I$|I]")}</span>
            </span>
            {for Role::ALL.into_iter().filter(is_shown).map(mark)}
        </div>
    }
}

fn mark(role: Role) -> Html {
    let (sign, text) = match role {
        Role::Fails => (Some(Icon::Cross), "fails"),
        Role::Needed => (Some(Icon::Plus), "repairs"),
        Role::Witness => (Some(Icon::Tick), "[witness]"),
        Role::Excused => (Some(Icon::Minus), "[$2P ∉ S$ only|only by 2P]"),
        Role::Unpaired => (None, "[unpaired|self-dual]"),
    };
    html! {
        <span>
            <i class={classes!("swatch", "mark", role.name())}>{sign.map(icon)}</i>
            {math(text)}
        </span>
    }
}

/// The line of each generator, where they have their own.
pub fn generators(screen: &Screen) -> Html {
    html! {
        if !screen.legend.is_empty() {
            <div class="legend generators">
                for (sample, text) in &screen.legend {
                    <span>
                        {line(sample)}
                        {math(format!("${text}$"))}
                    </span>
                }
            </div>
        }
    }
}

fn line(sample: &str) -> Html {
    let markup = format!(r#"<svg width="28" height="10" aria-hidden="true">{sample}</svg>"#);
    Html::from_html_unchecked(markup.into())
}

/// What is drawn, where that is not everything.
pub fn note(screen: &Screen) -> Html {
    html! {
        if let Some(note) = &screen.note {
            <p class="note">{math(with_numbers(note))}</p>
        }
    }
}
