"""The choice of a few things that are clearly independent of one another."""

from collections.abc import Sequence

import numpy as np

from graphstat.model.quadrature import Array


def independent_rows(rows: Array, *, least: float, merits: Sequence[float] | None = None) -> list[int]:
    """Rows in the order of choice: each adds most to those before it, and more than `least`.

    What a row adds is multiplied by its merit. Of equals the first is taken, whatever the rounding.
    """
    left = np.array(rows, dtype=float)
    chosen: list[int] = []
    while left.size and len(chosen) < min(left.shape):
        sizes = np.sqrt((left * left).sum(axis=1))
        scores = np.where(sizes > least, sizes * (1.0 if merits is None else np.array(merits)), 0.0)
        if not scores.any():
            break
        best = int(np.argmax(scores >= 0.999 * scores.max()))
        chosen.append(best)
        unit = left[best] / sizes[best]
        left -= np.outer(left @ unit, unit)
    return chosen
