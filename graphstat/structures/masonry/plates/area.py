"""Durand-Claye's area of stability, laid off from the crown joint."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.claims import result
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.notation import legible, parted
from graphstat.plates.plane import clipped, paired
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, RIGHT, UP, Pen
from graphstat.sheet.style import BLUE, BORDER, DASHED, EXTENSION, LIGHTS, REMARK, SOFT, THIN, Font, Style, solid
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing, StabilityArea
from graphstat.structures.masonry.model.voussoirs import RingJoints
from graphstat.structures.masonry.plates.ring import STONE

_TINT = "#d3e1f7"
_EDGE = Style(BLUE, 0.4)
_AREA = Style(BLUE, 0.4, fill=_TINT)
_HEYMAN = Style(SOFT, 0.25, DASHED)
_BREAK = [(2, 0), (2.6, 1.6), (3.6, -1.6), (4.2, 0)]  # mm: the zigzag in a broken base line
_MOST_PROLONGED = 14  # sides
AREA_KEY: list[KeyEntry] = [("area of stability", _EDGE), ("if nothing slid or crushed", _HEYMAN)]


def area_figure(drawing: MasonryDrawing, units: Units, *, width: float) -> Figure:
    """`width` is the room that it would like, in mm."""
    joints = drawing.arch.joints
    rulers = Rulers(units)
    own_area = drawing.areas[0]
    chart = _AreaChart(drawing.areas, half=float(joints.depths[joints.crown]) / 2)
    notes = [f"{_laying_off(joints)} The ring can bear it if it ends in the area."]
    if chart.joint_curves:
        notes.append("Along each curve, the joint of that number gives.")
    if own_area.endless:
        notes.append("The area runs on to the right without end.")
    return Figure(
        "area-of-stability",
        "Durand-Claye’s area of stability",
        chart.draw,
        chart.window,
        rulers.force((width, 1), 1.4),
        ordinates=rulers.length((1, 70), 1.4),
        notes=notes,
        shows=own_area.corners[-1].lift,
        plots=[side for area in drawing.areas for side in _corners(area).T],
    )


def _laying_off(joints: RingJoints) -> str:
    """Heights are measured vertically, which is along the joint only if that does not lean."""
    lean, _ = joints.outward[joints.crown]
    if legible(lean, beside=1.0):
        return f"Lay off a thrust H at its height over the middle of joint {joints.crown}."
    return f"Lay off a thrust H from where it crosses joint {joints.crown}."


def _corners(area: StabilityArea) -> Array:
    """Each as H, and H times its height."""
    return np.array([(each.H.value, each.lift.value) for each in area.corners])


def _sides(area: StabilityArea) -> list[tuple[Array, Array]]:
    """The start and the end of each side."""
    corners = _corners(area)
    return list(zip(corners, np.roll(corners, -1, axis=0), strict=True))


@dataclass(frozen=True)
class _AreaChart:
    """Areas of stability: H across, and its height up, on a joint that is twice `half` deep.

    A side is straight in H and H times the height, and so is a hyperbola here.
    """

    areas: list[StabilityArea]
    half: float

    @cached_property
    def _greatest_thrust(self) -> float:
        return max(abs(corner.H.value) for area in self.areas for corner in area.corners)

    def _curve(self, start: Array, end: Array, first: float = 0.0, last: float = 1.0) -> list[XY]:
        """Points of a side, between two shares of the way along it, where it has a thrust."""
        shares = np.linspace(first, last, 25)
        thrust, lift = (start + shares[:, None] * (end - start)).T
        pushing = thrust > 1e-6 * self._greatest_thrust
        return paired(thrust[pushing], lift[pushing] / thrust[pushing])

    def _outline(self, area: StabilityArea) -> list[XY]:
        limit = 3 * self.half
        points = [point for start, end in _sides(area) for point in self._curve(start, end)]
        return [(thrust, min(max(height, -limit), limit)) for thrust, height in points]

    @cached_property
    def window(self) -> Box:
        """A narrow area far from the joint is drawn with the base line broken."""
        points = [point for area in self.areas for point in self._outline(area)]
        points = points or [(self._greatest_thrust, 0.0)]
        any_thrust, _ = points[0]
        box = Box.of([*points, (any_thrust, -self.half), (any_thrust, self.half)])
        width = max(box.width, 1e-6 * self._greatest_thrust)
        margin = 0.0 if self.areas[0].endless else 0.25 * width
        return box._replace(left=max(0.0, box.left - 0.5 * width), right=box.right + margin)

    def draw(self, pen: Pen) -> None:
        own, *heyman = self.areas
        self._draw_joint(pen)
        for area in heyman:
            outline = self._outline(area)
            if len(outline) > 2 and area.endless:
                for part in self._short_of_cut(outline):
                    pen.line(part, _HEYMAN, "area", shows=area.corners[-1].lift)
            elif len(outline) > 2:
                pen.shape(outline, _HEYMAN, "area", shows=area.corners[-1].lift)

        outline = self._outline(own)
        if len(outline) < 3:
            return
        self._draw_joint_curves(pen)
        if own.endless:
            self._draw_endless(pen, outline)
        else:
            pen.shape(outline, _AREA, "area")

        leftmost, rightmost = min(outline), max(outline)
        least = leftmost[0]
        if least < 0.05 * self._greatest_thrust:
            # The outline stops short of H = 0, where a thrust has no height.
            least = max(min(corner.H.value for corner in own.corners), 0.0)
        self._letter_thrust(pen, leftmost, least, side=-0.4)
        if not own.endless:
            self._letter_thrust(pen, rightmost, rightmost[0], side=0.4)

    def _draw_joint(self, pen: Pen) -> None:
        """The crown joint with a little of its voussoir, and the base line from its middle."""
        window = self.window
        half = self.half
        broken = bool(window.left)
        joint = window.left - 6 * pen.sx if broken else window.left
        back = joint - 7 * pen.sx
        pen.shape(Box(back, -half, joint, half).corners, Style(None, 0, fill=STONE.fill), "tint")
        for y, name, way in ((half, "extrados", UP), (-half, "intrados", DOWN)):
            pen.line([(back, y), (joint, y)], Style(width=0.32), "joint")
            pen.line([(joint, y), (window.right, y)], EXTENSION, "construction")
            pen.label(name, (joint - 1.5 * pen.sx, y), way, REMARK, swing=0)
        pen.line([(joint, -half), (joint, half)], BORDER, "joint")
        zigzag = [(joint + along * pen.sx, up * pen.sy) for along, up in _BREAK] if broken else []
        pen.line([(joint, 0.0), *zigzag, (window.right, 0.0)], Style(SOFT, THIN, faint=True), "base-line")

    def _draw_endless(self, pen: Pen, outline: list[XY]) -> None:
        """An area with no edge on the right, where it is only cut off."""
        pen.shape(outline, solid(_TINT), "area")
        for part in self._short_of_cut(outline):
            pen.line(part, _EDGE, "area")

    def _short_of_cut(self, outline: list[XY]) -> list[list[XY]]:
        """The true edges of an endless area."""
        cut_off, _ = max(outline)
        kept = Box(self.window.left, -4 * self.half, cut_off * (1 - 1e-6), 4 * self.half)
        return clipped([*outline, outline[0]], kept)

    def _letter_thrust(self, pen: Pen, point: XY, thrust: float, *, side: float) -> None:
        """An end of the area, carried down to its figure."""
        foot = (point[0], self.window.top - 2 * pen.sy)
        pen.line([point, foot], Style(BLUE, THIN, DASHED), "construction")
        pen.dot(point, "area", 0.6, solid(BLUE))
        text = result(thrust, beside=self._greatest_thrust)
        pen.label(text, foot, (side, -1.0), Font(2.4, BLUE, bold=True), role="value")

    @cached_property
    def joint_curves(self) -> list[tuple[str, list[XY]]]:
        """Each side belongs to the curve of a joint: the thrusts at which that joint gives."""
        area = self.areas[0]
        if len(area.corners) > _MOST_PROLONGED or len(self._outline(area)) < 3:
            return []
        curves = []
        for (start, end), releases in zip(_sides(area), area.sides, strict=True):
            too_steep = abs(end[0] - start[0]) < 1e-4 * self.window.width
            if releases and not too_steep:
                name = parted(dict.fromkeys(str(each.joint) for each in releases))
                curves += [(name, part) for part in self._prolonged(start, end)]
        return curves

    def _draw_joint_curves(self, pen: Pen) -> None:
        for name, curve in self.joint_curves:
            pen.line(curve, Style(LIGHTS[BLUE], THIN), "curve")
            self._name_curve(pen, curve, name)

    def _prolonged(self, start: Array, end: Array) -> list[list[XY]]:
        """The parts of a side's whole curve that lie in the window."""
        left = max(self.window.left, 0.03 * self._greatest_thrust)
        shares = sorted((thrust - start[0]) / (end[0] - start[0]) for thrust in (left, self.window.right))
        points = []
        for quarter in range(4):
            first, last = np.interp([quarter, quarter + 1], [0, 4], shares).tolist()
            points += self._curve(start, end, first, last)
        return clipped(points, self.window) if len(points) > 1 else []

    def _name_curve(self, pen: Pen, curve: list[XY], name: str) -> None:
        """Where it leaves the window on the right, or else at its higher end."""

        def at_right_edge(point: XY) -> bool:
            return point[0] >= self.window.right * (1 - 1e-9)

        end = max(curve[0], curve[-1], key=lambda point: (at_right_edge(point), point[1]))
        above_or_below = UP if end[1] > 0 else DOWN
        towards = RIGHT if at_right_edge(end) else above_or_below
        pen.label(name, end, towards, Font(2.2, BLUE), optional=True, swing=22, role="joint-number")
