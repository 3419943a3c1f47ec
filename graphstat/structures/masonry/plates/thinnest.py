"""The thinnest ring that stands, with its line of pressure, over the ring as built."""

import math

from graphstat.claims import given, result, term
from graphstat.plates.plane import pairs
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CENTRE_LINE, Font, Style
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing, ThinnestRing
from graphstat.structures.masonry.analysis.limits import semicircle_radius
from graphstat.structures.masonry.analysis.lines import MeasuredLine
from graphstat.structures.masonry.plates.elevation import RingElevation
from graphstat.structures.masonry.plates.hinges import few
from graphstat.structures.masonry.plates.lines import RingLineMarks
from graphstat.structures.masonry.plates.ring import draw_ghost, draw_springings, draw_stones


def thickness_figure(
    drawing: MasonryDrawing,
    thinnest: ThinnestRing,
    view: RingElevation,
    marks: RingLineMarks,
    lengths: Ruler,
) -> Figure:
    ring = thinnest.line.ring
    shape = drawing.arch.shape
    radius = semicircle_radius(drawing.arch)
    thinned = thinnest.weighed.beds[-1].outward

    def draw(pen: Pen) -> None:
        with pen.showing(thinned):
            view.draw_fill(pen, ring)
            draw_stones(pen, ring)
        with pen.showing(GIVEN):
            draw_ghost(pen, drawing.arch.ring)
        with pen.showing(thinned):
            draw_springings(pen, ring)
        view.loads.draw_dead(pen, drawing.dead)
        if radius:
            with pen.showing(marks.finished):
                _draw_hinge_angle(pen, thinnest.line, radius)
        marks.draw(pen, strings=not drawing.areas)  # only if their rays stand beside them
        marks.draw_touches(pen)

    built = shape.thickness
    least = thinnest.thickness
    written = result(least, view.units.length)
    ratio = (term(built) / term(least)).equals(built / least)
    notes = [f"t = {written}, with the weight of that ring. Geometric factor of safety = {ratio}."]
    if radius:
        slenderness = term(least, figures=5) / term(radius, figures=5)
        notes.append(f"t ÷ R = {slenderness.equals(least / radius, figures=5)}.")
    both_rings = Box.of([*view.extent.corners, *pairs(ring.joints.outer), *pairs(ring.joints.inner)])
    return Figure("least-thickness", "Least thickness", draw, marks.extent(both_rings), lengths, notes=notes)


def _from_vertical(angle: float) -> XY:
    return math.sin(angle), math.cos(angle)


def _draw_hinge_angle(pen: Pen, line: MeasuredLine, radius: float) -> None:
    """Radii from the centre of a semicircle to its hinges in the haunches, and their angle."""
    joints = line.ring.joints
    on_intrados = [each.joint for each in few(line.touches) if each.mode == "intrados"]
    haunches = [k for k in on_intrados if 0 < k < len(joints) - 1]
    if not haunches:
        return
    centre = (radius, 0.0)
    crown = (radius, radius)
    for end in [crown, *pairs(joints.inner[haunches])]:
        pen.line([centre, end], CENTRE_LINE, "construction")

    angle = joints.angle(haunches[-1])
    arc = [pen.step(centre, _from_vertical(angle * k / 16), 0.3 * radius / pen.sx) for k in range(17)]
    pen.line(arc, Style(width=0.16), "dimension")
    text = f"{given(abs(math.degrees(angle)), figures=3)}°"
    pen.label(text, arc[8], _from_vertical(angle / 2), Font(2.5, bold=True), role="dimension")
