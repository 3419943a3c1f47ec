"""A set of 30 exercises against one `graphstat draw` of the same problem, as whole processes in the same run."""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence

PROBLEMS = ("three-hinged", "two-hinged", "cable", "simple-beam", "pratt")
ROUNDS, TARGET = 3, 15


def seconds(*arguments: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", "graphstat", *arguments, "-o", folder], check=True, capture_output=True)
        return time.perf_counter() - start


def main(names: Sequence[str] = PROBLEMS) -> None:
    for name in names:
        seconds("draw", name)  # fills the caches
        # Taken in turns, so that a busy machine slows both alike.
        rounds = [(seconds("draw", name), seconds("exercise", name, "--count", "30")) for _ in range(ROUNDS)]
        one, thirty = map(statistics.median, zip(*rounds, strict=True))
        print(f"{name}: draw {one:.2f} s, a set of 30 {thirty:.2f} s; {thirty / one:.1f} × (target {TARGET})")


if __name__ == "__main__":
    main(sys.argv[1:] or PROBLEMS)
