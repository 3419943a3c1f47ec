"""The reactions at the springings. Each arrow points the way its reaction acts.

Each is lettered with the sign that the report gives it, so H is negative where the rib pulls on its supports.
"""

from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.notation import legible
from graphstat.plates.inks import REACTION
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.style import Font
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.plates.ring import RibEnd, RibRing

_FONT = Font(2.3)
_LENGTH = 7.5  # mm, of every arrow


def draw_reactions(pen: Pen, ring: RibRing, drawn: DrawnRibCase, scales: Scales) -> None:
    # Under vertical loads, both horizontal reactions are the thrust.
    only_thrust = drawn.case.is_vertical
    for end, reaction in zip(ring.springings, drawn.reactions, strict=False):
        point = ring.rib.axis.point(end.position)
        reach = ring.reach(pen, end.position)
        # How far the support's symbol reaches, in mm.
        beside = reach + (2 if drawn.supports.pinned else 4)
        below = 6.8 if drawn.supports.pinned else reach + 4.5
        if fx := legible(reaction.fx.value, beside=scales.force):
            text = f"H = {result(drawn.thrust)}" if only_thrust else f"{end.name}x = {result(reaction.fx)}"
            with pen.showing(reaction.fx):
                _horizontal(pen, end, point, fx, text=text, gap=beside)
        if legible(reaction.fy.value, beside=scales.force):
            with pen.showing(reaction.fy):
                _vertical(pen, end, point, reaction.fy, gap=below)
        if legible(reaction.m.value, beside=scales.moment):
            with pen.showing(reaction.m):
                _couple(pen, end, point, reaction.m, gap=below + 4.5)


def _horizontal(pen: Pen, end: RibEnd, point: XY, force: float, *, text: str, gap: float) -> None:
    outward = (end.outward, 0.0)
    near = pen.step(point, outward, gap)
    far = pen.step(point, outward, gap + _LENGTH)
    pen.arrow(near, far, REACTION, "reaction", reverse=force * end.outward < 0)
    pen.label(text, far, DOWN, _FONT, gap=1.3, role="reaction")


def _vertical(pen: Pen, end: RibEnd, point: XY, force: Measure, *, gap: float) -> None:
    near = pen.step(point, DOWN, gap)
    far = pen.step(point, DOWN, gap + _LENGTH)
    pen.arrow(near, far, REACTION, "reaction", reverse=force.value > 0)
    middle = pen.step(far, DOWN, -3.5)
    inward = (-end.outward, 0.0)
    pen.label(f"{end.name}y = {result(force)}", middle, inward, _FONT, gap=1.3, role="reaction")


def _couple(pen: Pen, end: RibEnd, point: XY, moment: Measure, *, gap: float) -> None:
    centre = pen.step(pen.step(point, DOWN, gap), (end.outward, 0.0), 6.5)
    symbols.couple(pen, centre, moment.value > 0, REACTION, "reaction", radius=2.6)
    way = (0.4 * end.outward, -1)
    pen.label(f"M{end.name} = {result(moment)}", centre, way, _FONT, gap=3.6, role="reaction")
