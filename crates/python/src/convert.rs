//! Converts the library's values to Python's.

use antiatom::{BigUint, NumberSet};
use pyo3::call::PyCallArgs;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt};

pub fn int<'py>(py: Python<'py>, n: &BigUint) -> PyResult<Bound<'py, PyAny>> {
    match u64::try_from(n) {
        Ok(small) => Ok(PyInt::new(py, small).into_any()),
        // Pass bytes and not decimal digits, since Python refuses to parse more than a few thousand
        // of those.
        Err(_) => {
            let bytes = PyBytes::new(py, &n.to_bytes_le());
            py.get_type::<PyInt>()
                .call_method1("from_bytes", (bytes, "little"))
        }
    }
}

pub fn list(set: &NumberSet) -> Vec<u32> {
    set.iter().collect()
}

/// Creates an instance of one of the classes that the package defines in Python.
pub fn record<'py>(
    py: Python<'py>,
    class: &str,
    fields: impl PyCallArgs<'py>,
) -> PyResult<Bound<'py, PyAny>> {
    py.import("antiatom")?.call_method1(class, fields)
}

pub fn value_error(cause: impl ToString) -> PyErr {
    PyValueError::new_err(cause.to_string())
}
