"""A lesson's drawing board, dragged and replayed in Python. It needs no browser, so its tests are quick."""

import math
import operator

import pytest

import graphstat
from graphstat.geometry import Element, Measure
from graphstat.geometry.live_board import LiveBoard, value
from graphstat.lessons.scene import Spot
from graphstat.structures import engines


def replayed(board, settings):
    """Every element of a live board made again, with the dials in `settings` at new values."""
    fresh = LiveBoard()
    by_other_names = {
        "add": operator.add,
        "subtract": operator.sub,
        "multiply": operator.mul,
        "quotient": lambda top, bottom: fresh.ratio(top, bottom) if isinstance(bottom, Measure) else top / bottom,
        "total": lambda *terms: fresh.total(terms),
        "row": lambda *items: fresh.row(items),
        "start": lambda line: line.start,
        "unless": lambda found, amount: fresh.unless(found, lambda: amount),
    }
    made = {}
    for element in board.elements:
        if element.move == "dial":
            made[element] = fresh.dial(settings.get(element, element.value))
            continue
        move = by_other_names.get(element.move) or getattr(fresh, element.move.replace("-", "_"))
        made[element] = move(*(made[each] if isinstance(each, Element) else each for each in element.inputs))
    return made


class DraggedBoard:
    """One scene of a solution's lesson: the first, or the one with this title."""

    def __init__(self, solution, title=None):
        self.scene = next(scene for scene in engines.scenes(solution) if title in (None, scene.title))
        self._settings = {}
        self._made = None

    def value(self, element):
        """What an element has come to: a number, [x, y], or [x, y, dx, dy]."""
        if self._made is None:
            self._made = replayed(self.scene.board, self._settings)
        return value(self._made[element])

    def handle(self, name):
        return next(handle for handle, _, _ in self.scene.handles if handle.name == name)

    def turn(self, name, first=None, second=None):
        """Set a handle's dials: x and y if it is free, or the angle and size of a load."""
        for dial, setting in zip(self.handle(name).dials, (first, second), strict=True):
            if setting is not None:
                assert dial.least <= setting <= dial.most
                self._settings[dial.number] = setting
        self._made = None

    def slide(self, name, x, y=None):
        """Take a handle along its track to the stop nearest to x, or to (x, y). Returns that stop."""
        handle = self.handle(name)
        dial = handle.dials[0]
        stops = self.value(handle.places)

        def distance(k):
            return abs(stops[k][0] - x) if y is None else math.dist(stops[k], (x, y))

        nearest = min(range(int(dial.least), int(dial.most) + 1), key=distance)
        self.turn(name, nearest)
        return stops[nearest]

    @property
    def trouble(self):
        """Why there is no construction in this position, if there is none."""
        return next((words for need, words in self.scene.needs if not self.value(need) > 0), "")

    @property
    def readings(self):
        return {each.name: self.value(each.value) for each in self.scene.readings if self._wanted(each.when)}

    def spots(self, panel, role):
        """The places of each mark with a role in the panel whose title has these words."""
        marks = [mark for mark in self.scene.marks if panel in mark["panel"].title and mark["role"] == role]
        return [mark["spots"] for mark in marks if self._wanted(mark.get("when"))]

    def labels(self, panel):
        """The parts of each label that is wanted in that panel."""
        marks = [mark for mark in self.scene.marks if panel in mark["panel"].title and mark["kind"] == "text"]
        return [mark["words"] for mark in marks if self._wanted(mark.get("when"))]

    def drawn(self, panel, role):
        """The same, as points in the panel's units."""
        return [
            [self.value(place.point if isinstance(place, Spot) else place) for place in spots]
            for spots in self.spots(panel, role)
        ]

    def assert_agrees(self, tolerance=1e-9, **keys):
        """Each reading that is named after a check is what the numerical route gives for the problem with these keys.

        Returns that problem's solution, for comparing what is drawn.
        """
        assert not self.trouble
        solution = graphstat.solve(graphstat.build(**keys))
        checks = {check.name: check for check in solution.checks if check.against == "summed"}
        compared = {name: reading for name, reading in self.readings.items() if name in checks}
        assert compared
        for name, reading in compared.items():
            assert reading == pytest.approx(checks[name].computed, abs=tolerance * checks[name].scale), name
        return solution

    def _wanted(self, when):
        return when is None or self.value(when) > 0
