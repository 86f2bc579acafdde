//! A list of numbers in a line of text, and the dialog that shows it in full and copies it.

use super::controls::use_pages;
use super::copy::CopyButton;
use super::dialog::Modal;
use super::icon::{Icon, icon};
use crate::state::listing::{Body, Language, Listing};
use crate::state::{Action, Shared};
use crate::ui::app::{Props, Sender};
use crate::ui::math::{counted, math, plain};
use yew::prelude::*;

const ENTRIES_PER_PAGE: usize = 1_000;

const LANGUAGES: [(Language, &str); 3] = [
    (Language::Text, "Copy as text"),
    (Language::Latex, "Copy as LaTeX"),
    (Language::Gap, "Copy for GAP"),
];

/// As many entries as fit in the width of `room` digits. What is left out, or else an icon, is a button that opens the dialog.
pub fn listed(sender: &Sender, listing: Listing, room: usize) -> Html {
    let (open, close) = listing.brackets();
    let entries = listing.fitted(room);
    let is_empty = entries.is_empty();
    let marked = |entries: &str| marked(&listing, entries);
    // Entries hold no brackets, so these can only be those of `(n more)`.
    let elision = entries
        .split_once('(')
        .and_then(|(head, rest)| Some((head, rest.split_once(" more)")?)));
    let (text, tail) = match elision {
        Some((head, (hidden, tail))) => (
            format!("${open}{}$", marked(head)),
            Some((hidden, format!("${}{close}$", marked(tail)))),
        ),
        None => (format!("${open}{}{close}$", marked(&entries)), None),
    };
    let name = listing.name.clone();
    let show = sender.on(Action::Inspect(Some(Shared::new(listing))));
    html! {
        <span class="listed">
            {math(text)}
            if let Some((hidden, tail)) = tail {
                <span class="unbroken">
                    {more_button(hidden, show)}
                    {math(tail)}
                </span>
            } else if !is_empty {
                {open_button(&name, show)}
            }
        </span>
    }
}

/// The elements of a plain set light up with the diagram.
fn marked(listing: &Listing, entries: &str) -> String {
    if !matches!(listing.body, Body::Set(_)) {
        return entries.into();
    }
    let live = |entry: &str| {
        let is_number = entry.starts_with(|c: char| c.is_ascii_digit());
        format!("{}{entry}", if is_number { "@" } else { "" })
    };
    entries.split(", ").map(live).collect::<Vec<_>>().join(", ")
}

pub fn more_button(hidden: impl std::fmt::Display, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="more" title="Show all, or copy" {onclick}>
            {math(format!("(${hidden}$ more)"))}
        </button>
    }
}

/// An icon that opens the dialog, for a list that is not shown in place.
pub fn opener(sender: &Sender, listing: Listing) -> Html {
    let name = listing.name.clone();
    let show = sender.on(Action::Inspect(Some(Shared::new(listing))));
    open_button(&name, show)
}

pub fn open_button(name: &str, onclick: Callback<MouseEvent>) -> Html {
    let label = format!("Show or copy {}", plain(name));
    html! {
        <button type="button" class="open" title={label.clone()} aria-label={label} {onclick}>
            {icon(Icon::Copy)}
        </button>
    }
}

#[component]
pub fn ListingDialog(Props { app }: &Props) -> Html {
    html! {
        if let Some(listing) = &app.inspected {
            <Modal
                title={format!("${}$", listing.name)}
                class="listing"
                onclose={app.on(Action::Inspect(None))}
            >
                <InFull listing={listing.clone()} />
            </Modal>
        }
    }
}

#[derive(PartialEq, Properties)]
struct InFullProps {
    listing: Shared<Listing>,
}

#[component]
fn InFull(InFullProps { listing }: &InFullProps) -> Html {
    let length = listing.length();
    let (shown, pager) = use_pages(listing.clone(), length, ENTRIES_PER_PAGE);
    let (open, close) = listing.brackets();
    let before = match shown.start {
        0 => format!("${open}"),
        earlier => format!("${open}$(${earlier}$ more)$, "),
    };
    let after = match length - shown.end {
        0 => format!("{close}$"),
        later => format!(", $(${later}$ more)${close}$"),
    };
    let entries = listing.entries(shown.start, shown.len()).join(", ");
    let size = match &listing.body {
        Body::Set(_) => counted(length, "element"),
        Body::Generators(_) => counted(length, "minimal generator"),
        Body::Elements(t) => counted(t.gaps().len(), "gap"),
        Body::Partition(partition) => counted(partition.parts().len(), "part"),
        Body::Number(_) => counted(entries.len(), "digit"),
    };
    html! {
        <>
            <p class="in-full" role="region" aria-label="In full" tabindex="0">
                {math(format!("{before}{entries}{after}"))}
            </p>
            {pager}
            <div class="controls">
                <span class="hint">{math(size)}</span>
                for (language, label) in LANGUAGES {
                    <CopyButton {label} text={writer(listing, language)} />
                }
            </div>
        </>
    }
}

fn writer(
    listing: &Shared<Listing>,
    language: Language,
) -> Callback<(), Result<String, &'static str>> {
    let listing = listing.clone();
    let too_long = "Over a million numbers are too many to copy.";
    Callback::from(move |()| listing.written(language).ok_or(too_long))
}
