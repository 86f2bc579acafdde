//! The semigroups of a file or a paste, to pick from.

use crate::jobs::entries::{Entries, Entry, Found};
use crate::jobs::use_job;
use crate::state::input::Source;
use crate::state::{Action, Shared};
use crate::ui::app::Sender;
use crate::ui::math::{counted, math};
use crate::ui::widgets::{Modal, button, choice, unfinished, use_pages};
use antiatom::notation::Notation;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

const ENTRIES_PER_PAGE: usize = 50;

/// The page's words for [`Notation::BARE`], after the choice that leaves it to the text.
const READINGS: [&str; 1 + Notation::BARE.len()] = [
    "as the text says",
    "as generators",
    "as elements",
    "as gaps",
    "as partitions",
    "as hook sets",
    "as Apéry sets",
    "as Kunz coordinates",
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sender: Sender,
    pub source: Shared<Source>,
    pub open: bool,
}

#[component]
pub fn List(props: &Props) -> Html {
    let Props { sender, source, .. } = props;
    // A choice holds only for the source that it was made for.
    let chosen = use_state(|| (source.clone(), 0));
    let reading = if chosen.0 == *source { chosen.1 } else { 0 };
    let total = use_state_eq(|| 0);
    let (shown, pager) = use_pages(source.clone(), *total, ENTRIES_PER_PAGE);
    let bare = usize::checked_sub(reading, 1).map(|index| Notation::BARE[index].0.to_owned());
    let run = use_job(props.open.then(|| Entries {
        bytes: source.bytes.clone(),
        bare,
        places: shown.start..shown.start + ENTRIES_PER_PAGE,
    }));
    use_effect_with(run.output.clone(), {
        let (sender, total) = (sender.clone(), total.setter());
        move |page| {
            let Some(page) = page else { return };
            total.set(page.total);
            focus_first_entry();
            // One semigroup leaves nothing to pick.
            if let (1, Some(Ok(only))) = (page.total, page.entries.first().map(|e| &e.found)) {
                sender.send(taking(only));
                sender.send(Action::ForgetSource);
            }
        }
    });
    let choose = {
        let (chosen, source) = (chosen.setter(), source.clone());
        move |index| chosen.set((source.clone(), index))
    };
    html! {
        if props.open {
            <Modal title="Pick a semigroup" class="entries" onclose={sender.on(Action::Picking(false))}>
                <div class="controls">
                    <p class="hint" data-testid="source">
                        {source.name.as_deref().unwrap_or("Your text")}
                        if let Some(page) = &run.output {
                            {math(format!(": {}", counted(page.total, "item")))}
                        }
                    </p>
                    {choice("Read plain lists", READINGS, reading, choose)}
                </div>
                {unfinished(&run, "Reading…", "Stopped.")}
                if let Some(page) = &run.output {
                    <ul class="rows" data-testid="entries" tabindex="0" aria-label="Semigroups">
                        {for page.entries.iter().map(|entry| row(sender, entry))}
                    </ul>
                }
                if run.output.is_some() || run.is_running() {
                    {pager}
                }
            </Modal>
        }
    }
}

/// A dialog starts with the focus on Close, but Enter after a paste should open a semigroup.
fn focus_first_entry() {
    let find = |selector| gloo::utils::document().query_selector(selector).ok()?;
    if let (Some(_), Some(first)) = (find(".dialog-head :focus"), find(".entries li button")) {
        let _ = first.unchecked_ref::<HtmlElement>().focus();
    }
}

fn taking(found: &Found) -> Action {
    match found.understood.clone() {
        Some(understood) => Action::Take(found.link.clone(), understood),
        None => Action::Open(found.link.clone()),
    }
}

fn row(sender: &Sender, entry: &Entry) -> Html {
    let Entry {
        line,
        excerpt,
        found,
    } = entry;
    html! {
        <li>
            <span class="hint">{format!("Line {line}")}</span>
            if let Ok(found) = found {
                {button(&format!("${}$", found.name), sender.on(taking(found)))}
                <span class="hint">
                    {found.understood.as_ref().map_or("Read as a link.", |understood| &understood.sentence)}
                    if found.understood.as_ref().is_some_and(|understood| !understood.others.is_empty()) {
                        <strong>{" It has another reading."}</strong>
                    }
                </span>
            } else if let Err(cause) = found {
                <code>{excerpt}</code>
                <span class="refused">{format!("Not read: {cause}.")}</span>
            }
        </li>
    }
}
