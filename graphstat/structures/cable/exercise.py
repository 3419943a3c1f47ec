"""Exercises on a cable."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.exercises.defaults import load_places
from graphstat.exercises.dimensions import draw_chain
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.ranges import Range
from graphstat.exercises.rules import LOAD_SHARES, USUAL_SIGNS, Asked, DataWords, ExerciseRules, Posed, Shares
from graphstat.model.loads import Case, PointLoad
from graphstat.model.origin import Origin
from graphstat.notation import as_given
from graphstat.plates.inks import ACTION
from graphstat.plates.loads import slope_of
from graphstat.plates.plane import clipped
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import CENTRE_LINE, SMALL
from graphstat.structures.cable.model import Cable, Guided
from graphstat.structures.cable.plates.givens import draw_given
from graphstat.structures.cable.plates.loading import ARROW, SingleLoad, deck_under

_SAG_SHARES = Shares(0.75, 1.25)


class CableExercise(ExerciseRules[Cable]):
    """The student is given the ends and the loads, and constructs the cable."""

    data_words = DataWords(kinds={"ends": LENGTH, "thrust": FORCE}, names={"thrust": "horizontal pull at A"})
    signs = USUAL_SIGNS | {"sag": "The sag is the greatest vertical distance below the chord."}

    @property
    def origin(self) -> Origin:
        return self.structure.origin

    def pose(self, asked: Asked) -> Posed:
        """The loads hang from the foot of the room in which the student is to draw the cable."""
        cable = self.structure
        points = [point for point in (cable.a, cable.through, cable.b) if point]
        floor = self._floor(asked)
        room = Box.of([*points, (cable.a[0], floor)])
        stations = {name: x for name, x in cable.stations.items() if name in asked.stations and name not in ("A", "B")}
        singles = [self._single(load, floor) for load in asked.case.loads]

        def draw(pen: Pen) -> None:
            for load in asked.case.loads:
                self._draw_line_of_action(pen, load, room)
            for name, x in stations.items():
                pen.line([(x, cable.chord_at(x)), (x, floor)], CENTRE_LINE, "station")
                pen.label(name, (x, cable.chord_at(x)), UP, SMALL, role="station")
            deck = deck_under(pen, floor, singles)
            draw_given(pen, cable, asked.case, self.units, singles, deck=deck, span_on="above")
            if cable.through:
                pen.carry(cable.through)
            places = [*(x for x, _ in points), *stations.values()]
            highest = max([room.bottom, *(load.y for load in asked.case.loads)])
            draw_chain(pen, asked.case, places, highest + 5 * pen.sy)

        return Posed("ends and loads of the cable", draw, room, self._task(), funicular_room=0.36, holds_room=True)

    def _single(self, load: PointLoad, floor: float) -> SingleLoad:
        """Lettered with its size, since the table of data gives no names."""
        size = as_given(math.hypot(load.fx, load.fy))
        words = f"{size} {self.units.force}"
        if load.fx and load.fy:
            words = f"{words} at {as_given(slope_of(load))}°"
        hangs_freely = not isinstance(load, Guided) and load.x not in (self.structure.a[0], self.structure.b[0])
        point = (load.x, floor if hangs_freely else load.y)
        return SingleLoad(size, words, point, (load.fx, load.fy))

    def _draw_line_of_action(self, pen: Pen, load: PointLoad, room: Box) -> None:
        """Its own, if it keeps to one; otherwise the vertical on which it acts."""
        point = load.x, load.y
        if isinstance(load, Guided):
            far = [pen.step(point, (load.fx, load.fy), mm) for mm in (-300, 300)]
            for part in clipped(far, Box.of([*room.corners, point])):
                pen.line(part, ACTION, "line-of-action")
            return
        foot = load.x, room.top
        pen.line([point, foot], ACTION, "line-of-action")
        if not load.fx:
            pen.carry(pen.step(foot, DOWN, ARROW))

    def _floor(self, asked: Asked) -> float:
        """The level down to which the cable has room to hang: in quarters of the span, so as not to tell the sag."""
        cable = self.structure
        lower_end = min(cable.a[1], cable.b[1])
        lowest = float(asked.results["cases"][asked.case.name]["lowest"]["y"]) - cable.origin.y
        depth = lower_end - lowest
        quarters = max(1, math.ceil(4.4 * depth / cable.span))
        return lower_end - quarters * cable.span / 4

    def _task(self) -> str:
        if self.structure.through:
            return "Construct the cable through A, C and B."
        if self.structure.length:
            return "Construct the cable of the given length."
        return "Construct the cable with the given pull."

    def usual_questions(self, results: Mapping[str, Any], case: str) -> Iterator[str]:
        """Whatever is not given."""
        cable = self.structure
        if cable.thrust is None:
            yield "thrust"
        yield from ("reactions.A.fy", "reactions.B.fy", "max_tension")
        given_sag = 0.0
        if cable.through:
            x, y = cable.through
            given_sag = abs(cable.chord_at(x) - y)
        if abs(abs(results["cases"][case]["sag"]) - given_sag) > 0.01 * cable.span:
            yield "sag"
        if cable.length is None:
            yield "length"

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        return {("cable", "thrust"): Shares(1.0, 1.4)}

    def usual_ranges(self, keys: Keys) -> Iterator[Range]:
        """The slack, or the depth of the third point, varies about what it was."""
        cable = self.structure
        if cable.length is not None:
            slack = cable.length - cable.chord
            low, high = (cable.chord + share * slack for share in LOAD_SHARES)
            yield Range((("cable", "length"),), low=low, high=high)
        if cable.through is not None and keys["cable"]["through"] not in load_places(keys).values():
            x, y = cable.through
            chord = cable.chord_at(x)
            low, high = sorted(cable.origin.y + chord + share * (y - chord) for share in _SAG_SHARES)
            yield Range((("cable", "through", 1),), low=low, high=high)

    def fixed_places(self, keys: Keys) -> Sequence[float]:
        cable = self.structure
        return [cable.origin.x + point[0] for point in (cable.a, cable.b, cable.through) if point]

    def is_placed_by_x(self, load: PointLoad, case: Case) -> bool:
        return not isinstance(load, Guided)
