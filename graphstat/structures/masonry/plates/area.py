"""Durand-Claye's area of stability, laid off from the crown joint."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.notation import number
from graphstat.plates.plane import clipped, pairs
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import (
    BLUE,
    BORDER,
    DASHED,
    EXTENSION,
    LIGHTS,
    REMARK,
    SOFT,
    THIN,
    Font,
    Style,
    solid,
)
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.masonry.analysis.drawing import Area, MasonryDrawing
from graphstat.structures.masonry.plates.ring import STONE

_TINT = "#d3e1f7"
_OWN, _HEYMAN = Style(BLUE, 0.4, fill=_TINT), Style(SOFT, 0.25, DASHED)
AREA_KEY: list[KeyEntry] = [("area of stability", Style(BLUE, 0.4)), ("if nothing slid or crushed", _HEYMAN)]


def area_figure(drawing: MasonryDrawing, units: Units, width: float) -> Figure:
    joints, rulers = drawing.arch.joints, Rulers(units)
    chart = _Chart(drawing.areas, float(joints.depths[joints.crown]) / 2)
    notes = [
        f"Any thrust H on joint {joints.crown}, laid off at its own height, that ends in the area can be borne.",
        *["The area runs on to the right without end."] * drawing.areas[0].endless,
    ]
    title, extent = "Durand-Claye’s area of stability", chart.window
    return Figure(
        "area-of-stability",
        title,
        chart.draw,
        extent,
        rulers.force((width, 1), 1.2),
        rulers.length((1, 70), 1.2),
        notes,
    )


def _corners(area: Area) -> Array:
    return np.array([(each.H.value, each.lift.value) for each in area.corners])


@dataclass(frozen=True)
class _Chart:
    """A side is straight in H and H × height, and so is a hyperbola here."""

    areas: list[Area]
    half: float

    @cached_property
    def _most(self) -> float:
        return max(float(np.abs(_corners(area)[:, 0]).max()) for area in self.areas)

    def _curve(self, start: Array, end: Array, first: float = 0.0, last: float = 1.0) -> list[XY]:
        thrust, lift = (start + np.linspace(first, last, 25)[:, None] * (end - start)).T
        pushing = thrust > 1e-6 * self._most
        return pairs(np.column_stack([thrust[pushing], lift[pushing] / thrust[pushing]]))

    def _outline(self, area: Area) -> list[XY]:
        corners = _corners(area)
        points = [
            point for a, b in zip(corners, np.roll(corners, -1, axis=0), strict=True) for point in self._curve(a, b)
        ]
        return [(x, min(max(y, -3 * self.half), 3 * self.half)) for x, y in points]

    @cached_property
    def window(self) -> Box:
        """A narrow area far from the joint is drawn with the base line broken."""
        points = [point for area in self.areas for point in self._outline(area)] or [(self._most, 0.0)]
        box = Box.of([*points, (points[0][0], -self.half), (points[0][0], self.half)])
        width = max(box.width, 1e-6 * self._most)
        return box._replace(
            left=max(0.0, box.left - 0.5 * width), right=box.right + 0.25 * width * (not self.areas[0].endless)
        )

    def draw(self, pen: Pen) -> None:
        window, half, (own, *others) = self.window, self.half, self.areas
        edge = window.left - (6 * pen.sx if window.left else 0.0)
        pen.shape(Box(edge - 7 * pen.sx, -half, edge, half).corners, Style(None, 0, fill=STONE.fill), "tint")
        for y, name, way in ((half, "extrados", UP), (-half, "intrados", DOWN)):
            pen.line([(edge - 7 * pen.sx, y), (edge, y)], Style(width=0.32), "joint")
            pen.line([(edge, y), (window.right, y)], EXTENSION, "construction")
            pen.label(name, (edge - 1.5 * pen.sx, y), way, REMARK, swing=0)
        pen.line([(edge, -half), (edge, half)], BORDER, "joint")
        breaks = [(edge + mm * pen.sx, up * pen.sy) for mm, up in ((2, 0), (2.6, 1.6), (3.6, -1.6), (4.2, 0))]
        pen.line(
            [(edge, 0.0), *breaks * bool(window.left), (window.right, 0.0)], Style(SOFT, THIN, faint=True), "base-line"
        )
        for area in others:
            if len(outline := self._outline(area)) > 2:
                pen.shape(outline, _HEYMAN, "area")
        if len(outline := self._outline(own)) < 3:
            return
        self._prolonged(pen, own)
        pen.shape(outline, solid(_TINT) if own.endless else _OWN, "area")
        if own.endless:
            within = window._replace(right=max(outline)[0] * (1 - 1e-6))
            for part in clipped([*outline, outline[0]], within._replace(top=-4 * half, bottom=4 * half)):
                pen.line(part, Style(BLUE, 0.4), "area")
        ends = [min(outline), *[max(outline)] * (not own.endless)]
        for (x, y), side in zip(ends, (-0.4, 0.4), strict=False):
            foot = (x, window.top - 2 * pen.sy)
            pen.line([(x, y), foot], Style(BLUE, THIN, DASHED), "construction")
            pen.dot((x, y), "area", 0.6, solid(BLUE))
            text = number(max(_corners(own)[:, 0].min(), 0.0) if side < 0 and x < 0.05 * self._most else x)
            pen.label(text, foot, (side, -1.0), Font(2.4, BLUE, bold=True), role="value")

    def _prolonged(self, pen: Pen, area: Area) -> None:
        """Each side belongs to the curve of a joint: the thrusts at which that joint gives."""
        corners = _corners(area)
        for start, end, releases in zip(corners, np.roll(corners, -1, axis=0), area.sides, strict=True):
            if not releases or len(corners) > 14 or abs(end[0] - start[0]) < 1e-4 * self.window.width:
                continue
            shares = sorted(
                (x - start[0]) / (end[0] - start[0])
                for x in (max(self.window.left, 0.03 * self._most), self.window.right)
            )
            fine = [
                p for k in range(4) for p in self._curve(start, end, *np.interp([k, k + 1], [0, 4], shares).tolist())
            ]
            for part in clipped(fine, self.window) if len(fine) > 1 else ():
                pen.line(part, Style(LIGHTS[BLUE], THIN), "curve")
                text = ", ".join(dict.fromkeys(str(each.joint) for each in releases))
                far = max(part[0], part[-1], key=lambda point: (point[0] >= self.window.right * (1 - 1e-9), point[1]))
                way = (1.0, 0.0) if far[0] >= self.window.right * (1 - 1e-9) else UP if far[1] > 0 else DOWN
                pen.label(text, far, way, Font(2.2, BLUE), optional=True, swing=22, role="joint-number")
