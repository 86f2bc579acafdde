//! The link that opens S with a selection.

use crate::sets::runs;
use crate::{NumberSet, Semigroup};

/// The fragment of the link that opens S with this selection in the explorer.
///
/// ```
/// let s = antiatom::Semigroup::from_generators([25, 29, 32, 45])?;
/// assert_eq!(antiatom::notation::link(&s, &s.void().up_set(13)), "#g=25,29,32,45&i=13");
/// # Ok::<(), antiatom::Error>(())
/// ```
pub fn link(s: &Semigroup, selection: &NumberSet) -> String {
    let generators = runs(s.generators().iter().copied());
    let (key, listed) = match s.void().broken_cover(selection) {
        None => ('i', s.void().minimal_elements(selection)),
        Some(_) => ('x', selection.intersection(&s.void)),
    };
    let list = match listed.len() {
        0 => return format!("#g={generators}"),
        1..=200 => listed
            .iter()
            .map(|x| x.to_string())
            .collect::<Vec<_>>()
            .join(","),
        _ => runs(listed.iter()),
    };
    format!("#g={generators}&{key}={list}")
}
