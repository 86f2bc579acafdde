//! What the census and the family table share: both ask about many semigroups on several workers,
//! and show the answer as a status line, plots and rows.

mod cells;
mod gathering;
mod messages;
mod plots;
mod sheet;
mod syntax;

pub use cells::{explanation, flag_cell, heading, link_to, number, number_within, semigroup_link};
pub use gathering::{Ending, Gather, Gathering, use_gathering, workers};
pub use messages::{Status, link_notice, misread, too_large};
pub use plots::{Plots, Plotted, Quantity, Source};
pub use sheet::{Pages, Sheet, use_sheet};
pub use syntax::{Help, syntax};

use crate::browser::save;
use std::time::Duration;
use web_sys::Blob;

/// A filter with one more condition. The comma binds most loosely, so no brackets are needed.
pub fn narrowed(filter: &str, condition: &str) -> String {
    if filter.split(',').any(|part| part.trim() == condition) {
        filter.into()
    } else if filter.trim().is_empty() {
        condition.into()
    } else {
        format!("{filter}, {condition}")
    }
}

/// Downloads a long text. It is built in chunks, so that the page stays responsive.
pub fn download_pieces(name: String, pieces: impl Iterator<Item = String> + 'static) {
    yew::platform::spawn_local(async move {
        let mut blobs = js_sys::Array::new();
        for piece in pieces {
            blobs.extend(Blob::new_with_str_sequence(&js_sys::Array::of1(
                &piece.into(),
            )));
            yew::platform::time::sleep(Duration::ZERO).await;
        }
        if let Ok(blob) = Blob::new_with_blob_sequence(&blobs) {
            save::download(&name, blob.into());
        }
    });
}
