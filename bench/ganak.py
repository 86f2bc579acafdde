"""Count the models of the DIMACS formula on stdin with Ganak.

Prints the count and the milliseconds of CPU time. After as many seconds of CPU time as the
argument says, the process ends by SIGPROF.
"""

import signal
import sys
import time

from pyganak import Counter


def main() -> None:
    lines = [line.split() for line in sys.stdin if not line.startswith("c")]
    counter = Counter()
    counter.new_vars(int(lines[0][2]))
    counter.add_clauses([[int(word) for word in line[:-1]] for line in lines[1:]])
    signal.setitimer(signal.ITIMER_PROF, float(sys.argv[1]))
    start = time.process_time()
    count = counter.count()
    print(count, 1e3 * (time.process_time() - start))


if __name__ == "__main__":
    main()
