from collections.abc import Iterable, Iterator
from os import PathLike
from typing import Any, Literal, SupportsFloat, SupportsIndex, TypeAlias, final, overload

from ._records import Condition, Prediction, Sizes, Smallest

__all__ = ["Semigroup", "Verdict", "__version__", "census", "read", "read_all", "same_hooks", "semigroups", "table"]
__version__: str

_Numbers: TypeAlias = Iterable[SupportsIndex] | str
_Source: TypeAlias = _Numbers | SupportsIndex | Semigroup
_Range: TypeAlias = SupportsIndex | range | str
_Kind: TypeAlias = Literal["generators", "elements", "gaps", "partition", "hooks", "apery", "kunz"]
_Format: TypeAlias = Literal["svg", "tikz", "dot", "gap", "dimacs", "json"]

@final
class Semigroup:
    def __new__(cls, source: _Source, *more: SupportsIndex, kind: _Kind | None = None) -> Semigroup: ...
    @property
    def generators(self) -> list[int]: ...
    @property
    def frobenius(self) -> int: ...
    @property
    def genus(self) -> int: ...
    @property
    def multiplicity(self) -> int: ...
    @property
    def embedding_dimension(self) -> int: ...
    @property
    def type(self) -> int: ...
    @property
    def gaps(self) -> list[int]: ...
    @property
    def apery_set(self) -> list[int]: ...
    @property
    def pseudo_frobenius(self) -> list[int]: ...
    @property
    def classes(self) -> list[str]: ...
    @property
    def partition(self) -> list[int]: ...
    @property
    def void(self) -> list[int]: ...
    @property
    def covers(self) -> list[tuple[int, int]]: ...
    @property
    def gpf_edges(self) -> list[tuple[int, int]]: ...
    @property
    def gpf_components(self) -> list[list[int]]: ...
    @property
    def kappa(self) -> int: ...
    @property
    def triangles(self) -> list[tuple[int, int, int]]: ...
    @property
    def predictions(self) -> list[Prediction]: ...
    def ideal(self, elements: _Numbers) -> list[int]: ...
    def check(self, selection: _Numbers) -> Verdict: ...
    def count(
        self,
        *,
        with_: _Numbers | None = None,
        without: _Numbers | None = None,
        self_conjugate: bool = False,
        max_size: SupportsIndex | None = None,
        same_hooks: _Numbers | None = None,
        up_to_conjugation: bool = False,
        time_limit: SupportsFloat | None = None,
        threads: SupportsIndex | None = None,
        memory: SupportsIndex | None = None,
    ) -> int: ...
    def count_each(
        self,
        *,
        with_: _Numbers | None = None,
        without: _Numbers | None = None,
        self_conjugate: bool = False,
        max_size: SupportsIndex | None = None,
        same_hooks: _Numbers | None = None,
        up_to_conjugation: bool = False,
        time_limit: SupportsFloat | None = None,
        threads: SupportsIndex | None = None,
        memory: SupportsIndex | None = None,
    ) -> dict[int, int]: ...
    @overload
    def associated_sets(
        self,
        *,
        with_: _Numbers | None = None,
        without: _Numbers | None = None,
        self_conjugate: bool = False,
        max_size: SupportsIndex | None = None,
        same_hooks: _Numbers | None = None,
        up_to_conjugation: bool = False,
        columns: None = None,
    ) -> Iterator[list[int]]: ...
    @overload
    def associated_sets(
        self,
        *,
        with_: _Numbers | None = None,
        without: _Numbers | None = None,
        self_conjugate: bool = False,
        max_size: SupportsIndex | None = None,
        same_hooks: _Numbers | None = None,
        up_to_conjugation: bool = False,
        columns: str,
    ) -> Iterator[dict[str, Any]]: ...
    def sizes(
        self,
        *,
        with_: _Numbers | None = None,
        without: _Numbers | None = None,
        self_conjugate: bool = False,
        max_size: SupportsIndex | None = None,
        same_hooks: _Numbers | None = None,
        up_to_conjugation: bool = False,
        exact: bool = False,
        samples: SupportsIndex | None = None,
        seed: SupportsIndex | None = None,
        time_limit: SupportsFloat | None = None,
        threads: SupportsIndex | None = None,
        memory: SupportsIndex | None = None,
    ) -> Sizes: ...
    def random_set(
        self, seed: SupportsIndex | None = None, *, time_limit: SupportsFloat | None = None
    ) -> list[int]: ...
    def smallest(
        self,
        *,
        time_limit: SupportsFloat | None = None,
        threads: SupportsIndex | None = None,
        memory: SupportsIndex | None = None,
    ) -> Smallest: ...
    def link(self, selection: _Numbers | None = None, *, base_url: str = "") -> str: ...
    def export(
        self,
        format: _Format,
        selection: _Numbers | None = None,
        *,
        figure: Literal["poset", "gpf", "young", "young-dual", "sets"] = "poset",
        reasons: bool = False,
        base_url: str = "",
        with_: _Numbers | None = None,
        without: _Numbers | None = None,
        self_conjugate: bool = False,
        max_size: SupportsIndex | None = None,
        same_hooks: _Numbers | None = None,
        up_to_conjugation: bool = False,
    ) -> str: ...
    def __contains__(self, key: object, /) -> bool: ...
    def __eq__(self, value: object, /) -> bool: ...
    def __hash__(self) -> int: ...
    def _repr_svg_(self) -> str | None: ...

@final
class Verdict:
    def __new__(cls, semigroup: Semigroup, selection: _Numbers) -> Verdict: ...
    @property
    def semigroup(self) -> Semigroup: ...
    @property
    def selection(self) -> list[int]: ...
    @property
    def associated(self) -> bool: ...
    @property
    def ideal(self) -> bool: ...
    @property
    def self_dual(self) -> bool: ...
    @property
    def broken_cover(self) -> tuple[int, int] | None: ...
    @property
    def unpaired(self) -> int | None: ...
    @property
    def conditions(self) -> list[Condition]: ...
    @property
    def atom_monoid(self) -> Semigroup: ...
    @property
    def dual(self) -> list[int]: ...
    @property
    def partition(self) -> list[int]: ...
    def __bool__(self) -> bool: ...
    def __eq__(self, value: object, /) -> bool: ...
    def __hash__(self) -> int: ...
    def _repr_svg_(self) -> str | None: ...

def read(source: _Source, *, kind: _Kind | None = None) -> Verdict: ...
def read_all(text: str | bytes, *, kind: _Kind | None = None) -> list[Semigroup]: ...
def same_hooks(
    source: _Numbers, *, kind: _Kind | None = None, time_limit: SupportsFloat | None = None
) -> list[list[int]]: ...
def semigroups(
    *, genus: _Range | None = None, frobenius: _Range | None = None, multiplicity: _Range | None = None
) -> Iterator[Semigroup]: ...
def census(
    *,
    genus: _Range | None = None,
    frobenius: _Range | None = None,
    multiplicity: _Range | None = None,
    filter: str = "",
    lambda_minimal: bool = False,
    columns: str = "",
    group_by: str = "",
    guess: bool = False,
    time_limit: SupportsFloat | None = None,
) -> Iterator[dict[str, Any]]: ...
def table(
    family: str | None = None,
    ranges: str | None = None,
    *,
    file: str | PathLike[str] | None = None,
    filter: str = "",
    columns: str = "",
    group_by: str = "",
    guess: bool = False,
    time_limit: SupportsFloat | None = None,
) -> Iterator[dict[str, Any]]: ...
