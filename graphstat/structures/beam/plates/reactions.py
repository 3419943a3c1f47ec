"""The reactions of a beam: under its supports, and beside its load line."""

import math
from typing import NamedTuple

from graphstat.claims import given, result
from graphstat.model.problem import Units
from graphstat.model.reactions import reaction_symbol
from graphstat.notation import legible
from graphstat.plates.inks import REACTION
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import EXTENSION, REMARK, SMALL, Font
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.model import SETTLING, BeamSupport
from graphstat.structures.beam.plates.names import short

UNDER_REACTIONS = 21.5  # mm below the axis: where dimensions are clear of the arrows
_FEW = 8  # supports whose reactions are all lettered, with their units


class _LaidReaction(NamedTuple):
    """The heights between which an arrow stands beside the load line, and how many files out."""

    low: float
    high: float
    file: int


class ReactionArrows:
    """Draws the reactions of one case. `vertical` has the size of each, cleared of rounding errors."""

    def __init__(self, case: BeamCase, units: Units) -> None:
        self._case = case
        self._beam = case.beam
        self._units = units
        self._reactions = case.closed.reactions
        self._crowded = len(self._reactions) > _FEW
        self.vertical = [legible(reaction.fy.value, beside=case.force) for reaction in self._reactions]

    def draw_at_supports(self, pen: Pen) -> None:
        for support, reaction, fy in zip(self._beam.supports, self._reactions, self.vertical, strict=True):
            fx = legible(reaction.fx.value, beside=self._case.force)
            m = legible(reaction.m.value, beside=self._case.moment)
            with pen.showing(reaction.fy):
                self._draw_vertical(pen, support, fy)
            if fx:
                with pen.showing(reaction.fx):
                    self._draw_horizontal(pen, support.x, fx, beside_couple=bool(m))
            if m:
                with pen.showing(reaction.m):
                    self._draw_couple(pen, support.x, m)

    def _draw_vertical(self, pen: Pen, support: BeamSupport, fy: float) -> None:
        top = pen.step((support.x, 0.0), DOWN, 9.4)
        foot = pen.step((support.x, 0.0), DOWN, 16.0)
        if fy:
            pen.arrow(foot, top, REACTION, "reaction", reverse=fy < 0)
        text = result(fy, "" if self._crowded else self._units.force, signed=False)
        inward = LEFT if support.x == self._beam.length else RIGHT
        at = pen.step(foot, UP, 2.6)
        second = self._settlement(support)
        pen.label(text, at, inward, second=second, gap=1.5, optional=self._crowded, role="reaction")

    def _settlement(self, support: BeamSupport) -> tuple[str, Font] | None:
        """A second line for the label of a support that moves in this case."""
        if self._case.case.name != SETTLING or not support.settlement:
            return None
        unit, size = self._units.fine
        distance = given(abs(support.settlement) / size, unit)
        words = f"settles {distance}" if support.settlement > 0 else f"rises {distance}"
        return words, REMARK

    def _draw_horizontal(self, pen: Pen, x: float, fx: float, *, beside_couple: bool) -> None:
        """In line with the beam at an end, and under it elsewhere."""
        at_end = x in (0.0, self._beam.length)
        if at_end:
            at = (x, 0.0)
            outward = RIGHT if x else LEFT
        else:
            at = pen.step((x, 0.0), DOWN, 7.0)
            outward = RIGHT if fx < 0 else LEFT
        aside = 4.5 if beside_couple or not at_end else 0.0
        near = pen.step(at, outward, 2.6 + aside)
        far = pen.step(at, outward, 9.6 + aside)
        pen.arrow(far, near, REACTION, "reaction", reverse=fx * outward[0] > 0)
        on_shaft = pen.step(far, outward, -2.5)
        pen.label(result(abs(fx)), on_shaft, UP if at_end else DOWN, gap=1.2, role="reaction")

    def _draw_couple(self, pen: Pen, x: float, moment: float) -> None:
        """An arc behind the wall."""
        outward = RIGHT if x == self._beam.length else LEFT
        middle = 0.0 if outward == RIGHT else math.pi
        sense = math.copysign(1, moment)
        angles = [middle + sense * math.radians(degrees) for degrees in range(-55, 56, 10)]
        arc: list[XY] = [pen.step((x, 0.0), (math.cos(angle), math.sin(angle)), 6.0) for angle in angles]
        pen.line(arc, REACTION, "reaction")
        x0, y0 = arc[-3]
        x1, y1 = arc[-1]
        pen.arrowhead((x1, y1), (x1 - x0, y1 - y0), REACTION, 2.2)

        at = pen.step(pen.step((x, 0.0), UP, 5.6), outward, 5.0)
        unit = (self._units.moment, REMARK)
        pen.label(result(abs(moment)), at, UP, second=unit, optional=self._crowded, role="reaction")

    def draw_on_load_line(self, pen: Pen) -> None:
        """Between the ends of the closing rays. One that would lie over another stands farther out."""
        closings = self._case.closed.closings
        laid: list[_LaidReaction] = []
        for k, fy in enumerate(self.vertical):
            if not fy:
                continue
            tip = closings[k].division.y
            tail = closings[k + 1].division.y
            low = min(tip, tail) + 0.01 * pen.sy
            high = max(tip, tail) - 0.01 * pen.sy
            taken = {other.file for other in laid if other.low < high and low < other.high}
            file = min(set(range(len(laid) + 1)) - taken)
            laid.append(_LaidReaction(low, high, file))
            with pen.showing(self._reactions[k].fy):
                x = -(11.5 + 11.0 * min(file, 2)) * pen.sx
                self._lay(pen, self._beam.names[k], fy, x=x, tail=tail, tip=tip)

    def _lay(self, pen: Pen, name: str, fy: float, *, x: float, tail: float, tip: float) -> None:
        pen.arrow((x, tail), (x, tip), REACTION, "reaction")
        for y in (tip, tail):
            pen.line([(x - pen.sx, y), (x + 3.5 * pen.sx, y)], EXTENSION, "reaction")
        middle, *others = [(x, tail + share * (tip - tail)) for share in (0.5, 0.25, 0.75)]
        pen.label(
            short(reaction_symbol(name), 9.0),
            middle,
            LEFT,
            Font(2.4, bold=True),
            elsewhere=others,
            second=(result(fy), SMALL),
            gap=1.3,
            optional=self._crowded,
            role="reaction",
        )
