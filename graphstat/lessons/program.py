"""The part of a record that the browser must replay."""

import math
from typing import Any

from graphstat.geometry import Element
from graphstat.geometry.live_board import LiveBoard, value


class Program:
    """Gives each element that is asked for a slot. Only moves that a dial can reach are kept; the rest are values."""

    def __init__(self, board: LiveBoard) -> None:
        self._live: set[int] = set()
        for element in board.elements:
            if element.move == "dial" or any(map(self.moves_with_dials, element.inputs)):
                self._live.add(element.index)
        self._slots: dict[Element | float, int] = {}
        self.values: list[Any] = []
        self.moves: list[tuple[int, str, list[int]]] = []

    def moves_with_dials(self, element: Element | float) -> bool:
        return isinstance(element, Element) and element.index in self._live

    def slot(self, wanted: Element | float) -> int:
        # A funicular is a long chain, too deep for recursion.
        waiting = [wanted]
        while waiting:
            element = waiting.pop()
            if element in self._slots:
                continue
            if not isinstance(element, Element) or element.move == "dial" or not self.moves_with_dials(element):
                self._add(element, _finite(value(element)))
            elif missing := [each for each in element.inputs if each not in self._slots]:
                waiting += [element, *missing]
            else:
                self.moves.append((self._add(element, 0), element.move, [self._slots[e] for e in element.inputs]))
        return self._slots[wanted]

    def _add(self, element: Element | float, start: Any) -> int:
        self._slots[element] = len(self.values)
        self.values.append(start)
        return self._slots[element]


def _finite(numbers: Any) -> Any:
    """JSON has no nan."""
    if isinstance(numbers, list):
        return [_finite(each) for each in numbers]
    return float(numbers) if math.isfinite(numbers) else None
