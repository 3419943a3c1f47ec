"""The division into parts of constant ds/I, by isosceles triangles."""

from functools import partial
from itertools import pairwise

from graphstat.claims import given, result
from graphstat.notation import stride
from graphstat.plates.drafts import Draft
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import INK, LETTER, OCHRE, OUTLINE, TINTS, Font, Style
from graphstat.sheet.tables import Table
from graphstat.structures.rib.construction.triangles import Triangles
from graphstat.structures.rib.plates.ring import RibRing
from graphstat.structures.rib.plates.setting import RibSetting
from graphstat.structures.rib.plates.weight_table import weight_table

_TRIANGLE = Style(OCHRE, 0.26, fill=TINTS[OCHRE])
_CURVE = Style(INK, 0.5)
_KEY = [("curve of I", _CURVE), ("triangle", Style(OCHRE, 0.26))]


def plate(setting: RibSetting, triangles: Triangles) -> Draft:
    methods = setting.drawing.methods
    unit = setting.units.length
    ring = setting.divided_ring(methods.divided.centres)
    ruler = setting.rulers.length((260, 110))
    unit_of_inertia = "" if ring.rib.section.inertia is None else f"{unit}⁴"
    figure = Figure(
        "triangles",
        "Isosceles triangles under the curve of `I`",
        partial(_draw, triangles=triangles, unit=unit),
        Box.of([(0, 0), *_curve(triangles)]),
        ruler,
        ordinates=setting.rulers.value(unit_of_inertia, (1, 80), most=1.5),
        plots=[[apex.y for apex in triangles.apexes]],
        notes=[f"ds/I = {result(methods.divisions.weights[0])}. It is the base ÷ the height of every triangle."],
    )
    rows = [[[ring.figure(ruler)]], [[figure]]]
    return Draft(Plate("Division for constant `ds/I`", rows, [_table(ring, triangles)], _KEY), ["division"])


def _ceiling(triangles: Triangles) -> float:
    """The curve of I is cut off here, since it may rise without bound at the springings."""
    return 1.6 * max(apex.y for apex in triangles.apexes)


def _curve(triangles: Triangles) -> list[XY]:
    ceiling = _ceiling(triangles)
    return [(point.x, min(point.y, ceiling)) for point in triangles.curve]


def _draw(pen: Pen, triangles: Triangles, unit: str) -> None:
    every = stride(len(triangles.apexes), 40)
    for k, (left, right) in enumerate(pairwise(triangles.feet)):
        apex = triangles.apexes[k]
        with pen.showing(right):
            pen.shape([left, apex, right], _TRIANGLE, "triangle")
            if k % every == 0:
                pen.label(str(k + 1), (apex.x, 0), DOWN, Font(2.2, OCHRE), optional=True, swing=0)

    curve = _curve(triangles)
    at_a = triangles.feet[0]
    at_b = triangles.feet[-1]
    lowest = min(curve, key=lambda point: round(point[1], 9))
    ends = [end for end in (curve[0], curve[-1]) if end[1] < _ceiling(triangles)]
    with pen.showing(triangles.curve[-1]):
        pen.line(curve, _CURVE, "inertia")
        pen.line([curve[0], at_a, at_b, curve[-1]], OUTLINE, "base-line")
        pen.label("A", at_a, LEFT, LETTER, gap=1.5)
        pen.label("B", at_b, RIGHT, LETTER, gap=1.5)
        for length, inertia in dict.fromkeys([lowest, *ends]):
            pen.label(f"I = {given(inertia)}", (length, inertia), UP, gap=1.5)
    pen.dimension(at_a, at_b, f"length of the axis {result(at_b.x, unit)}", "below")


def _table(ring: RibRing, triangles: Triangles) -> Table:
    bases = [right.x - left.x for left, right in pairwise(triangles.feet)]
    heights = [apex.y for apex in triangles.apexes]
    weights = [base / height for base, height in zip(bases, heights, strict=True)]
    return weight_table(ring, "Divisions", {"ds": bases, "I": heights, "ds/I": weights}, data=())
