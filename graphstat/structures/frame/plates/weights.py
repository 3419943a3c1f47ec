"""The elastic weights and the stretches of a frame's members, on the frame and in a table."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from graphstat.claims import given, result
from graphstat.geometry.elements import value_of
from graphstat.model.problem import Units
from graphstat.notation import legible
from graphstat.plates.loads import arrow_share
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, latest
from graphstat.sheet.style import DASHED, MEDIUM, OCHRE, THIN, Font, Style
from graphstat.sheet.tables import Row, Table
from graphstat.structures.frame.analysis.strains import stretch_of
from graphstat.structures.frame.construction.movements import FrameMovements
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.construction.strains import ElasticWeight
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.plates.diagrams import FrameDiagram
from graphstat.structures.frame.plates.inks import SMALL_JOINT_FONT
from graphstat.structures.frame.plates.surroundings import opposite

WEIGHT = Style(OCHRE, MEDIUM)
_DIVISION = Style(OCHRE, THIN, DASHED, faint=True)
_MILLIRADIAN = 1e-3
_LONGEST_ARROW = 9.0  # mm
_FIGURED = 18.0  # on a shorter member, they are not lettered
_FONT = Font(2.2, OCHRE)
_ALL_LETTERED = 12
_MOST_LISTED = 45  # with more rows, the table would need a sheet of its own


class _WeightOnMember(NamedTuple):
    member: int
    at: float
    weight: ElasticWeight


@dataclass(frozen=True)
class FrameWeights:
    """`moments` is the diagram whose areas they are.

    movement: the greatest in the frame, beside which a stretch or a bend may be only rounding error.
    """

    moments: FrameDiagram
    state: FrameState
    movements: FrameMovements
    units: Units
    movement: float

    @property
    def _frame(self) -> Frame:
        return self.moments.outline.frame

    @cached_property
    def placed(self) -> list[_WeightOnMember]:
        """Those that are not nothing, in order along each member."""
        every = [
            _WeightOnMember(member, value_of(weight.at) * self._frame.lengths[member], weight)
            for member, weights in self.movements.weights.items()
            for weight in weights
        ]
        greatest = max([self.movement / self._frame.size, *(abs(each.weight.angle.value) for each in every)])
        kept = [each for each in every if legible(each.weight.angle.value, beside=greatest)]
        return sorted(kept, key=lambda each: (each.member, each.at))

    def figure(self, lengths: Ruler) -> Figure:
        note = "Each is an area of M over EI, at its centroid. Any figures are in milliradians."
        if any(each.weight.area is None for each in self.placed):
            note = f"{note} A gradient adds one at the middle."
        ordinates = self._areas.ordinate_ruler(Rulers(self.units), self.units.moment, lengths)
        last = latest(*(each.weight.angle for each in self.placed))
        figure = self._areas.figure("elastic-weights", "Elastic weights", lengths, ordinates, notes=[note], shows=last)
        return replace(figure, draw=self._draw)

    @cached_property
    def _areas(self) -> FrameDiagram:
        """A rigid member has none that count."""
        ordinates = {k: curve for k, curve in self.moments.ordinates.items() if k in self.movements.weights}
        return replace(self.moments, ordinates=ordinates, lettered=False, positive_up=False, ink=OCHRE)

    def _draw_divisions(self, pen: Pen) -> None:
        """The lines that part each length of a diagram into two triangles and a parabola."""
        for member, _, _ in self._areas.set_off:
            for sections in self.state.lines[member].sections:
                first, last = sections[0], sections[-1]
                at = np.array([value_of(first.at), value_of(last.at), value_of(last.at)]) * self._frame.lengths[member]
                start, end, foot = self._areas.tips(pen, member, at, np.array([first.M.value, last.M.value, 0.0]))
                triangles = sum(abs(each.M.value) > self._areas.residue for each in (first, last))
                is_curved = len(sections) > 2
                if triangles == 2:
                    pen.line([start, foot], _DIVISION, "area")
                if triangles and is_curved:
                    pen.line([start, end], _DIVISION, "area")

    def _draw(self, pen: Pen) -> None:
        """Each arrow stands on the side that is clear of its area, and points to the side that lengthens."""
        outline = self.moments.outline
        self._areas.draw(pen)
        if len(self.placed) <= 2 * _ALL_LETTERED:
            self._draw_divisions(pen)
        is_crowded = len(self.placed) > _ALL_LETTERED or outline.symbol_size(pen) < 1
        size = outline.symbol_size(pen) * (0.65 if is_crowded else 1.0)
        heaviest = max(abs(each.weight.angle.value) for each in self.placed)
        for member, at, weight in sorted(
            self.placed, key=lambda each: -round(abs(each.weight.angle.value) / heaviest, 7)
        ):
            dx, dy = self._frame.direction(member)
            behind = (-dy, dx) if weight.angle.value > 0 else opposite((-dy, dx))
            tip = pen.step(self._frame.point_on(member, at), behind, 0.8 * size)
            tail = pen.step(tip, behind, _LONGEST_ARROW * size * arrow_share(abs(weight.angle.value), heaviest))
            with pen.showing(weight.angle):
                pen.arrow(tail, tip, WEIGHT, "elastic-weight")
                if outline.pitch(pen) >= _FIGURED:
                    text = result(weight.angle, size=_MILLIRADIAN)
                    pen.label(text, tail, behind, _FONT, gap=0.6, swing=70, optional=is_crowded, role="value")
        with pen.showing(GIVEN):
            outline.name_joints(pen, SMALL_JOINT_FONT, optional=True)

    def tables(self) -> Iterator[Table]:
        if 0 < len(self.placed) <= _MOST_LISTED:
            yield self._weight_table()
        if 0 < len(self._stretch_rows) <= _MOST_LISTED:
            unit, _ = self.units.fine
            notes = ["The area of N over EA, with any warming or lack of fit. + is a lengthening."]
            yield Table("stretches", "Stretches", ["member", f"stretch, {unit}"], self._stretch_rows, notes)

    @property
    def has_stretches(self) -> bool:
        return bool(self._stretch_rows)

    def _weight_table(self) -> Table:
        rows = []
        for k, (member, at, weight) in enumerate(self.placed):
            is_first = k == 0 or self.placed[k - 1].member != member
            name = self._frame.members[member].name if is_first else ""
            shape = weight.area.name if weight.area else "gradient"
            angle = result(weight.angle, size=_MILLIRADIAN, zeros=True)
            rows.append(Row([name, shape, given(at, zeros=True), angle]))
        heads = ["member", "area", f"centroid\n{self.units.length}", "weight\nmrad"]
        notes = ["Between loads, M is two triangles, with a parabola under a distributed load."]
        return Table("weights", "Elastic weights", heads, rows, notes, optional=True)

    @cached_property
    def _stretch_rows(self) -> list[Row]:
        _, size = self.units.fine
        rows = []
        for leg in self.movements.legs:
            if stretch := legible(stretch_of(self._frame, leg), beside=self.movement):
                rows.append(Row([self._frame.members[leg.member].name, result(stretch, size=size, zeros=True)]))
        return rows
