//! Figures and data for other programs.

use crate::convert::value_error;
use crate::{sets::next, work};
use antiatom::{NumberSet, Semigroup, Sets};
use antiatom_diagram::{Export, ExportError, Figure, MAX_SHEET_SETS, Marks};
use pyo3::{PyResult, Python};

/// The export that the arguments of `Semigroup.export` describe.
pub fn chosen(format: &str, figure: &str, reasons: bool, base_url: &str) -> PyResult<Export> {
    let mut export = Export::default();
    export.format = format.parse().map_err(value_error)?;
    if export.format.is_figure() {
        export.figure = figure.parse().map_err(value_error)?;
    }
    if reasons {
        export.marks = Marks::Reasons;
    }
    export.base_url = base_url.into();
    Ok(export)
}

/// Only a sheet may have `sets` narrowed.
pub fn text(py: Python, export: &Export, sets: &Sets, selection: &NumberSet) -> PyResult<String> {
    if export.figure == Figure::Sets {
        // A narrow search can be long, so it is first run where Ctrl-C can stop it.
        let listed = work::run(py, work::default_limits(), |counter| {
            let mut list = sets.iter();
            (0..=MAX_SHEET_SETS).try_for_each(|_| next(&mut list, counter).map(drop))
        })?;
        listed.map_err(|reason| work::stopped(py, reason, None, None))?;
    } else if *sets != sets.semigroup().sets() {
        return Err(value_error("restrictions are only for figure=\"sets\""));
    }
    let text = py.detach(|| export.text_narrowed(sets, selection));
    text.map_err(|error| match error {
        ExportError::TooManySets => value_error(format!(
            "{error}; filter them with max_size, with_, without, self_conjugate, same_hooks or up_to_conjugation"
        )),
        _ => value_error(error),
    })
}

/// The SVG that a notebook shows. For an empty void there is none, and the notebook shows the `repr`.
pub fn picture(s: &Semigroup, selection: &NumberSet, reasons: bool) -> PyResult<Option<String>> {
    if s.void().elements().is_empty() {
        return Ok(None);
    }
    let text = chosen("svg", "poset", reasons, "")?.text(s, selection);
    text.map(Some).map_err(value_error)
}
