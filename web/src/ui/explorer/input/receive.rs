//! What is pasted or dropped.

use crate::browser::png;
use crate::state::input::{MAX_FILE, Source};
use crate::state::{Action, Shared};
use crate::ui::app::Sender;
use antiatom::notation::Link;
use gloo::events::{EventListener, EventListenerOptions};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, DataTransfer, File};
use yew::prelude::*;

const NO_LINK: &str = "This picture holds no link. A PNG that was downloaded from Export has one, but copying or editing the picture removes it.";

pub fn on_paste(sender: Sender) -> Callback<Event> {
    Callback::from(move |event: Event| {
        let data = event.dyn_ref().and_then(ClipboardEvent::clipboard_data);
        // A spreadsheet puts a picture of its cells beside their text.
        let take = |data: DataTransfer| match text_of(&data) {
            Some(text) => take_text(&text, &sender),
            None => take_file(&data, &sender),
        };
        if data.is_some_and(take) {
            event.prevent_default();
        }
    })
}

/// For text that is dropped on the box.
pub fn on_drop(sender: Sender) -> Callback<DragEvent> {
    Callback::from(move |event: DragEvent| {
        let data = event.data_transfer().filter(|data| !holds_files(data));
        let text = data.as_ref().and_then(text_of);
        if text.is_some_and(|text| take_text(&text, &sender)) {
            event.prevent_default();
        }
    })
}

/// A file may be dropped anywhere, as the browser would otherwise leave the page for it.
pub fn listen_for_files(sender: Sender) -> [EventListener; 2] {
    let document = gloo::utils::document();
    let cancellable = EventListenerOptions::enable_prevent_default();
    ["dragover", "drop"].map(|name| {
        let sender = sender.clone();
        EventListener::new_with_options(&document, name, cancellable, move |event| {
            let data = event.dyn_ref().and_then(DragEvent::data_transfer);
            if let Some(data) = data.filter(holds_files) {
                event.prevent_default();
                if name == "drop" {
                    take_file(&data, &sender);
                }
            }
        })
    })
}

fn holds_files(data: &DataTransfer) -> bool {
    data.types().includes(&"Files".into(), 0)
}

fn text_of(data: &DataTransfer) -> Option<String> {
    let text = data.get_data("text/plain").ok()?;
    (!text.is_empty()).then_some(text)
}

/// Returns whether the text was taken. If not, it is for the box.
fn take_text(text: &str, sender: &Sender) -> bool {
    let is_taken = Source::suits(text);
    if text.len() > MAX_FILE {
        sender.send(too_large());
    } else if is_taken {
        sender.send(Action::Receive(Source::of_text(text)));
    }
    is_taken
}

/// Returns whether there was a file.
fn take_file(data: &DataTransfer, sender: &Sender) -> bool {
    let files = data.files();
    let Some(file) = files.as_ref().and_then(|files| files.get(0)) else {
        return false;
    };
    if files.is_some_and(|files| files.length() > 1) {
        sender.send(Action::Reject("Give one file at a time.".into()));
    } else if file.size() > MAX_FILE as f64 {
        sender.send(too_large());
    } else {
        let sender = sender.clone();
        yew::platform::spawn_local(async move { sender.send(opened(file).await) });
    }
    true
}

async fn opened(file: File) -> Action {
    match JsFuture::from(file.array_buffer()).await {
        Ok(buffer) => opening(file.name(), Uint8Array::new(&buffer).to_vec()),
        Err(_) => Action::Reject(format!("The browser cannot read “{}”.", file.name())),
    }
}

fn opening(name: String, bytes: Vec<u8>) -> Action {
    if !png::is_png(&bytes) {
        let (name, bytes) = (Some(name), bytes.into());
        return Action::Receive(Shared::new(Source { name, bytes }));
    }
    match png::link_in(&bytes).and_then(Link::find) {
        Some(address) => Action::Open(address.into()),
        None => Action::Reject(NO_LINK.into()),
    }
}

fn too_large() -> Action {
    Action::Reject(format!(
        "That is over the page’s limit of {} MB. The command reads larger files: antiatom count --file.",
        MAX_FILE / 1_000_000
    ))
}
