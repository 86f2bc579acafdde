//! Figures and data for other programs.

use crate::convert::value_error;
use antiatom::{NumberSet, Semigroup};
use antiatom_diagram::{Export, Marks};
use pyo3::PyResult;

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

/// The SVG that a notebook shows. For an empty void there is none, and the notebook shows the `repr`.
pub fn picture(s: &Semigroup, selection: &NumberSet, reasons: bool) -> PyResult<Option<String>> {
    if s.void().elements().is_empty() {
        return Ok(None);
    }
    let text = chosen("svg", "poset", reasons, "")?.text(s, selection);
    text.map(Some).map_err(value_error)
}
