"""Find the smallest partition with CP-SAT, on one thread; print its size and the milliseconds.

Stdin holds one line from `antiatom info --json`, then the formula from `antiatom export --format
dimacs`. The argument is a limit in seconds. If no size is proven within it, the size is "open".
"""

import json
import sys
import time
from itertools import pairwise

from ortools.sat.python import cp_model


def main() -> None:
    info = json.loads(sys.stdin.readline())
    header, *clauses = (line.split() for line in sys.stdin if not line.startswith("c"))
    model = cp_model.CpModel()
    variables = [model.new_bool_var("") for _ in range(int(header[2]))]
    for clause in clauses:
        literals = [int(word) for word in clause[:-1]]
        model.add_bool_or([variables[n - 1] if n > 0 else ~variables[-n - 1] for n in literals])

    # The k-th gap to be filled, x, changes the size by genus - k - x. With |I| in unary, that is linear.
    held = variables[: len(info["void"])]
    at_least = [model.new_bool_var("") for _ in held]
    for fewer, more in pairwise(at_least):
        model.add_implication(more, fewer)
    model.add(sum(at_least) == sum(held))
    gained = sum((info["genus"] - k) * flag for k, flag in enumerate(at_least, 1))
    lost = sum(x * flag for x, flag in zip(info["void"], held, strict=True))
    model.minimize(info["partition_size"] + gained - lost)

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = float(sys.argv[1])
    start = time.process_time()
    is_proven = solver.solve(model) == cp_model.OPTIMAL
    milliseconds = 1e3 * (time.process_time() - start)
    print(round(solver.objective_value) if is_proven else "open", milliseconds)


if __name__ == "__main__":
    main()
