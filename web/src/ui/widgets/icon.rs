//! Line icons of 16 × 16 pixels. The accessible name belongs on the element that holds the icon.

use yew::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    Tick,
    Cross,
    Undo,
    Redo,
    Plus,
    Minus,
    Fit,
    Copy,
    Expand,
    Shrink,
    Forward,
    Sliders,
}

pub fn icon(icon: Icon) -> Html {
    let path = match icon {
        Icon::Tick => "M3 8.5l3.2 3.2L13 4.5",
        Icon::Cross => "M4 4l8 8M12 4l-8 8",
        Icon::Undo => "M5.5 3l-3 3 3 3M2.5 6H10a3.5 3.5 0 010 7H7",
        Icon::Redo => "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3",
        Icon::Plus => "M3.5 8h9M8 3.5v9",
        Icon::Minus => "M3.5 8h9",
        Icon::Fit => "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3",
        Icon::Copy => "M6 6h7v7H6zM3 10V3h7",
        Icon::Expand => "M9.5 3H13v3.5M13 3L9.5 6.5M6.5 13H3V9.5M3 13l3.5-3.5",
        Icon::Shrink => "M13 6.5H9.5V3M13 3L9.5 6.5M3 9.5h3.5V13M3 13l3.5-3.5",
        Icon::Forward => "M3 8h10M9 4l4 4-4 4",
        Icon::Sliders => "M2.5 5h11M2.5 11h11M6 3v4M10 9v4",
    };
    html! {
        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
            <path d={path} />
        </svg>
    }
}

pub fn logo() -> Html {
    let markup = Html::from_html_unchecked(include_str!("../../../icon.svg").into());
    html! { <span class="logo" aria-hidden="true">{markup}</span> }
}
