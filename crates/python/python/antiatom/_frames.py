"""Rows as a pandas data frame, with every whole number exact."""

import importlib
from collections.abc import Iterable, Mapping
from typing import Any

# NumPy's 64-bit integers overflow silently. Sums of numbers below this, and products of two, are safe.
_SMALL = 2**31


def data_frame(rows: Iterable[Mapping[str, Any]]) -> Any:
    """The rows of census() or table() as a pandas.DataFrame. It needs pandas.

    pandas.DataFrame(rows) turns a column with one missing value into floats, which round counts past
    2**53. Here a column with a missing value, or with a whole number of 2**31 or more, keeps Python's
    own ints and None. The other columns get their usual types.
    """
    pandas = importlib.import_module("pandas")
    frame = pandas.DataFrame(list(rows), dtype=object)
    for name in frame.columns:
        if not any(value is None or (isinstance(value, int) and abs(value) >= _SMALL) for value in frame[name]):
            frame[name] = frame[name].infer_objects()
    return frame
