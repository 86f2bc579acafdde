"""The package beside NumPy, pandas, Sage and Jupyter. A missing one is skipped, unless ALL_CHECKS=1."""

import importlib
import json
import os
import subprocess
import sys
from pathlib import Path

import antiatom
import pytest
from antiatom import Semigroup

ROOT = Path(__file__).parents[3]
needed = importlib.import_module if os.environ.get("ALL_CHECKS") else pytest.importorskip

WORKSHEET = """
import antiatom
s = antiatom.Semigroup([9..13])
assert type(9) is not int and 18 in s and 17 not in s and 1/2 not in s
assert s == antiatom.Semigroup(9, 10, 11, 12, 13) == antiatom.Semigroup(srange(9, 14))
assert s.count(with_=[2], max_size=2^5, time_limit=60, threads=1, memory=64) == 2
assert s.check([2, 14, 15]).associated and s.random_set(7) == s.random_set(int(7))
assert len(list(antiatom.census(genus=5))) == 12

best = Partition(s.smallest(time_limit=0.5e2).partition)
assert best.size() == 31 and sorted(set(best.hooks())) == s.gaps
assert antiatom.Semigroup(best) == s and antiatom.read(best).partition == list(best)
assert antiatom.read(best.conjugate()).selection == antiatom.read(best).dual
assert antiatom.read(Core([4, 2], 3)).partition == [4, 2]
for p in Partitions(7):
    assert antiatom.Semigroup(p).gaps == sorted(set(p.hooks()))
"""

RUN = """
import sys
from sage.all__sagemath_combinat import *
from sage.repl.preparse import preparse_file
exec(preparse_file(sys.stdin.read()))
"""


def test_numpy_and_pandas():
    np, pd = needed("numpy"), needed("pandas")
    s = Semigroup(np.arange(5, 10, dtype=np.uint8))
    assert s == Semigroup(np.int32(5), 6, 7, 8, 9) and np.int64(5) in s
    assert s.count(with_=np.array([1]), max_size=np.int16(100), threads=np.int8(1)) == 4
    frame = pd.DataFrame(antiatom.census(frobenius=np.int64(12), lambda_minimal=True))
    assert (len(frame), frame["count"].sum(), frame["lambda_minimal"].dtype) == (40, 2**11, bool)
    frame = pd.DataFrame(antiatom.table("<4, n>", "n=5..7"))
    assert list(frame["n"]) == [5, 6, 7] and list(frame["note"].notna()) == [False, True, False]


def test_a_data_frame_keeps_counts_exact():
    needed("pandas")
    # The first row is no semigroup. The powers are odd and pass 2**53, and then 2**64.
    for last in (35, 50):
        rows = list(antiatom.table("<2, n>", f"n=34..{last}", columns="count, 3^n + 0*F, symmetric"))
        frame = antiatom.data_frame(iter(rows))
        assert frame.to_dict("records") == rows
        assert list(frame.iloc[:2, 2]) == [None, 3**35] and frame["n"].dtype == "int64"

    # No value is missing, and each fits 64 bits, but their sum does not.
    large = 4_502_996_919_770_595_591
    assert antiatom.data_frame([{"count": large}] * 3)["count"].sum() == 3 * large
    frame = antiatom.data_frame(antiatom.census(frobenius=12, lambda_minimal=True))
    assert (len(frame), frame["count"].sum(), frame["lambda_minimal"].dtype) == (40, 2**11, bool)
    assert antiatom.data_frame([]).empty


def test_through_the_preparser():
    needed("sage.repl.preparse")
    subprocess.run([sys.executable, "-c", RUN], input=WORKSHEET, text=True, check=True)


def test_the_notebook_runs():
    nbclient = needed("nbclient")
    nbformat = needed("nbformat")
    notebook = nbformat.read(ROOT / "docs/lambda-minimal.ipynb", as_version=4)

    def printed():
        return ["".join(output.get("text", "") for output in cell.get("outputs", [])) for cell in notebook.cells]

    saved = printed()
    nbclient.NotebookClient(notebook, timeout=600).execute()
    assert printed() == saved
    published = json.loads((ROOT / "tests/reference/sequences.json").read_text())["not_lambda_minimal_by_genus"]
    assert any(str(published["terms"]) in cell.source for cell in notebook.cells)
    assert any("image/svg+xml" in out.get("data", {}) for cell in notebook.cells for out in cell.get("outputs", []))
