"""The sheet on which a pin's two planes are combined: moments, shears, bearing and friction."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from graphstat.claims import given, result, term
from graphstat.geometry import Point
from graphstat.model.problem import Problem
from graphstat.notation import legible
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD, LOAD_FONT
from graphstat.plates.plane import between, paired
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import RIGHT, UP, Pen
from graphstat.sheet.style import (
    CONSTRUCTION,
    DASHED,
    DOTTED,
    EXTENSION,
    FINE,
    HEAVY,
    INK,
    MEDIUM,
    REMARK,
    SMALL,
    Font,
    Style,
)
from graphstat.sheet.tables import Row, Table
from graphstat.structures.beam import BeamDiagram, values_of
from graphstat.structures.details.analysis.pin import PinAnalysis
from graphstat.structures.details.construction.pin import EndView
from graphstat.structures.details.plates.friction import FRICTION_KEY, friction_figure
from graphstat.structures.details.plates.pin import PinView
from graphstat.structures.details.plates.tables import demand_table, part_draft
from graphstat.structures.details.plates.views import arc_between

_IN_A_PLANE = {"vertical": Style(INK, 0.22, DASHED), "horizontal": Style(INK, MEDIUM, DOTTED)}
_GREATEST = Style(INK, HEAVY)
_PATH = Style(INK, MEDIUM)
_NAME = Font(2.4, bold=True)


def resultants_draft(problem: Problem, analysis: PinAnalysis) -> Draft:
    rulers = Rulers(problem.units)
    lengths = rulers.length((170, 65), named=problem.sheet.scale)
    moments = rulers.value(problem.units.moment, (85, 70))
    forces = rulers.force((85, 50), named=problem.sheet.force_scale)
    figures = PinResultants(analysis, lengths)

    first_row = [[PinView(problem, analysis.pin, lengths).section()]]
    key = [(f"{plane} plane", _IN_A_PLANE[plane]) for plane in analysis.planes]
    key += [("greatest resultant", _GREATEST), ("force of a plate", LOAD)]
    if analysis.friction:
        first_row.append([friction_figure(analysis, analysis.friction, rulers)])
        key += FRICTION_KEY
    rows = [
        first_row,
        [[figures.moment_diagram(moments)], [figures.moments_endwise(moments)]],
        [[figures.shear_diagram(forces)], [figures.shears_endwise(forces)]],
    ]
    tables = [demand_table("pin", analysis.demands), _plate_table(analysis), method(analysis.steps)]
    return part_draft(problem, "pin", Plate("The pin: resultants and stresses", rows, tables, key))


class PinResultants:
    """The diagrams of the resultant moment and shear, each beside the end view from which it is projected."""

    def __init__(self, analysis: PinAnalysis, lengths: Ruler) -> None:
        self._analysis = analysis
        self._pin = analysis.pin
        self._units = analysis.units
        self._lengths = lengths
        self._places = [plate.at for plate in self._pin.plates]

    def moment_diagram(self, ordinates: Ruler) -> Figure:
        analysis = self._analysis
        view = analysis.moments
        places = self._places
        values = np.array([legible(each.value, beside=analysis.moment) for each in analysis.curve])
        diagram = BeamDiagram(analysis.curve_places, values, marked=places, symbol="M", carried=places)
        in_planes = {name: paired(np.array(places), values_of(each.moments)) for name, each in analysis.planes.items()}

        def draw(pen: Pen) -> None:
            diagram.draw(pen)
            for name, points in in_planes.items():
                pen.line(points, _IN_A_PLANE[name], "plane", shows=view.tips[-1])

        bending = analysis.stresses["bending"]
        greatest = term(view.sizes[analysis.worst_plate]) / term(self._pin.modulus)
        working = f"f = M ÷ (πd³/32) = {greatest.equals(bending, self._units.pressure)}."
        return Figure(
            "resultant-moment",
            "Resultant moment `M`",
            draw,
            Box.around([diagram.extent, *map(Box.of, in_planes.values())]),
            self._lengths,
            ordinates,
            notes=["Each plane's own is plotted with sagging upward.", working],
            projected=_last_at_each_level(zip(places, values_of(view.sizes), strict=True)),
            shows=analysis.curve[-1],
            plots=[values],
        )

    def shear_diagram(self, ordinates: Ruler) -> Figure:
        analysis = self._analysis
        view = analysis.shears
        x = np.array([end for gap in pairwise(self._places) for end in gap])
        sizes = [legible(size.value, beside=analysis.force) for size in view.sizes]
        diagram = BeamDiagram(x, np.repeat(sizes, 2), symbol="V", carried=self._places)
        shear = analysis.stresses["shear"]
        greatest = term(view.sizes[analysis.worst_gap]) / term(self._pin.area)
        return Figure(
            "resultant-shear",
            "Resultant shear `V`",
            diagram.draw,
            diagram.extent,
            self._lengths,
            ordinates,
            notes=[f"v = V ÷ (πd²/4) = {greatest.equals(shear, self._units.pressure)}."],
            projected=_last_at_each_level(zip(self._places[1:], sizes, strict=True)),
            shows=view.sizes[-1],
            plots=[sizes],
        )

    def moments_endwise(self, ruler: Ruler) -> Figure:
        analysis = self._analysis
        view = analysis.moments
        letters = [plate.letter for plate in self._pin.plates]

        def draw(pen: Pen) -> None:
            with pen.showing(analysis.curve[-1]):
                pen.line(view.tips, _PATH, "moment-path")
                _swing_to_the_vertical(pen, view)
            with pen.showing(view.sizes[-1]):
                _draw_end_view(pen, view, analysis.worst_plate, "M")
                for place, names in _named_once(pen, view.tips, letters):
                    pen.label(names, place, _away(place), _NAME, gap=1.3)

        note = _pythagoras(view, analysis.worst_plate, "M", self._units.moment)
        return Figure("moments-endwise", "Moments at right angles", draw, _extent(view), ruler, notes=[note])

    def shears_endwise(self, ruler: Ruler) -> Figure:
        analysis = self._analysis
        view = analysis.shears
        sides = list(pairwise([view.centre, *view.tips, view.centre]))

        def draw(pen: Pen) -> None:
            with pen.showing(view.sizes[-1]):
                _swing_to_the_vertical(pen, view)
                _draw_end_view(pen, view, analysis.worst_gap, "V")
            for plate, (start, end), force in zip(self._pin.plates, sides, analysis.forces, strict=True):
                if pen.mm(start, end) > 1:
                    with pen.showing(force):
                        pen.arrow(start, end, LOAD, "plate-force")
                        places = [between(start, end, share) for share in (0.75, 0.25, 0.85, 0.15, 0.6, 0.4)]
                        left = (start.y - end.y, end.x - start.x)
                        pen.label_line(plate.letter, places, left, LOAD_FONT)

        note = _pythagoras(view, analysis.worst_gap, "V", self._units.force)
        return Figure("shears-endwise", "Shears at right angles", draw, _extent(view), ruler, notes=[note])


def _extent(view: EndView) -> Box:
    swung = [point for tip in view.tips for point in _swing(tip)]
    return Box.of([view.centre, *swung])


def _swing(tip: Point) -> list[XY]:
    """The shorter way round to the upward vertical."""
    radius = math.hypot(tip.x, tip.y)
    from_vertical = math.atan2(tip.x, tip.y)
    return arc_between((0.0, 0.0), radius, math.pi / 2 - from_vertical, math.pi / 2)


def _swing_to_the_vertical(pen: Pen, view: EndView) -> None:
    """Radii of one length share an arc: the shortest."""
    highest_first = sorted(view.tips, key=lambda tip: -round(tip.y / pen.sy, 3))
    swung = set()
    for tip in highest_first:
        mm = round(pen.mm(view.centre, tip), 2)
        if mm > 1 and mm not in swung:
            swung.add(mm)
            pen.line(_swing(tip), CONSTRUCTION, "swing")


def _draw_end_view(pen: Pen, view: EndView, worst: int, symbol: str) -> None:
    """The two axes, every radius, and the right triangle of the greatest."""
    box = _extent(view)
    right_end = pen.step((box.right, 0.0), RIGHT, 4)
    top = pen.step((0.0, box.bottom), UP, 3)
    pen.line([(box.left, 0.0), right_end], EXTENSION, "axis")
    pen.line([(0.0, box.top), top], EXTENSION, "axis")
    pen.label("horizontal", right_end, RIGHT, REMARK)
    pen.label("vertical", top, UP, REMARK)
    for tip in view.tips:
        pen.line([view.centre, tip], FINE, "radius")

    tip = view.tips[worst]
    foot = (tip.x, 0.0)
    pen.line([view.centre, foot], _IN_A_PLANE["horizontal"], "plane")
    pen.line([foot, tip], _IN_A_PLANE["vertical"], "plane")
    pen.line([view.centre, tip], _GREATEST, "resultant")
    at, *others = (between(view.centre, tip, share) for share in (0.55, 0.75, 0.35))
    pen.label(symbol, at, (-tip.y, tip.x), Font(2.7, bold=True), elsewhere=others)
    for each in view.tips:
        pen.dot(each, "tip", 0.6)


def _away(place: XY) -> XY:
    return place if any(place) else (-1.0, -1.0)


def _named_once(pen: Pen, tips: Sequence[Point], letters: Sequence[str]) -> list[tuple[XY, str]]:
    """Tips that fall together, as on a symmetrical pin, share a label."""
    by_place: dict[XY, list[str]] = {}
    for tip, letter in zip(tips, letters, strict=True):
        place = round(tip.x / pen.sx, 1) * pen.sx, round(tip.y / pen.sy, 1) * pen.sy
        by_place.setdefault(place, []).append(letter)
    return [(place, ", ".join(names)) for place, names in by_place.items()]


def _last_at_each_level(points: Iterable[XY]) -> list[XY]:
    last = {f"{height:.6g}": (x, height) for x, height in points if height}
    return list(last.values())


def _pythagoras(view: EndView, worst: int, symbol: str, unit: str) -> str:
    size = view.sizes[worst]
    horizontal, vertical = (result(part, signed=False, beside=size.value) for part in view.parts[worst])
    return f"{symbol} = √({horizontal}² + {vertical}²), which scales {result(size, unit)}."


def _plate_table(analysis: PinAnalysis) -> Table:
    units = analysis.units
    stress_unit, size = units.stress
    fine_unit, fine_size = units.fine
    greatest = max(pressure.value for pressure in analysis.pressures)
    rows = []
    for plate, force, pressure in zip(analysis.pin.plates, analysis.forces, analysis.pressures, strict=True):
        cells = [
            f"{plate.letter}  {plate.member}",
            given(plate.thickness / fine_size),
            result(force, beside=analysis.force),
            result(pressure, size=size, beside=greatest),
        ]
        rows.append(Row(cells, SMALL))
    heads = ["plate", f"thickness\n{fine_unit}", f"force\n{units.force}", f"bearing\n{stress_unit}"]
    return Table("pin-plates", "Bearing on the pin", heads, rows)
