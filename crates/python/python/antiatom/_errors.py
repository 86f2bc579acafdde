"""The exceptions for work that is stopped, and the warning for an ambiguous text."""


class StoppedError(Exception):
    """Work ended early. It is proven that lower <= the answer <= upper.

    Both are None if the answer is not a number. A stopped search for the smallest partition also
    gives its best set so far, as selection.
    """

    def __init__(
        self,
        message: str,
        lower: int | None = None,
        upper: int | None = None,
        selection: list[int] | None = None,
    ) -> None:
        super().__init__(message)
        self.lower = lower
        self.upper = upper
        self.selection = selection


class TimeLimitError(StoppedError):
    """Work reached its time_limit.

    >>> try:
    ...     antiatom.Semigroup("N_200").count(time_limit=0.01)
    ... except antiatom.TimeLimitError as error:
    ...     2**99 <= error.lower <= error.upper <= 2**199
    True
    """


class MemoryLimitError(StoppedError):
    """Work needed more memory than its limit."""


class AmbiguityWarning(UserWarning):
    """A text was read one way, but could mean another semigroup too, or a part of it was left out."""
