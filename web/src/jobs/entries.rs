//! One page of the semigroups in a file or a paste.

use super::job::{Job, JobError};
use crate::state::input::{Understood, reader};
use antiatom::notation::{self, Link, Notation, ParseError};
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::rc::Rc;
use web_sys::TextDecoder;

/// Enough to know an entry by, in characters.
const EXCERPT: usize = 200;

/// The generators shown of each semigroup.
const GENERATORS_SHOWN: usize = 6;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Entries {
    pub bytes: Rc<[u8]>,
    /// How to read a bare list, by its name in [`Notation::BARE`].
    pub bare: Option<String>,
    pub places: Range<usize>,
}

#[derive(Serialize, Deserialize)]
pub struct Page {
    pub total: usize,
    pub entries: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
pub struct Entry {
    pub line: usize,
    pub excerpt: String,
    /// Or why it was refused.
    pub found: Result<Found, String>,
}

#[derive(Serialize, Deserialize)]
pub struct Found {
    pub name: String,
    /// The entry's own link, or else the fragment for S and its selection.
    pub link: String,
    /// `None` for a link, which needs no explaining.
    pub understood: Option<Understood>,
}

impl Job for Entries {
    type Progress = ();
    type Output = Page;

    fn run(self, _: &dyn Fn(())) -> Result<Page, JobError> {
        let refused = |error: ParseError| JobError::Refused(format!("Not read: {}.", error.cause));
        let bare = self.bare.as_deref().and_then(Notation::named);
        let reader = bare.map_or(reader(), |notation| reader().bare(notation));
        let (mut total, mut entries) = (0, Vec::new());
        for entry in reader.stream_with(&self.bytes[..], decoded) {
            let entry = entry.map_err(refused)?;
            if self.places.contains(&total) {
                entries.push(read(&entry));
            }
            total += 1;
        }
        if total == 0 {
            return Err(JobError::Refused("No semigroup was found here.".into()));
        }
        Ok(Page { total, entries })
    }
}

fn decoded(encoding: &str, bytes: &[u8]) -> String {
    let decoder = TextDecoder::new_with_label(encoding);
    let text = decoder.and_then(|decoder| decoder.decode_with_u8_array(bytes));
    text.expect("every browser has these encodings, and replaces what is not valid in them")
}

fn read(entry: &notation::Entry) -> Entry {
    let found = entry.read().map(|reading| {
        let own_link = reading.link.as_deref().or(Link::find(entry.text()));
        Found {
            name: format!("{:.GENERATORS_SHOWN$}", reading.semigroup),
            link: own_link.map_or_else(
                || notation::link(&reading.semigroup, &reading.selection),
                String::from,
            ),
            understood: own_link.is_none().then(|| Understood::from(&reading)),
        }
    });
    Entry {
        line: entry.line(),
        excerpt: entry.text().chars().take(EXCERPT).collect(),
        found: found.map_err(|error| error.cause),
    }
}
