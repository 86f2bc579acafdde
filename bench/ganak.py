"""Count the models of the DIMACS formula on stdin with Ganak; print the count and milliseconds."""

import sys
import time

from pyganak import Counter


def main() -> None:
    lines = [line.split() for line in sys.stdin if not line.startswith("c")]
    counter = Counter()
    counter.new_vars(int(lines[0][2]))
    counter.add_clauses([[int(word) for word in line[:-1]] for line in lines[1:]])
    start = time.perf_counter()
    count = counter.count()
    print(count, 1e3 * (time.perf_counter() - start))


if __name__ == "__main__":
    main()
