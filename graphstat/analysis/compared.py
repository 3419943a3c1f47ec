"""The values that a solution's checks cover, and that its sheets may therefore letter without a dagger."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import SupportsFloat

import numpy as np

from graphstat.analysis.checks import Check, Quantity
from graphstat.claims import SAME
from graphstat.geometry import Element, Measure
from graphstat.model.quadrature import Array
from graphstat.notation import NOISE


class ComparedValues:
    """Each side of every check between the routes, and the measures that led to a drawn side."""

    def __init__(self, checks: Sequence[Check]) -> None:
        self._checks = [check for check in checks if check.against != "printed"]

    def vouches_for(self, value: SupportsFloat) -> bool:
        size = abs(float(value))
        first = self._sizes.searchsorted(size * (1 - SAME))
        if first < len(self._sizes) and self._sizes[first] <= size * (1 + SAME):
            return True
        return isinstance(value, Measure) and self._working.get(value.index) == value.value

    def vouches_for_curve(self, ordinates: Iterable[SupportsFloat]) -> bool:
        listed = ordinates.ravel() if isinstance(ordinates, np.ndarray) else list(ordinates)
        sizes = np.abs(np.array(listed, dtype=float))
        is_noise = sizes <= NOISE * sizes.max(initial=0.0)
        doubtful = np.flatnonzero(~is_noise & ~self._are_compared(sizes))
        return all(self.vouches_for(listed[k]) for k in doubtful)

    def _are_compared(self, values: Array) -> np.ndarray:
        sizes = np.abs(values)
        first = np.searchsorted(self._sizes, sizes * (1 - SAME), side="left")
        past_the_last = np.searchsorted(self._sizes, sizes * (1 + SAME), side="right")
        return np.asarray(first < past_the_last)

    @cached_property
    def _sizes(self) -> Array:
        singles = [side for check in self._checks for side in (check.quantity.drawn, check.computed)]
        curves = [curve for quantity in self._quantities if quantity.curve for curve in quantity.curve]
        return np.sort(np.abs(np.concatenate([singles, *curves], axis=None)))

    @property
    def _quantities(self) -> list[Quantity]:
        return [check.quantity for check in self._checks if check.against == "summed"]

    @cached_property
    def _working(self) -> dict[int, float]:
        """By their place in the record: the measures that cannot be wrong without making a compared one wrong."""
        seen: dict[int, Element] = {}
        waiting: list[Element] = [each.measure for each in self._quantities if each.measure is not None]
        while waiting:
            element = waiting.pop()
            if element.index not in seen:
                seen[element.index] = element
                waiting += [each for each in element.inputs if isinstance(each, Element)]
        return {index: element.value for index, element in seen.items() if isinstance(element, Measure)}
