"""What is raised when work is stopped, and the warning for a text with two meanings."""


class StoppedError(Exception):
    """Work ended early. What it had proven is that lower <= the answer <= upper.

    Both are None where the answer is no number. A stopped search for the smallest partition also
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
    """Work passed its time_limit.

    >>> try:
    ...     antiatom.Semigroup("N_200").count(time_limit=0.01)
    ... except antiatom.TimeLimitError as error:
    ...     2**99 <= error.lower <= error.upper <= 2**199
    True
    """


class MemoryLimitError(StoppedError):
    """Work needed more than its memory."""


class AmbiguityWarning(UserWarning):
    """A text was read one way, but could mean another semigroup too."""
