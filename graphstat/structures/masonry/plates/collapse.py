"""The sheet of a collapse: the last line of pressure, the mechanism, and the triangles that give the factor."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from graphstat.model.problem import Units
from graphstat.notation import amount, number, tidy
from graphstat.plates import rays
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOCUS, RESULTANT, RESULTANT_FONT
from graphstat.plates.plane import clipped, foot
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, Pen, unit
from graphstat.sheet.scales import round_below
from graphstat.sheet.style import (
    BLUE,
    CONSTRUCTION,
    DASHED,
    EXTENSION,
    FINE,
    GREEN,
    MEDIUM,
    REMARK,
    TINTS,
    Font,
    Style,
    solid,
)
from graphstat.structures.masonry.analysis.drawing import Collapse, MasonryDrawing
from graphstat.structures.masonry.construction.poles import Miss
from graphstat.structures.masonry.plates.lines import KEY, SLIP, LineFigures
from graphstat.structures.masonry.plates.mechanism import Displaced
from graphstat.structures.masonry.plates.ring import GHOST, Elevation
from graphstat.structures.masonry.plates.tables import hinge_table, work_table


def collapse_draft(drawing: MasonryDrawing, collapse: Collapse, units: Units) -> Draft:
    view, rulers, case = Elevation(drawing.arch, units), Rulers(units), collapse.case
    figures = _Figures(collapse, view, LineFigures(collapse.line, view.window, units))
    lengths, strings, factor = rulers.length((185, 105)), figures.line.strings, number(tidy(collapse.value, 1.0))
    if case is None:
        angle = number(math.degrees(math.atan(collapse.value)), figures=3)
        subject, note = "Collapse by tilting", f"Every weight leans by {angle}°, whose tangent is {factor}."
    else:
        subject = (
            case.title
            or f"Collapse, {case.words}{' in its worst place' * collapse.topic.startswith('masonry.moving.')}"
        )
        note = f"Under the dead load and {factor} times the live load."
    ring = Figure(
        "collapse",
        "Line of pressure at collapse",
        figures.draw_line,
        figures.line.extent(view.extent),
        lengths,
        notes=[note],
    )
    notes = ["The heavy rays pass the hinges.", *strings.remarks]
    polygon = Figure(
        "force-polygon",
        "Force polygon",
        figures.line.draw_polygon,
        rays.extent(strings),
        rulers.force((70, 100), 1.3),
        notes=notes,
    )
    rows: list[Row] = [
        [[ring], [polygon]],
        [[figures.mechanism_figure(lengths)], *filter(None, [_triangles(collapse, rulers)])],
    ]
    if curves := _Curves.of(collapse):
        ordinates, notes = (
            rulers.value("", (1, 26), 1.0),
            ["By the linear programme, against the place of the heaviest axle."],
        )
        notes += ["Dashed, with the axles reversed."] * (len(collapse.curves) > 1)
        extent = Box(view.extent.left, 0.0, view.extent.right, curves.top)
        draw = partial(curves.draw, extent, units)
        rows.append([[Figure("passage", "Collapse factor", draw, extent, lengths, ordinates, notes, beside=True)]])
    tables = [work_table(collapse, units), hinge_table({"at collapse": collapse.line}, units), method(collapse.steps)]
    key = [*KEY, ("ring at rest", GHOST), ("locus of the pole", LOCUS)]
    key += [("joint that slides", SLIP)] * any(not each.hinged for each in collapse.line.touches)
    return Draft(Plate(subject, rows, tables, key), [collapse.topic])


@dataclass(frozen=True)
class _Figures:
    collapse: Collapse
    view: Elevation
    line: LineFigures

    def draw_line(self, pen: Pen) -> None:
        self.view.draw(pen)
        if (case := self.collapse.case) is None:
            self.line.draw_weights(pen, actions=False)
        else:
            self.view.draw_loads(pen, case, self.collapse.value)
        self.line.draw(pen)
        self.line.draw_touches(pen)

    def mechanism_figure(self, ruler: Ruler) -> Figure:
        displaced, case = Displaced(self.view.arch.ring, self.collapse.mechanism), self.collapse.case

        def draw(pen: Pen) -> None:
            displaced.draw(pen)
            if case is None:
                self._draw_gravity(pen)
            else:
                displaced.draw_loads(pen, case)

        return Figure("mechanism", "Mechanism", draw, displaced.extent, ruler, notes=["Shown as it begins to fall."])

    def _draw_gravity(self, pen: Pen) -> None:
        """The lean of the weights: under the arch if there is room, and otherwise below it."""
        joints, value = self.view.arch.joints, self.collapse.value
        x, y = joints.inner[joints.crown].tolist()
        top = (x, min(y - 0.06 * joints.size - 6 * pen.sx, float(joints.middles[0, 1]) + 30 * pen.sx))
        way = (self.collapse.way * value, -1.0)
        pen.line([top, pen.step(top, DOWN, 24)], CONSTRUCTION, "construction")
        pen.arrow(top, pen.step(top, way, 24), RESULTANT, "load")
        text = f"{number(math.degrees(math.atan(tidy(value, 1.0))), figures=3)}°"
        pen.label(text, pen.step(top, way, 14), (self.collapse.way, 0.3), RESULTANT_FONT, gap=1.6)


def _triangles(collapse: Collapse, rulers: Rulers) -> list[Figure]:
    if collapse.factor is None or collapse.factor.misses is None or not tidy(collapse.value, 1e4):
        return []
    dead, live = collapse.factor.misses
    sums = f"Factor = {number(abs(dead.gap.value))} ÷ {number(abs(live.gap.value))} = {number(collapse.value)}."
    parts = [
        ("dead-loci", "Loci, dead load", dead, ["The numbers are those of the joints."]),
        ("live-loci", f"Loci, {'level forces' if collapse.case is None else 'live load'}", live, [sums]),
    ]
    return [
        Figure(
            name,
            title,
            partial(_draw_triangle, miss, rulers.units),
            Box.of(_triangle(miss)),
            rulers.force((44, 24), 1.25),
            notes=notes,
        )
        for name, title, miss, notes in parts
    ]


def _triangle(miss: Miss) -> list[XY]:
    """The corner, the foot of its perpendicular, and the other two corners where they are near."""
    corner, base = (miss.corner.x, miss.corner.y), foot(miss.third, miss.corner)
    points, (ux, uy), gap = [corner, base], unit((miss.third.dx, miss.third.dy)), miss.gap.value
    for line in (each for each in miss.loci.lines if each is not miss.third):
        along, across = line.dx * ux + line.dy * uy, line.dy * ux - line.dx * uy
        run = -gap * along / across if abs(across) > 0.15 * abs(along) else 0.0
        points += [(base[0] + run * ux, base[1] + run * uy)] * bool(abs(across) > 0.15 * abs(along))
    return points


def _draw_triangle(miss: Miss, units: Units, pen: Pen) -> None:
    corner, base, *others = points = _triangle(miss)
    if len(others) == 2:
        pen.shape([corner, *others], solid(TINTS[BLUE]), "tint")
    for line, joints in zip(miss.loci.lines, miss.loci.joints, strict=True):
        way = (line.dx, line.dy)
        on_it = [point for point in points if pen.mm(point, foot(line, point)) < 1e-3] or [foot(line, corner)]
        first, *_, last = sorted(on_it * 2, key=lambda point: point[0] * way[0] + point[1] * way[1])
        ends = pen.step(first, way, -4), pen.step(last, way, 4)
        pen.line(ends, LOCUS, "locus")
        pen.label("–".join(map(str, joints)), ends[1], way, Font(2.2, BLUE), optional=True)
    pen.gauge(corner, base, amount(abs(miss.gap.value), units.force), (miss.third.dx, miss.third.dy))
    pen.dot(corner, "pole", 0.7)


@dataclass(frozen=True)
class _Curves:
    """The collapse factor as a moving load passes, cut off well above its least."""

    collapse: Collapse
    top: float

    @classmethod
    def of(cls, collapse: Collapse) -> "_Curves | None":
        return cls(collapse, 4 * collapse.value) if collapse.curves and tidy(collapse.value, 1e4) else None

    def draw(self, extent: Box, units: Units, pen: Pen) -> None:
        step = round_below(self.top / 2)[0]
        for level in np.arange(0.0, self.top * 1.001, step).tolist():
            pen.line([(extent.left, level), (extent.right, level)], EXTENSION if level else FINE, "base-line")
            pen.label(number(level), (extent.left, level), LEFT, REMARK, optional=True, swing=0)
        for curve, dash in zip(self.collapse.curves, ((), DASHED), strict=False):
            points = [(x, min(factor, 3 * self.top)) for x, factor in curve]
            for part in clipped(points, extent) if points[1:] else ():
                pen.line(part, Style(GREEN, MEDIUM * 1.3, dash), "diagram")
        least = min(factor for curve in self.collapse.curves for _, factor in curve)
        x, _ = worst = next(
            point for curve in self.collapse.curves for point in curve if point[1] <= least * (1 + 1e-9)
        )
        if extent.left <= x <= extent.right:
            pen.dot(worst, "value", 0.8, solid(GREEN))
            text = f"{number(least)} at x = {amount(tidy(x, 1e3 * extent.width), units.length)}"
            pen.label(text, worst, DOWN, RESULTANT_FONT, gap=1.4, role="value")
