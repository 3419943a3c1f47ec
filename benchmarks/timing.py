"""How the benchmarks time work that is done in their own process."""

import math
import time
from collections.abc import Callable


def best(rounds: int, *runs: Callable[[], object]) -> list[float]:
    """The least times, since a busy machine can only add to them."""
    times = [math.inf] * len(runs)
    for _ in range(rounds):
        for k, run in enumerate(runs):
            start = time.process_time()
            run()
            times[k] = min(times[k], time.process_time() - start)
    return times
