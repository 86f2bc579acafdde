//! `antiatom.Semigroup`.

mod counting;
mod invariants;
mod verdict;

pub use verdict::{Verdict, read};

use crate::convert::{list, value_error};
use crate::export;
use crate::input::{self, subset};
use crate::sets::{Narrowing, OptionalArg};
use antiatom::NumberSet;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple, PyType};
use std::sync::Arc;

/// A numerical semigroup S, from its generators or from any text that the explorer reads.
///
/// A plain list is taken as generators, unless kind is "elements", "gaps", "partition", "hooks",
/// "apery" or "kunz". A Sage Partition is taken as a partition. If the input is a numerical set T
/// that is not a semigroup, S is its atom monoid; use read() to keep T as well.
///
/// >>> s = antiatom.Semigroup([3, 5, 8])
/// >>> s, 7 in s
/// (Semigroup([3, 5]), False)
/// >>> s == antiatom.Semigroup("{0,3,5,6,8->}") == antiatom.Semigroup([1, 2, 4, 7], kind="gaps")
/// True
#[pyclass(module = "antiatom", frozen, eq, hash)]
#[derive(Clone, PartialEq, Hash)]
pub struct Semigroup(pub Arc<antiatom::Semigroup>);

/// Reads an argument as a semigroup S, and the selection T ∖ S if it was a numerical set T.
fn opened(source: &Bound<PyAny>, kind: Option<&str>) -> PyResult<(Semigroup, NumberSet)> {
    if let Ok(s) = source.cast::<Semigroup>() {
        return Ok((s.get().clone(), NumberSet::new()));
    }
    let (s, selection) = input::opened(source, kind)?;
    Ok((Semigroup(s.into()), selection))
}

/// Every semigroup in the text or the bytes of a file: lines, lists of lists, CSV, JSON or a session
/// of GAP or Sage. The first that cannot be read raises ValueError, with its line.
///
/// >>> antiatom.read_all("[ [ 3, 5 ], [ 4 .. 6 ] ]")
/// [Semigroup([3, 5]), Semigroup([4, 5, 6])]
#[pyfunction]
#[pyo3(signature = (text, *, kind=None))]
pub fn read_all(text: &Bound<PyAny>, kind: Option<&str>) -> PyResult<Vec<Semigroup>> {
    let (py, reader) = (text.py(), input::reader(kind)?);
    let bytes = match text.cast::<PyBytes>() {
        Ok(bytes) => bytes.as_bytes(),
        Err(_) => text.extract::<&str>()?.as_bytes(),
    };
    let (mut entries, mut all) = (reader.stream(bytes), Vec::new());
    while let Some(entry) = py.detach(|| entries.next()) {
        let entry = entry.map_err(value_error)?;
        py.check_signals()?;
        let refusal = |error| input::refusal(&error, &format!("line {}: ", entry.line()));
        let reading = py.detach(|| entry.read()).map_err(refusal)?;
        input::warn_of_others(py, &reading)?;
        all.push(Semigroup(reading.semigroup.into()));
    }
    Ok(all)
}

#[pymethods]
impl Semigroup {
    #[new]
    #[pyo3(signature = (source, *more, kind=None))]
    fn new(source: &Bound<PyAny>, more: &Bound<PyTuple>, kind: Option<&str>) -> PyResult<Self> {
        if more.is_empty() {
            return Ok(opened(source, kind)?.0);
        }
        let all = PyTuple::new(source.py(), [source])?.add(more)?;
        Ok(opened(&all, kind)?.0)
    }

    /// The order ideal that these elements of the void generate: they and everything above them.
    ///
    /// >>> antiatom.Semigroup([6, 25, 29]).ideal([23])
    /// [23, 52]
    fn ideal(&self, elements: &Bound<PyAny>) -> PyResult<Vec<u32>> {
        Ok(list(
            &self.0.void().up_closure(&subset(&self.0, Some(elements))?),
        ))
    }

    /// Whether S with exactly these elements of the void added is associated to S, as a Verdict.
    fn check(&self, selection: &Bound<PyAny>) -> PyResult<Verdict> {
        Verdict::new(self, selection)
    }

    /// The link that opens S with this selection, in the explorer at base_url.
    ///
    /// >>> antiatom.Semigroup([6, 25, 29]).link([23, 52])
    /// '#g=6,25,29&i=23'
    #[pyo3(signature = (selection=None, *, base_url=""))]
    fn link(&self, selection: OptionalArg, base_url: &str) -> PyResult<String> {
        let mut export = antiatom_diagram::Export::default();
        export.base_url = base_url.into();
        Ok(export.link(&self.0, &subset(&self.0, selection)?))
    }

    /// The text of an export: "svg", "tikz" or "dot" for a figure, or "gap", "dimacs" or "json".
    ///
    /// figure is "poset", "gpf", "young", "young-dual" or "sets". With reasons=True, the figure also
    /// shows why the selection is or is not associated.
    ///
    /// "sets" is a sheet with the Young diagrams of up to 200 associated sets, for "svg" and "tikz". It
    /// takes the restrictions of count.
    ///
    /// >>> "tikzpicture" in antiatom.Semigroup([6, 25, 29]).export("tikz", [52])
    /// True
    #[pyo3(signature = (format, selection=None, *, figure="poset", reasons=false, base_url="", with_=None, without=None, self_conjugate=false, max_size=None, same_hooks=None, up_to_conjugation=false))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn export<'py>(
        &self,
        py: Python<'py>,
        format: &str,
        selection: OptionalArg,
        figure: &str,
        reasons: bool,
        base_url: &str,
        with_: OptionalArg<'_, 'py>,
        without: OptionalArg<'_, 'py>,
        self_conjugate: bool,
        max_size: OptionalArg<'_, 'py>,
        same_hooks: OptionalArg<'_, 'py>,
        up_to_conjugation: bool,
    ) -> PyResult<String> {
        let narrowing = Narrowing {
            with_,
            without,
            self_conjugate,
            max_size,
            same_hooks,
            up_to_conjugation,
        };
        let selection = subset(&self.0, selection)?;
        let export = export::chosen(format, figure, reasons, base_url)?;
        export::text(py, &export, &narrowing.sets(&self.0)?, &selection)
    }

    fn __contains__(&self, n: &Bound<PyAny>) -> PyResult<bool> {
        match n.extract() {
            Ok(n) => Ok(self.0.contains(n)),
            // A whole number beyond 64 bits is above F or below 0.
            Err(_) => n.call_method0("__index__").map_or(Ok(false), |n| n.gt(0)),
        }
    }

    fn __repr__(&self) -> String {
        format!("Semigroup({:?})", self.0.generators())
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (&[u32],)) {
        (py.get_type::<Self>(), (self.0.generators(),))
    }

    fn _repr_svg_(&self, py: Python) -> PyResult<Option<String>> {
        py.detach(|| export::picture(&self.0, &NumberSet::new(), false))
    }
}
