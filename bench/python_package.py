"""The Python package: a loop against the command's census, its memory, and how soon Ctrl-C is heard."""

import resource
import signal
import statistics
import subprocess
import time
from collections import deque
from collections.abc import Callable

import antiatom

GENUS = 18
RUNS = 15
INTERRUPT_AFTER = 2.0


def median_seconds(work: Callable[[], object]) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return statistics.median(once() for _ in range(RUNS))


def loop(genus: int) -> int:
    return sum(s.count() for s in antiatom.semigroups(genus=genus))


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def delay(work: Callable[[], object]) -> float:
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, INTERRUPT_AFTER)
    start = time.perf_counter()
    try:
        work()
    except KeyboardInterrupt:
        return time.perf_counter() - start - INTERRUPT_AFTER
    raise AssertionError("the work ended before it was interrupted")


census = ["target/release/antiatom", "census", "--genus", str(GENUS), "--threads", "1"]
command = median_seconds(lambda: subprocess.run(census, stdout=subprocess.DEVNULL, check=True))
lists = [s.generators for s in antiatom.semigroups(genus=GENUS)]
print(f"The command's census of genus {GENUS}: {1000 * command:.0f} ms")
loops: dict[str, Callable[[], object]] = {
    "count() over semigroups()": lambda: loop(GENUS),
    "Semigroup(generators).count()": lambda: sum(antiatom.Semigroup(each).count() for each in lists),
    "the rows of census()": lambda: deque(antiatom.census(genus=GENUS), 0),
}
for name, work in loops.items():
    seconds = median_seconds(work)
    print(f"{name}: {1000 * seconds:.0f} ms, {seconds / command:.1f} times that")

for genus in (GENUS, 22, 26):
    loop(genus)
    print(f"Peak memory after the loop over genus {genus}: {peak_megabytes():.0f} MB")

hopeless = antiatom.Semigroup("N_200")
endless: list[Callable[[], object]] = [
    hopeless.count,
    hopeless.count_each,
    hopeless.random_set,
    lambda: antiatom.Semigroup("N_401").count(self_conjugate=True),
    antiatom.Semigroup(range(3000, 3301)).smallest,
    antiatom.Semigroup("40, 4001..4039").count,
    lambda: deque(hopeless.associated_sets(), 0),
    lambda: deque(antiatom.census(genus=42, filter="genus = 0"), 0),
    lambda: deque(antiatom.table("N_n", "n=200..300"), 0),
]
print(f"Ctrl-C is heard within {1000 * max(map(delay, endless)):.0f} ms, over {len(endless)} kinds of work")
