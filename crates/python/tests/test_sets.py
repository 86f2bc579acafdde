"""Sizes, columns, sets up to conjugation and sets with the same hooks."""

import json
import pickle
import warnings
from pathlib import Path

import antiatom
import pytest

REFERENCE = Path(__file__).parents[3] / "tests/reference/columns.jsonl"
ROWS = [json.loads(line) for line in REFERENCE.read_text().splitlines()]
HOOKS = [1, 1, 1, 2, 3, 3, 4, 5, 5, 7]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: str(row["generators"]))
def test_reference_values(row):
    s = antiatom.Semigroup(row["generators"])
    sizes = s.sizes()
    assert (sizes.exact, sizes.samples) == (True, None)
    assert sizes.sizes == {int(size): sets for size, sets in row["sizes"].items()}
    firsts = list(s.associated_sets(up_to_conjugation=True))
    assert s.count(up_to_conjugation=True) == len(firsts) == row["up_to_conjugation"]
    assert s.count_each(up_to_conjugation=True) == {x: sum(x in first for first in firsts) for x in s.void}


def test_a_sample_says_that_it_is_one():
    sizes = antiatom.Semigroup("N_100").sizes(with_=[1], samples=50, seed=2)
    assert (sizes.exact, sizes.samples, sum(sizes.sizes.values())) == (False, 50, 50)
    assert "not exact" in sizes.polynomial
    assert {pickle.loads(pickle.dumps(sizes)), eval(repr(sizes), vars(antiatom))} == {sizes}
    with pytest.raises(antiatom.TimeLimitError):
        antiatom.Semigroup("N_100").sizes(exact=True, time_limit=0.02)


def test_columns_read_back():
    s = antiatom.Semigroup(range(9, 14))
    for row in s.associated_sets(columns="selection,minimal,set,partition,size"):
        verdict = s.check(row["selection"])
        assert antiatom.read(row["set"], kind="elements") == verdict
        assert antiatom.read(row["partition"], kind="partition") == verdict
        assert (s.ideal(row["minimal"]), sum(row["partition"])) == (row["selection"], row["size"])


def test_same_hooks_takes_lengths_partitions_and_sets():
    s = antiatom.Semigroup(set(HOOKS), kind="gaps")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for source in [HOOKS, f"hooks {HOOKS}", "partition (5,4,1)", "{0,2,3,4,6,8->}"]:
            rows = s.associated_sets(same_hooks=source, columns="partition")
            assert [row["partition"] for row in rows] == antiatom.same_hooks(source) == [[3, 2, 2, 2, 1], [5, 4, 1]]
            assert s.count(same_hooks=source, up_to_conjugation=True) == 1
        assert antiatom.same_hooks([1, 1, 1, 2, 3, 3, 4, 4, 5, 7, 8, 10]) == []
        assert antiatom.same_hooks([]) == [[]]
        assert antiatom.same_hooks([1] * 9, kind="partition") == [[1] * 9, [9]]
    with pytest.warns(antiatom.AmbiguityWarning, match="same_hooks"):
        antiatom.Semigroup(HOOKS, kind="hooks")


def test_what_cannot_work_is_refused():
    s = antiatom.Semigroup(range(5, 10))
    with pytest.raises(TypeError, match="takes the hook lengths"):
        s.count(same_hooks=True)
    for call, cause in [
        (lambda: s.count(same_hooks=HOOKS), "and not of"),
        (lambda: s.associated_sets(columns="parts"), "choose from"),
        (lambda: s.sizes(samples=0), "positive"),
        (lambda: s.sizes(samples=5, exact=True), "not both"),
        (lambda: s.sizes(seed=1), "needs samples"),
    ]:
        with pytest.raises(ValueError, match=cause):
            call()


def test_a_sheet_takes_the_restrictions_and_refuses_too_many_sets():
    s = antiatom.Semigroup("N_12")
    assert s.export("svg", figure="sets", max_size=14).count('class="partition"') == s.count(max_size=14)
    with pytest.raises(ValueError, match="filter them with max_size"):
        s.export("tikz", figure="sets")
    with pytest.raises(ValueError, match='only for figure="sets"'):
        s.export("svg", max_size=14)
