//! Our own JSON reports, which hold a selection and perhaps a link beside the generators.

use super::{Link, ParseError, Reading, parse_numbers};
use crate::NumberSet;

#[derive(Clone, Debug)]
pub(super) struct Report {
    /// The value of the key `selection`, as it is written.
    pub selection: String,
    pub link: Option<String>,
}

impl Report {
    /// Adds the selection and the link to the reading of the generators.
    pub fn complete(&self, mut reading: Reading) -> Result<Reading, ParseError> {
        let numbers =
            parse_numbers(&self.selection).map_err(|error| error.within("in the selection"))?;
        reading.selection = reading.semigroup.void().subset(numbers)?;
        if let Some(link) = &self.link {
            // Someone may have edited the other keys, and those are what the reader sees.
            let address = link.find(['#', '?']).map(|start| &link[start..]);
            reading.link = address
                .filter(|address| agrees(address, &reading))
                .map(String::from);
            if reading.link.is_none() {
                let remark = "Ignored the key “link”, which does not open these generators with this selection.";
                reading.remarks.push(remark.into());
            }
        }
        Ok(reading)
    }
}

fn agrees(address: &str, reading: &Reading) -> bool {
    let (link, s) = (Link::new(address), &reading.semigroup);
    let generators = link.get("g").and_then(|list| parse_numbers(list).ok());
    let selection = link
        .selection(s)
        .unwrap_or(Ok((NumberSet::new(), Vec::new())));
    generators == Some(s.generators().iter().map(|&g| g.into()).collect())
        && selection.is_ok_and(|(set, dropped)| dropped.is_empty() && set == reading.selection)
}
