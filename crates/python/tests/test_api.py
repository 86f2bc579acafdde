"""The package against the reference values, and as a Python user meets it."""

import copy
import doctest
import itertools
import json
import pickle
import warnings
from pathlib import Path
from xml.etree import ElementTree

import antiatom
import pytest
from antiatom import Semigroup, Verdict

ROOT = Path(__file__).parents[3]


def reference(name):
    return [json.loads(line) for line in (ROOT / "tests/reference" / name).read_text().splitlines()]


def test_docstrings():
    runner = doctest.DocTestRunner()
    owners = [antiatom, *(getattr(antiatom, name) for name in antiatom.__all__ if name != "__version__")]
    members = [getattr(owner, name) for owner in (Semigroup, Verdict) for name in vars(owner) if name[0] != "_"]
    for item in owners + members:
        assert item.__doc__, item
        runner.run(doctest.DocTestParser().get_doctest(item.__doc__, {"antiatom": antiatom}, repr(item), None, 0))
    assert runner.failures == 0 and runner.tries > 20


def test_reference_semigroups():
    for row in reference("semigroups.jsonl"):
        s = Semigroup(row["generators"])
        for key in ("frobenius", "genus", "pseudo_frobenius", "void", "covers", "gpf_edges", "triangles"):
            if row.get(key) is not None:
                assert json.loads(json.dumps(getattr(s, key))) == row[key], (s, key)
        if row.get("count") is not None:
            assert s.count() == int(row["count"])
        if row.get("associated") is not None:
            assert sorted(s.associated_sets()) == sorted(row["associated"])
            assert all(s.check(selection) for selection in row["associated"])


def test_reference_partitions():
    for row in reference("partitions.jsonl")[:6]:
        s = Semigroup(row["generators"])
        best = s.smallest()
        assert best.size == row["smallest"] == sum(s.check(best.selection).partition)
        assert best.lambda_minimal == (sum(s.partition) == best.size)
        assert s.count(self_conjugate=True) == int(row["self_conjugate"])
        assert s.count_each() == {int(x): int(count) for x, count in row["each"].items()}
        size, count = row["max_size"]
        assert s.count(max_size=size) == int(count) == len(list(s.associated_sets(max_size=size)))


def test_texts_are_read_as_the_page_reads_them():
    for row in reference("inputs.jsonl") + reference("pasted.jsonl"):
        if "error" in row:
            with pytest.raises(ValueError):
                Semigroup(row["input"])
            continue
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            verdict = antiatom.read(row["input"], kind=row.get("as"))
        assert (verdict.semigroup.generators, verdict.selection) == (row["generators"], row["selection"])
        if "also" in row:
            assert caught[0].category is antiatom.AmbiguityWarning
    for row in reference("files.jsonl"):
        assert [s.generators for s in antiatom.read_all(row["text"].encode("utf-16"))] == row["semigroups"]
    with pytest.warns(antiatom.AmbiguityWarning, match="Dropped the repeats of 1"):
        assert Semigroup([3, 1, 1], kind="hooks").gaps == [1, 3]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Semigroup([4, 6]), "share the factor 2"),
        (lambda: Semigroup([-2, 3]), "negative"),
        (lambda: Semigroup([3.5, 7]), "not a whole number"),
        (lambda: Semigroup([2, 10**30 + 1]), "over the size limit"),
        (lambda: Semigroup(itertools.count(2)), "over the size limit"),
        (lambda: Semigroup([[3, 5], [4, 7]]), "not one whole number"),
        (lambda: Semigroup("3,x,5"), "“x” is not a number"),
        (lambda: Semigroup([1, 2], kind="colour"), "kind must be"),
        (lambda: Semigroup(5, 6, 7).check([4]), "not in the void"),
        (lambda: Semigroup(5, 6, 7).count(time_limit=-1), "positive"),
        (lambda: Semigroup(5, 6, 7).export("png"), "format must be"),
        (lambda: antiatom.census(genus=99), "from 0 to 42"),
        (lambda: antiatom.census(genus=5, filter="kapa = 1"), "kappa"),
        (lambda: list(antiatom.census(genus=5, filter="1 / kappa > 0")), "zero"),
        (lambda: antiatom.table("<n, k>", "n=1..3"), "“k”"),
        (lambda: antiatom.read_all("3,5\n4,6\n"), "line 2"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_values_behave_as_values():
    s = Semigroup(range(9, 14))
    verdict = s.check([2, 14, 15])
    for value in (s, verdict, s.smallest(), verdict.conditions[0], s.predictions[0]):
        for twin in (pickle.loads(pickle.dumps(value)), copy.deepcopy(value), eval(repr(value), vars(antiatom))):
            assert twin == value and hash(twin) == hash(value)
    assert s != Semigroup(3, 5) and s != "9..13" and verdict != s.check([]) and Semigroup(str(s)) == s
    assert [n in s for n in (-1, 0, 17, 18, 10**40, -(10**40), 9.5, "9")] == [0, 1, 0, 1, 1, 0, 0, 0]
    assert not s.check([2]) and s.check([2]).broken_cover == (2, 14)


def test_counts_are_ints_of_any_size():
    m = 261  # Example 8.3
    s = Semigroup([m, m * (2 * m - 1) + m - 1, *(m * (m + k - 1) + k for k in range(1, m - 1))])
    assert s.count() == 2**130


def test_notebooks_get_pictures():
    s = Semigroup(25, 29, 32, 45)
    ideal = s.ideal([117])
    pictures = [s._repr_svg_(), s.export("svg", ideal), s.check(ideal)._repr_svg_()]
    assert all(ElementTree.fromstring(picture).tag.endswith("svg") for picture in pictures)
    assert len(set(pictures)) == 3 and pictures[2] == s.export("svg", ideal, reasons=True)
    assert Semigroup(3, 5)._repr_svg_() is None
    for format in ("svg", "tikz", "dot", "gap", "dimacs", "json"):
        assert antiatom.read(s.export(format, ideal)) == s.check(ideal)


def test_tables_of_any_source_with_groups_and_guesses(tmp_path):
    for genus in (range(1, 6), "1..5"):
        assert [row["rows"] for row in antiatom.census(genus=genus, group_by="genus")] == [1, 2, 4, 7, 12]
    assert len(list(antiatom.semigroups(genus=40, multiplicity=5))) == 636
    [group] = antiatom.census(frobenius=4, group_by="F", columns="argmax(count), mean(count)")
    assert group == {"frobenius": 4, "argmax(count)": [5, 6, 7, 8, 9], "mean(count)": 4, "note": None}
    (tmp_path / "list").write_text("5,7\n4,6\n")
    good, bad = antiatom.table(file=tmp_path / "list", columns="cores")
    assert (good["cores"], bad["cores"]) == (66, None)
    assert "line 2" in bad["note"]
    [guess] = antiatom.table("<2, 3>", "n=1..12", columns="2^n + 1", guess=True)
    assert (guess["formula"], guess["recurrence"]) == (None, [3, -2])
    with pytest.raises(ValueError, match="step 1"):
        antiatom.census(genus=range(1, 9, 2))
