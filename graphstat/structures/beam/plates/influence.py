"""The sheet of a beam's influence lines."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from graphstat.claims import result, term
from graphstat.model.effects import Effect
from graphstat.model.problem import Problem
from graphstat.model.reactions import reaction_symbol
from graphstat.plates import traffic
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import INK, OCHRE
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.beam.analysis.influence import BeamInfluenceLines
from graphstat.structures.beam.analysis.places import given_place
from graphstat.structures.beam.construction.influence import MovedSupport
from graphstat.structures.beam.model import is_lengthwise
from graphstat.structures.beam.plates.diagrams import BeamDiagram
from graphstat.structures.beam.plates.elevation import BeamElevation
from graphstat.structures.beam.plates.mohr import MOHR_KEY, mohr_row
from graphstat.structures.beam.plates.names import short

_RAISE = "Raise one support by 1, with no load on the beam."
_RAISE_OR_TURN = "Raise one support by 1, with no load on the beam; a fixed support is also turned by 1."
_GIVING = "It is the ground that moves. Find how far the supports then give, by holding them and letting them go."
_BENT = "Find the moments by fixed points, and the elastic line by Mohr's funicular."
_STRAIGHT = "The beam is statically determinate, so it does not bend: its elastic line is straight between hinges."
_SUMS = [
    "That elastic line is the influence line of the reaction (Müller-Breslau).",
    "For V at a cut, add the lines of the reactions to its left, and take away the load while it is"
    " on that side. For M, multiply each by its lever arm first.",
]


class InfluencePlate:
    """The influence lines of a beam. The verticals of its `stations` run through them all."""

    def __init__(self, problem: Problem, lines: BeamInfluenceLines, stations: Sequence[str]) -> None:
        self.units = problem.units
        self.wishes = problem.sheet
        self.lines = lines
        self.beam = beam = lines.beam
        self.stations = stations
        self.elevation = BeamElevation(beam, problem.units)
        self.rulers = Rulers(problem.units)
        self.lengths = self.rulers.length((205, 110), named=problem.sheet.scale)
        self.carried = [*beam.joints, *(beam.stations[name] for name in stations)]

    @property
    def steps(self) -> list[str]:
        """The method, as far as this beam needs it."""
        is_fixed = any(support.takes_couple for support in self.beam.supports)
        moving = _RAISE_OR_TURN if is_fixed else _RAISE
        steps = [moving, _BENT if self.beam.redundants else _STRAIGHT, *_SUMS]
        if self.beam.is_released:
            steps.insert(1, _GIVING)
        return steps

    def draft(self, names: Sequence[str]) -> Draft:
        effects = [self.beam.effects[name] for name in names]
        rows: list[Row] = [[[self._elevation(effects)]]]
        key = list(traffic.KEY)
        if example := self._worked_example(effects):
            rows.append(self._mohr(example))
            key += MOHR_KEY
        rows += [[[self._line(effect)]] for effect in effects]
        tables = [self._ordinate_table(effects), method(self.steps)]
        return Draft(Plate("Influence lines", rows, tables, key), ["influence"])

    def diagram(self, effect: Effect) -> BeamDiagram:
        x, y = self.lines.tidy_line(effect)
        cuts = [] if effect.cut is None else [effect.cut]
        marked = [*self.beam.seats, *self.beam.hinges, *cuts]
        return BeamDiagram(x, y, colour=OCHRE, negative_colour=INK, marked=marked, carried=[*self.carried, *cuts])

    def draw_unlettered(self, pen: Pen, diagram: BeamDiagram) -> None:
        diagram.fill(pen)
        diagram.frame(pen)
        traffic.mark_divides(pen, diagram.x, diagram.values, self.beam.joints, origin=self.beam.origin)

    def _elevation(self, effects: Sequence[Effect]) -> Figure:
        stations = dict.fromkeys(effect.path[0] for effect in effects if effect.cut is not None)
        draw = partial(self.elevation.draw_given, stations=stations)
        return Figure("beam", self.beam.kind, draw, self.elevation.extent, self.lengths, beside=True)

    def _line(self, effect: Effect) -> Figure:
        diagram = self.diagram(effect)
        _, ordinates = self.lines.ordinates(effect)

        def draw(pen: Pen) -> None:
            self.draw_unlettered(pen, diagram)
            diagram.letter(pen)

        return Figure(
            f"influence-{effect.name}",
            traffic.line_title(effect),
            draw,
            diagram.extent,
            self.lengths,
            self.rulers.value(self.units.length if effect.is_moment else "", (1, 20), 1.5),
            beside=True,
            shows=ordinates[-1],
            plots=[diagram.values],
        )

    def _worked_example(self, effects: Sequence[Effect]) -> MovedSupport | None:
        """A raised support that bends the beam, preferably one whose line is on the sheet."""
        if not self.beam.redundants:
            return None
        bending = [each for each in self.lines.moved if each.bent and each.part == "fy"]
        shown = {effect.path[1] for effect in effects if effect.cut is None}
        return max(reversed(bending), key=lambda each: each.support.name in shown, default=None)

    def _mohr(self, moved: MovedSupport) -> Row:
        name = moved.support.name
        what = f"the ground under {name}" if moved.support.stiffness else name
        readings = self.lines.readings(moved)
        at_support = self.lines.x.tolist().index(moved.support.x)
        raised = readings[at_support]
        product = term(abs(raised.ordinate.value)) * term(moved.line.funicular.distance)
        return mohr_row(
            moved.line,
            readings,
            title=f"Mohr's funicular, with {what} raised by 1",
            lengths=self.lengths,
            weights=self.rulers.value(f"/{self.units.length}", (55, 50), 1.3),
            gauged=at_support,
            working=f"At {name}, η × pole distance = {product.equals(abs(raised.moment.value))}.",
            unit=(self.units.length, 1.0),
        )

    def _ordinate_table(self, effects: Sequence[Effect]) -> Table:
        """Of the two ordinates at a jump, it has that for the load beyond the cut."""
        lines = [self.lines.tidy_line(effect) for effect in effects]
        rows = []
        for name, place in self.beam.stations.items():
            cells = []
            for x, y in lines:
                ordinate = y[np.flatnonzero(x == place)[-1]]
                cells.append(result(ordinate, beside=np.abs(y).max(), figures=3, zeros=True))
            rows.append(TableRow([name, given_place(self.beam, place), *cells]))
        heads = ["load at", "x", *(self._head(effect) for effect in effects)]
        return Table("ordinates", "Ordinates for a unit load", heads, rows)

    def _head(self, effect: Effect) -> str:
        """The symbol of an effect, over the name of its support or station."""
        if effect.cut is None:
            _, support, _ = effect.path
            if effect.is_moment:
                return f"M\n{short(support, 12.0)}"
            if is_lengthwise(effect):
                return f"horizontal\n{short(support, 12.0)}"
            return f"reaction\n{short(reaction_symbol(support), 12.0)}"
        station, part = effect.path
        symbol = "M" if effect.is_moment else "V"
        if part.endswith("_right"):
            symbol += " right"
        elif f"{effect.name}_right" in self.beam.effects:
            symbol += " left"
        return f"{symbol}\n{short(station, 12.0)}"
