"""Results that are plain data."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Condition:
    """Condition (2) of Theorem 3.9 for one pseudo-Frobenius number P in the selection I."""

    p: int
    holds: bool
    """Whether at least one of the three reasons below applies."""
    conjugate_in_set: bool
    """F - P is in I."""
    triangle: tuple[int, int, int] | None
    """The first Frobenius triangle (P, x, y) that I satisfies."""
    double_not_in_semigroup: bool
    """2P is not in S."""


@dataclass(frozen=True)
class Prediction:
    """What one result of the paper says of P(S)."""

    result: str
    case: int | None
    reason: str
    claim: str


@dataclass(frozen=True)
class Sizes:
    """How many associated sets have a partition of each size, or how many in a random sample do."""

    exact: bool
    samples: int | None
    """The number of random sets, or None if the sizes are exact."""
    sizes: dict[int, int]
    """For each size, its number of sets or of samples."""
    polynomial: str
    """The sum of q^size, as text. That of a sample says that it is one."""

    def __hash__(self) -> int:
        return hash(self.polynomial)


@dataclass(frozen=True)
class Smallest:
    """The smallest partition of an associated set."""

    size: int
    selection: list[int]
    partition: list[int]
    lambda_minimal: bool
    """Whether the partition of S itself has this least size."""

    def __hash__(self) -> int:
        return hash(tuple(self.partition))
