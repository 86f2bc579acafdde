"""Work that would never end: limits, other threads and Ctrl-C. No test here depends on speed."""

import itertools
import pickle
import signal
import subprocess
import sys
import threading

import antiatom
import pytest

HOPELESS = antiatom.Semigroup("N_200")


def test_limits_raise_with_their_bounds():
    with pytest.raises(antiatom.TimeLimitError) as caught:
        HOPELESS.count(time_limit=0.05)
    error = pickle.loads(pickle.dumps(caught.value))
    assert 2**99 <= error.lower < error.upper <= 2**199 and "proven" in str(error)

    s = antiatom.Semigroup(range(3000, 3301))
    with pytest.raises(antiatom.TimeLimitError) as caught:
        s.smallest(time_limit=0.01)
    assert caught.value.lower <= caught.value.upper == sum(s.check(caught.value.selection).partition)

    [row] = antiatom.table("N_n", "n=200", time_limit=0.05)
    assert row["count"] is None and "between" in row["note"]
    assert antiatom.Semigroup(range(5, 10)).count() == 6


def test_lists_are_lazy():
    assert all(HOPELESS.check(selection) for selection in itertools.islice(HOPELESS.associated_sets(), 100))
    assert next(antiatom.semigroups(genus=42)).genus == 42


def test_output_past_the_size_limit_is_refused():
    s = antiatom.Semigroup("N_19999")
    deep = antiatom.Semigroup("20001..25001")
    for output in (lambda: s.triangles, lambda: s.export("dimacs"), lambda: s.export("json"), lambda: deep.covers):
        with pytest.raises(ValueError, match="at most 5000000 are allowed"):
            output()
    assert len(s.gpf_edges) == 9999


def test_other_threads_run_during_a_count():
    """The count ends only when another thread has had its turn, and has sent a signal."""

    class Signalled(Exception):
        pass

    def stop(*_):
        raise Signalled

    previous = signal.signal(signal.SIGINT, stop)
    try:
        with pytest.raises(Signalled):
            threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
            HOPELESS.count(time_limit=120)
    finally:
        signal.signal(signal.SIGINT, previous)


@pytest.mark.parametrize(
    "work",
    [
        "s.count()",
        "s.count_each()",
        "s.random_set()",
        "antiatom.Semigroup('20000,19980001..19999999').smallest()",
        "collections.deque(s.associated_sets(), 0)",
        "list(antiatom.census(genus=42, filter='genus = 0'))",
        "list(antiatom.table('N_n', 'n=200..300'))",
    ],
)
def test_ctrl_c_interrupts(work):
    program = f"""
import antiatom, collections, signal
signal.signal(signal.SIGALRM, signal.default_int_handler)
s = antiatom.Semigroup("N_200")
signal.setitimer(signal.ITIMER_REAL, 0.3)
{work}
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, timeout=120, check=False)
    assert run.stderr.strip().endswith("KeyboardInterrupt")
