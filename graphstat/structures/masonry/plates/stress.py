"""The diagram of the stress at the edge of each joint."""

from functools import partial

from graphstat.claims import result
from graphstat.plates.diagrams import draw_ordinate
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.style import BLUE, FINE, MEDIUM, TINTS, Font, Style, solid
from graphstat.structures.masonry.analysis.drawing import MeryLine
from graphstat.structures.masonry.plates.ring import joint_stride


def stress_figure(mery: MeryLine, lengths: Ruler, rulers: Rulers) -> Figure | None:
    """None unless every joint has a stress."""
    stresses = [each for each in mery.stresses if each is not None and each.value]
    if len(stresses) < len(mery.stresses):
        return None
    unit, unit_size = rulers.units.stress
    places = mery.line.ring.joints.middles[:, 0].tolist()
    points = [(x, stress.value / unit_size) for x, stress in zip(places, stresses, strict=True)]
    return Figure(
        "edge-stress",
        "Edge stress",
        partial(_draw, mery, points, unit_size),
        Box.of([*points, (places[0], 0.0)]),
        lengths,
        ordinates=rulers.value(unit, (1, 20), 1.0),
        notes=["On each joint, with no tension."],
        beside=True,
        shows=stresses[-1],
        plots=[[stress * unit_size for _, stress in points]],
    )


def _draw(mery: MeryLine, points: list[XY], unit_size: float, pen: Pen) -> None:
    """The greatest stress is lettered, and where there is room those at the ends and at P, Q and R."""
    first, last = points[0], points[-1]
    base_line = [(last[0], 0.0), (first[0], 0.0)]
    pen.shape([*points, *base_line], solid(TINTS[BLUE]), "tint")
    for x, stress in points[:: joint_stride(pen, mery.line.ring, mm=3.0)]:
        draw_ordinate(pen, x, stress, BLUE)
    pen.line(points, Style(BLUE, MEDIUM), "diagram")
    pen.line(base_line, FINE, "base-line")

    greatest = max(stress for _, stress in points)
    peak = max(points, key=lambda point: round(point[1] / greatest, 9))
    at_chosen = [points[each.joint] for each in mery.line.pressure.loci.points]
    for point in dict.fromkeys([peak, first, last, *at_chosen]):
        _, stress = point
        text = result(stress * unit_size, size=unit_size, figures=3)
        pen.label(text, point, UP, Font(2.3, BLUE), optional=point != peak, role="value")
