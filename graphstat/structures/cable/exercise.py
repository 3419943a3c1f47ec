"""Exercises on a cable."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.exercises.defaults import load_places
from graphstat.exercises.loading import draw_chain, draw_loads
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.ranges import Range
from graphstat.exercises.rules import LOAD_SHARES, USUAL_SIGNS, Asked, DataWords, ExerciseRules, Posed, Shares
from graphstat.model.loads import Case, PointLoad
from graphstat.notation import as_given
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, Pen
from graphstat.sheet.style import CENTRE_LINE, LETTER, SMALL
from graphstat.structures.cable.model import Cable, Guided

_SAG_SHARES = Shares(0.75, 1.25)


class CableExercise(ExerciseRules[Cable]):
    data_words = DataWords(kinds={"ends": LENGTH, "thrust": FORCE}, names={"thrust": "level pull at A"})
    signs = USUAL_SIGNS | {"sag": "The sag is the greatest upright distance below the chord."}

    def pose(self, asked: Asked) -> Posed:
        cable = self.structure
        points = [cable.a, cable.b]
        if cable.through:
            points.append(cable.through)
        extent = Box.of([*points, (cable.a[0], self._floor(asked))])
        places = [cable.stations[name] for name in asked.stations if name in cable.stations and name not in ("A", "B")]
        guided = [load for load in asked.case.loads if isinstance(load, Guided)]

        def draw(pen: Pen) -> None:
            self._draw_ends(pen)
            for name, x in cable.stations.items():
                if x in places:
                    pen.line([(x, cable.chord_at(x)), (x, extent.top)], CENTRE_LINE, "station")
                    pen.label(name, (x, extent.top), DOWN, SMALL, role="station")
            top = draw_loads(pen, asked.case, self.units, extent.bottom, lambda _: 0.5, foot=extent.top, guided=guided)
            draw_chain(pen, asked.case, [*(x for x, _ in points), *places], top)
            pen.dimension(cable.a, cable.b, f"span {as_given(cable.span)} {self.units.length}", "above")

        return Posed("ends and loads of the cable", draw, extent, self._task(), funicular_room=0.36, holds_room=True)

    def _draw_ends(self, pen: Pen) -> None:
        cable = self.structure
        pen.line([cable.a, cable.b], CENTRE_LINE, "chord")
        for name, point, outward in (("A", cable.a, LEFT), ("B", cable.b, RIGHT)):
            symbols.pin(pen, point, outward)
            pen.label(name, point, (outward[0], -1.6), LETTER, gap=5.0)
            pen.carry(point)
        if cable.through:
            symbols.hinge(pen, cable.through)
            pen.label("C", cable.through, (-1, -1), LETTER, gap=1.6)
            pen.carry(cable.through)

    def _floor(self, asked: Asked) -> float:
        """The level down to which the cable has room to hang: in quarters of the span, so as not to tell the sag."""
        cable = self.structure
        lower_end = min(cable.a[1], cable.b[1])
        depth = lower_end - float(asked.results["cases"][asked.case.name]["lowest"]["y"])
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
            low, high = sorted(chord + share * (y - chord) for share in _SAG_SHARES)
            yield Range((("cable", "through", 1),), low=low, high=high)

    def fixed_places(self, keys: Keys) -> Sequence[float]:
        cable = self.structure
        return [point[0] for point in (cable.a, cable.b, cable.through) if point]

    def is_placed_by_x(self, load: PointLoad, case: Case) -> bool:
        return not isinstance(load, Guided)
