"""The division into parts of constant ds/I, by isosceles triangles."""

from dataclasses import replace
from itertools import pairwise

from graphstat.notation import amount, number, stride
from graphstat.plates.drafts import Draft
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import INK, LETTER, OCHRE, OUTLINE, TINTS, Font, Style
from graphstat.structures.rib.construction.triangles import Triangles
from graphstat.structures.rib.plates.setting import Setting
from graphstat.structures.rib.plates.weight_table import weight_table

_TRIANGLE = Style(OCHRE, 0.26, fill=TINTS[OCHRE])
_CURVE = Style(INK, 0.5)


def plate(setting: Setting, triangles: Triangles) -> Draft:
    divisions, unit = setting.drawing.methods.divisions, setting.ring.units.length
    ring, ruler = replace(setting.ring, divisions=divisions), setting.rulers.length((260, 110))
    feet, apexes = triangles.feet, triangles.apexes
    top = 1.6 * max(apex.y for apex in apexes)
    curve = [(point.x, min(point.y, top)) for point in triangles.curve]

    def draw(pen: Pen) -> None:
        for k, (apex, (left, right)) in enumerate(zip(apexes, pairwise(feet), strict=True)):
            pen.shape([left, apex, right], _TRIANGLE, "triangle")
            if k % stride(len(apexes), 40) == 0:
                pen.label(str(k + 1), (apex.x, 0), DOWN, Font(2.2, OCHRE), optional=True, swing=0)
        pen.line(curve, _CURVE, "inertia")
        pen.line([curve[0], feet[0], feet[-1], curve[-1]], OUTLINE, "base-line")
        for name, end, way in (("A", feet[0], -1), ("B", feet[-1], 1)):
            pen.label(name, end, (way, 0), LETTER, gap=1.5)
        for s, inertia in {
            min(curve, key=lambda point: round(point[1], 9)): 0,
            **{end: 0 for end in (curve[0], curve[-1]) if end[1] < top},
        }:
            pen.label(f"I = {number(inertia)}", (s, inertia), UP, gap=1.5)
        pen.dimension(feet[0], feet[-1], f"length of the axis {amount(feet[-1].x, unit)}", "below")

    note = f"Base ÷ height = ds/I = {number(divisions.weights[0])} for every triangle."
    ordinates = setting.rulers.value(f"{unit}⁴" * (ring.rib.section.inertia is not None), (1, 80), 1.5)
    figure = Figure(
        "triangles",
        "Isosceles triangles under the curve of `I`",
        draw,
        Box.of([(0, 0), *curve]),
        ruler,
        ordinates,
        [note],
    )
    columns = {"ds": [b.x - a.x for a, b in pairwise(feet)], "I": [apex.y for apex in apexes]}
    table = weight_table(
        ring, columns | {"ds/I": [ds / i for ds, i in zip(*columns.values(), strict=True)]}, {}, "Divisions"
    )
    key = [("curve of I", _CURVE), ("triangle", Style(OCHRE, 0.26))]
    return Draft(
        Plate("Division for constant `ds/I`", [[[ring.figure(ruler)]], [[figure]]], [table], key), ["division"]
    )
