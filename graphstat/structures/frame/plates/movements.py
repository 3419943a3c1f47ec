"""The sheet for the movements of a frame: its elastic weights, its displacement diagram and its deflected shape."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from graphstat.claims import given
from graphstat.model.quadrature import Array
from graphstat.notation import legible
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.plane import pairs
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.scales import round_below
from graphstat.sheet.shows import GIVEN, RESULT
from graphstat.sheet.style import BLUE, INK, RED, SOFT, THIN, Font, Style
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.frame.analysis.results import DeflectedShape
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.plates.case import CasePlate
from graphstat.structures.frame.plates.displacements import MOVEMENT, STRETCH_WIDTH, SWING, DisplacementFigure
from graphstat.structures.frame.plates.inks import GHOST, SMALL_JOINT_FONT
from graphstat.structures.frame.plates.layouts import Rows, movement_layout
from graphstat.structures.frame.plates.tables import chief
from graphstat.structures.frame.plates.weights import WEIGHT, FrameWeights

_DEFLECTED = Style(INK, 0.5)
_EXAGGERATED = 0.1  # of the frame's size, to which the greatest movement is enlarged
_STEPS = (
    "Each area of the moment diagram, over EI, is an elastic weight: the angle by which the member bends there.",
    "Hold one end of a member still. Its other end moves along it by the stretch, and square to it by the moment of"
    " the weights about that end. Lay these off from point to point, along each rigid part.",
    "Shift and turn each part until it fits its supports and hinges. The figure shows the points as they then lie.",
    "Between the joints, each point stands off the tangent by the moment of the weights before it.",
)


class _Farthest(NamedTuple):
    """The place that moves most: a row of a member's curve."""

    member: int
    row: int
    size: float


@dataclass(frozen=True)
class FrameMovementPlate:
    """The movements of one case. A frame that is computed only has its deflected shape alone."""

    case: CasePlate
    shape: DeflectedShape

    @property
    def frame(self) -> Frame:
        return self.case.frame

    @cached_property
    def _farthest(self) -> _Farthest:
        sizes = [np.hypot(*curve[:, 1:].T) for curve in self.shape.curves]
        greatest = max(float(each.max()) for each in sizes)
        near_enough = greatest * (1 - 1e-9)
        member = next(k for k, each in enumerate(sizes) if each.max() >= near_enough)
        row = int(np.argmax(sizes[member] >= near_enough))
        return _Farthest(member, row, float(sizes[member][row]))

    @property
    def moves(self) -> bool:
        """Whether anything moves by more than rounding error."""
        return self._farthest.size > 1e-12 * self.frame.size

    @cached_property
    def _joint_movements(self) -> list[float]:
        return [legible(math.hypot(dx, dy), beside=self._farthest.size) for dx, dy in self.shape.joints]

    @cached_property
    def _farthest_joint(self) -> int:
        sizes = [round(size / self._farthest.size, 9) for size in self._joint_movements]
        return sizes.index(max(sizes))

    @cached_property
    def _times(self) -> float:
        """How many times their size the movements are drawn."""
        most = _EXAGGERATED * self.frame.size
        room = min(most, max(0.4 * most, 0.6 * self.case.given.outline.middling))
        times, _ = round_below(room / self._farthest.size)
        return times

    @cached_property
    def _deflected(self) -> list[list[XY]]:
        return [pairs(self._enlarged(member, curve)) for member, curve in enumerate(self.shape.curves)]

    def _enlarged(self, member: int, curve: Array) -> Array:
        start = self.frame.place(self.frame.members[member].start)
        places: Array = start + np.outer(curve[:, 0], self.frame.direction(member)) + self._times * curve[:, 1:]
        return places

    def _distance(self, length: float) -> str:
        unit, size = self.case.problem.units.fine
        return self.case.words.value(length, unit, size=size, beside=self._farthest.size)

    @cached_property
    def _weights(self) -> FrameWeights | None:
        drawn = self.case.found.drawn
        if drawn is None or self.shape.drawn is None:
            return None
        moments = self.case.diagram("M")
        units = self.case.problem.units
        return FrameWeights(moments, drawn.state, self.shape.drawn.diagram, units, self._farthest.size)

    @cached_property
    def _displacements(self) -> DisplacementFigure | None:
        """If no joint moves, the diagram is only a point."""
        if self.shape.drawn is None or not any(self._joint_movements):
            return None
        return DisplacementFigure(self.frame, self.shape.drawn.diagram, self._farthest_joint, self._distance)

    def draft(self, subject: str) -> Draft:
        tables = [self._movement_table()]
        if self._weights:
            tables += [*self._weights.tables(), method(_STEPS)]
        rows, *others = self._ways()
        plate = Plate(subject, rows, tables, self._key(), other_ways=[[each] for each in others])
        return Draft(plate, [f"deflections.{self.case.found.case.name}"])

    def _ways(self) -> list[Rows]:
        problem = self.case.problem
        rulers = Rulers(problem.units)
        weights = self._weights if self._weights and self._weights.placed else None
        layout = movement_layout(
            self.case.given.extent,
            joints=len(self.frame.joints),
            has_weights=bool(weights),
            has_diagram=bool(self._displacements),
        )
        lengths = rulers.length(layout.view_room, 1.4, problem.sheet.scale)
        views = [weights.figure(lengths)] if weights else []
        views.append(self._deflected_figure(lengths))
        if self._displacements is None:
            return layout.ways(views, None)
        return layout.ways(views, self._displacements.figure(rulers.length(layout.diagram_room, 1.3)))

    def _key(self) -> list[KeyEntry]:
        key: list[KeyEntry] = [("deflected shape", _DEFLECTED), ("unloaded frame", GHOST)]
        if self._weights and self._weights.placed:
            key.append(("elastic weight", WEIGHT))
        if self._displacements:
            key += [("movement", MOVEMENT), ("swing of a member", SWING)]
        if self._displacements and self._weights and self._weights.has_stretches:
            key += [("lengthening", Style(RED, STRETCH_WIDTH)), ("shortening", Style(BLUE, STRETCH_WIDTH))]
        return key

    def _deflected_figure(self, lengths: Ruler) -> Figure:
        parts = np.vstack(self.shape.curves)[:, 1:]
        plotted = parts[np.abs(parts) > 1e-5 * self._farthest.size]
        corners = [*self.case.given.extent.corners, *(point for curve in self._deflected for point in curve)]
        return Figure(
            "deflected-shape",
            self.case.words.title("Deflected shape"),
            self._draw_deflected,
            Box.of(corners),
            lengths,
            notes=[f"Movements are drawn {given(self._times)} times their size."],
            shows=RESULT,
            plots=[plotted] if self.shape.drawn else [],
        )

    def _draw_deflected(self, pen: Pen) -> None:
        outline = self.case.given.outline
        size = outline.symbol_size(pen)
        with pen.showing(GIVEN):
            outline.draw_ghost(pen)
            outline.draw_supports(pen, size=0.8)
        for member, curve in zip(self.frame.members, self._deflected, strict=True):
            width = THIN * 1.5 if member.is_bar else _DEFLECTED.width
            pen.line(curve, Style(INK, round(max(THIN, width * size), 2)), "deflected")
        if size > 0.6:
            for joint, (dx, dy) in enumerate(self.shape.joints):
                x, y = self.frame.place(joint)
                moved = x + self._times * float(dx), y + self._times * float(dy)
                pen.line([(x, y), moved], Style(SOFT, THIN), "movement")
                if joint in outline.ringed:
                    pen.dot(moved, "hinge", 0.7 * size)
        self._letter_greatest(pen)
        with pen.showing(GIVEN):
            outline.name_joints(pen, SMALL_JOINT_FONT, optional=True)

    def _letter_greatest(self, pen: Pen) -> None:
        """The joint that moves most and, if it moves clearly more, the plotted place between joints that does."""
        member, row, size = self._farthest
        of_joint = self._joint_movements[self._farthest_joint]
        if of_joint:
            x, y = self.frame.place(self._farthest_joint)
            dx, dy = map(float, self.shape.joints[self._farthest_joint])
            text = f"{self.frame.joints[self._farthest_joint].name} moves {self._distance(of_joint)}"
            pen.label(text, (x + self._times * dx, y + self._times * dy), (dx, dy), Font(2.5, bold=True), gap=1.8)
        if size > 1.05 * of_joint:
            at, dx, dy = self.shape.curves[member][row].tolist()
            point = self._deflected[member][row]
            pen.arrow(self.frame.point_on(member, at), point, Style(INK, THIN), "movement")
            pen.label(self._distance(size), point, (dx, dy), Font(2.5, bold=True), gap=1.4)

    def _movement_table(self) -> Table:
        unit, size = self.case.problem.units.fine
        joints, notes = chief(range(len(self.frame.joints)), self._joint_movements.__getitem__)
        rows = []
        for joint in joints:
            parts = self.shape.joints[joint]
            figures = [self.case.words.value(part, size=size, beside=self._farthest.size, zeros=True) for part in parts]
            rows.append(TableRow([self.frame.joints[joint].name, *figures]))
        return Table("movements", "Movements of the joints", ["joint", f"right, {unit}", f"up, {unit}"], rows, notes)
