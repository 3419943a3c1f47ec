"""The part of a record that the browser must replay."""

import math
from typing import Any, NamedTuple

from graphstat.geometry import Element
from graphstat.geometry.live_board import LiveBoard, value


class RecordedMove(NamedTuple):
    """A move for the browser to make: the slot that it fills, its name, and the slots of its inputs."""

    slot: int
    name: str
    inputs: list[int]


class Program:
    """The values and moves of a live board that a page needs, each in a numbered slot.

    Only moves that a dial can reach are kept. The rest are sent as the values that they came to.
    """

    def __init__(self, board: LiveBoard) -> None:
        self._live: set[int] = set()
        for element in board.elements:
            if element.move == "dial" or any(map(self.moves_with_dials, element.inputs)):
                self._live.add(element.index)
        self._slots: dict[Element | float, int] = {}
        self.values: list[Any] = []
        self.moves: list[RecordedMove] = []

    def moves_with_dials(self, element: Element | float) -> bool:
        return isinstance(element, Element) and element.index in self._live

    def slot(self, wanted: Element | float) -> int:
        """The slot of an element. It is given one, after all that it is made from, when it is first asked for."""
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
                inputs = [self._slots[each] for each in element.inputs]
                self.moves.append(RecordedMove(self._add(element, start=0), element.move, inputs))
        return self._slots[wanted]

    def _add(self, element: Element | float, start: Any) -> int:
        self._slots[element] = len(self.values)
        self.values.append(start)
        return self._slots[element]


def _finite(numbers: Any) -> Any:
    """The same numbers with None for nan, which JSON lacks."""
    if isinstance(numbers, list):
        return [_finite(each) for each in numbers]
    return float(numbers) if math.isfinite(numbers) else None
