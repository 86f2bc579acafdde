"""Numerical sets associated to a numerical semigroup.

A numerical set T is associated to S when its atom monoid A(T) is S. Each such T is S with some
elements of the void added. This package gives T by the list of those, its selection T - S.

>>> import antiatom
>>> s = antiatom.Semigroup([9, 10, 11, 12, 13])
>>> s.frobenius, s.void, s.count()
(17, [1, 2, 3, 14, 15, 16], 6)
>>> s.check([2, 14, 15]).associated, s.smallest().size
(True, 31)
"""

from ._antiatom import Semigroup, Verdict, __version__, census, read, read_all, same_hooks, semigroups, table
from ._errors import AmbiguityWarning, MemoryLimitError, StoppedError, TimeLimitError
from ._frames import data_frame
from ._records import Condition, Prediction, Sizes, Smallest

__all__ = [
    "AmbiguityWarning",
    "Condition",
    "MemoryLimitError",
    "Prediction",
    "Semigroup",
    "Sizes",
    "Smallest",
    "StoppedError",
    "TimeLimitError",
    "Verdict",
    "__version__",
    "census",
    "data_frame",
    "read",
    "read_all",
    "same_hooks",
    "semigroups",
    "table",
]
