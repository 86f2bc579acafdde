//! The box for the semigroup, and what became of its text.

mod entries;
mod notice;
mod receive;

pub use receive::listen_for_files;

use crate::state::{Action, Notice};
use crate::ui::widgets::{submitting, use_input, value_of};
use crate::ui::{App, Props};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[component]
pub fn Input(Props { app }: &Props) -> Html {
    let input = use_input(app.text.clone());
    let enter = {
        let (input, app) = (input.clone(), app.clone());
        move || app.send(Action::Enter(value_of(&input)))
    };
    let onsubmit = submitting(enter.clone());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
            enter();
        } else if event.key() == "Escape" {
            // The page's shortcuts work only outside a text box.
            let _ = event.target_unchecked_into::<HtmlTextAreaElement>().blur();
        }
    };
    html! {
        <>
            <form class="entry" {onsubmit}>
                <div class="box">
                    <label for="semigroup">{"Semigroup"}</label>
                    // An `input` would join pasted lines, and so make one list of several.
                    <textarea
                        id="semigroup"
                        ref={input}
                        rows="1"
                        wrap="off"
                        autocomplete="off"
                        autocapitalize="off"
                        autocorrect="off"
                        spellcheck="false"
                        enterkeyhint="go"
                        placeholder="6, 9, 20  or  {0, 4, 8, 10→}  or  gaps 1, 2, 4"
                        aria-describedby="notice"
                        aria-invalid={matches!(app.notice, Notice::Refused(_)).to_string()}
                        onpaste={receive::on_paste(app.sender())}
                        ondrop={receive::on_drop(app.sender())}
                        onblur={show_start}
                        {onkeydown}
                    />
                    <button class="primary">{"Open"}</button>
                </div>
                <div id="notice" aria-live="polite">{notice::notice(app)}</div>
            </form>
            {list(app)}
        </>
    }
}

/// The box shrinks to one line when it loses the focus, so this scrolls it to its first line.
fn show_start(event: FocusEvent) {
    let area: HtmlTextAreaElement = event.target_unchecked_into();
    area.set_scroll_top(0);
}

/// It stays mounted while closed, so that the list is found again as it was left.
fn list(app: &App) -> Html {
    html! {
        if let Some(source) = &app.source {
            <entries::List sender={app.sender()} source={source.clone()} open={app.is_picking} />
        }
    }
}
