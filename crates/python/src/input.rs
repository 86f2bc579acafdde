//! Python's values as the library's. Whatever has `__index__` is a whole number, so Sage's and
//! NumPy's integers are too.

use crate::convert::value_error;
use antiatom::notation::{
    MAX_NUMBERS, Notation, ParseError, Reader, Reading, abridged, parse_numbers,
};
use antiatom::{ErrorKind, NumberSet, Semigroup};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyByteArray, PyBytes, PyDict, PyList, PyString, PyTuple};

pub fn number(value: &Bound<PyAny>) -> PyResult<u64> {
    value.extract().or_else(|_| {
        // The parser has the words for a negative number, a fraction and the rest.
        let text = value.str()?.to_string();
        match parse_numbers(&text).map_err(|error| value_error(error.cause))?[..] {
            [n] if text.trim() == n.to_string() => Ok(n),
            _ => Err(value_error(format!(
                "{} is not one whole number",
                value.repr()?
            ))),
        }
    })
}

fn numbers(values: &Bound<PyAny>) -> PyResult<Vec<u64>> {
    if let Ok(text) = values.cast::<PyString>() {
        return parse_numbers(text.to_str()?).map_err(value_error);
    }
    // These iterate as numbers, but not as the ones that are meant.
    if values.is_instance_of::<PyBytes>()
        || values.is_instance_of::<PyByteArray>()
        || values.is_instance_of::<PyDict>()
    {
        return Err(PyTypeError::new_err(
            "give a list of whole numbers, or a str",
        ));
    }
    let items = values.try_iter()?.take(MAX_NUMBERS + 1);
    let numbers = items
        .map(|item| number(&item?))
        .collect::<PyResult<Vec<_>>>()?;
    if numbers.len() > MAX_NUMBERS {
        return Err(value_error(format!(
            "over the size limit: the list has more than {MAX_NUMBERS} numbers"
        )));
    }
    Ok(numbers)
}

/// A subset of the void; `None` is the empty one.
pub fn subset(s: &Semigroup, values: Option<&Bound<PyAny>>) -> PyResult<NumberSet> {
    let numbers = values.map(numbers).transpose()?.unwrap_or_default();
    s.void().subset(numbers).map_err(value_error)
}

fn notation(kind: Option<&str>) -> PyResult<Option<Notation>> {
    let names = Notation::BARE.map(|(name, _)| name);
    let unknown = || value_error(format!("kind must be one of {}", names.join(", ")));
    kind.map(|kind| Notation::named(kind).ok_or_else(unknown))
        .transpose()
}

pub fn reader(kind: Option<&str>) -> PyResult<Reader> {
    Ok(notation(kind)?.map_or(Reader::new(), |notation| Reader::new().bare(notation)))
}

/// Sage's partitions and cores iterate over their parts, which must not pass for generators.
fn is_partition(source: &Bound<PyAny>) -> PyResult<bool> {
    if source.is_exact_instance_of::<PyList>() || source.is_exact_instance_of::<PyTuple>() {
        return Ok(false);
    }
    for class in source.get_type().mro() {
        let name = class.getattr("__name__")?;
        if name.eq("Partition")? || name.eq("Core")? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// S and T ∖ S, from a text, a list of numbers, or one number.
pub fn opened(source: &Bound<PyAny>, kind: Option<&str>) -> PyResult<(Semigroup, NumberSet)> {
    let py = source.py();
    let (reader, text) = match source.cast::<PyString>() {
        Ok(text) => (reader(kind)?, text.to_str()?.to_owned()),
        Err(_) => {
            let numbers = if source.try_iter().is_ok() {
                numbers(source)?
            } else {
                vec![number(source)?]
            };
            let notation = match notation(kind)? {
                Some(notation) => notation,
                None if is_partition(source)? => Notation::Partition,
                None => Notation::Generators,
            };
            if notation == Notation::Generators {
                let s = py.detach(|| Semigroup::from_generators(numbers));
                return Ok((s.map_err(value_error)?, NumberSet::new()));
            }
            (
                Reader::new().bare(notation),
                format!("[{}]", abridged(numbers, usize::MAX)),
            )
        }
    };
    let mut reading = py
        .detach(|| reader.read(&text))
        .map_err(|error| refusal(&error, ""))?;
    if reading.hook_multiset().is_some() {
        // One warning is enough.
        let advice = "To use the repeats, see antiatom.same_hooks.";
        reading.remarks = vec![format!("{} {advice}", reading.remarks.join(" "))];
    }
    warn_of_others(py, &reading)?;
    Ok((reading.semigroup, reading.selection))
}

/// A multiset of hook lengths, or a set that has one. A bare list is the lengths, unless `kind` is given.
pub fn hooks(source: &Bound<PyAny>, kind: Option<&str>) -> PyResult<Reading> {
    if source.is_instance_of::<PyBool>() {
        return Err(PyTypeError::new_err(
            "same_hooks takes the hook lengths, or a text such as 'partition (3, 1)'; a Semigroup does not remember how it was written",
        ));
    }
    let notation = match notation(kind)? {
        Some(notation) => notation,
        None if is_partition(source)? => Notation::Partition,
        None => Notation::Hooks,
    };
    let text = match source.cast::<PyString>() {
        Ok(text) => text.to_str()?.to_owned(),
        Err(_) => format!("{:?}", numbers(source)?),
    };
    let reading = source
        .py()
        .detach(|| Reader::new().bare(notation).read(&text));
    let mut reading = reading.map_err(|error| refusal(&error, "same_hooks: "))?;
    reading.keep_repeated_hooks();
    warn_of_others(source.py(), &reading)?;
    Ok(reading)
}

pub fn refusal(error: &ParseError, place: &str) -> PyErr {
    let hint = match error.kind {
        ErrorKind::SeveralSemigroups => ", or use read_all",
        ErrorKind::AmbiguousNotation => "; use the argument kind to say which",
        _ => "",
    };
    value_error(format!("{place}{error}{hint}"))
}

/// Warns of each other reading of a text, and of each part that was left out.
pub fn warn_of_others(py: Python, reading: &Reading) -> PyResult<()> {
    let others = reading.other_readings.iter().map(|other| {
        format!(
            "read as S = {:.8}, but {:.200} may be meant; write that, or give kind",
            reading.semigroup, other.text
        )
    });
    for message in others.chain(reading.remarks.iter().cloned()) {
        let category = py.import("antiatom")?.getattr("AmbiguityWarning")?;
        py.import("warnings")?
            .call_method1("warn", (message, category))?;
    }
    Ok(())
}
